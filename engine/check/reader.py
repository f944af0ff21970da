"""What the parts of the formula reader share: where they are in a formula, and how they report a mistake."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from operator import eq
from typing import Any, Self

from engine.check.operators import TypeProblem, fit
from engine.check.scope import NameProblem, Scope
from engine.check.syntax import FormulaSyntaxError, Node, offset_of, parse
from engine.load.nodes import Text
from engine.model import limits
from engine.model.clauses import Definition
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Constant, Expression
from engine.model.figures import as_written
from engine.model.messages import message_of
from engine.model.records import record
from engine.model.types import BOOLEAN, INVALID, Type

REPORTED = Constant(None, INVALID)


class AlreadyReported(Exception):
    pass


class TooLarge(Exception):
    """Ends the reading of a formula whose named formulas multiply without bound."""


@record
class Argument:
    read: Callable[[int, Type | None], Expression]  # inside that many frames, as the type wanted
    is_option: bool = False


@dataclass
class Effort:
    parts: int = 0
    depth: int = 0


@record
class Reader:
    """A subclass has a method for each kind of node in the grammar. `wanted` tells an option's choice."""

    scope: Scope
    report: Report
    written: Any
    place: Place
    arguments: dict[str, Argument] = field(default_factory=dict)  # of the named formula that it is reading
    expanding: tuple[Definition, ...] = ()
    effort: Effort = field(default_factory=Effort)

    def place_of(self, node: Any) -> Place:
        return place_in(self.written, self.place, offset_of(node))

    def in_scope(self, scope: Scope) -> Self:
        return replace(self, scope=scope)

    def whole(self, wanted: Type | None, exactly: bool) -> Expression:
        tree = parsed(self.written, self.place, self.report)
        return self.read(tree, wanted, exactly) if tree else REPORTED

    def read(self, node: Node, wanted: Type | None = None, exactly: bool = False) -> Expression:
        self.spend(1)
        self.effort.depth += 1
        try:
            found: Expression = getattr(self, node.data)(wanted, *node.children)
            return fit(require_valid(found)[0], wanted) if exactly and wanted else found
        except TypeProblem as problem:
            self.report.error("wrong_type", message_of(problem), self.place_of(node))
        except NameProblem as problem:
            if problem.name not in self.report.broken and wanted != INVALID:
                token = next(node.scan_values(partial(eq, problem.name)), node)
                self.report.error(problem.code, message_of(problem), self.place_of(token), problem.suggestion)
        except AlreadyReported:
            pass
        finally:
            self.effort.depth -= 1
        return REPORTED

    def truth(self, node: Node) -> Expression:
        return self.read(node, BOOLEAN, exactly=True)

    def is_option(self, node: Node, and_nothing_else: bool = False) -> bool:
        """Whether it is the bare name of an option, whose choice only its surroundings can tell."""
        name = str(node.children[0]) if node.data == "path" and len(node.children) == 1 else ""
        if name in self.arguments:
            return self.arguments[name].is_option
        is_known = any(name in choice.options for choice in self.scope.contract.choices.values())
        return is_known and not (and_nothing_else and self.scope.find(name))

    def spend(self, parts: int) -> None:
        self.effort.parts += parts
        if self.effort.parts > limits.EXPANDED_PARTS or self.effort.depth > limits.EXPANDED_DEPTH:
            raise TooLarge


def place_in(written: Any, place: Place, offset: int) -> Place:
    return written.place_at(offset) if isinstance(written, Text) else place


def parsed(written: Any, place: Place, report: Report) -> Node | None:
    try:
        return parse(as_written(written))
    except FormulaSyntaxError as error:
        report.error("formula_syntax", message_of(error), place_in(written, place, error.offset))
        return None


def require_valid(*expressions: Expression) -> tuple[Expression, ...]:
    """Gives up in silence on a formula with a part that is already reported, so that one mistake gives one error."""
    for expression in expressions:
        if expression.type.kind == "invalid":
            raise AlreadyReported
    return expressions


def member_type(among: Type) -> Type:
    return Type("choice", choice=among.choice)
