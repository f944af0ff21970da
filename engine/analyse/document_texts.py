"""The entries of a rulebook's letters and product information documents that name something absent."""

from collections.abc import Iterator
from dataclasses import replace

from engine.analyse.context import AnalysisContext
from engine.check.letters import read_letter
from engine.check.short_texts import read_approvals, read_short_texts
from engine.model.diagnostics import Diagnostic, Report
from engine.model.messages import Message


def unusable_texts(context: AnalysisContext) -> Iterator[Diagnostic]:
    """Only its own: what it inherits may well speak of something that it has removed."""
    document, contract, report = context.document, context.contract, Report()
    for name, _, place in document.section("letters").entries():
        if name in contract.questions:
            read_letter(document, contract, contract.questions[name], report)
        else:
            report.unknown(Message("unknown.question"), name, contract.questions, place)
    for key in ("dip", "additional_dip"):
        for section in document.section(key).values():
            read_short_texts(section, contract, report)
    read_approvals(document, contract, report)
    for found in report.diagnostics:
        if context.wrote(found.place):
            message = Message("letters.left_out", reason=found.message)
            yield replace(found, code="unusable_text", severity="warning", message=message)
