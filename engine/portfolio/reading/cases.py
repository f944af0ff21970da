"""What a worker does with a parcel: one request after another, each answered or refused with its places."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from engine import Problem, Refusal, parse_request
from engine.model.limits import REPORTED_PROBLEMS
from engine.model.messages import Message
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Layout
from engine.portfolio.reading.assembly import Assembler, Assembly
from engine.portfolio.reading.headers import Header
from engine.portfolio.reading.lines import UNDECODABLE, Lines
from engine.portfolio.reading.portfolio import Parcel
from engine.portfolio.reading.spill import unpacked

Json = dict[str, Any]


class Case(NamedTuple):
    """`response` is None if it was refused. `line` is 0 unless it comes from JSON Lines."""

    key: str
    line: int
    request: Json
    response: Json | None
    faults: list[Fault]


class Cases:
    def __init__(self, layout: Layout, headers: list[Header], decimal_mark: str) -> None:
        self._layout, self._assembler = layout, Assembler(layout, headers, decimal_mark) if headers else None

    def answered(self, parcel: Parcel, trace: bool = False) -> Iterator[Case]:
        if isinstance(parcel, Lines):
            for number, line in enumerate(parcel.data.split(b"\n"), parcel.first):
                if line and not line.isspace():
                    yield self._of_line(parcel.file, number, line, trace)
            return
        assert self._assembler
        for runs in parcel.requests:
            yield self._of_rows(Assembly(self._assembler, unpacked(runs)), trace)

    def _of_line(self, file: str, number: int, line: bytes, trace: bool) -> Case:
        layout, request, response, faults = self._layout, {}, None, []
        try:
            request = parse_request(line)
            response = layout.rulebook.answer(layout.question.name, request, trace)
        except Refusal as refusal:
            problems = refusal.listed
            if not request and problems[0].code == "invalid_json" and UNDECODABLE.encode() in line:
                problems = [Problem("invalid_json", "", Message("portfolio.not_text"))]
            faults = [Fault(problem.code, problem.message, file, "", number, path=problem.path) for problem in problems]
        head = request.get(layout.key.thing.key) if layout.key else None
        key = head.get(layout.key.name) if layout.key and isinstance(head, dict) else None
        return Case(str(key)[:500] if isinstance(key, str | int) else f"#{number}", number, request, response, faults)

    def _of_rows(self, assembly: Assembly, trace: bool) -> Case:
        response, faults = None, assembly.faults
        if not faults:
            try:
                response = self._layout.rulebook.answer(self._layout.question.name, assembly.request, trace)
            except Refusal as refusal:
                faults = list(assembly.located(refusal.listed))
        return Case(assembly.key, 0, assembly.request, response, faults[: REPORTED_PROBLEMS + 1])
