"""Turns a formula's text into a typed expression, reporting each mistake at its own column."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from operator import eq
from typing import Any

from lark import Token

from engine.check import operators
from engine.check.operators import TypeProblem, fit
from engine.check.scope import Bound, NameProblem, Scope
from engine.check.syntax import FormulaSyntaxError, Node, offset_of, parse
from engine.load.nodes import Text
from engine.model import limits
from engine.model.calendar import LONG_AGO, NEVER
from engine.model.diagnostics import Place, Report, nearest
from engine.model.expressions import (
    Aggregate,
    AlreadyFails,
    Call,
    Collection,
    Constant,
    Entry,
    Expression,
    Given,
    Logic,
    Lookup,
    Read,
    Undecided,
    Variable,
)
from engine.model.figures import as_written, read_figure
from engine.model.messages import Message, Named, message_of
from engine.model.numbers import ONE
from engine.model.things import Fact
from engine.model.types import BOOLEAN, DATE, DAY_OF_YEAR, INVALID, NUMBER, PERCENT, TEXT, TIME, Type
from engine.operations import FUNCTIONS

_WORDS: dict[str, Expression] = {
    "true": Constant(True, BOOLEAN),
    "false": Constant(False, BOOLEAN),
    "never": Constant(NEVER, DATE),
    "long_ago": Constant(LONG_AGO, DATE),
    "undecided": Undecided(NUMBER),
}
_AGGREGATES = ("sum", "product", "min", "max", "count", "any", "all")
_ABOUT_FACTS = ("given", "required", "well_formed")
_EVERY_FUNCTION = frozenset((*FUNCTIONS, *_AGGREGATES, *_ABOUT_FACTS, "listed", "passes"))
# The names that a table never could have. This never grows: a table that is named like any other function hides it.
RESERVED_FUNCTIONS = frozenset((
    "sum", "product", "min", "max", "count", "any", "all", "given", "required", "well_formed", "listed", "passes",
    "abs", "round", "floor", "ceil", "as_number", "as_percent", "day", "year", "day_of_year",
))  # fmt: skip
REPORTED = Constant(None, INVALID)


class _AlreadyReported(Exception):
    pass


def read_formula(written: Any, place: Place, scope: Scope, report: Report, wanted: Type | None = None) -> Expression:
    def place_at(offset: int) -> Place:
        return written.place_at(offset) if isinstance(written, Text) else place

    try:
        tree = parse(as_written(written))
    except FormulaSyntaxError as error:
        report.error("formula_syntax", message_of(error), place_at(error.offset))
        return REPORTED
    reader = _FormulaReader(scope, report, place_at)
    return reader.read(tree, wanted, exactly=wanted not in (None, INVALID))


class _FormulaReader:
    """Each kind of node in the grammar has the method of its name. `wanted` tells which choice an option belongs to."""

    def __init__(self, scope: Scope, report: Report, place_at: Callable[[int], Place]) -> None:
        self.scope, self.report, self.place_at = scope, report, place_at

    def read(self, node: Node, wanted: Type | None = None, exactly: bool = False) -> Expression:
        try:
            found: Expression = getattr(self, node.data)(wanted, *node.children)
            return fit(_require_valid(found)[0], wanted) if exactly and wanted else found
        except TypeProblem as problem:
            self.report.error("wrong_type", message_of(problem), self.place_at(offset_of(node)))
        except NameProblem as problem:
            if problem.name not in self.report.broken and wanted != INVALID:
                token = next(node.scan_values(partial(eq, problem.name)), node)
                self.report.error(
                    problem.code, message_of(problem), self.place_at(offset_of(token)), problem.suggestion
                )
        except _AlreadyReported:
            pass
        return REPORTED

    def truth(self, node: Node) -> Expression:
        return self.read(node, BOOLEAN, exactly=True)

    def figure(self, _: Type | None, token: Token) -> Expression:
        try:
            return Constant(*read_figure(token))
        except ValueError as error:
            raise TypeProblem(message_of(error)) from None

    def string(self, _: Type | None, token: Token) -> Expression:
        return Constant(token[1:-1], TEXT)

    def path(self, wanted: Type | None, *tokens: Token) -> Expression:
        names = [str(token) for token in tokens]
        if len(names) > 1:
            return self.scope.qualified(names)
        if names[0] in _WORDS:
            return _WORDS[names[0]]
        options = self.options_of(wanted) if wanted and wanted.kind == "choice" else ()
        found = self.scope.find(names[0])
        if wanted and names[0] in options and not isinstance(found, Variable):
            if found and found.type == wanted:
                message = Message("formulas.option_and_field", name=names[0])
                raise NameProblem(message, names[0], code="ambiguous_name")
            return Constant(names[0], wanted)
        if found is None:
            raise self.scope.unknown(names[0], options)
        return found

    def options_of(self, wanted: Type) -> tuple[str, ...]:
        return tuple(self.scope.contract.choices[wanted.choice].options)

    def options(self, wanted: Type | None, *tokens: Token) -> Expression:
        if wanted == INVALID:
            return REPORTED
        if not (wanted and wanted.choice):
            raise TypeProblem(Message("formulas.options_out_of_place"))
        known, members = self.options_of(wanted), set[str]()
        groups = {name: g.members for name, g in self.scope.contract.groups.items() if g.choice == wanted.choice}
        for token in tokens:
            if token not in known and token not in groups:
                self.report.unknown(
                    Message("unknown.option", choice=wanted.choice),
                    str(token),
                    [*known, *groups],
                    self.place_at(offset_of(token)),
                )
            members.update([token] if token in known else groups.get(token, ()))
        return Constant(tuple(option for option in known if option in members), Type("set", choice=wanted.choice))

    def is_option(self, node: Node) -> bool:
        names = [str(child) for child in node.children] if node.data == "path" else []
        return len(names) == 1 and any(names[0] in choice.options for choice in self.scope.contract.choices.values())

    def pair(self, left: Node, right: Node, wanted: Type | None = None) -> tuple[Expression, Expression]:
        """Reads first the side that can tell which choice the other side's option belongs to."""
        if self.is_option(left) and self.scope.find(str(left.children[0])) is None and not (wanted and wanted.choice):
            second = self.read(right)
            return self.read(left, _member_type(second.type) if second.type.choice else second.type), second
        first = self.read(left, wanted)
        hint = first.type if first.type != INVALID or self.is_option(right) or right.data == "options" else None
        return first, self.read(right, wanted if wanted and wanted.choice else hint)

    def conditional(self, wanted: Type | None, condition: Node, then: Node, otherwise: Node) -> Expression:
        test, first, second = _require_valid(self.truth(condition), *self.pair(then, otherwise, wanted))
        return operators.conditional(test, first, second, wanted)

    def disjunction(self, _: Type | None, *nodes: Node) -> Expression:
        return Logic("or", _require_valid(*map(self.truth, nodes)))

    def conjunction(self, _: Type | None, *nodes: Node) -> Expression:
        return Logic("and", _require_valid(*map(self.truth, nodes)))

    def denial(self, _: Type | None, node: Node) -> Expression:
        return operators.function("not", list(_require_valid(self.truth(node))))

    def comparison(self, _: Type | None, left: Node, operator: Token, right: Node) -> Expression:
        return operators.comparison(str(operator), *_require_valid(*self.pair(left, right)))

    def member(self, _: Type | None, item: Node, among: Node) -> Expression:
        return operators.membership(*_require_valid(*self.pair(item, among)))

    def non_member(self, _: Type | None, item: Node, among: Node) -> Expression:
        return operators.function("not", [self.member(None, item, among)])

    def arithmetic(self, _: Type | None, left: Node, operator: Token, right: Node) -> Expression:
        return operators.arithmetic(str(operator), *_require_valid(self.read(left), self.read(right)))

    def negative(self, _: Type | None, __: Token, node: Node) -> Expression:
        return operators.negative(*_require_valid(self.read(node)))

    def moment(self, _: Type | None, day: Node, clock: Node) -> Expression:
        return operators.function("at", list(_require_valid(self.read(day), self.read(clock))))

    def dated(self, _: Type | None, day: Node, year: Node) -> Expression:
        return operators.function("of", list(_require_valid(self.read(day), self.read(year))))

    def entry(self, _: Type | None, source: Node, key: Node) -> Expression:
        (found,) = _require_valid(self.read(source))
        if not isinstance(found, Read) or found.type.item is None:
            raise TypeProblem(Message("formulas.no_entries", found=found.type.described))
        return Entry(found, _require_valid(self.read(key, _member_type(found.type), exactly=True))[0], found.type.item)

    def call(self, _: Type | None, token: Token, *nodes: Node) -> Expression:
        name = str(token)
        if name in self.scope.contract.tables:
            return self.lookup(name, nodes)
        if name not in _EVERY_FUNCTION:
            suggestion = nearest(name, [*_EVERY_FUNCTION, *self.scope.contract.tables])
            raise NameProblem(Message("unknown.function", name=name), name, suggestion)
        if name in FUNCTIONS:
            return operators.function(name, list(_require_valid(*map(self.read, nodes))))
        if len(nodes) != 1 or (name in _AGGREGATES and name != "count"):
            raise TypeProblem(
                Message("formulas.list_needed", function=name)
                if name in _AGGREGATES
                else Message("formulas.argument_count", function=name, count=1)
            )
        if name == "count":
            return self.aggregate(None, token, None, nodes[0], None, None)
        if name == "passes":
            return self.passes(nodes[0])
        (argument,) = _require_valid(self.read(nodes[0]))
        if name != "listed":
            return _about_fact(name, argument)
        if not isinstance(argument, Lookup):
            raise TypeProblem(Message("formulas.listed_needs_table"))
        return replace(argument, type=BOOLEAN, only_listed=True)

    def lookup(self, name: str, nodes: tuple[Node, ...]) -> Expression:
        table = self.scope.contract.tables[name]
        if len(nodes) != len(table.axes):
            raise TypeProblem(
                Message(
                    "formulas.table_arguments", table=Named(name, table.title), axes=[axis.label for axis in table.axes]
                )
            )
        arguments = []
        for node, axis in zip(nodes, table.axes, strict=True):
            argument = self.read(node, axis.type, exactly=axis.type not in (DATE, DAY_OF_YEAR))
            if argument.type == TIME:
                argument = operators.function("day", [argument])
            if argument.type == DATE and axis.type == DAY_OF_YEAR:
                argument = operators.function("day_of_year", [argument])
            arguments.append(argument)
        typed = (
            fit(argument, axis.type) for argument, axis in zip(_require_valid(*arguments), table.axes, strict=True)
        )
        return Lookup(table, tuple(typed), table.type)

    def passes(self, node: Node) -> Expression:
        """True where no blocking finding of a question holds, on any of the things that it is looked for on."""
        question, contract = str(node.children[0]), self.scope.contract
        if question not in contract.questions:
            raise NameProblem(
                Message("unknown.question_named", name=question), question, nearest(question, contract.questions)
            )
        frame, to_request = self.scope.to_request()
        found: list[Expression] = [
            Aggregate(
                "any",
                Collection(frame, to_request, finding.subjects),
                Read(finding.value, len(self.scope.frames), ()),
                None,
                None,
                BOOLEAN,
            )
            for finding in contract.findings_of(question)
            if finding.severity == "blocking"
        ]
        heeded = (finding for finding in contract.findings_heeded_by(question) if finding.severity == "blocking")
        found += [AlreadyFails(finding, frame, to_request) for finding in heeded]
        return Call("none_of", tuple(found), BOOLEAN)

    def filtered(self, _: Type | None, token: Token, over: Node, where: Node) -> Expression:
        if token != "count":
            raise TypeProblem(Message("formulas.for_needed", function=str(token)))
        return self.aggregate(None, token, None, over, where, None)

    def aggregate(
        self, _: Type | None, token: Token, body: Node | None, over: Node, where: Node | None, otherwise: Node | None
    ) -> Expression:
        name = str(token)
        if name not in _AGGREGATES:
            raise NameProblem(Message("formulas.not_an_aggregate", function=name), name, nearest(name, _AGGREGATES))
        if len(self.scope.frames) > limits.NESTED_AGGREGATES:
            raise TypeProblem(Message("formulas.lists_too_deep", most=limits.NESTED_AGGREGATES))
        source, inner = self.source(over, counted=body is None)
        each = inner.read(body) if body else Constant(ONE, NUMBER)
        kept = inner.truth(where) if where else None
        fallback = self.read(otherwise) if otherwise else None
        _require_valid(each, kept or each, fallback or each)
        if name == "count" and body:
            each, kept = Constant(ONE, NUMBER), _both(kept, fit(each, BOOLEAN))
        _check_aggregated(name, each.type, fallback is not None)
        return Aggregate(name, source, each, kept, fallback and fit(fallback, each.type), each.type)

    def source(self, over: Node, counted: bool) -> tuple[Collection | Expression, "_FormulaReader"]:
        names = [str(child) for child in over.children]
        source: Collection | Expression | None = self.scope.collection(names) if over.data == "path" else None
        if isinstance(source, Collection):
            return source, _FormulaReader(self.scope.inside(source.to_many[-1].target), self.report, self.place_at)
        if over.data != "binding" and not (counted and (len(names) > 1 or self.scope.find(names[0]))):
            lists = [thing.key for thing in self.scope.contract.things.values() if thing.many]
            raise NameProblem(Message("unknown.list_here", name=names[-1]), names[-1], nearest(names[-1], lists))
        name, members = (names[0], over.children[1]) if over.data == "binding" else ("", over)
        (source,) = _require_valid(self.read(members))  # type: ignore[arg-type]
        if source.type.kind not in ("set", "map"):
            raise TypeProblem(Message("formulas.not_a_list", found=source.type.described))
        bound = Bound(name, _member_type(source.type))
        return source, _FormulaReader(self.scope.inside(bound), self.report, self.place_at)


def _require_valid(*expressions: Expression) -> tuple[Expression, ...]:
    if any(expression.type == INVALID for expression in expressions):
        raise _AlreadyReported
    return expressions


def _member_type(among: Type) -> Type:
    return Type("choice", choice=among.choice)


def _both(first: Expression | None, second: Expression) -> Expression:
    return Logic("and", (first, second)) if first else second


def _about_fact(name: str, argument: Expression) -> Expression:
    if name == "given" and isinstance(argument, Entry):
        return Logic("and", (Given(argument.map), operators.membership(argument.key, argument.map)))
    if not (isinstance(argument, Read) and isinstance(argument.field, Fact)):
        raise TypeProblem(Message("formulas.fact_needed", function=name))
    if name == "well_formed":
        if not argument.field.formats:
            raise TypeProblem(Message("formulas.no_formats", fact=Named(argument.field.name, argument.field.label)))
        return Call(name, (argument, Constant(" ".join(argument.field.formats), TEXT)), BOOLEAN)
    return Given(argument) if name == "given" else replace(argument, required=True)


def _check_aggregated(name: str, found: Type, has_fallback: bool) -> None:
    suits = {"sum": found.is_numeric, "count": True, "product": found in (NUMBER, PERCENT)}
    if not suits.get(name, found.is_ordered if name in ("min", "max") else found == BOOLEAN):
        raise TypeProblem(Message("formulas.wrong_aggregate", function=name, found=found.described))
    if has_fallback and name not in ("min", "max"):
        raise TypeProblem(Message("formulas.otherwise_out_of_place"))
