"""A request and the engine's answer to it, step by step: the body of a worked example and of a statement."""

from collections.abc import Iterator
from typing import Any, TypeAlias

from api.documents.grids import sized
from api.documents.model import Cell, Grid, Line, Span, anchor, cell, line
from api.documents.templates import words_in
from api.documents.text import capitalised
from engine import Rulebook
from engine.model.things import Instance, Thing
from engine.word.subjects import subject

Json: TypeAlias = dict[str, Any]


def given_facts(rulebook: Rulebook, thing: Thing, instance: Instance) -> Iterator[tuple[str, list[tuple[str, str]]]]:
    """Each thing in a request that has been read, with the label and the words of each fact given."""
    display = rulebook.program.display
    facts = [fact for fact in thing.facts.values() if fact.slot in instance and not fact.link]
    said = [(f.label, display.value(instance[f.slot], f.type)) for f in facts if f is not thing.identifier]
    if said:
        yield subject(thing, instance, display), said
    for child in thing.children:
        held = None if child.derived else instance.get(child.slot)
        for one in held if isinstance(held, list) else [held] if isinstance(held, dict) else []:
            yield from given_facts(rulebook, child, one)


def facts_grid(rulebook: Rulebook, root: Instance, title: str) -> list[Grid]:
    rows = []
    for about, facts in given_facts(rulebook, rulebook.contract.request, root):
        pieces = [piece for label, words in facts for piece in (Span(f"{label}: ", "quiet"), words, "; ")]
        rows.append((cell(Span(about, "strong")), cell(*pieces[:-1])))
    return [Grid(title, (), tuple(rows), (0.27, 0.73))] if rows else []


def steps_grid(rulebook: Rulebook, steps: list[Json], title: str) -> list[Grid]:
    """In the order of the calculation where there is one of each thing; otherwise thing by thing."""
    head = [cell(label, header=True) for label in words_in(rulebook.contract.language)["working"]["columns"]]
    head[-1] = cell(head[-1].text, align="right", header=True)
    subjects: dict[str, list[Json]] = {}
    for step in steps:  # a thing comes where its last step does, so that totals follow their parts
        subjects[step["subject"]] = [*subjects.pop(step["subject"], ()), step]
    rows: list[tuple[Cell, ...]] = []
    if len({_thing_of(rulebook, step) for step in steps}) == len(subjects):
        rows += map(_row, steps)
    else:
        for about, own in subjects.items():
            rows += [(Cell((line(about),), header=True, columns=len(head)),), *map(_row, own)]
    return [Grid(title, (tuple(head),), tuple(rows), (0.22, 0.61, 0.17))] if rows else []


def _thing_of(rulebook: Rulebook, step: Json) -> Thing:
    rules = rulebook.contract.clauses[step["clause"]].rules
    return next(r.target.thing for r in rules if (r.target.name, r.target.label) == (step["name"], step["label"]))


def _row(step: Json) -> tuple[Cell, ...]:
    source = Span(f"{step['article']}, {step['title']}", "quiet", anchor("clause", step["clause"]))
    how: list[Line] = [line(capitalised(step["formula"]))] if step["formula"] else []
    how += [line(Span(reason, "quiet")) for reason in step["reasons"]]
    return cell(step["label"]), Cell((*how, (source,))), cell(Span(step["display"], "strong"), align="right")


def shown_steps(rulebook: Rulebook, response: Json, full: bool = False) -> list[Json]:
    """Unless `full`, a minor step is shown only where an exception decided it."""
    words = words_in(rulebook.contract.language)["working"]
    steps = []
    for step in response["trace"]:
        if full or not step["detail"] or step["overrides"]:
            reasons = [words["because"].format("; ".join(step["conditions"]))] if step["conditions"] else []
            if full:
                reasons += [words["not_applied"].format(e["title"], e["reason"]) for e in step["not_applied"]]
            steps.append({**step, "reasons": reasons})
    return steps


def listing_grid(title: str, columns: list[str], rows: list[list[str]]) -> Grid:
    head = [cell(column, align="center", header=True) for column in columns]
    return sized(title, [head], [[cell(value, align="center") for value in row] for row in rows])
