"""What a worker does with a parcel: one request after another, each answered or refused with its places."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

from engine import Problem, Refusal, parse_request
from engine.model.limits import REPORTED_PROBLEMS
from engine.model.messages import Message
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Layout
from engine.portfolio.reading.assembly import Assembler, Assembly
from engine.portfolio.reading.lines import UNDECODABLE, Lines
from engine.portfolio.reading.portfolio import Parcel, Tables
from engine.portfolio.reading.spill import Member
from engine.portfolio.reading.stored_rows import Packed, sound_cells, unpacked
from engine.portfolio.reading.tidy_assembly import TidyAssembler
from engine.production import Settled, joined

Json = dict[str, Any]


class Case(NamedTuple):
    """`response` is None if it was refused. From JSON Lines it has a `line`, and from tables an `assembly`.

    That tells where each fact came from. It is seldom asked, so tidy rows are assembled in that way only when it is.
    """

    key: str
    line: int
    request: Json
    response: Json | None
    faults: list[Fault]
    assembly: Callable[[], Assembly] | None = None

    def located(self, parcel: Parcel, problems: list[Problem]) -> list[Fault]:
        """Each at its cell, or on its line."""
        file = parcel.file if isinstance(parcel, Lines) else ""
        return _located(problems, self.assembly()) if self.assembly else _on_line(problems, file, self.line)


class Cases:
    def __init__(self, layout: Layout, tables: Tables) -> None:
        self._layout, self._headers = layout, tables.headers
        self.assembler = assembler = Assembler(layout, *tables) if tables.headers else None
        self._tidy = [TidyAssembler.of(assembler, form) for form in assembler.forms] if assembler else []

    def answered(self, parcel: Parcel, trace: bool = False) -> Iterable[Case]:
        cases = self.read(parcel, together=True)
        if isinstance(parcel, Lines):
            return self._answered(parcel, cases, trace)
        # Assembling, answering and laying out each have much code. Taken in turn, each stays in the core's caches.
        return list(self._answered(parcel, list(cases), trace))

    def read(self, parcel: Parcel, together: bool = False) -> Iterator[Case]:
        """Not yet answered. With `together`, a request has the shares of the others of its production."""
        if isinstance(parcel, Lines):
            for number, line in enumerate(parcel.data.split(b"\n"), parcel.first):
                if line and not line.isspace():
                    yield self._of_line(parcel.file, number, line)
            return
        productions: dict[int, list[Case]] = {}
        for one in parcel.requests:
            if not isinstance(one, Member):
                yield self._of_rows(one)
            elif not (together and self._layout.production):
                yield self._of_rows(one.production[one.at])
            else:
                if id(one.production) not in productions:
                    productions[id(one.production)] = self._joined(list(map(self._of_rows, one.production)))
                yield productions[id(one.production)][one.at]

    def _answered(self, parcel: Parcel, cases: Iterable[Case], trace: bool) -> Iterator[Case]:
        for case in cases:
            key, line, request, _, faults, assembly = case
            response = None
            if not faults:
                try:
                    response = self._layout.rulebook.answer(self._layout.question.name, request, trace)
                except Refusal as refusal:
                    faults = case.located(parcel, refusal.listed)
            yield Case(key, line, request, response, faults, assembly)

    def _of_line(self, file: str, number: int, line: bytes) -> Case:
        layout, request, faults = self._layout, {}, []
        try:
            request = parse_request(line)
        except Refusal as refusal:
            problems = refusal.listed
            if problems[0].code == "invalid_json" and UNDECODABLE.encode() in line:
                problems = [Problem("invalid_json", "", Message("portfolio.not_text"))]
            faults = _on_line(problems, file, number)
        head = request.get(layout.key.thing.key) if layout.key else None
        key = head.get(layout.key.name) if layout.key and isinstance(head, dict) else None
        return Case(str(key)[:500] if isinstance(key, str | int) else f"#{number}", number, request, None, faults)

    def _of_rows(self, runs: Packed) -> Case:
        sound = sound_cells(runs, self._headers) if any(self._tidy) else None
        if sound and (tidy := self._tidy[sound[0]]) and (assembled := tidy.assembled(sound[1])):
            return Case(assembled[0], 0, assembled[1], None, [], partial(self._assembly, runs))
        assembly = self._assembly(runs)
        return Case(assembly.key, 0, assembly.request, None, assembly.faults[: REPORTED_PROBLEMS + 1], lambda: assembly)

    def _assembly(self, runs: Packed) -> Assembly:
        assert self.assembler
        return Assembly(self.assembler, unpacked(runs, self._headers))

    def _joined(self, cases: list[Case]) -> list[Case]:
        def with_shares(case: Case, settled: Settled) -> Case:
            if case.faults or not case.assembly:
                return case
            faults = _located(settled.refusal.listed, case.assembly()) if settled.refusal else []
            return case._replace(request=settled.request, faults=faults)

        unread = frozenset(at for at, case in enumerate(cases) if case.faults)
        requests = [case.assembly().known if case.faults and case.assembly else case.request for case in cases]
        layout, names = self._layout, [case.key for case in cases]
        return list(map(with_shares, cases, joined(layout.rulebook, layout.question.name, requests, names, unread)))


def _on_line(problems: list[Problem], file: str, number: int) -> list[Fault]:
    return [Fault(problem.code, problem.message, file, "", number, path=problem.path) for problem in problems]


def _located(problems: list[Problem], assembly: Assembly) -> list[Fault]:
    return list(assembly.origins.located(problems))
