"""The options that a clause tests against those that it names, without most of the allowances of `options`."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise

from engine.analyse.naming import named
from engine.analyse.wording.lexicon import Mention, Term
from engine.analyse.wording.options import Options
from engine.analyse.wording.passages import Passage, root_of
from engine.analyse.wording.statements import Mismatch, Statement
from engine.analyse.wording.surroundings import Surroundings
from engine.model.expressions import Aggregate, Expression, Read, fields_read, walk
from engine.model.things import Value

_A_WORKING_WORD = 5  # an everyday word that so many clauses test is meant as that option
_A_LIST = 3  # so many strays describe an option rather than replace it
_SHORT = 3


class Scopes:
    def __init__(self, statements: Mapping[str, Statement], options: Options, surroundings: Surroundings) -> None:
        self._options, self._lexicon, self._surroundings = options, options.lexicon, surroundings
        every = statements.values()
        self._tested = Counter(term for one in every for test in one.tests for term in test.terms)
        given = Counter(t for one in every for rule in one.clause.rules for t in self._lexicon.terms_of(rule.formula))
        self._usual_results = {term.choice: term for term, _ in reversed(given.most_common())}
        self._askable = {(one.clause.thing, term.choice) for one in every for term in one.terms}
        self._places = {name for name, choice in options.contract.choices.items() if choice.proper_names}

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        strays = list(self._untested(statement))
        yield from strays if len(strays) < _A_LIST or not statement.terms else ()
        yield from self._unfiltered(statement)
        unsaid = self._options.unsaid(statement)
        found = [
            (term, rule.place)
            for rule in statement.clause.rules
            for term in self._lexicon.terms_of(rule.formula)
            if term in unsaid and term != self._usual_results.get(term.choice)  # texts word that one in many ways
        ]
        for test in statement.tests:
            found += [(t, test.place) for t in test.terms if t in unsaid and not self._is_understood(t, statement)]
            if test.is_affirmed and test.role != "if" and statement.wrote(test.place):
                found += [(term, test.place) for term in test.terms if self._is_misnamed(term, statement)]
        for term, place in found:
            yield statement.about_term("logic_not_in_wording", "option_only_in_logic", place, term)

    def _is_understood(self, term: Term, statement: Statement) -> bool:
        """The words of its name are in the wording, or in the label of a value that the clause sets."""
        stems = self._lexicon.language.stems
        said = statement.roots | {root_of(s) for rule in statement.clause.rules for s in stems(rule.target.label)}
        return set(map(root_of, stems(term.name))) <= said

    def _is_misnamed(self, group: Term, statement: Statement) -> bool:
        """The wording names it only in passing, and names in full something that is a part of it, or more."""
        passages = (statement.text, statement.title, statement.message) if group.is_group else ()
        mentions = (mention for passage in passages for mention in self._lexicon.mentions(passage))
        full = {term for m in mentions if not m.is_partial for term in m.terms if term.choice == group.choice}
        spelt_out = {option for term in full if term.options & group.options for option in term.options}
        if not spelt_out and group.is_group:
            return self._has_another_adjective(group, statement.text)
        return bool(spelt_out) and spelt_out != group.options and full.isdisjoint(statement.terms)

    def _has_another_adjective(self, group: Term, text: Passage) -> bool:
        """The text has the first word of a two-word label, and another word straight after it."""
        stems = self._lexicon.language.stems(group.label)
        if len(stems) != 2 or text.has(stems[1]) or text.placeholders(group.name):
            return False
        pairs = pairwise(text.words)
        return any(one.stem == stems[0] and other.stem and other.start == one.end + 1 for one, other in pairs)

    def _unfiltered(self, statement: Statement) -> Iterator[Mismatch]:
        """A total that is labelled for one option, over items that are not chosen by it."""
        for rule in statement.clause.rules:
            if any(isinstance(node, Aggregate) for node in walk(rule.formula)) and not rule.target.is_finding:
                label = Passage(rule.target.label, self._lexicon.language)
                tested = set(self._terms([rule.formula, *rule.conditions], 0))
                tested.update(t for field in fields_read(rule.formula) for t in self._lexicon.labelling(field))
                for mention in (m for m in self._lexicon.mentions(label) if self._is_meant(m, label)):
                    if not any(self._options.is_involved(term, tested) for term in mention.terms):
                        term, value = mention.terms[0], named(rule.target)
                        yield statement.about_term("wording_not_in_logic", "unfiltered", rule.place, term, value=value)

    def _untested(self, statement: Statement) -> Iterator[Mismatch]:
        tested: set[Term] = set()
        for passage in (statement.text, statement.title):
            mentions = self._lexicon.mentions(passage)
            for mention in (mention for mention in mentions if self._is_meant(mention, passage)):
                term = mention.terms[0]
                meanings = {t for other in mentions if other.start == mention.start for t in other.terms}
                is_askable = any((statement.clause.thing, t.choice) in self._askable for t in mention.terms)
                if not is_askable or meanings.intersection(statement.terms):
                    continue
                tested = tested or self._involved(statement)
                is_label = passage.text[mention.start] != "{" and all(t.is_group for t in mention.terms)
                if any(self._options.is_involved(t, tested) for t in (meanings if is_label else mention.terms)):
                    continue
                if term.choice in self._lexicon.long_choices or not self._decides(statement, term.choice):
                    place = statement.place_in(passage, mention.start)
                    stray = statement.about_term("wording_not_in_logic", "option_only_in_text", place, term)
                    yield stray._replace(terms=tuple(t.name for t in mention.terms))

    def _is_meant(self, mention: Mention, passage: Passage) -> bool:
        """A working word anywhere; another option only in the first sentence, since the rest may be remarks."""
        is_long = any(term.choice in self._lexicon.long_choices for term in mention.terms)
        if mention.is_partial or (is_long and mention.start >= passage.sentence(0)[1]):
            return False
        if passage.text[mention.start].islower() and all(term.choice in self._places for term in mention.terms):
            return False
        stems = tuple(word.stem for word in passage.between(mention.start, mention.end))
        if any(stems) and all(t.is_group and stems != self._lexicon.language.stems(t.label) for t in mention.terms):
            return False  # a group's name is shorthand
        if len(stems) == 1 and len(stems[0]) <= _SHORT and mention.end - mention.start > _SHORT + 1 and stems[0]:
            return False  # a longer word that only begins like it
        if passage.find(passage.phrases.exception, mention.start, mention.end):  # as in "other causes"
            return False
        if passage.text[mention.start] == "{" or is_long:
            return not passage.follows(passage.phrases.besides, mention.start, 2)
        exact = (term for term in mention.terms if stems == self._lexicon.language.stems(term.name))
        return any(self._tested[term] >= _A_WORKING_WORD for term in exact)

    def _involved(self, statement: Statement) -> set[Term]:
        found = {*self._options.keys_read(statement), *self._terms([f for f, _ in statement.formulas], 2)}
        read = set(statement.fields) - {rule.target for rule in statement.clause.rules}
        found.update(term for field in read for term in self._lexicon.labelling(field))
        if statement.clause.conditions:
            return found
        # It may be one step of a rule whose scope the next step states, or the rest that an exception leaves.
        consumers = self._surroundings.consumers(statement, 1)
        found.update(term for other in consumers for term in self._options.scopes[other.clause.id])
        exceptions = self._options.exceptions[statement.clause.id]
        return found | {term for name in exceptions for term in self._options.scopes[name]}

    def _terms(self, formulas: Iterable[Expression], steps: int) -> Iterator[Term]:
        for node in (node for formula in formulas for node in walk(formula)):
            yield from self._lexicon.terms_of(node)
            if steps and isinstance(node, Read) and isinstance(node.field, Value) and not node.type.choice:
                yield from self._terms((rule.formula for rule in node.field.rules), steps - 1)

    def _decides(self, statement: Statement, choice: str) -> bool:
        """Whether the option is what follows from the clause, rather than a condition of it."""
        following = (statement, *self._surroundings.consumers(statement))
        return any(rule.target.type.choice == choice for one in following for rule in one.clause.rules)
