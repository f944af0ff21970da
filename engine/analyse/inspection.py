"""Runs every analysis on a compiled rulebook."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from engine.analyse.ambiguous_figures import ambiguous_figures
from engine.analyse.beside import Beside
from engine.analyse.citations import citations_of
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.document_texts import unusable_texts
from engine.analyse.drift import drift
from engine.analyse.guarantees.findings import declaration_faults
from engine.analyse.ignored_facts import ignored_facts
from engine.analyse.inheritance import inheritance_faults
from engine.analyse.places import broken_lists, compared_names
from engine.analyse.references import dangling_references
from engine.analyse.report import CheckReport
from engine.analyse.stages import Stages
from engine.analyse.table_shapes import cells_out_of_line
from engine.analyse.tables import table_faults
from engine.analyse.unused import unused_files, unused_names
from engine.analyse.whole_numbers import rounding_faults
from engine.analyse.wording.mismatches import wording_mismatches
from engine.check.guarantees import read_guarantees
from engine.model.diagnostics import Diagnostic, in_file_order
from engine.model.guarantees import Guarantees
from engine.rulebook import Rulebook


def run_checks(rulebook: Rulebook, of_sources: Iterable[Diagnostic], deadline: Deadline, beside: Beside) -> CheckReport:
    context = AnalysisContext(rulebook)
    found = list(broken_lists(context))
    if any(one.code == "bad_file" for one in found):
        return CheckReport(rulebook.id, found)
    guarantees, of_tables = read_guarantees(context.document, context.contract), dict(table_faults(context))
    found += [fault for faults in of_tables.values() for fault in faults]
    read = beside(lambda: [*_on_reading(context, guarantees), *of_sources])
    if context.abstract:  # what it leaves open is for those that extend it
        return _with_citations(CheckReport(rulebook.id, found + read()), context)
    report = Stages(context, guarantees, of_tables, deadline, beside).run()
    return _with_citations(replace(report, diagnostics=found + read() + report.diagnostics), context)


def _on_reading(context: AnalysisContext, guarantees: Guarantees) -> Iterator[Diagnostic]:
    """What shows without a request or a proof."""
    yield from (*drift(context), *ambiguous_figures(context), *inheritance_faults(context), *rounding_faults(context))
    yield from (*compared_names(context), *unused_files(context), *wording_mismatches(context))
    yield from (*declaration_faults(guarantees, context), *cells_out_of_line(context, guarantees.of_tables))
    if not context.abstract:
        yield from (*ignored_facts(context.rulebook), *unusable_texts(context))
        yield from (*unused_names(context), *dangling_references(context))


def _with_citations(report: CheckReport, context: AnalysisContext) -> CheckReport:
    diagnostics = in_file_order(report.diagnostics)
    return replace(report, diagnostics=diagnostics, citations=citations_of(diagnostics, context))
