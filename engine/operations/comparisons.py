"""The operations that give true or false. `and` and `or` are not among them, since they do not need every argument."""

import operator
from importlib import import_module

from engine.model.figures import plain_text
from engine.model.places import GivenPlaceName, PlaceName
from engine.model.types import BOOLEAN, TEXT
from engine.operations.record import Accepts, Operation, Phrasing
from engine.operations.solver import Encoder, Symbolic

ORDERED, COMPARABLE = Accepts.ORDERED, Accepts.COMPARABLE


def is_well_formed(text: str, formats: str) -> bool:
    checks = (getattr(import_module(f"stdnum.{name}"), "is_valid", None) for name in formats.split())
    return any(is_valid and is_valid(text) for is_valid in checks)


def _is_same_text(first: str, second: str) -> bool:
    if isinstance(second, PlaceName):
        return second.is_meant_by(first)
    return first.is_meant_by(second) if isinstance(first, PlaceName) else plain_text(first) == plain_text(second)


def _as_place(text: str, title: str) -> str:
    """`title` is that of the list of places, and carries the list."""
    return GivenPlaceName.among(title.places, text) if isinstance(title, PlaceName) else text


def _is_among(solver: Encoder, option: Symbolic, members: dict[int, Symbolic]) -> Symbolic:
    """`members` says, for the number of each option, whether the set holds it."""
    terms = solver.terms
    return terms.any(terms.both(terms.equal(option, number), there) for number, there in members.items())


RECORDS = (
    Operation(
        name="<",
        takes=(ORDERED, ORDERED),
        alike=True,
        gives=BOOLEAN,
        value=operator.lt,
        source="({0} < {1})",
        encoding=lambda solver, left, right: solver.terms.less(left, right),
        phrasing=Phrasing("<", of_dates="earlier"),
        opposite=">=",
    ),
    Operation(
        name="<=",
        takes=(ORDERED, ORDERED),
        alike=True,
        gives=BOOLEAN,
        value=operator.le,
        source="({0} <= {1})",
        encoding=lambda solver, left, right: solver.terms.at_most(left, right),
        phrasing=Phrasing("<=", of_dates="not_later"),
        opposite=">",
    ),
    Operation(
        name=">",
        takes=(ORDERED, ORDERED),
        alike=True,
        gives=BOOLEAN,
        value=operator.gt,
        source="({0} > {1})",
        encoding=lambda solver, left, right: solver.terms.less(right, left),
        phrasing=Phrasing(">", of_dates="later"),
        opposite="<=",
    ),
    Operation(
        name=">=",
        takes=(ORDERED, ORDERED),
        alike=True,
        gives=BOOLEAN,
        value=operator.ge,
        source="({0} >= {1})",
        encoding=lambda solver, left, right: solver.terms.at_most(right, left),
        phrasing=Phrasing(">=", of_dates="not_earlier"),
        opposite="<",
    ),
    Operation(
        name="==",
        takes=(COMPARABLE, COMPARABLE),
        alike=True,
        gives=BOOLEAN,
        value=operator.eq,
        source="({0} == {1})",
        encoding=lambda solver, left, right: solver.terms.equal(left, right),
        phrasing=Phrasing("=="),
        opposite="!=",
    ),
    Operation(
        name="!=",
        takes=(COMPARABLE, COMPARABLE),
        alike=True,
        gives=BOOLEAN,
        value=operator.ne,
        source="({0} != {1})",
        encoding=lambda solver, left, right: solver.terms.no(solver.terms.equal(left, right)),
        phrasing=Phrasing("!="),
        opposite="==",
    ),
    Operation(
        name="same_text",
        takes=(TEXT, TEXT),
        gives=BOOLEAN,
        value=_is_same_text,
        encoding=lambda solver, first, second: solver.terms.equal(first, second),
        phrasing=Phrasing("=="),
    ),
    Operation(
        name="as_place",  # one side of a comparison between places, neither of which the formula names
        takes=(TEXT, TEXT),
        value=_as_place,
        encoding=lambda _, text, title: text,
        phrasing=Phrasing(),
    ),
    Operation(
        name="same_identifier",  # 1/A and 1-A are the same text, but two plots
        takes=(TEXT, TEXT),
        gives=BOOLEAN,
        value=operator.eq,
        source="({0} == {1})",
        encoding=lambda solver, first, second: solver.terms.both(
            solver.terms.equal(first, second),
            solver.is_search or first is second or solver.terms.unknown("boolean", frozenset((first, second))),
        ),
        only_bounded=True,
        phrasing=Phrasing("=="),
    ),
    Operation(
        name="in",
        takes=(Accepts.OPTION, Accepts.OPTIONS),
        gives=BOOLEAN,
        value=lambda option, among: option in among,
        source="({0} in {1})",
        encoding=_is_among,
        phrasing=Phrasing("in"),
    ),
    Operation(
        name="not",
        takes=(BOOLEAN,),
        value=operator.not_,
        source="(not {0})",
        encoding=lambda solver, term: solver.terms.no(term),
        phrasing=Phrasing("not"),
    ),
    Operation(
        name="none_of",  # passes(): its arguments are a question's blocking findings
        takes=(BOOLEAN,),
        repeats=True,
        gives=BOOLEAN,
        value=lambda *found: not any(found),
        encoding=lambda solver, *found: solver.terms.no(solver.terms.any(found)),
        phrasing=Phrasing("none_of"),
    ),
    Operation(
        name="well_formed",
        takes=(TEXT, TEXT),
        gives=BOOLEAN,
        value=is_well_formed,
        encoding=lambda *_: None,
        only_bounded=True,
        phrasing=Phrasing("well_formed"),
    ),
)
