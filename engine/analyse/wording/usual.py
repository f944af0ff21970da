"""A figure outside the range that a fact or value declares as `usual`."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from engine.analyse.context import AnalysisContext, formulas_of
from engine.analyse.naming import named, shown
from engine.analyse.table_shapes import cells_of
from engine.analyse.wording.claims import OPPOSITE
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.clauses import Clause, Rule
from engine.model.diagnostics import Diagnostic
from engine.model.expressions import Call, Conditional, Constant, Expression, Lookup, Read, parts, walk
from engine.model.figures import as_written, read_figure
from engine.model.messages import Message, message_of
from engine.model.tables import Table
from engine.model.things import Field, Value
from engine.model.types import Type

_HOURS = {"hours": 1, "days": 24, "months": 30 * 24, "years": 365 * 24}


class _Range(NamedTuple):
    field: Field
    kind: object
    least: Any
    most: Any
    written: list[str]

    def leaves_out(self, figure: Any, found: Type) -> bool:
        """Zero says that there is none, which is never a slipped comma."""
        kind, size = measured(figure, found)
        return kind == self.kind and size != 0 and not self.least <= size <= self.most


class UsualFigures:
    def __init__(self, context: AnalysisContext) -> None:
        self._context = context
        self._faults: list[Diagnostic] = []
        self._of_parameters: dict[Clause, dict[str, _Range]] = defaultdict(dict)
        self._of_tables: dict[Table, _Range] = {}
        self._rules: dict[Field, list[Rule]] = defaultdict(list)  # under any reading
        for rule in (rule for clause in context.contract.clauses.values() for rule in clause.rules):
            self._rules[rule.target].append(rule)
        ranges = {one.field: one for one in self._declared()}
        for field, usual in ranges.items():
            self._follow(field, usual, set())
        for clause in context.contract.clauses.values() if ranges else ():
            for node in (node for formula in formulas_of(clause) for node in walk(formula)):
                if isinstance(node, Call) and node.operation in (*OPPOSITE, "=="):
                    for side, other in (node.arguments, node.arguments[::-1]):
                        if isinstance(side, Read) and side.field in ranges:
                            self._note(clause, other, ranges[side.field], set())

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        for name, usual in self._of_parameters.get(statement.clause, {}).items():
            figure = statement.clause.parameters[name]
            if usual.leaves_out(figure.value, figure.type):
                said = {"term": name, "figure": figure.written, "least": usual.written[0], "most": usual.written[1]}
                yield statement.mismatch(
                    "figure_out_of_scale", "unusual_figure", figure.place, (name,), value=named(usual.field), **said
                )

    def ranged(self, statement: Statement) -> set[str]:
        """The parameters that have a usual range."""
        clause = statement.clause
        return {
            name
            for name, usual in self._of_parameters.get(clause, {}).items()
            if measured(0, clause.parameters[name].type)[0] == usual.kind
        }

    def faults(self) -> Iterator[Diagnostic]:
        """Of the ranges themselves, and of tables whose cells have no neighbours to be set against."""
        yield from self._faults
        for table, usual in self._of_tables.items():
            odd = (cell for cell in cells_of(table) if usual.leaves_out(cell.figure, table.type))
            for cell in list(odd)[:3] if not table.is_large and all(axis.is_keyed for axis in table.axes) else ():
                message = Message(
                    "wording.unusual_cell",
                    table=named(table),
                    figure=shown(cell.figure, table.type, self._context.rulebook.program.display),
                    value=named(usual.field),
                    least=usual.written[0],
                    most=usual.written[1],
                )
                yield Diagnostic("figure_out_of_scale", message, cell.place, "warning")

    def _declared(self) -> Iterator[_Range]:
        for field in (*self._context.contract.facts, *self._context.contract.values):
            section = self._context.document.section("values" if isinstance(field, Value) else "facts")
            spec = section.section(field.thing.name).section(field.name)
            if written := [as_written(end) for end, _ in spec.listed("usual")]:
                try:
                    (kind, least), (other_kind, most) = (measured(*read_figure(end)) for end in written)
                    if kind is None or kind != other_kind or least > most:
                        raise ValueError(Message("wording.bad_range"))
                    yield _Range(field, kind, least, most, written)
                except ValueError as error:
                    self._faults.append(Diagnostic("bad_figure", message_of(error), spec.places["usual"]))

    def _follow(self, field: Field, usual: _Range, seen: set[Field]) -> None:
        for rule in self._rules[field] if field not in seen else ():
            seen.add(field)
            self._note(rule.clause, rule.formula, usual, seen)

    def _note(self, clause: Clause, node: Expression, usual: _Range, seen: set[Field]) -> None:
        """The figures that make up a result, and not those of its conditions or of what is taken from it."""
        match node:
            case Constant() if node.parameter in clause.parameters:
                self._of_parameters[clause].setdefault(node.parameter, usual)
            case Read() if measured(0, node.type)[0] == usual.kind and node.field is not usual.field:
                self._follow(node.field, usual, seen)
            case Lookup():
                self._of_tables.setdefault(node.table, usual)
            case Conditional(_, then, otherwise):
                for branch in (then, otherwise):
                    self._note(clause, branch, usual, seen)
            case Call("-", (first, _)):
                self._note(clause, first, usual, seen)
            case Call("/"):
                pass
            case _:
                for part in parts(node):
                    self._note(clause, part, usual, seen)


def measured(figure: Any, found: Type) -> tuple[object, Any]:
    """Durations of any unit are compared, roughly, in hours."""
    if found.is_duration:
        return "duration", figure * _HOURS[found.base_unit.rpartition(" ")[2]]
    return (found if found.is_numeric else None), figure
