"""Whatever a trace says that does not depend on the request. It is worded once, and kept for all traces."""

from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeAlias

from engine.compile.decision import Node
from engine.compile.program import Program
from engine.model.calendar import Span
from engine.model.clauses import Clause, Rule
from engine.model.expressions import Constant, Expansion, Expression, Given, Logic, Read, walk
from engine.model.things import Fact
from engine.model.types import Type
from engine.word.phrases import Branches, Phrase

Json: TypeAlias = dict[str, Any]
Writer: TypeAlias = Callable[[Any], tuple[Any, str]]  # a value, for programs and for people
# Runs of words, each with the mark of the figure that may follow it, or of the outcome that picks one of the branches.
Sentence: TypeAlias = "list[tuple[str, int, dict[bool | None, Sentence] | None]]"
Figures: TypeAlias = Mapping[int | None, Any]  # what goes at each mark of a step's sentences

NO_MARK = 0
_MOST_OTHER_CASES = 3
_CACHED_VALUES = 2048  # for each type
_CACHED_STEPS = 8192


def outcome_mark(node: Expression) -> int:
    return -id(node)  # its id marks its figure


def filled(sentence: Sentence, figures: Figures) -> str:
    text = ""
    for words, mark, branches in sentence:
        if branches:
            text += words + filled(branches[figures.get(mark)], figures)
        else:
            text = f"{text}{words} ({figures[mark]})" if mark in figures else text + words
    return text


class NotApplied(NamedTuple):
    blank: Json
    reason: Sentence
    news: list[int] | None  # it is a detail unless one of these figures was read


class StepInWords(NamedTuple):
    node: Node  # held, so that its id stays its own
    rule: Rule
    blank: Json  # every key of the step, in order
    formula: Sentence
    conditions: list[Sentence]
    parameters: list[Json]
    not_applied: list[NotApplied]

    def written(self, figures: Figures, result: Json, path: str, inputs: list[Json]) -> Json:
        """`result` is the entry of the value. The step shares nothing mutable with any other response."""
        _, _, blank, formula, conditions, parameters, not_applied = self
        step = blank.copy()
        step["subject"] = result["subject"]
        step["path"] = path
        step["value"] = result["value"]
        step["display"] = result["display"]
        if formula:
            step["formula"] = filled(formula, figures)
        step["conditions"] = [filled(condition, figures) for condition in conditions] if conditions else []
        step["overrides"] = [*step["overrides"]]
        step["inputs"] = inputs
        inputs += map(copied, parameters)
        step["not_applied"] = others = []
        for blank, reason, news in not_applied:
            others.append(other := blank.copy())
            other["reason"] = filled(reason, figures)
            if news:
                other["detail"] = figures.keys().isdisjoint(news)
        return step


class Explainer:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._steps: dict[int, StepInWords] = {}  # by the id of the verdict
        self.field_writer = cache(lambda field: self.writer(field.type))
        self.plain_writer = cache(self._plain_writer)
        self._writer = cache(self._writer_for)
        self._denial = cache(lambda rule, position: self._sentence(rule.conditions[position], denied=True))
        self._reads: dict[Read, Read] = {}

    def mark(self, read: Read) -> int:
        """Where its figure goes in a sentence. Equal reads have one mark."""
        return id(self._reads.setdefault(read, read))

    def writer(self, found: Type) -> Writer:
        return self._writer(found, found.is_end)

    def _plain_writer(self, found: Type) -> Writer:
        serialized, shown = self.program.serializer(found), self.program.display.writer(found)
        return lambda value: (serialized(value), shown(value))

    def _writer_for(self, found: Type, _is_end: bool) -> Writer:
        serialized, shown = self.program.serializer(found), self.program.display.writer(found)

        def write(value: Any) -> tuple[Any, str]:
            return serialized(value), shown(value)

        if found.kind == "set":  # it is written as a list, which a caller may change
            shown = lru_cache(_CACHED_VALUES)(shown)
            return write
        return remembering(found, write)

    def step(self, node: Node) -> StepInWords:
        if words := self._steps.get(id(node)):
            return words
        assert node.winner is not None
        rule = node.decision.rules[node.winner]
        value, clause = rule.target, rule.clause
        blank = {
            "subject": "",
            "path": "",
            "name": value.name,
            "label": value.label,
            "value": None,
            "display": "",
            "detail": value.detail,
            **_cited(clause),
            "formula": "",
            "conditions": None,
            "overrides": clause.overrides,
            "inputs": None,
            "not_applied": None,
        }
        if len(self._steps) >= _CACHED_STEPS:
            self._steps.clear()
        words = self._steps[id(node)] = StepInWords(
            node,
            rule,
            blank,
            [] if isinstance(rule.formula, Constant) else self._sentence(rule.formula),
            [*map(self._sentence, rule.conditions)],
            self._parameters(rule),
            self._not_applied(node, clause),
        )
        return words

    def _parameters(self, rule: Rule) -> list[Json]:
        nodes = (node for formula in (*rule.conditions, rule.formula) for node in walk(formula))
        used = {node.parameter: node for node in nodes if isinstance(node, Constant) and node.parameter}
        return [
            entry("parameter", name, name.replace("_", " "), "", *self.writer(one.type)(one.value))
            for name, one in used.items()
        ]

    def _not_applied(self, node: Node, winner: Clause) -> list[NotApplied]:
        """The exceptions to the winning clause, each with a condition that it failed.

        Where many are for other options of one fact (a clause for each of fifty products), those are left out.
        """
        decision = node.decision
        failed = [
            (rule, position, decision.tests[number][position].probe)
            for number, rule in enumerate(decision.rules)
            if winner.id in rule.clause.above and (position := decision.failed_condition(number, node)) is not None
        ]
        of_other_options = [
            rule for rule, _, probe in failed if isinstance(probe, Read) and probe.type.kind == "choice"
        ]
        found = []
        for rule, position, probe in failed:
            if len(of_other_options) <= _MOST_OTHER_CASES or rule not in of_other_options:
                reads = [] if _is_standing_option(probe) else _guarded_reads(rule.conditions[position])
                blank = {**_cited(rule.clause), "reason": "", "detail": reads is not None}
                found.append(
                    NotApplied(blank, self._denial(rule, position), [*map(self.mark, reads)] if reads else None)
                )
        return found

    def _sentence(self, expression: Expression, denied: bool = False) -> Sentence:
        phraser = self.program.working_phraser
        return self._marked(phraser.settled(phraser.phrase(expression, denied)))

    def _marked(self, phrase: Phrase) -> Sentence:
        sentence: Sentence = []
        words = ""
        for piece in phrase:
            if isinstance(piece, str):
                words += piece
            elif isinstance(piece, Branches):
                branches = {outcome: self._marked(branch) for outcome, branch in piece.phrases.items()}
                sentence.append((words, outcome_mark(piece.conditional), branches))
                words = ""
            elif isinstance(piece, int) or piece.frame == 0:
                sentence.append((words, piece if isinstance(piece, int) else self.mark(piece), None))
                words = ""
        return [*sentence, (words, NO_MARK, None)] if words else sentence


def remembering(found: Type, write: Writer) -> Writer:
    """Writing a value costs more than computing it, and most values recur."""
    if found.kind == "map":
        return write
    remembered = lru_cache(_CACHED_VALUES)(write)
    if found.kind in ("time", "deadline"):
        return lambda moment: write(moment) if isinstance(moment, Span) else remembered(moment)
    return remembered


def entry(source: str, name: str, label: str, about: str, written: Any, shown: str) -> Json:
    return {"source": source, "name": name, "label": label, "subject": about, "value": written, "display": shown}


def copied(entry: Json) -> Json:
    return entry | {"value": entry["value"].copy()} if isinstance(entry["value"], list) else entry.copy()


def _cited(clause: Clause) -> Json:
    return {"clause": clause.id, "article": clause.article, "title": clause.title}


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
