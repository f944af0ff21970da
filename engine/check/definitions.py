"""Named formulas: a clause defines one, and each use is read as that formula with its arguments in their places."""

import re
from dataclasses import replace
from functools import partial

from engine.check.operators import TypeProblem
from engine.check.reader import AlreadyReported, Argument, Effort, Reader, parsed, require_valid
from engine.check.scope import NameProblem
from engine.check.syntax import Node
from engine.check.vocabulary import check_name
from engine.load.nodes import Map
from engine.model.clauses import Clause, Definition, argument_label
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Expansion, Expression, Read
from engine.model.messages import Message
from engine.model.things import Fact
from engine.model.types import Type

_PLACEHOLDER = re.compile(r"\{\{\s*(.*?)\s*\}\}")


def definitions_of(contract: Contract) -> dict[str, Definition]:
    defining = (clause for clause in contract.clauses.values() if clause.definitions)
    return {name: found for clause in defining for name, found in clause.definitions.items()}


def declare_definitions(
    clause: Clause, spec: Map, reserved: frozenset[str], contract: Contract, report: Report
) -> None:
    for name, given, place in spec.section("defines").entries():
        check_name(name, place, report)
        if name in reserved or name in contract.tables or name in definitions_of(contract):
            report.error("ambiguous_name", Message("definitions.name_taken", name=name), place)
            continue
        takes: list[str] = []
        for argument, argument_place in given.listed("takes"):
            check_name(argument, argument_place, report)
            if argument in takes or argument in clause.parameters:
                report.error("ambiguous_name", Message("definitions.argument_taken", name=argument), argument_place)
            takes.append(str(argument))
        if parsed(given["formula"], given.places["formula"], report) is None:
            report.broken.add(name)
            continue
        phrase = _phrase(str(given["phrase"]), takes, given.places["phrase"], report) if "phrase" in given else ()
        clause.definitions[name] = Definition(name, clause, tuple(takes), given["formula"], phrase, place)


def _phrase(written: str, takes: list[str], place: Place, report: Report) -> tuple[str | int, ...]:
    pieces = _PLACEHOLDER.split(written.strip())
    if set(pieces[1::2]) != set(takes):
        report.error("wording_syntax", Message("definitions.phrase_arguments", takes=takes), place)
        return ()
    return tuple(takes.index(piece) if at % 2 else piece for at, piece in enumerate(pieces) if piece)


def expanded(caller: Reader, definition: Definition, nodes: tuple[Node, ...], wanted: Type | None) -> Expression:
    """The formula sees its own clause's parameters and thing, and nothing of the caller's but the arguments."""
    name, clause, contract = definition.name, definition.clause, caller.scope.contract
    if definition in caller.expanding:
        raise NameProblem(Message("definitions.uses_itself", name=name), name, code="cycle")
    if len(nodes) != len(definition.takes):
        raise TypeProblem(Message("definitions.arguments", name=name, takes=definition.takes))
    given: dict[str, Expression] = {}

    def argument(own_name: str, node: Node, depth: int, wanted: Type | None) -> Expression:
        hidden = [None] * (depth - len(caller.scope.frames))  # the lists that the formula has entered by then
        found = caller.in_scope(caller.scope.inside(*hidden)).read(node, wanted)
        given.setdefault(own_name, found)
        return found

    thing, written = clause.thing or contract.request, dict(zip(definition.takes, nodes, strict=True))
    reader = replace(
        caller,
        scope=replace(caller.scope.seen_from(*caller.scope.reach(thing), thing), parameters=clause.parameters),
        report=Report(),
        written=definition.written,
        place=definition.place,
        arguments={
            own_name: Argument(partial(argument, own_name, node), caller.is_option(node, and_nothing_else=True))
            for own_name, node in written.items()
        },
        expanding=(*caller.expanding, definition),
    )
    reader.report.broken = caller.report.broken
    body = reader.whole(wanted, exactly=False)
    _pass_on_errors(reader.report, definition, caller.report)
    require_valid(body)
    arguments = require_valid(*(given.get(own_name) or caller.read(node) for own_name, node in written.items()))
    definition.shown = definition.shown or _with_names(reader, definition, arguments, wanted) or body
    return Expansion(definition, arguments, body, is_cited=caller.scope.parameters is not clause.parameters)


def _pass_on_errors(own: Report, definition: Definition, report: Report) -> None:
    """A wrong name is the formula's fault. A wrong type may be the caller's, so it is reported at the use."""
    report.diagnostics += [found for found in own.diagnostics if found.code != "wrong_type"]
    if mismatch := next((found for found in own.diagnostics if found.code == "wrong_type"), None):
        place = str(mismatch.place)
        raise TypeProblem(Message("definitions.misused", name=definition.name, place=place, reason=mismatch.message))
    if own.diagnostics:
        raise AlreadyReported


def _with_names(
    reader: Reader, definition: Definition, arguments: tuple[Expression, ...], wanted: Type | None
) -> Expression | None:
    """The formula for a reviewer to read: each argument is a made-up fact of its own name, and of the type given."""

    def standing_in(name: str, given: Expression) -> Argument:
        formats = given.field.formats if isinstance(given, Read) and isinstance(given.field, Fact) else ()
        label, request = argument_label(name), reader.scope.contract.request
        read = Read(Fact(name, request, given.type, label, -1, definition.place, formats=formats), 0, ())
        return Argument(lambda *_: read)

    names = {name: standing_in(name, given) for name, given in zip(definition.takes, arguments, strict=True)}
    reader = replace(reader, arguments=names, report=Report(), effort=Effort())
    shown = reader.whole(wanted, exactly=False)
    return None if reader.report.diagnostics else shown
