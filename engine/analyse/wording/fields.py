"""A fact or value that the logic reads and the wording leaves out, or the reverse."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from engine.analyse.naming import named
from engine.analyse.wording.lexicon import Lexicon
from engine.analyse.wording.passages import Passage, Word, root_of
from engine.analyse.wording.statements import Mismatch, Statement
from engine.analyse.wording.surroundings import Surroundings
from engine.model.expressions import Call, Conditional, Constant, Expression, Lookup, Read, fields_read
from engine.model.things import Fact, Field, Value
from engine.model.types import PERCENT

_EVERYWHERE = 8  # a fact that so many clauses read goes without saying
_RARE = 3  # a word of more fields of one type does not tell them apart


class Fields:
    def __init__(self, lexicon: Lexicon, surroundings: Surroundings) -> None:
        self._language, self._surroundings = lexicon.language, surroundings
        self._roots = cache(self._roots_of)
        self._spellings = {
            field: [self._roots(words) for words in (field.name, field.label, field.description or field.label)]
            for field in lexicon.fields
        }
        self._shared = Counter(
            (field.type, root) for field, spellings in self._spellings.items() for root in spellings[0] | spellings[1]
        )
        self._by_phrase: dict[tuple[str, ...], list[Field]] = defaultdict(list)
        for field in lexicon.fields:
            for words in (field.name.replace("_", " "), field.label):
                passage = Passage(words, self._language)
                self._by_phrase[_phrase(passage, passage.words)].append(field)

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        yield from self._unsaid(statement)
        yield from self._unread(statement)
        yield from self._unread_terms(statement)
        yield from self._other_bases(statement)
        yield from self._unguarded(statement)
        yield from _idle_parameters(statement)

    def _roots_of(self, words: str) -> set[str]:
        """A text says "the harvest" for the date of the harvest."""
        stems = self._language.stems(words)
        return set(map(root_of, stems[1:] if len(stems) > 1 and stems[0] in self._language.kinds else stems))

    def _unsaid(self, statement: Statement) -> Iterator[Mismatch]:
        targets = [rule.target for rule in statement.clause.rules if not rule.target.is_finding]
        understood = {*targets, *(f for other in self._surroundings.overridden(statement) for f in other.fields)}
        labels = [axis.label for node in statement.nodes if isinstance(node, Lookup) for axis in node.table.axes]
        labels += [word.placeholder for word in statement.text.words if word.placeholder in statement.lexicon.groups]
        said = statement.roots.union(*map(self._roots, labels))
        for field in statement.fields:
            is_tested = field.type.kind in ("choice", "set")  # the wording names the option
            if is_tested or field in understood or not statement.wrote(statement.place_of(field)):
                continue
            if not (self._is_worded(field, said) or self._is_customary(field, statement)):
                place = statement.place_of(field)
                yield statement.mismatch(
                    "logic_not_in_wording", "field_only_in_logic", place, (field.name,), term=named(field)
                )

    def _is_worded(self, field: Field, said: set[str]) -> bool:
        spellings = self._spellings.get(field, [set()])
        if any(s <= said or any(self._shared[field.type, root] <= _RARE for root in s & said) for s in spellings):
            return True
        return any(self._is_worded(source, said) for source in _stands_for(field))

    def _is_customary(self, field: Field, statement: Statement) -> bool:
        """Many clauses read it, or another makes the same use of it."""
        readers = [other for other in self._surroundings.readers[field] if other.clause is not statement.clause]
        uses = statement.uses.get(field, set())
        is_switch = field.type.kind == "boolean" and all(t.role == "if" for t in statement.tests if field in t.fields)
        return len(readers) >= (_RARE if is_switch else _EVERYWHERE) or any(
            uses & other.uses.get(field, set()) for other in readers
        )

    def _other_bases(self, statement: Statement) -> Iterator[Mismatch]:
        """The text has "20% of the new value", and the formula multiplies that parameter by something else."""
        text = statement.text
        for node in (node for node in statement.nodes if isinstance(node, Call) and node.operation == "*"):
            for share, base in (node.arguments, node.arguments[::-1]):
                if not (isinstance(share, Constant) and share.parameter and isinstance(base, Read)):
                    continue
                meant = {base.field, *_stands_for(base.field)}
                for slot in text.placeholders(share.parameter)[:1]:
                    words = text.between(slot.end, text.pause(slot.end))[:4]
                    runs = (_phrase(text, words[:length]) for length in range(len(words), 1, -1))
                    said = next(filter(None, map(self._by_phrase.get, runs)), [])
                    if said and meant.isdisjoint(said) and said[0].type == base.type:
                        place, names = statement.place_of(base.field), (base.field.name, said[0].name)
                        yield statement.mismatch(
                            "source_differs", "other_source", place, names, read=named(base.field), said=named(said[0])
                        )

    def _unguarded(self, statement: Statement) -> Iterator[Mismatch]:
        """A fact that requests may leave out, going by every other clause that reads it, and that this one demands."""
        for fact in (
            f for f in statement.fields if isinstance(f, Fact) and not f.default and f not in statement.guarded
        ):
            others = [other for other in self._surroundings.readers[fact] if other.clause is not statement.clause]
            is_tested = any(fact in test.fields for test in statement.tests if test.role == "when")
            if is_tested and others and all(fact in other.guarded for other in others):
                place = statement.place_of(fact)
                yield statement.mismatch("unlike_other_clauses", "unguarded", place, (fact.name,), term=named(fact))

    def _unread(self, statement: Statement) -> Iterator[Mismatch]:
        involved = {*statement.fields, *(rule.target for rule in statement.clause.rules)}
        known = [spelling for field in involved for spelling in self._spellings.get(field, ())]
        known += [self._roots(term.label) for term in statement.terms]
        near = {f for field in statement.fields if isinstance(field, Value) for f in _read_for(field)}
        near.update(field for other in self._surroundings.consumers(statement, 2) for field in other.fields)
        near.update(rule.target for other in self._surroundings.consumers(statement) for rule in other.clause.rules)
        for _ in range(2):
            near |= {source for field in near | involved for source in _stands_for(field)}
        for phrase, start in self._phrases_in(statement.text) if statement.fields else ():
            fields, roots = self._by_phrase[phrase], {root_of(stem) for stem in phrase if len(stem) > 1}
            if any(roots <= spelling for spelling in known) or (near | involved).intersection(fields):
                continue
            if all(self._would_be_read(field, phrase) for field in fields):
                place, names = statement.place_in(statement.text, start), tuple(field.name for field in fields)
                yield statement.mismatch(
                    "wording_not_in_logic", "field_only_in_text", place, names, term=named(fields[0])
                )

    def _unread_terms(self, statement: Statement) -> Iterator[Mismatch]:
        """The text joins two amounts, as in "premium and tax", and the logic reads one of them."""
        text = statement.text
        involved = {*statement.fields, *(rule.target for rule in statement.clause.rules)}
        involved.update(f for field in statement.fields if isinstance(field, Value) for f in _read_for(field))
        for one, other in pairwise(text.words):
            if not re.fullmatch(f"{text.phrases.both}|{text.phrases.plus}", text.plain[one.end : other.start].strip()):
                continue
            for read, unread in ((one, other), (other, one)):
                fields = self._amounts(unread)
                if fields and involved.isdisjoint(fields) and not set(statement.fields).isdisjoint(self._amounts(read)):
                    place, term = statement.place_in(text, unread.start), fields[0]
                    yield statement.mismatch(
                        "wording_not_in_logic", "field_only_in_text", place, (term.name,), term=named(term)
                    )

    def _amounts(self, word: Word) -> list[Field]:
        return [field for field in self._by_phrase.get((word.stem,), ()) if field.type.is_money]

    def _phrases_in(self, text: Passage) -> Iterator[tuple[tuple[str, ...], int]]:
        """The names and labels in its first sentence, which says what it does; the rest may be remarks."""
        words, position = text.between(*text.sentence(0)), 0
        while position < len(words):
            runs = (words[position : position + length] for length in range(4, 0, -1))
            run = next((run for run in runs if _phrase(text, run) in self._by_phrase), [])
            is_aside = not run or text.follows(f"{text.phrases.besides}|{text.phrases.without}", run[0].start, 3)
            yield from [] if is_aside else [(_phrase(text, run), run[0].start)]
            position += len(run) or 1

    def _would_be_read(self, field: Field, phrase: tuple[str, ...]) -> bool:
        if field.type.kind in ("choice", "set", "text") or not self._surroundings.readers[field]:
            return False
        return len(phrase) > 1 or (isinstance(field, Fact) and field.type.kind == "boolean" and "_" not in field.name)


def _phrase(passage: Passage, words: list[Word]) -> tuple[str, ...]:
    """The stems, with the first letter of any small word between them: "first survey" is not "first of the survey"."""
    found: list[str] = []
    for position, word in enumerate(words):
        gap = passage.plain[words[position - 1].end : word.start] if position else ""
        found += [*re.findall(r"\S", gap)[:1], word.stem or "{"]
    return tuple(found)


def _stands_for(field: Field) -> Iterator[Field]:
    """What a value is, or is a share of, unless an exception applies."""
    for rule in field.rules if isinstance(field, Value) else ():
        formula: Expression = rule.formula
        while isinstance(formula, Conditional) or (
            isinstance(formula, Call) and formula.operation == "*" and formula.type == PERCENT
        ):
            formula = formula.then if isinstance(formula, Conditional) else formula.arguments[0]
        if (
            not rule.conditions
            and isinstance(formula, Read)
            and formula.type == field.type
            and formula.field is not field
        ):
            yield formula.field


def _read_for(value: Value) -> Iterator[Field]:
    return (field for rule in value.rules for field in fields_read(rule.formula))


def _idle_parameters(statement: Statement) -> Iterator[Mismatch]:
    """A share, amount or day in the text of a clause that computes is seldom there only to be read."""
    for name, parameter in statement.clause.parameters.items():
        found = parameter.type
        if name not in statement.figures and (
            found.is_money or found.kind in ("percent", "date", "day_of_year", "clock")
        ):
            yield statement.mismatch("wording_not_in_logic", "idle_parameter", parameter.place, (name,), term=name)
