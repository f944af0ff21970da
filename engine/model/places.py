"""A list of places, each known by its code or its names, and the areas that hold them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import NamedTuple

from engine.model.diagnostics import Place
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.problems import MISSING_FACT, CannotCompute, Refusal
from engine.model.records import record

_FINDS_KEPT = 16_384
_WITH_AREA = re.compile(r"(.+?)\s*\(([^()]+)\)|(.+)[\s,-]+(\w+)", re.S)
_WITH_CODE = re.compile(r"([0-9]+)\b[\s:-]*(.+)|(.+?)[\s:(-]+([0-9]+)\)?", re.S)
_FINAL_ACCENT = re.compile(r"[aeiou][\u0300\u0301'’`´](?!\w)")
_COMBINING, _PUNCTUATION = re.compile("[\u0300-\u036f]"), re.compile(r"(?:[^\w\n]|_)+")


class Location(NamedTuple):
    code: str
    name: str
    within: str  # the code of the area that holds it
    kind: str  # of an area; empty for a place
    also: tuple[str, ...]  # its other names and codes


@record
class Spelling:
    """How people write the names of one list. Every word is plain text."""

    abbreviations: Mapping[str, str]  # each word with its short form
    optional_words: frozenset[str]
    others: tuple[str, ...]  # what heads a row for the rest of an area


class AmbiguousPlace(CannotCompute):
    """The places of one name give different answers. `position` is that of a table's argument."""

    def __init__(self, text: str, candidates: list[str], position: int = 0, all_listed: bool = False) -> None:
        self.message = Message("places.ambiguous", text=text, candidates=candidates)
        super().__init__(self.message)
        self.text, self.position, self.all_listed = text, position, all_listed

    def refusal(self, path: str) -> Refusal:
        """As with a time that has no hour, the fact is not wrong: the part of it that decides is missing."""
        return Refusal.of(MISSING_FACT, path, self.message)


class Places:
    """The list is read when a place is first looked for."""

    def __init__(
        self, title: str, spelling: Spelling, read: Callable[[], list[Location]], place: Place, text: str
    ) -> None:
        self.title, self.spelling, self._read, self.place = title, spelling, read, place
        self.identity = title, repr(spelling), text  # equal for two lists that give the same answers
        self.find = lru_cache(maxsize=_FINDS_KEPT)(self._find)

    def __getstate__(self) -> dict[str, object]:
        """With the list read and its names indexed, which takes four times as long as unpickling them."""
        with suppress(CannotCompute):  # it is refused when a place is looked for
            self._by_name  # noqa: B018
        return {name: value for name, value in vars(self).items() if name != "find"}

    def __setstate__(self, state: dict[str, object]) -> None:
        vars(self).update(state, find=lru_cache(maxsize=_FINDS_KEPT)(self._find))

    @cached_property
    def locations(self) -> list[Location]:
        return self._read()

    def _find(self, text: str) -> tuple[Location, ...]:
        """Every place that the text may mean: by code, by name, by a name and its area, or by code and name."""
        text = text.strip()
        if text.isdecimal():
            return self._by_code.get(text.lstrip("0"), ())
        if both := _WITH_CODE.fullmatch(text):
            code, name = (both[1], both[2]) if both[1] else (both[4], both[3])
            if agreeing := tuple(one for one in self._find(code) if one in self._written(name)):
                return agreeing
        return self._written(text)

    def _written(self, text: str) -> tuple[Location, ...]:
        if "(" not in text and (found := self._named(text)):
            return found
        split = _WITH_AREA.fullmatch(text)
        if split and (area := self.area(split[2] or split[4])) and (split[2] or area.code == split[4].upper()):
            return self._named(split[1] or split[3], area)
        return self._named(text)

    def _named(self, text: str, area: Location | None = None) -> tuple[Location, ...]:
        plain = plain_text(text)
        found = self.inside(area, self._by_name.get(plain, ()))
        found = found or self.inside(area, self._by_loose_name.get(self._loose(plain), ()))
        if len(found) < 2:
            return found
        return tuple(one for one in found if _is_accented(one.name) == _is_accented(text)) or found

    def inside(self, area: Location | None, found: Iterable[Location]) -> tuple[Location, ...]:
        return tuple(one for one in found if area is None or area in self.areas_of(one))

    def area(self, text: str) -> Location | None:
        """By its code or name, with or without the word for its kind before it."""
        words = plain_text(text).split()
        while words:
            written = " ".join(words)
            if found := self._areas_by_name.get(written.lstrip("0")) or self._areas_by_name.get(self._loose(written)):
                return found
            if (first := words.pop(0)) not in self.kinds and first not in self.spelling.optional_words:
                break
        return None

    def area_of_code(self, code: str) -> Location | None:
        """The area whose own code, or the start of whose places' codes, this is."""
        full = code.zfill(len(self.locations[-1].code))
        starting = (
            area for area in self._areas.values() if any(full.startswith(c) for c in area.also if c.isdecimal())
        )
        return self.area(code) or next(starting, None)

    def areas_of(self, location: Location) -> list[Location]:
        """From the narrowest to the widest."""
        found: list[Location] = []
        while (area := self._areas.get(location.within)) and area not in found:
            found.append(location := area)
        return found

    def after_others(self, text: str) -> str | None:
        """Of a row for the rest of an area, the words that name the area. None for any other text."""
        plain = f"{plain_text(text)} "
        starts = (start for start in self.spelling.others if plain.startswith(f"{start} "))
        return plain[len(start) :].strip() if (start := max(starts, key=len, default="")) else None

    def others_of(self, text: str) -> Location | None:
        return self.area(self.after_others(text) or "")

    def described(self, location: Location) -> str:
        """In words that mean it alone."""
        if location.kind:
            return f"{self.spelling.others[0].capitalize()} ({location.code})"
        return f"{location.name} ({location.within or location.code})"

    def meant_by(self, text: str) -> Location | None:
        """The one place that the text means, or the area that it calls the rest of."""
        found = self.find(text)
        return found[0] if len(found) == 1 else self.others_of(text)

    def key(self, text: str) -> str:
        """The same for two texts that certainly mean one place, or that are spelt alike."""
        return self.described(location) if (location := self.meant_by(text)) else plain_text(text)

    def ambiguous(self, text: str, position: int = 0, all_listed: bool = False) -> AmbiguousPlace:
        candidates = [f"{self.described(one)} {one.code}" for one in self.find(text)]
        return AmbiguousPlace(text, candidates, position, all_listed)

    @cached_property
    def kinds(self) -> frozenset[str]:
        return frozenset(area.kind for area in self._areas.values())

    @cached_property
    def _areas(self) -> dict[str, Location]:
        return {one.code: one for one in self.locations if one.kind}

    @cached_property
    def _areas_by_name(self) -> dict[str, Location]:
        found = {}
        for area in sorted(self._areas.values(), key=lambda area: len(self.areas_of(area))):  # the narrowest wins
            for name in map(plain_text, (area.code, *_names(area), *area.also)):
                found[name.lstrip("0")] = found[self._loose(name) or name] = area
        return found

    @cached_property
    def _by_code(self) -> dict[str, tuple[Location, ...]]:
        places = [one for one in self.locations if not one.kind]
        former = _index((code.lstrip("0"), one) for one in places for code in one.also if code.isdecimal())
        return former | _index((one.code.lstrip("0"), one) for one in places)

    @cached_property
    def _by_name(self) -> dict[str, tuple[Location, ...]]:
        named = [(name, one) for one in self.locations if not one.kind for name in _names(one)]
        named += [(one.code, one) for one in self.locations if not (one.kind or one.code.isdecimal())]
        # As plain_text does, but to all the names at once, which is many times quicker.
        every = unicodedata.normalize("NFKD", "\n".join(name for name, _ in named).casefold())
        plain = _PUNCTUATION.sub(" ", _COMBINING.sub("", every)).split("\n")
        return _index((name.strip(), one) for name, (_, one) in zip(plain, named, strict=True))

    @cached_property
    def _by_loose_name(self) -> dict[str, tuple[Location, ...]]:
        return _index((self._loose(name), one) for name, found in self._by_name.items() for one in found)

    def _loose(self, plain: str) -> str:
        short, optional = self.spelling.abbreviations, self.spelling.optional_words
        return "".join([short.get(word, word) for word in plain.split() if word not in optional])


class PlaceName(str):
    """A text that a formula compares with a place."""

    places: Places

    @classmethod
    def among(cls, places: Places, text: str) -> PlaceName:
        name = cls(text)
        name.places = places
        return name

    def is_meant_by(self, text: str) -> bool:
        own, found = self.places.find(self), self.places.find(text)
        if not (own and found):
            return plain_text(self) == plain_text(text)
        agreeing = [one in own for one in found]
        if any(agreeing) and not all(agreeing):
            raise self.places.ambiguous(text)
        return agreeing[0]


class GivenPlaceName(PlaceName):
    """One that comes from a request, and so may be as ambiguous as the text that it is compared with."""

    def is_meant_by(self, text: str) -> bool:
        own, found = self.places.find(self), self.places.find(text)
        if len(own) > 1 and own != found and not set(own).isdisjoint(found):
            raise self.places.ambiguous(str(self))
        return super().is_meant_by(text)


def _names(location: Location) -> list[str]:
    """A name in two languages is written in either, or in both in any order."""
    names = [location.name]
    for other in location.also:
        if not other.isdecimal():
            names += [other, f"{location.name} {other}", f"{other} {location.name}"]
    return names


def _index(pairs: Iterable[tuple[str, Location]]) -> dict[str, tuple[Location, ...]]:
    found: dict[str, tuple[Location, ...]] = {}
    for key, one in pairs:
        if key not in found:
            found[key] = (one,)
        elif one not in found[key]:
            found[key] += (one,)
    found.pop("", None)
    return found


def _is_accented(name: str) -> bool:
    """Whether a word ends in an accent, which capitals often write as an apostrophe."""
    return bool(_FINAL_ACCENT.search(unicodedata.normalize("NFD", name.casefold())))
