"""A rulebook, compiled and ready to answer."""

from collections.abc import Mapping
from datetime import date
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from engine import check  # whose modules are imported when first used: `from_checked` needs none
from engine.compile import json_schemas
from engine.compile.program import Program
from engine.evaluate.evaluator import Evaluator
from engine.load.examples import Example, read_examples
from engine.load.extension import lineage
from engine.load.gained_names import lineages_to_try
from engine.load.nodes import Map
from engine.load.source import Resolver, Source, bundled_source, digest_of, find_source
from engine.model.contract import Contract, Question
from engine.model.diagnostics import Report, RulebookError, did_you_mean, nearest
from engine.model.letters import LetterShape
from engine.model.messages import Message
from engine.model.problems import Refusal


class Checked(NamedTuple):
    """All that an answer and its letter need of a rulebook's files. It can be pickled."""

    sources: dict[str, Source]
    switched: dict[str, str]
    is_abstract: bool
    contract: Contract
    letters: dict[str, LetterShape]  # by question; those that have been read so far


class Rulebook:
    """Compile it once and keep it: it never changes, and any number of threads may ask it at once."""

    def __init__(self, sources: list[Source], document: Map, switched: Mapping[str, str], report: Report) -> None:
        self.document = document
        contract, by_id = check.build_contract(document, dict(switched), report), {s.id: s for s in sources}
        self._take(Checked(by_id, dict(sorted(switched.items())), sources[-1].abstract, contract, {}))

    def _take(self, checked: Checked) -> None:
        self.checked = checked
        self.sources: dict[str, Source] = checked.sources  # its ancestors, then itself
        self.contract = contract = checked.contract
        self.program = Program(contract)
        self.id: str = contract.id
        self.title: str = contract.title
        self.version: str = contract.version
        self.effective_from: date | None = contract.effective_from
        self.questions: Mapping[str, Question] = contract.questions
        self._switched = checked.switched
        digests = (source.digest for source in self.sources.values())
        self.digest: str = digest_of([*digests, *map("=".join, self._switched.items())])
        self._evaluator = cache(lambda name: Evaluator(self.program, self.question(name), self.digest))

    @classmethod
    def from_checked(cls, checked: Checked) -> "Rulebook":
        rulebook = cls.__new__(cls)
        rulebook._take(checked)
        return rulebook

    @classmethod
    def from_source(
        cls, source: Source, resolve: Resolver = bundled_source, readings: Mapping[str, str] | None = None
    ) -> "Rulebook":
        """`resolve` finds what it extends; `readings` switches open readings. Raises RulebookError."""
        report = Report()
        sources = lineage(source, resolve, report)
        report.raise_errors()
        failures = []
        for attempt in lineages_to_try(sources):
            report = Report()
            try:
                return cls(attempt, check.validated_document(attempt, report), readings or {}, report)
            except RulebookError as error:
                failures.append(error)
        raise min(reversed(failures), key=lambda error: len(error.diagnostics))  # the others came of a clash of names

    @cached_property
    def document(self) -> Map:
        """All its files and ancestors, merged. Only a rulebook that came `from_checked` has yet to read them."""
        return check.validated_document(list(self.sources.values()), Report())

    @property
    def source(self) -> Source:
        return self.sources[self.id]

    def with_readings(self, readings: Mapping[str, str]) -> "Rulebook":
        return _variant(self, tuple(sorted({**self._switched, **readings}.items()))) if readings else self

    def for_example(self, example: Example) -> "Rulebook":
        """With the readings that the example switches and the table rows that it supplies."""
        if not example.tables:
            return self.with_readings(example.readings)
        report = Report()
        document = check.with_supplied_rows(self.document, example.tables, report)
        return Rulebook(list(self.sources.values()), document, {**self._switched, **example.readings}, report)

    def answer(self, question: str, request: Mapping[str, Any], trace: bool = False) -> dict[str, Any]:
        """The response, ready to be written as JSON. Raises Refusal."""
        return self._evaluator(question).answer(request, trace)

    def answer_with_json_trace(self, question: str, request: Mapping[str, Any]) -> tuple[dict[str, Any], bytes]:
        """The response without its trace, and the trace as `dump_json` would write it, in less time."""
        return self._evaluator(question).answer_with_json_trace(request)

    def request_schema(self, question: str) -> dict[str, Any]:
        return json_schemas.request_schema(self.contract, self.question(question))

    def response_schema(self, question: str) -> dict[str, Any]:
        return json_schemas.response_schema(self.contract, self.question(question))

    @cached_property
    def examples(self) -> list[Example]:
        """Its own, not those of what it extends. Raises RulebookError if their files are wrong."""
        report = Report()
        examples = read_examples(self.source, report)
        report.raise_errors()
        return examples

    def question(self, name: str) -> Question:
        """Raises Refusal if the rulebook does not answer it."""
        if self.checked.is_abstract:
            raise Refusal.of("unknown_question", "", Message("request.abstract_rulebook", rulebook=self.id))
        if name not in self.questions:
            hint = did_you_mean(nearest(name, self.questions)) or Message(
                "request.questions_answered", questions=[*self.questions]
            )
            raise Refusal.of(
                "unknown_question",
                "",
                Message("request.unknown_question", rulebook=self.id, question=name[:60], hint=hint),
            )
        return self.questions[name]

    def letter_shape(self, question: Question) -> LetterShape:
        if question.name not in self.checked.letters:
            self.checked.letters[question.name] = check.read_letter(self.document, self.contract, question)
        return self.checked.letters[question.name]

    def __reduce__(self) -> tuple[Any, ...]:
        """Sent to another process, it is compiled again there."""
        return Rulebook.from_source, (self.source, self.sources.get, self._switched)


@lru_cache(maxsize=48)  # an editor runs the same examples, on the same published version, after every change
def _variant(rulebook: Rulebook, switched: tuple[tuple[str, str], ...]) -> Rulebook:
    return Rulebook(list(rulebook.sources.values()), rulebook.document, dict(switched), Report())


def load_rulebook(id_or_path: str | Path) -> Rulebook:
    """A bundled rulebook by its id, or any rulebook by its folder. Raises RulebookError."""
    return Rulebook.from_source(*find_source(id_or_path))
