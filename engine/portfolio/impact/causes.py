"""Which of a draft's changes made the difference to one request.

A change is a cause if undoing it alone moves the amount. Where a draft has few changes, each is tried. Otherwise the
two traces, which cost far more than an answer, narrow them down first: they are followed back from the amount, through
the steps that differ, to the changed clauses, tables and defaults that those steps used.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from engine import Refusal, Rulebook, RulebookError
from engine.diff import Change, compare
from engine.load.nodes import Items, Map
from engine.model.diagnostics import Report
from engine.model.expressions import Read, walk

Json = dict[str, Any]
Steps = dict[tuple[str, str], Json]

# What can move a figure, as against wording.
_SUBSTANCE = {
    "clauses": {"parameter", "when", "formula", "overrides", "group", "in_force", "for", "finding"},
    "tables": {"cell", "axis", "outside", "below", "between", "above"},
    "facts": {"default", "group"},
}
_NOT_IN_THE_CLAUSE = {"group", "in_force"}
_DETAILS = 6
_FEW = 12


class Cause(NamedTuple):
    section: str
    name: str


def possible_causes(old: Rulebook, new: Rulebook) -> tuple[dict[Cause, Change], bool]:
    """The changes of substance, and whether they are all that could move an amount."""
    found = compare(old, new)
    causes = {
        Cause(section, change.name): change
        for section, aspects in _SUBSTANCE.items()
        for change in getattr(found, section)
        if any(detail.aspect in aspects for detail in change.details)
    }
    about = {detail.aspect for change in found.about for detail in change.details}
    return causes, not (found.things or found.questions or found.choices or about & {"time_zone", "holidays"})


def described(cause: Cause, change: Change) -> Json:
    details = [detail for detail in change.details if detail.aspect in _SUBSTANCE[cause.section]]
    return {
        "kind": cause.section.removesuffix("s"),
        "id": cause.name,
        "status": change.status,
        "article": change.article,
        "title": change.title,
        "details": [{"name": d.name or d.aspect, "old": d.old, "new": d.new} for d in details[:_DETAILS]],
        "more_details": max(len(details) - _DETAILS, 0),
    }


class Causes:
    def __init__(
        self, old: Rulebook, new: Rulebook, question: str, amount: str, possible: dict[Cause, Change], is_all: bool
    ) -> None:
        self._old, self._new, self._question, self._amount = old, new, question, amount
        self._possible, self._is_all = possible, is_all
        self._undone = lru_cache(maxsize=32)(self._with_undone)
        formulas = (o.formula for r in (old, new) for o in r.question(question).outputs if o.name == amount)
        self._ends = {node.field.name for f in formulas if f for node in walk(f) if isinstance(node, Read)}

    def of(self, old_request: Json, new_request: Json, after: object) -> list[Cause]:
        """For a request whose amount changed. Empty if no clause, table or default accounts for it."""
        if len(self._possible) == 1 and self._is_all:
            return list(self._possible)
        if len(self._possible) <= _FEW:
            needed = {cause: self._is_needed(cause, new_request, after) for cause in self._possible}
            if any(needed.values()) and None not in needed.values():
                return [cause for cause in needed if needed[cause]]
        try:
            traces = [self._steps(self._old, old_request), self._steps(self._new, new_request)]
        except Refusal:  # explaining does more work than answering, and may pass a limit
            return []
        used = set(self._behind_the_difference(*traces))
        found = [cause for cause in self._possible if cause in used]
        if len(found) < 2:
            return found
        # None is needed where each would have had the effect alone.
        return [cause for cause in found if self._is_needed(cause, new_request, after) is not False] or found

    def _steps(self, rulebook: Rulebook, request: Json) -> Steps:
        return {(s["subject"], s["name"]): s for s in rulebook.answer(self._question, request, trace=True)["trace"]}

    def _behind_the_difference(self, before: Steps, after: Steps) -> Iterator[Cause]:
        read = {(i["subject"], i["name"]) for steps in (before, after) for s in steps.values() for i in s["inputs"]}
        pending = [key for key in before.keys() | after.keys() if key[1] in self._ends and key not in read]
        pending = pending or [key for key in before.keys() | after.keys() if key[1] in self._ends]
        seen = set(pending)
        for key in pending:
            steps = [side[key] for side in (before, after) if key in side]
            if len(steps) == 2 and all(steps[0][part] == steps[1][part] for part in ("value", "display")):
                continue
            for step in steps:
                yield Cause("clauses", step["clause"])
                for entry in step["inputs"]:
                    if entry["source"] == "table":
                        yield Cause("tables", entry["name"])
                    elif entry["source"] == "default":
                        yield from (c for c in self._possible if c.name.endswith(f".{entry['name']}"))
                    elif entry["source"] == "value" and (source := (entry["subject"], entry["name"])) not in seen:
                        seen.add(source)
                        pending.append(source)

    def _is_needed(self, cause: Cause, request: Json, after: object) -> bool | None:
        """None where the rulebook does not work with this alone undone."""
        undone = self._undone(cause)
        if undone is None:
            return None
        try:
            return bool(undone.answer(self._question, request)["result"].get(self._amount) != after)
        except Refusal:
            return None

    def _with_undone(self, cause: Cause) -> Rulebook | None:
        """The new rulebook with one part as it was. None where that part cannot be taken back alone."""
        if any(detail.aspect in _NOT_IN_THE_CLAUSE for detail in self._possible[cause].details):
            return None
        was, document = self._old.document, self._new.document.copy()
        if cause.section == "clauses":
            document["clauses"] = clauses = Items(document.place)
            for source, is_taken in ((self._new.document, False), (was, True)):
                for clause, place in source.listed("clauses"):
                    if (clause["id"] == cause.name) == is_taken:
                        clauses.add(clause, place)
        elif not _restore(document, was, [cause.section, *cause.name.split(".")]):
            return None
        try:
            return Rulebook(list(self._new.sources.values()), document, {}, Report())
        except RulebookError:
            return None


def _restore(target: Map, source: Map, path: list[str]) -> bool:
    key, *rest = path
    if key not in source or key not in target:
        return False
    target[key] = target[key].copy() if rest else source[key]
    return not rest or _restore(target[key], source[key], rest)
