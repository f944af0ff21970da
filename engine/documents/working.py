"""A request and the engine's answer to it, step by step: the body of a worked example and of a statement."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from operator import itemgetter
from typing import Any, TypeAlias

from engine import Rulebook
from engine.documents.model import Cell, Grid, Line, Span, anchor, cell, line
from engine.documents.templates import words_in
from engine.documents.text import capitalised
from engine.model.clauses import Rule
from engine.model.numbers import ONE
from engine.model.things import PARENT, Instance, Thing
from engine.word.subjects import span_of_items, subject

Json: TypeAlias = dict[str, Any]
Given: TypeAlias = tuple[str, list[tuple[str, str]]]  # a thing's name, and each fact's label and value
_LONGEST_QUOTED = 220  # letters of a clause's wording
_MOST_DAYS = 12  # of a series, listed one by one


@dataclass(frozen=True)
class Step:
    """One step of a trace, with the rule that made it."""

    traced: Json
    rule: Rule

    @property
    def is_date(self) -> bool:
        return self.rule.target.type.kind in ("date", "time", "deadline", "clock", "day_of_year")


def steps_of(rulebook: Rulebook, response: Json, full: bool = False) -> list[Step]:
    """Unless `full`, a minor step is kept only where an exception decided it."""
    steps = _in_reading_order([Step(traced, _rule_of(rulebook, traced)) for traced in response["trace"]])
    return [step for step in steps if full or not step.traced["detail"] or step.traced["overrides"]]


def _rule_of(rulebook: Rulebook, traced: Json) -> Rule:
    named = [rule for rule in rulebook.contract.clauses[traced["clause"]].rules if rule.target.name == traced["name"]]
    about = traced["subject"].rpartition(" › ")[2]
    return next((rule for rule in named if about.startswith(rule.target.thing.label)), named[0])


def _in_reading_order(steps: list[Step]) -> list[Step]:
    """Each step still follows those that it uses, but waits as long as it can, so that a thing's steps keep close."""
    ahead: dict[tuple[str, str], int] = {}  # how many changes of subject lie between a step and the end
    for step in reversed(steps):
        about, thing = step.traced["subject"], step.rule.target.thing
        own = ahead.setdefault((about, step.traced["name"]), int(thing.many))
        for used in (entry for entry in step.traced["inputs"] if entry["source"] == "value"):
            key = used["subject"], used["name"]
            ahead[key] = max(ahead.get(key, 0), own + (used["subject"] != about))
    rank = {about: at for at, about in enumerate(dict.fromkeys(step.traced["subject"] for step in steps))}
    return sorted(steps, key=lambda s: (-ahead[s.traced["subject"], s.traced["name"]], rank[s.traced["subject"]]))


def things_in(thing: Thing, instance: Instance) -> Iterator[tuple[Thing, Instance]]:
    """Everything in a request that has been read."""
    yield thing, instance
    for child in thing.children:
        held = None if child.derived else instance.get(child.slot)
        for one in held if isinstance(held, list) else [held] if isinstance(held, dict) else []:
            yield from things_in(child, one)


def given_facts(rulebook: Rulebook, root: Instance) -> Iterator[Given]:
    """Identifiers and links are left out, since the thing's name says them."""
    display = rulebook.program.display
    for thing, instance in things_in(rulebook.contract.request, root):
        if (key := thing.consecutive) and len(days := instance[PARENT][thing.slot]) > _MOST_DAYS:
            if instance is days[0]:  # a long series is one row: the steps show the days that decided
                ends = [end(days, key=itemgetter(key.slot)) for end in (min, max)]
                said = display.words["days_given"].format(
                    display.number(ONE * len(days)), span_of_items(thing, ends, display)
                )
                yield thing.label, [(key.label, said)]
            continue
        shown_in_name = (*thing.required_facts, thing.consecutive)
        facts = [fact for fact in thing.facts.values() if fact.slot in instance and fact not in shown_in_name]
        if facts:
            shown = [(fact.label, display.value(instance[fact.slot], fact.type)) for fact in facts]
            yield subject(thing, instance, display), shown


def facts_grid(rulebook: Rulebook, root: Instance) -> list[Grid]:
    """The facts given, a row for each thing."""
    rows = []
    for about, facts in given_facts(rulebook, root):
        pieces: list[str | Span] = []
        for label, text in facts:
            pieces += [Span(f"{label}: ", "quiet"), text, "; "]
        rows.append((cell(Span(about, "strong")), cell(*pieces[:-1])))
    return [Grid("", (), tuple(rows), (0.3, 0.7))] if rows else []


def steps_grid(rulebook: Rulebook, steps: list[Step], full: bool = False) -> list[Grid]:
    """A row says which thing the next steps are about, unless there is only one of each."""
    *labels, last = words_in(rulebook.contract.language)["working"]["columns"]
    head = (*(cell(label, header=True) for label in labels), cell(last, align="right", header=True))
    is_plain = len({step.rule.target.thing for step in steps}) == len({step.traced["subject"] for step in steps})
    rows: list[tuple[Cell, ...]] = []
    for about, own in groupby(steps, lambda step: step.traced["subject"]):
        rows += [] if is_plain else [(Cell((line(about),), header=True, columns=len(head)),)]
        rows += [_row(rulebook, step, full) for step in own]
    article = min(max([9, *(len(step.traced["article"]) for step in steps)]) + 2, 17) / 110
    return [Grid("", (head,), tuple(rows), (0.2, round(0.64 - article, 3), round(article, 3), 0.16))] if rows else []


def _row(rulebook: Rulebook, step: Step, full: bool) -> tuple[Cell, ...]:
    words, traced = words_in(rulebook.contract.language)["working"], step.traced
    reasons = [words["because"].format("; ".join(traced["conditions"]))] if traced["conditions"] else []
    if full:
        reasons += [words["not_applied"].format(other["title"], other["reason"]) for other in traced["not_applied"]]
    how: list[Line] = [line(_how(rulebook, step)), *(line(Span(reason, "quiet")) for reason in reasons)]
    return (
        cell(traced["label"]),
        Cell(tuple(how)),
        cell(Span(traced["article"], target=anchor("clause", traced["clause"]))),
        cell(Span(traced["display"], "strong"), align="right"),
    )


def _how(rulebook: Rulebook, step: Step) -> str:
    """The formula with its figures; but for a plain figure, the clause's own words."""
    clause = step.rule.clause
    if step.traced["formula"]:
        return capitalised(step.traced["formula"])
    wording = rulebook.program.display.wording(clause.text)
    cited: str = words_in(rulebook.contract.language)["working"]["by_clause"].format(clause.title)
    return wording if len(wording) <= _LONGEST_QUOTED else cited


def is_nought(traced: Json) -> bool:
    return not str(traced["value"]).strip("0.")
