"""Names that are declared and never used."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.analyse.naming import named
from engine.analyse.wording.lexicon import LONG_CHOICE
from engine.check.definitions import definitions_of
from engine.load.attachments import is_attachment, names_in
from engine.model.clauses import Part, Reading
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Constant, Expansion, Lookup, Read
from engine.model.messages import Message, Named
from engine.model.tables import Table
from engine.model.things import Field


def unused_names(context: AnalysisContext) -> Iterator[Diagnostic]:
    yield from _fields(context)
    yield from _tables(context)
    yield from _definitions(context)
    yield from _options(context)
    rested_on = {name for clause in context.contract.clauses.values() for name in clause.readings}
    for name, reading in context.contract.readings.items():
        if name not in rested_on and context.wrote(reading.place):
            yield _unused("reading", reading)


def unused_files(context: AnalysisContext) -> Iterator[Diagnostic]:
    source = context.rulebook.source
    named_files = {name for text in source.yaml_files.values() for name in names_in(text)}
    for name in filter(is_attachment, source.files.keys() - named_files):
        yield Diagnostic("unused_file", Message("table_files.unused"), Place(source.document(name)), "warning")


def _fields(context: AnalysisContext) -> Iterator[Diagnostic]:
    contract = context.contract
    used: set[Field | None] = {node.field for node in context.nodes if isinstance(node, Read)}
    used.update(rule.target for clause in contract.clauses.values() for rule in clause.rules)
    used.update(fact for thing in contract.things.values() for fact in (thing.identifier, thing.distinct))
    for fact in contract.facts:
        if not (fact in used or fact.informative or fact.link or fact.thing.derived):
            yield _unused("fact", fact)
    for value in contract.values:
        if value not in used and context.wrote(value.place):  # a shared part offers values that not everyone needs
            yield _unused("value", value)


def _definitions(context: AnalysisContext) -> Iterator[Diagnostic]:
    """Also those that are used where their own clause may not hold."""
    uses = (node for node in context.nodes if isinstance(node, Expansion) and node.is_cited)
    cited = {use.source for use in uses}
    for name, definition in definitions_of(context.contract).items():
        if definition.shown is None and context.wrote(definition.place):
            yield Diagnostic("unused_formula", Message("definitions.unused", name=name), definition.place, "warning")
        elif definition in cited and (definition.clause.conditions or definition.clause.readings):
            yield Diagnostic("conditional_formula", Message("definitions.not_always", name=name), definition.place)


def _options(context: AnalysisContext) -> Iterator[Diagnostic]:
    """A long choice is often shared, with many options to spare. Just one left over was left out of a list."""
    contract = context.contract
    used = {(group.choice, member) for group in contract.groups.values() for member in group.members}
    for node in (node for node in context.nodes if isinstance(node, Constant) and node.type.choice):
        options = node.value if isinstance(node.value, tuple) else (node.value,)
        used.update((node.type.choice, option) for option in options)
    looked_up = {axis.type.choice for table in contract.tables.values() for axis in table.axes}
    for choice in contract.choices.values():
        left = [option for option in choice.options if (choice.name, option) not in used]
        if len(left) == 1 and len(choice.options) >= LONG_CHOICE and choice.name not in looked_up:
            option, of = Named(left[0], choice.options[left[0]]), Named(choice.name, choice.label)
            message = Message("checker.unused_option", part=option, of=of)
            yield Diagnostic("unused_option", message, choice.place, "warning")


def _tables(context: AnalysisContext) -> Iterator[Diagnostic]:
    read = {node.table for node in context.nodes if isinstance(node, Lookup)}
    cited: list[Part] = [part for clause in context.contract.clauses.values() for part in clause.text.parts]
    cited_tables = {part for part in cited if isinstance(part, Table)}
    for table in context.contract.tables.values():
        if table not in read and not table.informative:
            yield _unused("table", table, "_cited" if table in cited_tables else "")


def _unused(what: str, part: Reading | Field | Table, variant: str = "") -> Diagnostic:
    return Diagnostic(
        f"unused_{what}", Message(f"checker.unused_{what}{variant}", part=named(part)), part.place, "warning"
    )
