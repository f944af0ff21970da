"""The personal facts of a request, and stand-ins for them that no clause can tell from the real ones."""

import secrets
import string
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from engine.model.contract import Contract
from engine.model.production import holder_key
from engine.model.things import Fact, Thing
from engine.operations.comparisons import is_well_formed

PSEUDONYM_PREFIX = "anon"
_TRIES = 20_000


class Identity(NamedTuple):
    """Whose a request is, each in one spelling. `codes` are such as a tax code; the `sure` ones are well formed."""

    name: str
    codes: frozenset[str]
    sure: frozenset[str]


def personal_facts(contract: Contract, request: Any) -> Iterator[tuple[dict[str, Any], Fact]]:
    """Each that is given, with the object that holds it."""
    roles = contract.roles

    def within(thing: Thing, given: Any, is_certificate: bool) -> Iterator[tuple[dict[str, Any], Fact]]:
        for item in given if isinstance(given, list) else [given]:
            if isinstance(item, dict):
                for name in item.keys() & thing.facts.keys():
                    is_marked = f"{thing.name}.{name}" in roles.personal or (is_certificate and name == roles.holder)
                    if is_marked and str(item[name] or "").strip():
                        yield item, thing.facts[name]
                for child in thing.children:
                    yield from within(
                        child, item.get(child.key), thing.parent is None and child.key == roles.certificate
                    )

    return within(contract.request, request, False)


def identity_of(contract: Contract, request: dict[str, Any]) -> Identity:
    head, name, codes = request.get(contract.roles.certificate), "", {}
    for item, fact in personal_facts(contract, request):
        text = str(item[fact.name])
        if item is head and fact.name == contract.roles.holder:
            name = spelling(text)
        elif item is head and fact.formats and spelling(text):
            codes[spelling(text)] = _is_valid(text, fact.formats)
    return Identity(name, frozenset(codes), frozenset(code for code, is_valid in codes.items() if is_valid))


@lru_cache(maxsize=4096)
def spelling(text: str) -> str:
    return holder_key(text)


class Pseudonyms:
    """Random, so nothing leads back. Equal texts get equal ones, and a code stays well formed, or not."""

    def __init__(self) -> None:
        self.given: dict[str, str] = {}  # by the text as it was written
        self._made: dict[tuple[str, bool, bool], str] = {}

    def replace_in(self, contract: Contract, request: dict[str, Any]) -> None:
        for item, fact in list(personal_facts(contract, request)):
            text = str(item[fact.name])
            key = spelling(text) or text, fact.whole, _is_valid(text, fact.formats)
            if key not in self._made:
                self._made[key] = _pseudonym(text, fact, is_valid=key[2])
            self.given[text] = self.given[" ".join(text.split())] = self._made[key]
            item[fact.name] = int(self._made[key]) if fact.whole else self._made[key]


def _pseudonym(text: str, fact: Fact, is_valid: bool) -> str:
    if fact.whole:
        least = int(fact.minimum or 1)
        return str(least + secrets.randbelow(int(fact.maximum or least + 10**9) - least + 1))
    for attempt in range(_TRIES if is_valid else 0):
        kept = 2 if attempt % 2 and attempt > _TRIES // 4 else 0  # some codes start with their country
        candidate = text[:kept] + "".join(map(_like, text[kept:]))
        if spelling(candidate) != spelling(text) and is_well_formed(candidate, " ".join(fact.formats)):
            return candidate
    return PSEUDONYM_PREFIX + secrets.token_hex(6)


def _like(letter: str) -> str:
    return secrets.choice(string.digits if letter.isdigit() else string.ascii_uppercase if letter.isalpha() else letter)


@lru_cache(maxsize=4096)
def _is_valid(text: str, formats: tuple[str, ...]) -> bool:
    return is_well_formed(text.strip(), " ".join(formats))
