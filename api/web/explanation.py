"""A response for the page: its statement, and the bars that lead from the damage to the payment."""

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from gmpy2 import mpq

from engine import Rulebook
from engine.documents import Letter, Statement, explained, letter_of, statement_of, steps_of
from engine.model import HUNDRED, PERCENT, Number, quantity, round_half_up

Json = dict[str, Any]
_MOST_CHARTS = 6
_CUT_DIGITS = mpq(1, 10_000)  # a trace cuts a figure that does not end


@dataclass(frozen=True)
class Bar:
    label: str
    amount: Number
    display: str
    because: str  # what this step applied
    step: Json


@dataclass(frozen=True)
class Cascade:
    subject: str
    bars: list[Bar]

    def share(self, bar: Bar) -> float:
        """Of the longest bar, in points. It is only drawn."""
        return round(float(100 * max(bar.amount, 0) / max(other.amount for other in self.bars)), 2)


@dataclass(frozen=True)
class Explanation:
    language: str
    response: Json
    statement: Statement
    steps: list[tuple[str, list[Json]]]  # by subject, in reading order
    every_step: list[tuple[str, list[Json]]]
    cascades: list[Cascade]
    letter: Letter | None


def explain(rulebook: Rulebook, response: Json, request: Json | None = None) -> Explanation:
    """With the request that gives this response, it opens with the letter and its steps show the figures of sums."""
    letter = letter_of(rulebook, response["question"], request) if request else None
    worded = explained(rulebook, response["question"], request) if request else response

    def by_subject(full: bool) -> list[tuple[str, list[Json]]]:
        steps = (step.traced for step in steps_of(rulebook, worded, full))
        return [(subject, list(same)) for subject, same in groupby(steps, lambda step: step["subject"])]

    statement, cascades = statement_of(rulebook, response), _Steps(rulebook, response).cascades()
    language = rulebook.contract.language
    return Explanation(language, response, statement, by_subject(False), by_subject(True), cascades, letter)


class _Steps:
    def __init__(self, rulebook: Rulebook, response: Json) -> None:
        self._display, self._roles = rulebook.program.display, rulebook.contract.roles
        self._steps = {(step["subject"], step["name"]): step for step in response.get("trace", ())}
        values = rulebook.contract.values
        self._money = {(value.name, value.label) for value in values if value.type.is_money}
        self._percent = {(value.name, value.label) for value in values if value.type == PERCENT}
        self._currency = quantity(rulebook.contract.currency)

    def cascades(self) -> list[Cascade]:
        """One for each payment that is not itself a sum of payments."""
        paid = [step for (_, name), step in self._steps.items() if name == self._roles.payment and self._is_money(step)]
        own = [step for step in paid if all(entry["name"] != step["name"] for entry in self._inputs(step))]
        found = [Cascade(step["subject"], self._bars(step)) for step in own]
        return [c for c in found if len(c.bars) > 1 and any(bar.amount > 0 for bar in c.bars)][:_MOST_CHARTS]

    def _is_money(self, entry: Json) -> bool:
        return (entry["name"], entry["label"]) in self._money

    def _inputs(self, step: Json) -> list[Json]:
        keys = ((entry["subject"], entry["name"]) for entry in step["inputs"] if entry["source"] == "value")
        return [self._steps[key] for key in keys if key in self._steps]

    def _bars(self, payment: Json) -> list[Bar]:
        """Back from the payment, through the amount that each step takes something from."""
        value = self._steps.get((payment["subject"], self._roles.damaged_value))
        damage = self._steps.get((payment["subject"], self._roles.damage))
        chain = [payment]
        while amounts := [step for step in self._inputs(chain[0]) if self._is_money(step)]:
            whole = next((step for step in amounts if mpq(step["value"]) >= mpq(chain[0]["value"])), None)
            if whole is None or whole is value or sum(step["name"] == whole["name"] for step in amounts) > 1:
                break
            chain.insert(0, whole)
        bars = []
        if value and damage and self._is_money(value) and (damage["name"], damage["label"]) in self._percent:
            parts, share = self._parts(damage), mpq(0)
            bars = [self._bar(value)]
            for part in parts or [damage]:
                share += mpq(part["value"])
                lost = mpq(value["value"]) * share / HUNDRED
                shown = self._display.value(round_half_up(lost, 100), self._currency)
                is_exact = "…" not in part["display"] + value["display"] and (lost * 100).denominator == 1
                label, because = part["label"], part["display"]
                if len(bars) > 1:
                    label = f"+ {label}"
                    because += f" · {damage['label']} {damage['display']}" if part is parts[-1] else ""
                bars.append(Bar(label, lost, shown if is_exact else f"≈ {shown}", because, part))
        for before, step in zip([None, *chain], chain, strict=False):
            if step is payment or not (bars and bars[-1].amount == mpq(step["value"])):
                bars.append(self._bar(step, before, damage))
        return bars

    def _parts(self, damage: Json) -> list[Json]:
        """The shares that add up to it, such as the losses of quantity and of quality. Empty unless there are some."""
        shares = [s for s in self._inputs(damage) if (s["name"], s["label"]) in self._percent and mpq(s["value"])]
        if len(shares) == 1 and shares[0]["value"] == damage["value"]:
            return self._parts(shares[0]) or shares
        left = abs(sum(mpq(share["value"]) for share in shares) - mpq(damage["value"]))
        return shares if len(shares) > 1 and left < _CUT_DIGITS else []

    def _bar(self, step: Json, before: Json | None = None, drawn: Json | None = None) -> Bar:
        """It names the rates that it applies, also through a ceiling or a deduction; failing those, the amounts."""
        amounts = [s for s in self._inputs(step) if before and self._is_money(s) and s is not before]
        used = [s for holder in (step, *amounts) for s in self._inputs(holder) if s is not drawn]
        rates = [s for s in used if (s["name"], s["label"]) in self._percent and mpq(s["value"]) not in (0, 100)]
        whole = mpq(before["value"]) if before else 0
        reasons = rates or [s for s in amounts if mpq(step["value"]) < whole and 0 < mpq(s["value"]) < whole]
        because = " · ".join(dict.fromkeys(f"{reason['label']} {reason['display']}" for reason in reasons))
        return Bar(step["label"], mpq(step["value"]), step["display"], because, step)
