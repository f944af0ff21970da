"""Writes statements, and keeps track of what is already known at each place in them.

So nothing is worked out twice on one path, and whatever does not depend on the request is worked out here instead.
"""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from math import lcm
from typing import Any, NamedTuple, NoReturn, TypeAlias

from engine.compile.codegen.module import Module, indented
from engine.model.numbers import is_figure

UNKNOWN: Any = object()


@dataclass(frozen=True)
class Term:
    """A Python expression that has no effect and cannot fail, so that it may be repeated, put off or dropped."""

    source: str
    over: int = 1  # of a figure, the source gives only the numerator
    value: Any = field(default=UNKNOWN, compare=False)

    @property
    def is_known(self) -> bool:
        return self.value is not UNKNOWN

    def __str__(self) -> str:
        return self.source


TRUE, FALSE, NOTHING, EMPTY = (Term(repr(value), 1, value) for value in (True, False, None, ()))
Writing: TypeAlias = Callable[[], Term | None]


class Block(NamedTuple):
    lines: list[str]
    result: Term | None  # None if it always gives up
    known: dict[Hashable, Term]

    def ending(self, statement: str) -> list[str]:
        """`statement` has a place for the result."""
        return [*self.lines, statement.format(self.result)] if self.result else self.lines


class _Unreachable(Exception):
    """The block being written has given up, so the rest of it would never run."""


class StatementWriter:
    def __init__(self, module: Module) -> None:
        self.module = module
        self.lines: list[str] = []
        self.known: dict[Hashable, Term] = {}  # mostly by the source of an expression

    def emit(self, *lines: str) -> None:
        self.lines += lines

    def emit_once(self, line: str) -> None:
        """For a statement that changes nothing the second time."""
        if line not in self.known:
            self.known[line] = NOTHING
            self.emit(line)

    def give_up(self) -> NoReturn:
        raise _Unreachable

    def constant(self, value: Any) -> Term:
        if isinstance(value, bool):
            return TRUE if value else FALSE
        if is_figure(value):
            return Term(self.module.constant(int(value.numerator)), int(value.denominator), value)
        return Term(self.module.constant(value), 1, value)

    def calling(self, function: Callable[..., Any], *arguments: object) -> str:
        return f"{self.constant(function)}({', '.join(map(str, arguments))})"

    def term(self, source: str, over: int = 1) -> Term:
        return replace(self.known[source], over=over) if source in self.known else Term(source, over)

    def let(self, source: str, over: int = 1) -> Term:
        """Evaluates here an expression that may fail or be costly. Equal sources share a name, in every branch."""
        if source not in self.known:
            self.known[source] = name = Term(self.module.name("t", source))
            self.emit(f"{name} = {source}")
        return self.term(source, over)

    def named(self, term: Term) -> Term:
        """So that it is cheap to use several times."""
        return term if term.is_known or term.source.replace(".", "").isalnum() else self.let(term.source, term.over)

    def variable(self, source: object, over: int = 1) -> Term:
        """Unlike `let`, a new one each time."""
        name = self.module.name("x")
        self.emit(f"{name} = {source}")
        return Term(name, over)

    def widened(self, figure: Term, over: int) -> Term:
        """The same figure, over a multiple of its denominator."""
        if over == figure.over:
            return figure
        if figure.is_known:
            return Term(self.module.constant(int(figure.value * over)), over, figure.value)
        return Term(f"({figure} * {self.constant(over // figure.over)})", over)

    def aligned(self, terms: list[Term]) -> list[Term]:
        over = lcm(*(term.over for term in terms))
        return [self.widened(term, over) for term in terms]

    def alike(self, blocks: list[Block]) -> list[Block]:
        """With their results over one denominator."""
        over = lcm(*(block.result.over for block in blocks if block.result))
        return [block._replace(result=block.result and self.widened(block.result, over)) for block in blocks]

    def block(self, write: Writing, known: Mapping[Hashable, Term]) -> Block:
        """Statements written apart, for the caller to place."""
        outer = self.lines, self.known
        self.lines, self.known = [], dict(known)
        try:
            result = write() or NOTHING
        except _Unreachable:
            result, self.lines = None, [self.module.giving_up]
        finally:
            lines, inner, (self.lines, self.known) = self.lines, self.known, outer
        return Block(lines, result, inner)

    def adopted(self, block: Block) -> Term:
        """Places a block that was written from what is known here."""
        self.emit(*block.lines)
        self.known = block.known
        return block.result or self.give_up()

    def branch(self, test: Term, then: Writing, otherwise: Writing = lambda: None) -> Term:
        test = self.known.get(test.source, test)
        if test.is_known:
            return (then if test.value else otherwise)() or NOTHING
        yes = self.block(then, self.known | {test.source: TRUE})
        no = self.block(otherwise, self.known | {test.source: FALSE})
        yes, no = self.alike([yes, no])
        if yes.result is None or no.result is None:
            failing, other = (test, no) if yes.result is None else (f"not {test}", yes)
            self.emit(f"if {failing}: {self.module.giving_up}")
            return self.adopted(other)
        self.known |= {key: term for key, term in yes.known.items() if no.known.get(key) == term}
        if yes.result == no.result:
            self._either(test, yes.lines, no.lines)
            return yes.result
        if not yes.lines and not no.lines:
            return self.term(_conditional(test, yes.result, no.result), yes.result.over)
        name = self.module.name("x")
        self._either(test, yes.ending(f"{name} = {{}}"), no.ending(f"{name} = {{}}"))
        return Term(name, yes.result.over)

    def _either(self, test: Term, then: list[str], otherwise: list[str]) -> None:
        if then == otherwise:
            self.emit(*then)
            return
        if then:
            self.emit(f"if {test}:", *indented(then))
        if otherwise:
            self.emit("else:" if then else f"if not {test}:", *indented(otherwise))

    def settled_by(self, decisive: bool, tests: list[Callable[[], Term]]) -> Term:
        """`or` if true is decisive, and otherwise `and`."""
        if len(tests) <= 1:
            return tests[0]() if tests else self.constant(not decisive)
        settled, rest = (lambda: self.constant(decisive)), (lambda: self.settled_by(decisive, tests[1:]))
        return self.branch(tests[0](), *((settled, rest) if decisive else (rest, settled)))

    def loop(self, items: Term, body: Callable[[Term], Term | None]) -> None:
        """One that has no items or does nothing is left out."""
        if items == EMPTY:
            return
        item = Term(self.module.name("s"))
        if lines := self.block(lambda: body(item), self.known).lines:
            self.emit(f"for {item} in {items}:", *indented(lines))


def _conditional(test: Term, then: Term, otherwise: Term) -> str:
    if then == TRUE:
        return test.source if otherwise == FALSE else f"({test} or {otherwise})"
    if (then, otherwise) == (FALSE, TRUE):
        return f"(not {test})"
    return f"({test} and {then})" if otherwise == FALSE else f"({then} if {test} else {otherwise})"
