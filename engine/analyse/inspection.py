"""Runs every analysis on a compiled rulebook."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from engine.analyse.ambiguous_figures import ambiguous_figures
from engine.analyse.citations import citations_of
from engine.analyse.context import AnalysisContext
from engine.analyse.deadline import Deadline
from engine.analyse.document_texts import unusable_texts
from engine.analyse.drift import drift
from engine.analyse.examples import MOST_VARIANTS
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
from engine.model.diagnostics import Diagnostic, RulebookError, in_file_order
from engine.rulebook import Rulebook


def run_checks(rulebook: Rulebook, of_sources: Iterable[Diagnostic], deadline: Deadline | None = None) -> CheckReport:
    context = AnalysisContext(rulebook)
    of_lists = list(broken_lists(context))
    if any(found.code == "bad_file" for found in of_lists):
        return CheckReport(rulebook.id, of_lists)
    guarantees = read_guarantees(context.document, context.contract)
    found, of_tables = list(drift(context)), dict(table_faults(context))
    found += [*ambiguous_figures(context), *inheritance_faults(context), *rounding_faults(context)]
    found += [*of_lists, *compared_names(context), *unused_files(context)]
    found += [*wording_mismatches(context), *of_sources]
    found += [*declaration_faults(guarantees, context), *cells_out_of_line(context, guarantees.of_tables)]
    found += [fault for faults in of_tables.values() for fault in faults]
    if context.abstract:  # what it leaves open is for those that extend it
        return _with_citations(CheckReport(rulebook.id, found), context)
    found += ignored_facts(rulebook)
    found += unusable_texts(context)
    found += [*unused_names(context), *dangling_references(context), *_broken_alternatives(context)]
    report = Stages(context, guarantees, of_tables, deadline or Deadline()).run()
    return _with_citations(replace(report, diagnostics=found + report.diagnostics), context)


def _with_citations(report: CheckReport, context: AnalysisContext) -> CheckReport:
    diagnostics = in_file_order(report.diagnostics)
    return replace(report, diagnostics=diagnostics, citations=citations_of(diagnostics, context))


def _broken_alternatives(context: AnalysisContext) -> Iterator[Diagnostic]:
    for reading, option in context.alternatives[:MOST_VARIANTS]:
        try:
            context.variant({reading: option})
        except RulebookError as error:
            yield from error.diagnostics
