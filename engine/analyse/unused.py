"""Names that are declared and never used."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.model.clauses import Part
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Lookup, Read
from engine.model.tables import Table
from engine.model.things import Field


def unused_names(context: AnalysisContext) -> Iterator[Diagnostic]:
    yield from _fields(context)
    yield from _tables(context)
    rested_on = {name for clause in context.contract.clauses.values() for name in clause.readings}
    for name, reading in context.contract.readings.items():
        if name not in rested_on and context.wrote(reading.place):
            advice = "name it under a clause's 'readings', or remove it"
            yield _unused("reading", f"no clause rests on the reading '{name}': {advice}.", reading.place)


def _fields(context: AnalysisContext) -> Iterator[Diagnostic]:
    contract = context.contract
    used: set[Field | None] = {node.field for node in context.nodes if isinstance(node, Read)}
    used.update(rule.target for clause in contract.clauses.values() for rule in clause.rules)
    used.update(fact for thing in contract.things.values() for fact in (thing.identifier, thing.distinct))
    for fact in contract.facts:
        if not (fact in used or fact.informative or fact.link or fact.thing.derived):
            advice = "use it, remove it, or mark it 'informative: true'"
            yield _unused("fact", f"nothing reads the fact '{fact.full_name}': {advice}.", fact.place)
    for value in contract.values:
        if value not in used and context.wrote(value.place):  # a shared part offers values that not everyone needs
            yield _unused("value", f"nothing sets or reads the value '{value.full_name}'.", value.place)


def _tables(context: AnalysisContext) -> Iterator[Diagnostic]:
    read = {node.table for node in context.nodes if isinstance(node, Lookup)}
    cited: list[Part] = [part for clause in context.contract.clauses.values() for part in clause.text.parts]
    cited_tables = {part for part in cited if isinstance(part, Table)}
    for table in context.contract.tables.values():
        if table not in read and not table.informative:
            although = ", although the wording cites it" if table in cited_tables else ""
            advice = "use it, remove it, or mark it 'informative: true'"
            yield _unused("table", f"no formula reads the table '{table.name}'{although}: {advice}.", table.place)


def _unused(what: str, message: str, place: Place) -> Diagnostic:
    return Diagnostic(f"unused_{what}", message, place, "warning")
