"""Writes each step: the clause, what went in, what came out, and why its exceptions did not apply."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeAlias

from engine.compile.decision import Decision, Node
from engine.compile.program import Program
from engine.model.calendar import Span
from engine.model.clauses import Rule
from engine.model.expressions import Conditional, Constant, Expansion, Expression, Fold, Given, Logic, Read, walk
from engine.model.numbers import ONE
from engine.model.tables import Table
from engine.model.things import PATH, Fact, Instance, Thing
from engine.model.types import Type
from engine.word.phrases import Phrase, spoken
from engine.word.subjects import subject

Json: TypeAlias = dict[str, Any]
_Key: TypeAlias = tuple[int, int]  # the id of an instance, and a slot
_MOST_OTHER_CASES = 3
_CACHED_VALUES = 4096


@dataclass(frozen=True)
class _RuleInWords:
    formula: Phrase
    conditions: list[Phrase]
    denials: list[Phrase]
    guarded_reads: list[list[Read] | None]
    parameters: list[Json]


class _Working(NamedTuple):
    """What is noted while one value is being computed."""

    inputs: dict[object, Json]
    figures: dict[Read | int, str]  # to put beside the names in its formula, and after a part with that id
    taken: dict[int, bool]


class Explainer:
    """The words of each rule, worked out once for all traces."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.in_words = cache(self._in_words)
        # Writing a value twice, for programs and for people, costs more than computing it; most values recur.
        self._figure = lru_cache(_CACHED_VALUES)(lambda n, d, kind, unit: self._written(ONE * n / d, Type(kind, unit)))
        self._simple = lru_cache(_CACHED_VALUES)(lambda value, found, _: self._written(value, found))

    def _written(self, value: Any, found: Type) -> tuple[Any, str]:
        return self.program.serializer(found)(value), self.program.display.value(value, found)

    def _phrase(self, expression: Expression, denied: bool = False) -> Phrase:
        phraser = self.program.working_phraser
        return phraser.settled(phraser.phrase(expression, denied))

    def entry(self, source: str, name: str, label: str, about: str, value: Any, found: Type) -> Json:
        if found.is_numeric:
            written, shown = self._figure(*value.as_integer_ratio(), found.kind, found.unit)
        elif found.kind in ("set", "map") or isinstance(value, Span):
            written, shown = self._written(value, found)
        else:
            written, shown = self._simple(value, found, found.is_end)
        return {"source": source, "name": name, "label": label, "subject": about, "value": written, "display": shown}

    def _in_words(self, rule: Rule) -> _RuleInWords:
        phrase = self._phrase
        nodes = (node for formula in (*rule.conditions, rule.formula) for node in walk(formula))
        used = {node.parameter: node for node in nodes if isinstance(node, Constant) and node.parameter}
        return _RuleInWords(
            [] if isinstance(rule.formula, Constant) else phrase(rule.formula),
            [phrase(condition) for condition in rule.conditions],
            [phrase(condition, denied=True) for condition in rule.conditions],
            [_guarded_reads(condition) for condition in rule.conditions],
            [self.entry("parameter", n, n.replace("_", " "), "", c.value, c.type) for n, c in used.items()],
        )


class Trace:
    def __init__(self, explainer: Explainer) -> None:
        self.explainer, self.display = explainer, explainer.program.display
        self._steps: list[tuple[_Key, Rule, Json]] = []
        self._held: dict[
            _Key, list[object]
        ] = {}  # the steps of single days that nothing shown has read, with their inputs
        self._entries: dict[_Key, Json] = {}
        self._subjects: dict[int, str] = {}
        self._open = [_Working({}, {}, {})]

    def steps(self) -> list[Json]:
        """Of a daily series, only the days that decided; a clause that applied on other days only is shown on one."""
        shown, steps = {rule for key, rule, _ in self._steps if key not in self._held}, []
        for key, rule, step in self._steps:
            if key not in self._held or rule not in shown:
                shown.add(rule)
                steps.append({**step, "detail": True} if key in self._held else step)
        return steps

    def _release(self, keys: Iterable[object]) -> None:
        for key in keys:
            if isinstance(key, tuple) and (inputs := self._held.pop(key, None)):
                self._release(used for used in inputs if isinstance(used, tuple) and used[0] == key[0])

    @contextmanager
    def unnoted(self) -> Iterator[None]:
        """What is read meanwhile is no input of the step in hand."""
        self.open()
        try:
            yield
        finally:
            self.close()

    def open(self) -> None:
        self._open.append(_Working({}, {}, {}))

    def close(self) -> None:
        self._open.pop()

    def read(self, read: Read, instance: Instance, value: Any) -> None:
        field, key = read.field, (id(instance), read.field.slot)
        if key not in self._entries:
            source = "value" if not isinstance(field, Fact) else "fact" if field.slot in instance else "default"
            about = self._subject(field.thing, instance)
            self._entries[key] = self.explainer.entry(source, field.name, field.label, about, value, field.type)
        inputs, figures, _ = self._open[-1]
        inputs[key] = self._entries[key]
        if len(self._open) == 1:  # a result reads it
            self._release([key])
        if read.frame == 0:
            figures[read] = self._entries[key]["display"]

    def branched(self, node: Conditional | Fold, holds: bool) -> None:
        self._open[-1].taken[id(node)] = holds

    def remark(self, node: Expression, words: str) -> None:
        self._open[-1].figures[id(node)] = words

    def looked_up(self, table: Table, arguments: list[Any], cell: Any) -> None:
        row = ", ".join(self.display.value(value, axis.type) for value, axis in zip(arguments, table.axes, strict=True))
        self._open[-1].inputs[table, row] = self.explainer.entry(
            "table", table.name, table.title, row, cell, table.type
        )

    def step(self, decision: Decision, node: Node, instance: Instance, result: Any) -> None:
        assert node.winner is not None
        rule = decision.rules[node.winner]
        value, clause, words = rule.target, rule.clause, self.explainer.in_words(rule)
        about = self._subject(value.thing, instance)
        entry = self.explainer.entry("value", value.name, value.label, about, result, value.type)
        key, inputs = (id(instance), value.slot), self._open[-1].inputs
        self._entries[key] = entry
        if value.thing.is_daily and not value.is_finding:
            self._held[key] = list(inputs)
        else:
            self._release(inputs)
        step = {
            "subject": about,
            "path": instance[PATH],
            "name": value.name,
            "label": value.label,
            "value": entry["value"],
            "display": entry["display"],
            "detail": value.detail,
            "clause": clause.id,
            "article": clause.article,
            "title": clause.title,
            "formula": self._filled(words.formula),
            "conditions": [self._filled(condition) for condition in words.conditions],
            "overrides": list(clause.overrides),
            "inputs": [*inputs.values(), *map(dict, words.parameters)],
            "not_applied": self._not_applied(decision, node, rule) if node.known else [],
        }
        self._steps.append((key, rule, step))

    def _not_applied(self, decision: Decision, node: Node, winner: Rule) -> list[Json]:
        """The exceptions to the winning clause, each with a condition that it failed.

        Where many are for other options of one fact (a clause for each of fifty products), those are left out.
        """
        failed = [
            (rule, position, decision.tests[number][position].probe)
            for number, rule in enumerate(decision.rules)
            if winner.clause.id in rule.clause.above
            and (position := decision.failed_condition(number, node)) is not None
        ]
        of_other_options = [
            rule for rule, _, probe in failed if isinstance(probe, Read) and probe.type.kind == "choice"
        ]
        return [
            {
                "clause": rule.clause.id,
                "article": rule.clause.article,
                "title": rule.clause.title,
                "reason": self._filled(self.explainer.in_words(rule).denials[position]),
                "detail": _is_standing_option(probe) or self._only_asked_if_given(rule, position),
            }
            for rule, position, probe in failed
            if len(of_other_options) <= _MOST_OTHER_CASES or rule not in of_other_options
        ]

    def _only_asked_if_given(self, rule: Rule, position: int) -> bool:
        reads = self.explainer.in_words(rule).guarded_reads[position]
        return reads is not None and not any(read in self._open[-1].figures for read in reads)

    def _filled(self, phrase: Phrase) -> str:
        _, figures, taken = self._open[-1]
        return spoken(phrase, figures, taken)

    def _subject(self, thing: Thing, instance: Instance) -> str:
        if id(instance) not in self._subjects:
            self._subjects[id(instance)] = subject(thing, instance, self.display)
        return self._subjects[id(instance)]


def _is_standing_option(probe: Expression) -> bool:
    """An option that holds for the whole request, so that its other cases are no news at any step."""
    fact = probe.field if isinstance(probe, Read) else None
    return isinstance(fact, Fact) and fact.type.kind == "choice" and not fact.thing.many


def _guarded_reads(condition: Expression) -> list[Read] | None:
    """What a condition that asks whether facts are given goes on to read; None for any other condition."""
    if isinstance(condition, Expansion):
        return _guarded_reads(condition.body)
    if isinstance(condition, Given):
        return []
    if not isinstance(condition, Logic) or not any(isinstance(node, Given) for node in walk(condition)):
        return None
    asked = {id(node.fact) for node in walk(condition) if isinstance(node, Given)}
    return [node for node in walk(condition) if isinstance(node, Read) and id(node) not in asked]
