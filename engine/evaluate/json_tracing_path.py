"""The tracing path, for a caller who only passes the trace on: it writes each step as JSON, and makes no dictionary.

Whatever the rulebook says is escaped once, as the code is written, so every text in the source is the inside of a JSON
string. An entry is a pair: its JSON, and its display for the sentences. `r.steps` gathers the pieces of the whole
trace, and at the end is its bytes.

Python joins strings in half the time that it takes for bytes. So JSON is held here in strings with one character for
each byte of its UTF-8, which a plain copy turns into bytes.
"""

from collections.abc import Iterable, Mapping
from functools import cache, partial
from typing import Any

import orjson

from engine.compile.codegen.setting import Setting
from engine.compile.codegen.statements import Term
from engine.compile.decision import Node
from engine.evaluate.explainer import Explainer, Figures, Json, Writer, remembering
from engine.evaluate.step_source import Words, step_of_large_decision
from engine.evaluate.tracing_path import TracingPath
from engine.model.things import PATH
from engine.model.types import Type

_BYTE_FOR_BYTE = "latin-1"
_JOIN_ITEMS = ",".join


class JsonTracingPath(TracingPath):
    def __init__(self, setting: Setting, explainer: Explainer) -> None:
        super().__init__(setting, explainer)
        self._writer = cache(lambda found, write: remembering(found, _in_json(write)))
        self._paths_are_plain = all(_escaped(thing.key) == thing.key for thing in self.program.contract.things.values())

    def answer(self) -> Term:
        result = super().answer()
        self.emit(f"r.steps = {self.calling(_closed, 'r.steps')}")
        return result

    def writer(self, found: Type) -> Writer:
        return self._writer(found, super().writer(found))

    def numerator_writer(self, found: Type, over: int) -> Writer:
        return _in_json(super().numerator_writer(found, over))

    def text(self, words: str) -> Term:
        return self.constant(_escaped(words))

    def text_from(self, source: str) -> str:
        return self.calling(_escaped, source)

    def entry(self, blank: Json, fields: Mapping[str, Term], name: str = "") -> Term:
        made = Term(name or self.module.name("x"))
        self.emit(f"{made} = {self.joined(self._object(blank, self._json_members(fields)))}, {fields['display']}")
        return made

    def as_input(self, entry: Term) -> str:
        return f"{entry}[0]"

    def display_of(self, entry: Term) -> Term:
        return Term(f"{entry}[1]")

    def add_step(self, verdict: Node | Term, owner: Term, result: Term, fields: Mapping[str, Term]) -> None:
        path = f"{owner}.v{PATH}"
        if isinstance(verdict, Term):
            writing = partial(_step_of_large_decision, self.explainer)
            step = [Term(self.calling(writing, verdict, self.all_marks(), result, path, "i"))]
        else:
            escaped = Term(path if self._paths_are_plain else self.text_from(path))
            step = self._step(verdict, {**fields, "path": escaped})
        pieces = self.runs([self.constant(","), *step])
        self.emit(f"r.steps += {', '.join(map(str, pieces))},")

    def _step(self, verdict: Node, fields: Mapping[str, Term]) -> Words:
        words = self.explainer.step(verdict)
        others = []
        for blank, reason, news in words.not_applied:
            detail = {"detail": [self._boolean(self.unread(news))]} if news else {}
            others.append(self._object(blank, {"reason": self._string(self.words(reason)), **detail}))
        parameters = [self.constant(_json(parameter)).source for parameter in words.parameters]
        inputs = f"(*i.values(), {', '.join(parameters)})" if parameters else "i.values()"
        members = self._json_members(fields) | {
            "formula": self._string(self.words(words.formula)),
            "conditions": self._between("[]", [self._string(self.words(one)) for one in words.conditions]),
            "inputs": self._between("[]", [[Term(self.calling(_JOIN_ITEMS, inputs))]]),
            "not_applied": self._between("[]", others),
        }
        return self._object(words.blank, members)

    def _json_members(self, fields: Mapping[str, Term]) -> dict[str, Words]:
        return {key: [term] if key == "value" else self._string([term]) for key, term in fields.items()}

    def _boolean(self, test: Term) -> Term:
        return self.branch(test, partial(self.constant, "true"), partial(self.constant, "false"))

    def _string(self, words: Words) -> Words:
        return self._between('""', [words])

    def _object(self, blank: Json, members: Mapping[str, Words]) -> Words:
        """`members` take the place of the blank's own values."""
        values = {key: members.get(key) or [self.constant(_json(value))] for key, value in blank.items()}
        return self._between("{}", ([self.constant(f"{_json(key)}:"), *value] for key, value in values.items()))

    def _between(self, ends: str, items: Iterable[Words]) -> Words:
        separated = [piece for item in items for piece in (self.constant(","), *item)][1:]
        return [self.constant(ends[0]), *separated, self.constant(ends[1])]


def _closed(pieces: list[str]) -> bytes:
    """Each step starts with a comma."""
    pieces[:1] = [f"[{pieces[0][1:] if pieces else ''}"]
    pieces.append("]")
    return "".join(pieces).encode(_BYTE_FOR_BYTE)


def _json(value: Any) -> str:
    return orjson.dumps(value).decode(_BYTE_FOR_BYTE)


def _parsed(written: str) -> Any:
    return orjson.loads(written.encode(_BYTE_FOR_BYTE))


def _escaped(text: str) -> str:
    return _json(text)[1:-1]


def _in_json(write: Writer) -> Writer:
    def written(value: Any) -> tuple[str, str]:
        serialized, shown = write(value)
        return _json(serialized), _escaped(shown)

    return written


def _step_of_large_decision(
    explainer: Explainer, verdict: Node, marks: Figures, result: tuple[str, str], path: str, inputs: dict[object, str]
) -> str:
    marks = {mark: _parsed(one[0]) if type(one) is tuple else one for mark, one in marks.items()}
    fragments = {key: orjson.Fragment(entry.encode(_BYTE_FOR_BYTE)) for key, entry in inputs.items()}
    return _json(step_of_large_decision(explainer, verdict, marks, _parsed(result[0]), path, fragments))
