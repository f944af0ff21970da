"""Answers every request of a portfolio."""

from collections import Counter
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field
from decimal import Decimal
from operator import itemgetter
from typing import Any, BinaryIO

from engine import Rulebook, dump_json
from engine.model.amounts import is_held
from engine.model.messages import all_in_language
from engine.portfolio.layout import Layout
from engine.portfolio.reading.cases import Case, Cases
from engine.portfolio.reading.headers import Header
from engine.portfolio.reading.portfolio import Input, Parcel, Portfolio
from engine.portfolio.running.run import PARCEL_BYTES, TRACED_PARCEL_BYTES, RunOptions, parts
from engine.portfolio.tally import EXACT, NOTHING, Refusals, identity
from engine.portfolio.writing.grids import Block, ResultGrids
from engine.portfolio.writing.outputs import Format, Output, encoder, language_of

Json = dict[str, Any]
_MESSAGE = itemgetter("message")


def run_batch(
    rulebook: Rulebook,
    question: str,
    inputs: Sequence[Input],
    file: BinaryIO,
    format: Format,
    running: RunOptions,
    trace: bool = False,
) -> Json:
    """Writes the results and returns their summary. Raises a ClausolaError if the run cannot be completed."""
    layout, tally = Layout(rulebook, question), _Tally()
    language = language_of(running.language, format, layout)
    grids = ResultGrids(layout, language)
    with Portfolio(inputs, [layout], running.progress) as portfolio:
        portfolio.read()
        work = _BatchWorker(rulebook, question, portfolio.headers, running.decimal_mark, format, trace, language)
        size = TRACED_PARCEL_BYTES if trace else PARCEL_BYTES
        with (
            Output(file, format, grids.grids, layout) as output,
            closing(parts(work, portfolio, size, running)) as done,
        ):
            for encoded, counted in done:
                output.add(encoded)
                tally.add(counted)
            summary = _summary(layout, inputs, portfolio.warnings, tally)
            worded = all_in_language(summary, language)
            notes = [f"{note['message']} ({note['count']})" for note in summary["assumptions"] + summary["readings"]]
            total = grids.total(summary["totals"])
            title = f"{layout.question.label} · {rulebook.title}"
            output.finish(title, _blocks(layout, worded), worded["warnings"] + notes, total)
    return summary


@dataclass
class _Tally:
    answered: int = 0
    held: int = 0  # of those answered
    refused: int = 0
    totals: dict[str, Decimal] = field(default_factory=dict)
    held_totals: dict[str, Decimal] = field(default_factory=dict)
    assumptions: Counter[str] = field(default_factory=Counter)
    readings: Counter[str] = field(default_factory=Counter)
    refusals: Refusals = field(default_factory=Refusals)

    def add(self, other: "_Tally") -> None:
        self.answered += other.answered
        self.refused += other.refused
        self.held += other.held
        for own, others in ((self.totals, other.totals), (self.held_totals, other.held_totals)):
            for name, amount in others.items():
                own[name] = EXACT.add(own.get(name, NOTHING), amount)
        self.assumptions += other.assumptions
        self.readings += other.readings
        self.refusals.add(other.refusals)


class _BatchWorker:
    """Runs in a worker: a parcel in, its encoded results and their tally out."""

    def __init__(
        self,
        rulebook: Rulebook,
        question: str,
        headers: list[Header],
        decimal_mark: str,
        format: Format,
        trace: bool,
        language: str,
    ) -> None:
        self._made_from = rulebook, question, headers, decimal_mark, format, trace, language
        self._contract, self._language = rulebook.contract, language
        layout = Layout(rulebook, question)
        self._cases, self._grids = Cases(layout, headers, decimal_mark), ResultGrids(layout, language)
        self._encoded = encoder(format, self._grids.grids, layout)
        self._amounts = [output.name for output in layout.amounts]
        self._is_json, self._trace = format == Format.JSONL, trace

    def __reduce__(self) -> tuple[Any, ...]:
        return _BatchWorker, self._made_from

    def __call__(self, parcel: Parcel) -> tuple[Any, _Tally]:
        lines: list[Any] = []
        tally, assumptions, readings = _Tally(), list[str](), list[str]()
        for case in self._cases.answered(parcel, self._trace):
            if response := case.response:
                tally.answered += 1
                totals = tally.totals
                if is_held(self._contract, response["result"]):
                    totals, tally.held = tally.held_totals, tally.held + 1
                for name in self._amounts:
                    if (amount := response["result"].get(name)) is not None:
                        totals[name] = EXACT.add(totals.get(name, NOTHING), Decimal(amount))
                assumptions += map(_MESSAGE, response["assumptions"])
                readings += map(_MESSAGE, response["readings"])
            else:
                tally.refused += 1
                tally.refusals.note(case.key, case.faults)
            if self._is_json:
                lines.append(dump_json(_as_json(case, self._language)))
            elif response:
                lines += self._grids.answered(case.key, response["result"])
            else:
                lines += self._grids.refused(case.key, case.faults)
        tally.assumptions.update(assumptions)
        tally.readings.update(readings)
        return self._encoded(lines), tally


def _as_json(case: Case, language: str) -> Json:
    if case.response:
        return case.response if case.line else {"key": case.key, **case.response}
    errors = all_in_language([fault.as_json() for fault in case.faults], language)
    if not case.line:
        return {"key": case.key, "errors": errors}
    return {"errors": [{key: one[key] for key in ("code", "path", "message")} for one in errors], "line": case.line}


def _summary(layout: Layout, inputs: Sequence[Input], warnings: list[str], tally: _Tally) -> Json:
    def notes(counted: Counter[str]) -> list[Json]:
        return [{"message": m, "count": counted[m]} for m in sorted(counted, key=lambda m: (-counted[m], m))]

    return {
        "rulebook": identity(layout.rulebook),
        "question": layout.question.name,
        "currency": layout.contract.currency,
        "files": [name for _, name in inputs],
        "requests": tally.answered + tally.refused,
        "answered": tally.answered,
        "held": tally.held,
        "refused": tally.refused,
        "totals": [
            {
                "name": output.name,
                "label": output.label,
                "total": str(tally.totals.get(output.name, NOTHING)),
                "held": str(tally.held_totals.get(output.name, NOTHING)),
            }
            for output in layout.amounts
        ],
        "warnings": warnings + tally.refusals.warnings(tally.answered + tally.refused),
        "assumptions": notes(tally.assumptions),
        "readings": notes(tally.readings),
        **tally.refusals.as_json(),
    }


def _blocks(layout: Layout, summary: Json) -> list[Block]:
    words, rulebook = layout.words["results"], summary["rulebook"]
    labels = {o.name: layout.with_unit(o.label, o.formula.type) for o in layout.amounts if o.formula}
    counts = {"count": "requests", "count_answered": "answered", "count_refused": "refused"}
    figures = [[words[word], summary[name]] for word, name in counts.items()]
    figures += [[labels[amount["name"]], Decimal(amount["total"])] for amount in summary["totals"]]
    held = [[words["count_held"], summary["held"]]]
    held += [[labels[amount["name"]], Decimal(amount["held"])] for amount in summary["totals"]]
    about = [
        [f"{words['rulebook']}: {rulebook['id']} {rulebook['version']}"],
        [f"{words['digest']}: {rulebook['digest'][:19]}"],
        [f"{words['files']}: {', '.join(summary['files'])}"],
    ]
    return [
        Block("", about),
        Block(words["total"], figures, note=words["totals_note"] if summary["refused"] else ""),
        Block(words["held_title"], held if summary["held"] else [], note=words["held_note"]),
        Block(words["warnings"], [[warning] for warning in summary["warnings"]]),
        *(
            Block(words[n], [[note["message"], note["count"]] for note in summary[n]])
            for n in ("assumptions", "readings")
        ),
    ]
