"""A contract from the answers to a few questions. Questions, clauses and examples are in rulebooks/wizards.yaml."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from functools import cache
from typing import Any

from engine import Refusal, Rulebook, Source
from engine.editing.figures import Unreadable, read_amount, read_parameter, split_parameter
from engine.editing.splice import data_of, with_data
from engine.load.source import MAIN_FILE, Resolver
from engine.model import data
from engine.model.calendar import month_and_day
from engine.model.figures import MONTHS, as_written, read_figure

Answers = Mapping[str, Any]  # as a rulebook writes them: "20%", "3 days", a list of options
_YEARS = range(1951, 2150)
_DAY_AND_MONTH = re.compile(r"([0-9]{1,2})[/.-](0?[1-9]|1[0-2])")
_CONDITIONS = ("given", "not_given")


@dataclass(frozen=True)
class FirstExample:
    """The engine's own answer, which is kept only once a person has confirmed it."""

    name: str
    steps: list[tuple[str, str]]
    amount: str
    spec: dict[str, Any]


@cache
def wizards() -> dict[str, "Wizard"]:
    found = data_of((data.RULEBOOKS / "wizards.yaml").read_text(encoding="utf-8")) or {}
    return {name: Wizard(spec) for name, spec in found.items()}


class Wizard:
    def __init__(self, spec: dict[str, Any]) -> None:
        self.spec, self.claim = spec, spec["claim"]
        self.questions: dict[str, Any] = {n: q for step in spec["steps"] for n, q in step["questions"].items()}
        self.parts: list[str] = [name for part in (spec, *spec["parts"]) for name in part.get("extends", ())]

    def unit(self, name: str) -> str:
        return "%" if self.questions[name]["type"] == "percent" else str(self.questions[name].get("unit", ""))

    def proposal(self, name: str, language: str, year: int) -> list[str]:
        question = self.questions[name]
        default = question.get("default", year if question["type"] == "year" else [])
        return default if isinstance(default, list) else [split_parameter(default, language)[0]]

    def read(self, typed: Mapping[str, Sequence[str]], language: str) -> tuple[dict[str, Any], dict[str, Unreadable]]:
        """The answers, and the faults by question. An optional question left empty has neither."""
        answers, faults = dict[str, Any](), dict[str, Unreadable]()
        for name, question in self.questions.items():
            texts = [text.strip() for text in typed.get(name, ()) if text.strip()]
            texts = [text for text in texts if text in answers.get(question.get("among"), texts)]
            try:
                if texts and ("needs" not in question or question["needs"] in answers):
                    answers[name] = texts if question["type"] == "set" else self._figure(name, texts[0], language)
                    if question.get("optional") and answers[name] == "0%":
                        del answers[name]
                elif not question.get("optional"):
                    raise Unreadable("choose_one" if question["type"] == "set" else "required")
            except Unreadable as fault:
                faults[name] = fault
        for name, question in self.questions.items():
            pair = [
                read_figure(answers[key])[0]
                for key in (name, question.get("below"))
                if "below" in question and key in answers
            ]
            if pair[1:] and pair[0] >= pair[1]:
                code = "not_before" if question["type"] == "day_of_year" else "not_below"
                faults[name] = Unreadable(code, other=self.questions[question["below"]]["label"])
        return answers, faults

    def _figure(self, name: str, text: str, language: str) -> Any:
        kind, unit = self.questions[name]["type"], self.unit(name)
        if kind == "day_of_year" and (day := _DAY_AND_MONTH.fullmatch(text)):
            text = f"{int(day[1])} {MONTHS[int(day[2]) - 1]}"
        if kind in ("day_of_year", "clock"):
            try:
                if read_figure(as_written(figure := read_parameter(text, "", language)))[1].kind == kind:
                    return figure
            except Unreadable:
                pass
            raise Unreadable(f"not_a_{kind}")
        number = read_amount(text, unit, language)
        least, most = (_YEARS[0], _YEARS[-1]) if kind == "year" else (0, self.questions[name].get("max", 100))
        if not least <= number <= most or (kind != "percent" and not isinstance(number, int)):
            raise Unreadable("out_of_range" if kind == "percent" else "not_whole_in_range", least=least, most=most)
        return number if kind == "year" else f"{as_written(number)}{'' if unit == '%' else ' '}{unit}"

    def rulebook(self, header: dict[str, str], answers: Answers, resolve: Resolver) -> Rulebook:
        """`header` has its id and title. Raises RulebookError."""
        document: dict[str, Any] = {"format": 1, **header, "version": "1", "extends": self.spec["extends"]}
        for part in (part for part in self.spec["parts"] if _applies(part, answers)):
            for key, entry in _filled({k: v for k, v in part.items() if k not in _CONDITIONS}, answers).items():
                if isinstance(entry, list):
                    document[key] = [*document.get(key, ()), *entry]
                else:
                    document[key] = {**document.get(key, {}), **entry} if isinstance(entry, dict) else str(entry)
        return Rulebook.from_source(Source({MAIN_FILE: with_data("", document)}, header["id"]), resolve)

    def examples(self, rulebook: Rulebook, answers: Answers) -> list[FirstExample]:
        found, question, amount = [], self.claim["question"], self.claim["amount"]
        for example in (example for example in self.spec["examples"] if _applies(example, answers)):
            request = self._request(answers, example["with"])
            try:
                response = rulebook.answer(question, request, trace=True)
            except Refusal:
                continue
            traced = {step["name"]: step for step in response["trace"]}
            steps = [(traced[name]["label"], traced[name]["display"]) for name in self.claim["steps"] if name in traced]
            spec = {
                "name": example["name"],
                "question": question,
                "why": "; ".join(f"{label}: {figure}" for label, figure in steps) + ".",
                "request": request,
                "expect": {amount: Decimal(response["result"][amount])},
            }
            shown = {"show": True} if example.get("show") else {}
            found.append(FirstExample(example["name"], steps, traced[amount]["display"], spec | shown))
        return found

    def curve(self, rulebook: Rulebook, answers: Answers) -> list[str | None]:
        """The amount for each whole point of what is varied, from 0 to 100."""

        def amount(points: int) -> str | None:
            try:
                response = rulebook.answer(
                    self.claim["question"], self._request(answers, {self.spec["varied"]: points})
                )
            except Refusal:
                return None
            return str(response["result"][self.claim["amount"]])

        return [amount(points) for points in range(101)]

    def _request(self, answers: Answers, own: Answers) -> Any:
        known = {**answers, **_filled({**self.claim["with"], **own}, answers)}
        points = {name: Decimal(v[:-1]) for name, v in known.items() if isinstance(v, str) and v.endswith("%")}
        return _filled(self.claim["request"], known | points)


def files_with(rulebook: Rulebook, examples: list[FirstExample]) -> dict[str, str]:
    return {**rulebook.source.files, "examples.yaml": with_data("", {"examples": [one.spec for one in examples]})}


def _applies(part: dict[str, Any], answers: Answers) -> bool:
    return answers.keys() >= set(part.get("given", ())) and answers.keys().isdisjoint(part.get("not_given", ()))


def _filled(node: Any, answers: Answers) -> Any:
    if isinstance(node, list):
        return [_filled(item, answers) for item in node]
    if not isinstance(node, dict):
        return answers[node[1:]] if isinstance(node, str) and node.startswith("$") else node
    filled = {key: _filled(item, answers) for key, item in node.items()}
    if "$date" in filled:
        day_of_year, year, shift = filled["$date"]
        month, day = month_and_day(read_figure(day_of_year)[0])
        return (date(year, month, 1) + timedelta(day - 1 + shift)).isoformat()
    return filled["$first"][0] if "$first" in filled else filled
