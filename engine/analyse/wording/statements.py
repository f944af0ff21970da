"""A clause as these checks read it: its words beside the tests that its logic makes."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from engine.analyse.context import formulas_of
from engine.analyse.naming import named
from engine.analyse.wording.lexicon import Lexicon, Mention, Term
from engine.analyse.wording.passages import ROOT, Passage, akin, root_of
from engine.analyse.wording.shapes import shape, written_parts
from engine.analyse.wording.ways import Way, ways_in
from engine.load.nodes import Map, Text
from engine.model.clauses import Clause
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import (
    Aggregate,
    Call,
    Conditional,
    Constant,
    Expansion,
    Expression,
    Given,
    Logic,
    Read,
    parts,
    walk,
    walk_as_written,
)
from engine.model.messages import Argument, Message, Named
from engine.model.things import Field
from engine.model.types import BOOLEAN


class Test(NamedTuple):
    """A condition with no `and`, `or` or `not` of its own."""

    node: Expression
    is_affirmed: bool  # under an even number of `not` and `!=`
    role: str  # "when", "set" (a yes-or-no value), "where", or "if", whose two branches give it no direction
    joints: tuple[tuple[int, str], ...]  # the `and` and `or` above it, outermost first, with any `not` carried inwards
    place: Place
    terms: tuple[Term, ...] = ()  # the options and groups that it asks about

    @property
    def fields(self) -> list[Field]:
        return [node.field for node in walk(self.node) if isinstance(node, Read)]

    @property
    def parameters(self) -> list[str]:
        return [node.parameter for node in walk(self.node) if isinstance(node, Constant) and node.parameter]

    @property
    def compares(self) -> bool:
        return isinstance(self.node, Call) and any(side.type.is_ordered for side in self.node.arguments)

    @property
    def subject(self) -> str:
        """The name that an author would know it by."""
        return next(
            iter([*self.parameters, *(term.name for term in self.terms), *(f.name for f in self.fields)]), "not"
        )


class Mismatch(NamedTuple):
    terms: tuple[str, ...]  # the names under which the clause can be exempted from it
    diagnostic: Diagnostic


@dataclass
class Statement:
    clause: Clause
    spec: Map
    lexicon: Lexicon
    wrote: Callable[[Place], bool]  # whether the rulebook's own files hold a place

    @cached_property
    def text(self) -> Passage:
        return Passage(self.spec["text"], self.lexicon.language)

    @cached_property
    def title(self) -> Passage:
        return Passage(self.spec["title"], self.lexicon.language)

    @cached_property
    def message(self) -> Passage:
        return Passage(self.spec.section("finding").get("message", ""), self.lexicon.language)

    @cached_property
    def mentions(self) -> list[Mention]:
        return self.lexicon.mentions(self.text)

    @cached_property
    def formulas(self) -> list[tuple[Expression, Place]]:
        """Each with the place where it is written."""
        settings, when = self.spec.section("set"), self.spec.places.get("when", self.clause.place)
        places = {
            rule.formula: settings.places.get(rule.target.full_name) or settings.places.get(rule.target.name, when)
            for rule in self.clause.rules
        }
        return [(formula, places.get(formula, when)) for formula in dict.fromkeys(formulas_of(self.clause))]

    @cached_property
    def nodes(self) -> list[Expression]:
        return [node for formula, _ in self.formulas for node in walk_as_written(formula)]

    @cached_property
    def terms(self) -> list[Term]:
        return list(dict.fromkeys(term for node in self.nodes for term in self.lexicon.terms_of(node)))

    @cached_property
    def fields(self) -> list[Field]:
        return list(dict.fromkeys(node.field for node in self.nodes if isinstance(node, Read)))

    @cached_property
    def tests(self) -> list[Test]:
        results = {rule.formula for rule in self.clause.rules}
        conditions = self.clause.conditions or next((rule.conditions for rule in self.clause.rules), ())
        found: list[Test] = []
        for formula, place in self.formulas:
            if formula in conditions:
                found += _tests(Test(formula, True, "when", ((0, "and"),), place))
            elif formula in results:
                found += _tests(Test(formula, True, "set", (), place))
        return [test._replace(terms=self._terms_of(test.node)) for test in found]

    @cached_property
    def roots(self) -> set[str]:
        """Of every word in its text, title and message."""
        return {root_of(stem) for passage in (self.text, self.title, self.message) for stem in passage.stems}

    @cached_property
    def gist(self) -> tuple[frozenset[str], frozenset[str]]:
        """The words of its text and of its message, without those that name an option of a long choice."""

        def without_options(passage: Passage) -> frozenset[str]:
            long = self.lexicon.long_choices
            mentions = (m for m in self.lexicon.mentions(passage) if any(term.choice in long for term in m.terms))
            named = {word for m in mentions if not m.is_partial for word in passage.between(m.start, m.end)}
            denials = (found[0] for found in passage.find(passage.phrases.plain_denial))
            return frozenset([*denials, *(word.stem for word in passage.words if word.stem and word not in named)])

        return without_options(self.text), without_options(self.message)

    @cached_property
    def outline(self) -> dict[Hashable, Place]:
        """What it does, whichever options, groups and tables it does it with."""
        clause, spec = self.clause, self.spec
        places, unnamed = dict(self.formulas), frozenset(filter(self.lexicon.labelling, self.fields))
        found: dict[Hashable, Place] = {("when", shape(test, unnamed)): places[test] for test in clause.conditions}
        found |= {(r.target, shape(r.formula, unnamed)): r.place for r in clause.rules if not r.target.is_finding}
        found |= {
            (name, parameter.type): parameter.place
            for name, parameter in clause.parameters.items()
            if name in self.figures
        }
        if finding := clause.finding:
            found[finding.severity, frozenset(finding.questions)] = spec.places["finding"]
        return found

    @cached_property
    def figures(self) -> set[str]:
        """The parameters that it computes with."""
        nodes = (*self.nodes, *(node for formula, _ in self.formulas for node in walk(formula)))
        defined = " ".join(str(definition.written) for definition in self.clause.definitions.values())
        used = {node.parameter for node in nodes if isinstance(node, Constant)} | set(re.findall(r"\w+", defined))
        return used & self.clause.parameters.keys()

    @cached_property
    def guarded(self) -> set[Field]:
        """The facts of which it asks whether they are given."""
        nodes = (node for formula, _ in self.formulas for node in walk(formula))
        return {node.fact.field for node in nodes if isinstance(node, Given)}

    @cached_property
    def uses(self) -> dict[Field, set[Hashable]]:
        """For each fact and value, the smallest formulas that put it together with something else."""
        found: dict[Field, set[Hashable]] = defaultdict(set)
        for node in (node for node in self.nodes if len(written_parts(node)) > 1):
            for part in written_parts(node):
                if isinstance(part, Read):
                    found[part.field].add(shape(node))
        return found

    @cached_property
    def ways(self) -> list[Way]:
        found = (way for formula, place in self.formulas for way in ways_in(formula, place))
        return list({(way.of, way.how): way for way in found}.values())

    def place_of(self, field: Field) -> Place:
        reading = (p for f, p in self.formulas if any(isinstance(n, Read) and n.field is field for n in walk(f)))
        return next(reading, self.clause.place)

    def exempts(self, mismatch: Mismatch) -> bool:
        return not self.spec.section("exempt").keys().isdisjoint(mismatch.terms)

    def _terms_of(self, test: Expression) -> tuple[Term, ...]:
        return tuple(term for part in parts(test) for term in self.lexicon.terms_of(part))

    def stems_of(self, field: Field) -> set[str]:
        return {*self.lexicon.language.stems(field.name), *self.lexicon.language.stems(field.label)}

    def anchors(self, test: Test, passage: Passage) -> list[tuple[int, int]]:
        """Where a passage speaks of a test: by its figure, its option, or the last word of what it reads."""
        if names := test.parameters:
            return [(word.start, word.end) for word in passage.words if word.placeholder in names]
        if test.terms:
            mentions = self.lexicon.mentions(passage)
            return [(m.start, m.end) for m in mentions if not m.is_partial and set(m.terms) & set(test.terms)]
        stems = self.lexicon.language.stems(test.fields[0].name)[-1:] if test.fields and not test.compares else ()
        return [(word.start, word.end) for word in passage.words if stems and akin(word.stem, stems[0], ROOT - 1)]

    def place_in(self, passage: Passage, offset: int) -> Place:
        return passage.text.place_at(offset) if isinstance(passage.text, Text) else self.clause.place

    def mismatch(self, code: str, wording: str, place: Place, terms: tuple[str, ...], /, **said: Argument) -> Mismatch:
        message = Message(f"wording.{wording}", clause=clause_and_article(self.clause), **said)
        return Mismatch(terms, Diagnostic(code, message, place, "warning"))

    def about_term(self, code: str, wording: str, place: Place, term: Term, /, **said: Argument) -> Mismatch:
        return self.mismatch(code, wording, place, (term.name,), term=Named(term.name, term.label), **said)


def clause_and_article(clause: Clause) -> Message:
    code = "wording.clause_in_article" if clause.article else "wording.clause"
    return Message(code, clause=named(clause), article=clause.article)


def _tests(test: Test) -> Iterator[Test]:
    def inner(node: Expression, role: str) -> Iterator[Test]:
        return _tests(Test(node, True, role, (), test.place))

    match node := test.node:
        case Call("not", (denied,)):
            yield from _tests(test._replace(node=denied, is_affirmed=not test.is_affirmed))
        case Call("!=", arguments, found):
            yield from _tests(test._replace(node=Call("==", arguments, found), is_affirmed=not test.is_affirmed))
        case Logic(operator, arguments):
            joint = id(node), "and" if (operator == "and") == test.is_affirmed else "or"
            for argument in arguments:
                yield from _tests(test._replace(node=argument, joints=(*test.joints, joint)))
        case Expansion(body=body):
            yield from _tests(test._replace(node=body))
        case Conditional(condition, then, otherwise):
            yield from inner(condition, "if")
            for branch in (then, otherwise):
                yield from _tests(test._replace(node=branch))
        case Aggregate(function, _, body, where, otherwise):
            yield from inner(where, "where") if where else ()
            yield from _tests(test._replace(node=body)) if function in ("any", "all") else inner(body, "if")
        case _:
            if node.type == BOOLEAN:
                yield test
            for part in parts(node):
                if part.type != BOOLEAN or isinstance(part, Call | Logic):
                    yield from inner(part, "if")
