"""Turns a formula's text into a typed expression, reporting each mistake at its own column."""

from dataclasses import replace
from typing import Any

from lark import Token

from engine.check import lists, operators
from engine.check.definitions import definitions_of, expanded
from engine.check.operators import TypeProblem, fit
from engine.check.reader import REPORTED, Reader, TooLarge, member_type, require_valid
from engine.check.scope import NameProblem, Scope
from engine.check.syntax import Node
from engine.check.tiers import progressive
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
from engine.model.figures import read_figure
from engine.model.messages import Message, Named, message_of
from engine.model.things import Fact
from engine.model.types import BOOLEAN, DATE, DAY_OF_YEAR, INVALID, NUMBER, TEXT, TIME, Type
from engine.operations import FUNCTIONS

_WORDS: dict[str, Expression] = {
    "true": Constant(True, BOOLEAN),
    "false": Constant(False, BOOLEAN),
    "never": Constant(NEVER, DATE),
    "long_ago": Constant(LONG_AGO, DATE),
    "undecided": Undecided(NUMBER),
}
_ABOUT_FACTS = ("given", "required", "well_formed")
_EVERY_FUNCTION = frozenset(
    (*FUNCTIONS, *lists.FUNCTIONS, *_ABOUT_FACTS, "listed", "progressive", "passes", "previous")
)
# The names that a table never could have. This never grows: a table that is named like any other function hides it.
RESERVED_FUNCTIONS = frozenset((
    "sum", "product", "min", "max", "count", "any", "all", "given", "required", "well_formed", "listed", "passes",
    "abs", "round", "floor", "ceil", "as_number", "as_percent", "day", "year", "day_of_year",
))  # fmt: skip


def read_formula(written: Any, place: Place, scope: Scope, report: Report, wanted: Type | None = None) -> Expression:
    try:
        return _FormulaReader(scope, report, written, place).whole(wanted, exactly=wanted not in (None, INVALID))
    except TooLarge:
        message = Message("formulas.expands_too_far", parts=limits.EXPANDED_PARTS, depth=limits.EXPANDED_DEPTH)
        report.error("limit_exceeded", message, place)
        return REPORTED


class _FormulaReader(Reader):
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
        if argument := self.arguments.get(names[0]):
            return argument.read(len(self.scope.frames), wanted)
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
                    self.place_of(token),
                )
            members.update([token] if token in known else groups.get(token, ()))
        return Constant(tuple(option for option in known if option in members), Type("set", choice=wanted.choice))

    def pair(self, left: Node, right: Node, wanted: Type | None = None) -> tuple[Expression, Expression]:
        """Reads first the side that can tell which choice the other side's option belongs to."""
        if self.is_option(left, and_nothing_else=True) and not (wanted and wanted.choice):
            second = self.read(right)
            return self.read(left, member_type(second.type) if second.type.choice else second.type), second
        first = self.read(left, wanted)
        hint = first.type if first.type != INVALID or self.is_option(right) or right.data == "options" else None
        return first, self.read(right, wanted if wanted and wanted.choice else hint)

    def conditional(self, wanted: Type | None, condition: Node, then: Node, otherwise: Node) -> Expression:
        test, first, second = require_valid(self.truth(condition), *self.pair(then, otherwise, wanted))
        return operators.conditional(test, first, second, wanted)

    def disjunction(self, _: Type | None, *nodes: Node) -> Expression:
        return Logic("or", require_valid(*map(self.truth, nodes)))

    def conjunction(self, _: Type | None, *nodes: Node) -> Expression:
        return Logic("and", require_valid(*map(self.truth, nodes)))

    def denial(self, _: Type | None, node: Node) -> Expression:
        return operators.function("not", list(require_valid(self.truth(node))))

    def comparison(self, _: Type | None, left: Node, operator: Token, right: Node) -> Expression:
        return operators.comparison(str(operator), *require_valid(*self.pair(left, right)))

    def member(self, _: Type | None, item: Node, among: Node) -> Expression:
        return operators.membership(*require_valid(*self.pair(item, among)))

    def non_member(self, _: Type | None, item: Node, among: Node) -> Expression:
        return operators.function("not", [self.member(None, item, among)])

    def arithmetic(self, _: Type | None, left: Node, operator: Token, right: Node) -> Expression:
        return operators.arithmetic(str(operator), *require_valid(self.read(left), self.read(right)))

    def negative(self, _: Type | None, __: Token, node: Node) -> Expression:
        return operators.negative(*require_valid(self.read(node)))

    def moment(self, _: Type | None, day: Node, clock: Node) -> Expression:
        return operators.function("at", list(require_valid(self.read(day), self.read(clock))))

    def dated(self, _: Type | None, day: Node, year: Node) -> Expression:
        return operators.function("of", list(require_valid(self.read(day), self.read(year))))

    def entry(self, _: Type | None, source: Node, key: Node) -> Expression:
        (found,) = require_valid(self.read(source))
        if not isinstance(found, Read) or found.type.item is None:
            raise TypeProblem(Message("formulas.no_entries", found=found.type.described))
        return Entry(found, require_valid(self.read(key, member_type(found.type), exactly=True))[0], found.type.item)

    def call(self, wanted: Type | None, token: Token, *nodes: Node) -> Expression:
        name, contract = str(token), self.scope.contract
        if name in contract.tables:
            return self.lookup(name, nodes)
        definitions = {} if name in RESERVED_FUNCTIONS else definitions_of(contract)
        if definition := definitions.get(name):
            return expanded(self, definition, nodes, wanted)
        if name not in _EVERY_FUNCTION:
            suggestion = nearest(name, [*_EVERY_FUNCTION, *contract.tables, *definitions])
            raise NameProblem(Message("unknown.function", name=name), name, suggestion)
        if name in FUNCTIONS:
            return operators.function(name, list(require_valid(*map(self.read, nodes))))
        if name in lists.FUNCTIONS and (name not in lists.COUNTING or len(nodes) != 1):
            raise TypeProblem(Message("formulas.list_needed", function=name))
        if len(nodes) != 1:
            raise TypeProblem(Message("formulas.argument_count", function=name, count=1))
        if name in lists.COUNTING:
            return self.filtered(None, token, nodes[0], None)
        if name == "previous":
            return lists.previous(self, nodes[0], None, wanted)
        if name == "passes":
            return self.passes(nodes[0])
        (argument,) = require_valid(self.read(nodes[0]))
        if name in _ABOUT_FACTS:
            return _about_fact(name, argument)
        if not isinstance(argument, Lookup) or (argument.only_listed and name != "listed"):
            raise TypeProblem(Message("formulas.table_needed", function=name))
        return replace(argument, type=BOOLEAN, only_listed=True) if name == "listed" else progressive(self, argument)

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
        typed = (fit(argument, axis.type) for argument, axis in zip(require_valid(*arguments), table.axes, strict=True))
        return Lookup(table, tuple(typed), table.type)

    def passes(self, node: Node) -> Expression:
        """True where no blocking finding of a question holds, on any of the things that it is looked for on."""
        question, contract = str(node.children[0]), self.scope.contract
        if question not in contract.questions:
            raise NameProblem(
                Message("unknown.question_named", name=question), question, nearest(question, contract.questions)
            )
        frame, to_request = self.scope.reach(contract.request)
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

    def filtered(self, _: Type | None, token: Token, over: Node, where: Node | None) -> Expression:
        if token not in lists.COUNTING:
            raise TypeProblem(Message("formulas.for_needed", function=str(token)))
        return lists.aggregate(self, str(token), lists.Written(None, over, where=where))

    def aggregate(self, wanted: Type | None, token: Token, body: Node, over: Node, *rest: Node | None) -> Expression:
        return lists.aggregate(self, str(token), lists.Written(body, over, *rest), wanted)

    def previous(self, wanted: Type | None, token: Token, body: Node, otherwise: Node | None) -> Expression:
        if token != "previous":
            raise TypeProblem(Message("formulas.otherwise_out_of_place"))
        return lists.previous(self, body, otherwise, wanted)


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
