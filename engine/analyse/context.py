"""The rulebook under check: what it computes, where each part was written, and which parts are its own."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property

from engine.check.dependencies import formulas_declared, formulas_shown
from engine.load.nodes import Map
from engine.load.source import Source, bundled_source, is_examples_file
from engine.load.yaml_reader import read_yaml
from engine.model.clauses import Clause, Rule
from engine.model.diagnostics import Place, Report, RulebookError
from engine.model.expressions import Constant, Expression, Lookup, walk
from engine.model.messages import Message
from engine.rulebook import Rulebook


class AnalysisContext:
    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook, self.contract, self.abstract = rulebook, rulebook.contract, rulebook.source.abstract
        self.document: Map = rulebook.document
        self.specs: dict[str, Map] = {str(spec["id"]): spec for spec in self.document["clauses"]}
        self._variants: dict[tuple[tuple[str, str], ...], Rulebook] = {}

    @cached_property
    def alternatives(self) -> list[tuple[str, str]]:
        """Each reading with each option that it does not choose, where that changes some clause."""
        named = {
            name for clause in self.contract.clauses.values() for name, option in clause.readings.items() if option
        }
        readings = (reading for reading in self.contract.readings.values() if reading.name in named)
        return [(r.name, option) for r in readings for option in r.options if option != r.chosen]

    def variant(self, readings: Mapping[str, str]) -> Rulebook:
        """Raises RulebookError if the rulebook does not compile under these readings."""
        key = tuple(sorted(readings.items()))
        if key not in self._variants:
            try:
                self._variants[key] = self.rulebook.with_readings(readings)
            except RulebookError as error:
                switched = [Message("checker.quoted", part=".".join(switch)) for switch in key]
                raise RulebookError(
                    replace(found, message=Message("checker.under_reading", readings=switched, said=found.message))
                    for found in error.diagnostics
                ) from None
        return self._variants[key]

    def wrote(self, place: Place) -> bool:
        """Whether this is in the rulebook's own files."""
        source = self.rulebook.source
        return place.document.origin == source.origin and place.document.text in source.files.values()

    @cached_property
    def own_clauses(self) -> frozenset[str]:
        """The clauses that no concrete ancestor or bundled part has already answered for, as they now stand."""
        names: set[str] = set()
        for source in self._unsettled():
            for name in source.files:
                if not is_examples_file(name):
                    file = read_yaml(source.document(name), Report())
                    names.update(file.section("amends"), (clause["id"] for clause, _ in file.listed("clauses")))
        return frozenset(names & self.specs.keys())

    def has_amended(self, rule: Rule) -> bool:
        """Whether it extends a whole contract, and its own files have a hand in this rule."""
        is_appendix = any(not source.abstract for source in list(self.rulebook.sources.values())[:-1])
        return is_appendix and self.wrote(self.latest_place(rule))

    def latest_place(self, rule: Rule) -> Place:
        """Where its author would look: at what the rulebook's own files changed of it, or else at its formula."""
        spec, nodes = self.specs[rule.clause.id], [node for f in (*rule.conditions, rule.formula) for node in walk(f)]
        used = {node.parameter for node in nodes if isinstance(node, Constant)}
        places = [rule.place, *(parameter.place for name, parameter in rule.clause.parameters.items() if name in used)]
        places += [spec.places[key] for key in ("when", "overrides") if key in spec]
        for table in (self.document["tables"][node.table.name] for node in nodes if isinstance(node, Lookup)):
            places += table.places.values()
        return next((place for place in places if self.wrote(place)), rule.place)

    def _unsettled(self) -> list[Source]:
        settled: set[str] = set()
        *ancestors, own = self.rulebook.sources.values()
        for source in reversed(ancestors):
            if source.id in settled or not source.abstract:
                settled.update((source.id, *source.extends))
        return [*(source for source in ancestors if source.id not in settled and not _is_bundled(source)), own]

    @cached_property
    def nodes(self) -> list[Expression]:
        """Every part of every formula, under any reading."""
        return [node for formula in self._formulas() for node in walk(formula)]

    def _formulas(self) -> Iterator[Expression]:
        for clause in self.contract.clauses.values():
            yield from formulas_of(clause)
        yield from formulas_declared(self.contract)
        for question in self.contract.questions.values():
            yield from (formula for formula, _ in formulas_shown(question.outputs))


def _is_bundled(part: Source) -> bool:
    """The examples of the bundled contracts reach its clauses."""
    bundled = bundled_source(part.id)
    return bundled is not None and bundled.digest == part.digest


def formulas_of(clause: Clause) -> Iterator[Expression]:
    yield from clause.conditions
    for rule in clause.rules:
        yield from (*rule.conditions, rule.formula)
