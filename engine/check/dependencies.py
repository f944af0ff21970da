"""Which facts and values each value is computed from; refuses a circle, and a needed value that nothing sets."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from engine.check.recurrence import reads_of_earlier_items
from engine.model.contract import Contract, Output
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Expression, Read, fields_behind, fields_read, walk
from engine.model.messages import Message, Named
from engine.model.things import Fact, Field, Value


def formulas_of(field: Field) -> Iterator[tuple[Expression, Place]]:
    if isinstance(field, Fact) and field.default:
        yield field.default, field.place
    elif isinstance(field, Value):
        for rule in field.rules:
            yield from ((formula, rule.place) for formula in (*rule.conditions, rule.formula))


def dependencies(contract: Contract) -> dict[Field, dict[Field, Place]]:
    """For each fact and value, those that it reads directly, each with a place where it does."""
    return {
        field: {
            used: place
            for formula, place in formulas_of(field)
            for used in fields_read(formula)
            if used is not field or not _only_requires(formula, field)
        }
        for field in (*contract.facts, *contract.values)
    }


dependency_graph = dependencies  # its name in the package, where `dependencies` is this module


def _only_requires(formula: Expression, field: Field) -> bool:
    """A default may fall back on `required(the fact itself)`, which asks for the fact and is no circle."""
    reads = [node for node in walk(formula) if isinstance(node, Read) and node.field is field]
    return bool(reads) and all(read.required for read in reads)


def formulas_declared(contract: Contract) -> Iterator[Expression]:
    """Those in the declarations of facts and things."""
    yield from (fact.default for fact in contract.facts if fact.default)
    for thing in contract.things.values():
        yield from [thing.each] if thing.each else []
        yield from thing.order or ()
        yield from (key for gathering in thing.gatherings for key in gathering.keys)


def formulas_shown(outputs: tuple[Output, ...]) -> Iterator[tuple[Expression, Place]]:
    for output in outputs:
        yield from ((formula, output.place) for formula in (output.formula, output.when, output.where) if formula)
        yield from formulas_shown(output.outputs)


def fields_shown(outputs: tuple[Output, ...]) -> Iterator[tuple[Field, Place]]:
    for output in outputs:
        for formula in (output.formula, output.when, output.where):
            if formula is not None:
                yield from ((field, output.place) for field in fields_read(formula))
        if output.over:
            yield from ((field, output.place) for field in fields_behind((*output.over.route, *output.over.to_many)))
        yield from fields_shown(output.outputs)


def check_dependencies(contract: Contract, abstract: bool, report: Report) -> None:
    try:
        graph = dependencies(contract)
    except RecursionError:
        derived = next(thing for thing in contract.things.values() if thing.derived)
        report.error("cycle", Message("clauses.derived_from_itself"), derived.place)
        return
    if not abstract and not report.diagnostics:
        uses = [use for used in graph.values() for use in used.items()]
        uses += [use for question in contract.questions.values() for use in fields_shown(question.outputs)]
        for field, place in uses:
            if isinstance(field, Value) and not field.rules and not field.is_finding:
                report.error(
                    "never_set", Message("clauses.never_set", value=Named(field.full_name, field.label)), place
                )
    for thing in (thing for thing in contract.things.values() if thing.order is not None):
        formulas = {field: [formula for formula, _ in formulas_of(field)] for field in graph}
        for field, used in reads_of_earlier_items(thing, formulas):
            graph[field].pop(used, None)
    while circle := _circle(graph):
        names: Named | Message = Named(circle[-1].name, circle[-1].label)
        for field in reversed(circle[:-1]):
            names = Message("clauses.needs", value=Named(field.name, field.label), other=names)
        report.error("cycle", Message("clauses.circle", names=names), graph[circle[0]].pop(circle[1]))


def _circle(graph: dict[Field, dict[Field, Place]]) -> list[Field]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return list(reversed(error.args[1]))
    return []
