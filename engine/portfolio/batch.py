"""Answers every request of a portfolio."""

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from decimal import Decimal
from operator import itemgetter
from typing import Any, BinaryIO, NamedTuple

from engine import Rulebook, dump_json
from engine.model.amounts import is_held
from engine.model.messages import Message, all_in_language, all_to_stored
from engine.model.things import Fact
from engine.portfolio.differences import Comparer
from engine.portfolio.layout import Layout
from engine.portfolio.reading.cases import Case, Cases
from engine.portfolio.reading.portfolio import Input, Parcel, Portfolio, Tables
from engine.portfolio.running.run import PARCEL_BYTES, TRACED_PARCEL_BYTES, RunOptions, parts, read
from engine.portfolio.tally import EXACT, LISTED_FAULTS, NOTHING, Refusals, identity
from engine.portfolio.writing.grids import Block, ResultGrids
from engine.portfolio.writing.outputs import Format, Output, encoder, language_of

Json = dict[str, Any]
_MESSAGE = itemgetter("message")


class Kept(NamedTuple):
    """One request of a run. `about` has a text for each of the layout's `about`."""

    key: str
    about: list[str]
    outcome: str  # "answered", "held" or "refused"
    amount: str | None
    differences: int
    content: bytes  # two lines of JSON: the request, then its `faults` and `differences` with their messages stored


def run_batch(
    rulebook: Rulebook,
    question: str,
    inputs: Sequence[Input],
    file: BinaryIO,
    format: Format,
    running: RunOptions,
    trace: bool = False,
    keep: Callable[[list[Kept]], None] | None = None,
) -> Json:
    """Writes the results and returns their summary. Raises a ClausolaError if the run cannot be completed.

    `keep` is handed every request, in order and some at a time.
    """
    layout, tally = Layout(rulebook, question), _Tally()
    language = language_of(running.language, format, layout)
    with Portfolio(inputs, [layout], running.progress, running.decimal_mark, running.mapping) as portfolio:
        read(portfolio, running)
        work = _BatchWorker(rulebook, question, portfolio.tables, format, trace, language, keep is not None)
        grids = work.grids
        size = TRACED_PARCEL_BYTES if trace else PARCEL_BYTES
        with (
            Output(file, format, grids.grids, layout) as output,
            closing(parts(work, portfolio, size, running)) as done,
        ):
            for encoded, counted, kept in done:
                output.add(encoded)
                tally.add(counted)
                if keep:
                    keep(kept)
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
    alone: Counter[str] = field(default_factory=Counter)  # by the label of the fact that would tell their production
    compared: int = 0
    difference_count: int = 0
    differences: list[Json] = field(default_factory=list)  # the first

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
        self.alone += other.alone
        self.compared += other.compared
        self.difference_count += other.difference_count
        self.differences += other.differences[: LISTED_FAULTS - len(self.differences)]


class _BatchWorker:
    """Runs in a worker: a parcel in, its encoded results and their tally out."""

    def __init__(
        self, rulebook: Rulebook, question: str, tables: Tables, format: Format, trace: bool, language: str, keeps: bool
    ) -> None:
        self._made_from = rulebook, question, tables, format, trace, language, keeps
        self._contract, self._language, self._keeps = rulebook.contract, language, keeps
        layout = Layout(rulebook, question)
        self._layout = layout
        self._cases = cases = Cases(layout, tables)
        self._comparer = Comparer(layout) if cases.assembler and cases.assembler.is_compared else None
        self.grids = ResultGrids(layout, language, self._comparer is not None)
        self._encoded = encoder(format, self.grids.grids, layout)
        self._amounts = [output.name for output in layout.amounts]
        self._is_json, self._trace = format == Format.JSONL, trace

    def __reduce__(self) -> tuple[Any, ...]:
        return _BatchWorker, self._made_from

    def __call__(self, parcel: Parcel) -> tuple[Any, _Tally, list[Kept]]:
        lines, kept = list[Any](), list[Kept]()
        tally, assumptions, readings = _Tally(), list[str](), list[str]()
        for case in self._cases.answered(parcel, self._trace):
            differences: list[Json] = []
            if response := case.response:
                self._count(response["result"], tally)
                assumptions += map(_MESSAGE, response["assumptions"])
                readings += map(_MESSAGE, response["readings"])
                if case.assembly and (fact := _lacked_for_production(self._layout, case.request)):
                    tally.alone[fact.label] += 1
                if self._comparer:
                    differences = self._compare(self._comparer, case, tally)
            else:
                tally.refused += 1
                tally.refusals.note(case.key, case.faults)
            if self._is_json:
                line = _as_json(case, self._language)
                lines.append(
                    dump_json(
                        line | {"differences": all_in_language(differences, self._language)} if differences else line
                    )
                )
            else:
                whose = self.grids.whose(case.key, case.request)
                lines += (
                    self.grids.answered(whose, response["result"])
                    if response
                    else self.grids.refused(whose, case.faults)
                )
                lines += self.grids.differing(whose, differences) if differences else ()
            if self._keeps:
                kept.append(self._kept(case, differences))
        tally.assumptions.update(assumptions)
        tally.readings.update(readings)
        return self._encoded(lines), tally, kept

    def _count(self, result: Json, tally: _Tally) -> None:
        tally.answered += 1
        totals = tally.totals
        if is_held(self._contract, result):
            totals, tally.held = tally.held_totals, tally.held + 1
        for name in self._amounts:
            if (amount := result.get(name)) is not None:
                totals[name] = EXACT.add(totals.get(name, NOTHING), Decimal(amount))

    def _compare(self, comparer: Comparer, case: Case, tally: _Tally) -> list[Json]:
        count, differences = comparer.compared(case)
        tally.compared += count
        tally.difference_count += len(differences)
        tally.differences += [{"key": case.key, **one} for one in differences[: LISTED_FAULTS - len(tally.differences)]]
        return differences

    def _kept(self, case: Case, differences: list[Json]) -> Kept:
        result = case.response["result"] if case.response else None
        outcome = "refused" if result is None else "held" if is_held(self._contract, result) else "answered"
        amount = result.get(self._amounts[0]) if result and self._amounts else None
        said = all_to_stored({"faults": [fault.as_json() for fault in case.faults], "differences": differences})
        about = [str(cell or "") for cell in self.grids.whose(case.key, case.request)[1:]]
        content = dump_json(case.request if result else {}) + b"\n" + dump_json(said)
        return Kept(case.key, about, outcome, amount, len(differences), content)


def _lacked_for_production(layout: Layout, request: Json) -> Fact | None:
    if (production := layout.production) is None:
        return None
    head = request.get(layout.question.about.key, {})
    if not any(fact.name in head for fact in production.holder):
        return production.holder[-1]
    return next((fact for fact in production.same if fact.name not in head), None)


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

    alone = [Message("portfolio.stands_alone", heading=label, count=n) for label, n in sorted(tally.alone.items())]
    return {
        "rulebook": identity(layout.rulebook),
        "question": layout.question.name,
        "currency": layout.contract.currency,
        "files": [name for _, name in inputs],
        "about": [fact.label for fact in layout.about],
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
        "warnings": warnings + alone + tally.refusals.warnings(tally.answered + tally.refused),
        "assumptions": notes(tally.assumptions),
        "readings": notes(tally.readings),
        **tally.refusals.as_json(),
        "compared": tally.compared,
        "difference_count": tally.difference_count,
        "differences": tally.differences,
    }


def _blocks(layout: Layout, summary: Json) -> list[Block]:
    words, rulebook = layout.words["results"], summary["rulebook"]
    labels = {o.name: layout.with_unit(o.label, o.formula.type) for o in layout.amounts if o.formula}
    counts = {"count": "requests", "count_answered": "answered", "count_refused": "refused"}
    figures = [[words[word], summary[name]] for word, name in counts.items()]
    figures += [[labels[amount["name"]], Decimal(amount["total"])] for amount in summary["totals"]]
    held = [[words["count_held"], summary["held"]]]
    held += [[labels[amount["name"]], Decimal(amount["held"])] for amount in summary["totals"]]
    compared = [[words["count_compared"], summary["compared"]], [words["differences"], summary["difference_count"]]]
    about = [
        [f"{words['rulebook']}: {rulebook['id']} {rulebook['version']}"],
        [f"{words['digest']}: {rulebook['digest'][:19]}"],
        [f"{words['files']}: {', '.join(summary['files'])}"],
    ]
    return [
        Block("", about),
        Block(words["total"], figures, note=words["totals_note"] if summary["refused"] else ""),
        Block(words["held_title"], held if summary["held"] else [], note=words["held_note"]),
        Block(words["comparison"], compared if summary["compared"] else []),
        Block(words["warnings"], [[warning] for warning in summary["warnings"]]),
        *(
            Block(words[n], [[note["message"], note["count"]] for note in summary[n]])
            for n in ("assumptions", "readings")
        ),
    ]
