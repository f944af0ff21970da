"""What a worker does for an impact: each request under both versions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from engine import Rulebook, dump_json
from engine.diff import Change
from engine.errors import Invalid
from engine.model.amounts import amounts_of, is_held
from engine.model.contract import Output
from engine.model.messages import Message, all_in_language
from engine.portfolio.impact.breakdowns import dimensions, holder
from engine.portfolio.impact.causes import Cause, Causes
from engine.portfolio.impact.sums import Sum, Sums
from engine.portfolio.layout import Layout
from engine.portfolio.reading.cases import Case, Cases
from engine.portfolio.reading.portfolio import Parcel, Tables
from engine.portfolio.tally import NOTHING
from engine.portfolio.writing.grids import refusal_cells, refusal_columns
from engine.portfolio.writing.lines import Grid, Kind, Lines, line
from engine.portfolio.writing.outputs import Format, encoder

Json = dict[str, Any]


@dataclass(frozen=True)
class Comparison:
    """`by` names the facts to break it down by."""

    old: Rulebook
    new: Rulebook
    question: str
    by: Sequence[str] = ()

    def amount(self) -> Output:
        """The first sum of money in the new result that the old one has too. Raises Invalid, or Refusal."""
        old, new = (
            amounts_of(rulebook.contract, rulebook.question(self.question)) for rulebook in (self.old, self.new)
        )
        if self.old.contract.currency == self.new.contract.currency:
            for output in new:
                if any(other.name == output.name for other in old):
                    return output
        raise Invalid(Message("portfolio.no_common_amount", question=self.question), code="wrong_call")


class ImpactWorker:
    def __init__(
        self,
        comparison: Comparison,
        possible: tuple[dict[Cause, Change], bool],
        tables: Tables,
        format: Format | None,
        language: str,
    ) -> None:
        self._made_from = comparison, possible, tables, format, language
        self._contracts, self._language = (comparison.old.contract, comparison.new.contract), language
        old, new, question = comparison.old, comparison.new, comparison.question
        layout = Layout(new, question)
        self._sides = [Cases(side, tables) for side in (Layout(old, question), layout)]
        self._amount, self._changes = comparison.amount().name, possible[0]
        self._causes = Causes(old, new, question, self._amount, *possible)
        self.dimensions, self._holder = dimensions(layout, comparison.by), holder(layout)
        self._words, self._format = layout.words["impact"], format
        self.grids = self._grids(layout)
        self._encoded = encoder(format or Format.JSONL, self.grids, layout)

    def __reduce__(self) -> tuple[Any, ...]:
        return ImpactWorker, self._made_from

    def __call__(self, parcel: Parcel) -> tuple[Any, Sums]:
        sums, changes, lines = Sums(), list[Json](), list[Any]()
        for old, new in zip(*(side.answered(parcel) for side in self._sides), strict=True):
            record = self._compared(old, new, sums)
            if record["outcome"] in ("gain", "lose"):
                changes.append(record)
            if self._format == Format.JSONL:
                lines.append(dump_json(record))
            elif self._format:
                lines += self._lines(record, old, new)
        sums.keep_largest(changes)
        return self._encoded(lines), sums

    def _compared(self, old: Case, new: Case, sums: Sums) -> Json:
        # An amount that a result leaves out, as the premium of a certificate that is not accepted, is none due.
        was, now = (case.response and case.response["result"].get(self._amount) for case in (old, new))
        one = Sum.of(Decimal(was or NOTHING), Decimal(now or NOTHING))
        by = {dimension.name: dimension.of(new.request) for dimension in self.dimensions}
        record: Json = {"key": new.key, "holder": self._holder.of(new.request) if self._holder else "", "by": by}
        if not (old.response and new.response):
            outcome = "only_old" if old.response else "only_new" if new.response else "neither"
            sums.outcomes[outcome].add(one)
            sums.refusals.note(new.key, faults := new.faults or old.faults)
            errors = all_in_language([fault.as_json() for fault in faults], self._language)
            return record | {"outcome": outcome, "before": was, "after": now, "difference": None, "errors": errors}
        was_held, is_now_held = map(is_held, self._contracts, (old.response["result"], new.response["result"]))
        if was_held or is_now_held:
            outcome = "held_both" if was_held and is_now_held else "held_old" if was_held else "held_new"
            sums.outcomes[outcome].add(one)
            return record | {"outcome": outcome, "before": was, "after": now, "difference": None}
        outcome = "gain" if one.gain else "lose" if one.lose else "same"
        causes = [] if outcome == "same" else self._causes.of(old.request, new.request, now)
        for counted in (sums.outcomes[outcome], *map(sums.group, by, by.values()), *(sums.causes[c] for c in causes)):
            counted.add(one)
        amounts = {"before": str(one.before), "after": str(one.after), "difference": str(one.difference)}
        return record | {"outcome": outcome, **amounts, "causes": [self._cited(cause) for cause in causes]}

    def _cited(self, cause: Cause) -> Json:
        change = self._changes[cause]
        return {"kind": cause.section[:-1], "id": cause.name, "article": change.article, "title": change.title}

    def _grids(self, layout: Layout) -> list[Grid]:
        words, results = self._words, layout.words["results"]
        texts = [layout.key_label, *(d.label for d in (self._holder, *self.dimensions) if d), results["outcome"]]
        columns: list[tuple[str, Kind]] = [(label, "text") for label in texts]
        columns += [(words[name], "amount") for name in ("before", "after", "difference")]
        refusals = Grid(results["refusals"], [columns[0], (words["side"], "text"), *refusal_columns(results)])
        return [Grid(words["changes"], [*columns, (words["causes"], "prose")]), refusals]

    def _lines(self, record: Json, old: Case, new: Case) -> Iterator[Lines]:
        about = [*([record["holder"]] if self._holder else []), *record["by"].values(), self._words[record["outcome"]]]
        causes = "; ".join(map(cited, record.get("causes", ())))
        yield line(0, [record["key"], *about, record["before"], record["after"], record["difference"], causes])
        side = self._words["both" if old.faults and new.faults else "old" if old.faults else "new"]
        for fault in new.faults or old.faults:
            yield line(1, [record["key"], side, *refusal_cells(fault, self._language)])


def cited(cause: Json) -> str:
    return ", ".join(filter(None, [cause["article"], cause["title"]]))
