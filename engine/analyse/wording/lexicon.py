"""Finds the options and groups that a text names, by their labels, names and aliases."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from engine.analyse.wording.passages import ROOT, Language, Passage, language_of
from engine.model.contract import Contract
from engine.model.expressions import Constant, Expression
from engine.model.things import Field

# The options of a short choice are everyday words (first, normal, other), which a text may use and mean nothing by.
LONG_CHOICE = 10
_SHORTEST_ALIAS = 5  # shorter ones are codes for spreadsheets


class Term(NamedTuple):
    """An option, or a group of them."""

    choice: str
    name: str
    label: str
    options: frozenset[str]
    is_group: bool = False


class Mention(NamedTuple):
    """Words of a text, and every term that they can mean."""

    terms: tuple[Term, ...]
    start: int
    end: int
    is_partial: bool = False  # one word of a longer label


class Lexicon:
    def __init__(self, contract: Contract, language: Language) -> None:
        self.language = language
        self.long_choices = {name for name, choice in contract.choices.items() if len(choice.options) >= LONG_CHOICE}
        self.options = {
            (choice.name, name): Term(choice.name, name, label, frozenset([name]))
            for choice in contract.choices.values()
            for name, label in choice.options.items()
        }
        self.groups = {
            name: Term(group.choice, name, group.label, frozenset(group.members), True)
            for name, group in contract.groups.items()
        }
        self._by_phrase: dict[tuple[str, ...], dict[Term, None]] = defaultdict(dict)
        self._by_word: dict[str, dict[Term, None]] = defaultdict(dict)
        comparing = "|".join(language.phrases.before_bound.values())
        for term in (*self.options.values(), *self.groups.values()):
            choice = contract.choices[term.choice]
            aliases = () if term.is_group else choice.aliases.get(term.name, ())
            generic = language.stems(f"{choice.label} {choice.name}")
            for spelling in _spellings(term, aliases):
                stems = language.stems(spelling)
                telling = [stem for stem in stems if stem not in generic or len(stem) == 1]
                passage = Passage(spelling.replace("_", " "), language)
                if telling and not passage.find(language.phrases.denial):
                    self._by_phrase[stems][term] = None
                # A group's label is often a description, in which "before" or "over" names nothing.
                idle = {s for found in passage.find(comparing) for s in language.stems(found[0]) if term.is_group}
                for stem in (stem for stem in telling if stem not in idle):
                    self._by_word[stem][term] = None
        self.fields = [
            field for field in (*contract.facts, *contract.values) if not getattr(field, "is_finding", False)
        ]
        self.field_names = {language.stems(field.name) for field in self.fields}
        self._mentions: dict[str, list[Mention]] = {}
        self.labelling = cache(self._labelling)
        self._longest = max(map(len, self._by_phrase), default=0)

    def mentions(self, passage: Passage) -> list[Mention]:
        """The longest phrase wins: a word of one option's label does not name another."""
        if passage.text not in self._mentions:
            self._mentions[passage.text] = self._found_in(passage)
        return self._mentions[passage.text]

    def _found_in(self, passage: Passage) -> list[Mention]:
        words, found, position = passage.words, [], 0
        stems = [self._known(word.stem) for word in words]
        while position < len(words):
            word, length = words[position], 1
            if word.placeholder in self.groups:
                found.append(Mention((self.groups[word.placeholder],), word.start, word.end))
            elif length := self._phrase_at(stems, position):
                terms = self._by_phrase[tuple(stems[position : position + length])]
                found.append(Mention(tuple(terms), word.start, words[position + length - 1].end))
            is_option = length > 1 and not any(term.is_group for term in found[-1].terms)
            for inner, stem in zip(words[position : position + (length or 1)], stems[position:], strict=False):
                if not is_option and stem in self._by_word:
                    found.append(Mention(tuple(self._by_word[stem]), inner.start, inner.end, is_partial=True))
            position += length or 1
        return found

    def others_in(self, label: Passage, own: Term) -> Iterator[Mention]:
        """What a group's own label names in full, of the same choice."""
        stems, position = [word.stem for word in label.words], 0
        while position < len(stems):
            for end in range(len(stems), position, -1):
                terms = self._by_phrase.get(tuple(stems[position:end]), {})
                if others := tuple(t for t in terms if t.choice == own.choice and t.label != own.label):
                    yield Mention(others, label.words[position].start, label.words[end - 1].end)
                    position = end - 1
                    break
            position += 1

    def named_in(self, label: str) -> set[Term]:
        mentions = self._mentions[label] if label in self._mentions else self.mentions(Passage(label, self.language))
        return {term for mention in mentions for term in mention.terms}

    def _labelling(self, field: Field) -> list[Term]:
        """What its label names in full, of the choices whose options are no everyday words."""
        label = Passage(field.label, self.language)
        if label.find(f"{label.phrases.denial}|{label.phrases.exception}"):
            return []
        terms = (term for mention in self.mentions(label) if not mention.is_partial for term in mention.terms)
        return [term for term in terms if term.choice in self.long_choices]

    def terms_of(self, node: Expression) -> list[Term]:
        if not isinstance(node, Constant) or not node.type.choice or node.parameter:
            return []
        if node.group:
            return [self.groups[node.group]]
        options = node.value if isinstance(node.value, tuple) else (node.value,)
        return [self.options[node.type.choice, option] for option in options]

    def _phrase_at(self, stems: list[str], position: int) -> int:
        lengths = range(min(self._longest, len(stems) - position), 0, -1)
        return next((n for n in lengths if tuple(stems[position : position + n]) in self._by_phrase), 0)

    def _known(self, stem: str) -> str:
        roots = (stem[:length] for length in range(len(stem) - 1, ROOT - 1, -1))
        return stem if stem in self._by_word else next((r for r in roots if r in self._by_word), stem)


def lexicon_of(contract: Contract) -> Lexicon:
    return Lexicon(contract, language_of(contract.language))


def overlap(some: Iterable[Term], others: Iterable[Term]) -> bool:
    return any(one.choice == other.choice and one.options & other.options for one in some for other in others)


def _spellings(term: Term, aliases: tuple[str, ...]) -> Iterator[str]:
    label = re.sub(r"\(.*?\)", "", term.label)
    yield from (label, term.name, *label.split("/"))
    yield from (alias for alias in aliases if len(alias) >= _SHORTEST_ALIAS)
