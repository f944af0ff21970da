"""Runs every analysis on a compiled rulebook."""

from collections.abc import Iterator

from engine.analyse.ambiguous_figures import ambiguous_figures
from engine.analyse.context import AnalysisContext
from engine.analyse.coverage import Coverage, examples_by_clause, unreached_clauses
from engine.analyse.drift import drift
from engine.analyse.examples import MOST_VARIANTS, example_faults, outcomes_of
from engine.analyse.ignored_facts import ignored_facts
from engine.analyse.inheritance import inheritance_faults
from engine.analyse.places import broken_lists, compared_names
from engine.analyse.proofs.verdicts import Proofs
from engine.analyse.references import dangling_references
from engine.analyse.report import CheckReport
from engine.analyse.tables import table_faults
from engine.analyse.tally import Tally
from engine.analyse.unused import unused_names
from engine.analyse.whole_numbers import rounding_faults
from engine.analyse.wording.mismatches import wording_mismatches
from engine.model.diagnostics import Diagnostic, RulebookError, in_file_order
from engine.rulebook import Rulebook


def run_checks(rulebook: Rulebook) -> CheckReport:
    context = AnalysisContext(rulebook)
    of_lists = list(broken_lists(context))
    if any(found.code == "bad_file" for found in of_lists):
        return CheckReport(rulebook.id, of_lists)
    found, of_tables = list(drift(context)), dict(table_faults(context))
    found += [*ambiguous_figures(context), *inheritance_faults(context), *rounding_faults(context)]
    found += [*of_lists, *compared_names(context)]
    found += wording_mismatches(context)
    if context.abstract:  # what it leaves open is for those that extend it
        return CheckReport(rulebook.id, in_file_order(found + [d for faults in of_tables.values() for d in faults]))
    found += ignored_facts(rulebook)
    found += [*unused_names(context), *dangling_references(context), *_broken_alternatives(context)]
    try:
        outcomes = list(outcomes_of(rulebook.examples, rulebook, context.variant))
        found += example_faults(rulebook, outcomes)
    except RulebookError as error:
        outcomes = []
        found += error.diagnostics

    proofs, tallies = Proofs(context, [outcome.example for outcome in outcomes]), {"values": Tally(), "tables": Tally()}
    for value in (value for value, rules in proofs.index.rules.items() if rules):
        faults = proofs.of_value(value)
        tallies["values"].count(faults, was_tried=not proofs.is_spent)
        found += faults
    for table, faults in of_tables.items():
        faults += proofs.of_table(table)
        tallies["tables"].count(faults, was_tried=not proofs.is_spent)
        found += faults

    examples_of = examples_by_clause(context, outcomes)
    doubtful = {name: proofs.of_clause(c) for name, c in context.contract.clauses.items() if not examples_of.get(name)}
    found += [fault for faults in doubtful.values() for fault in faults]
    coverage = Coverage({name: examples for name, examples in examples_of.items() if name in context.own_clauses})
    if outcomes:
        dead = {name for name, faults in doubtful.items() if any(fault.code == "never_applies" for fault in faults)}
        found += unreached_clauses(context, coverage, dead)
    return CheckReport(rulebook.id, in_file_order(found), len(outcomes), outcomes, coverage, tallies)


def _broken_alternatives(context: AnalysisContext) -> Iterator[Diagnostic]:
    for reading, option in context.alternatives[:MOST_VARIANTS]:
        try:
            context.variant({reading: option})
        except RulebookError as error:
            yield from error.diagnostics
