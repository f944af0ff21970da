"""Finds a run of letters again in another extraction, from hashes that cannot give the text back.

A fingerprint is the run's length, a checksum, and a 12-bit hash of the six letters at each of fourteen anchors: eight
within the run, three before it and three after. Scanning errors spoil a few anchors, and a page header moves those
after it together, so a place is scored by the anchors that it holds in order, less a cost for each shift.

Contracts repeat themselves. A run that another place imitates also gets two landmarks, the nearest letters on each
side that the text has only once, and the scores of its best imitations, which a place must beat to be taken for it.

Rulebooks store fingerprints: a change to the anchors, the hash or the folding of letters loses every pointer.
"""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from typing import NamedTuple
from zlib import crc32

_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-"
_GRAM = 6
_AROUND = (8, 48, 200)  # how far before and after the run its outer anchors lie
_INNER = range(len(_AROUND), len(_AROUND) + 8)
_ANCHORS = _INNER.stop + len(_AROUND)
_WIDTHS = (4, 3, *[2] * _ANCHORS)  # in digits: length, checksum, anchors
_IMITATED_WIDTHS = (*_WIDTHS, 1, 1, 2, 3, 2, 3)  # then two scores, and each landmark's distance and hash
_LANDMARK, _FARTHEST_LANDMARK = 14, 4000
_HIT, _SHIFT = 3, 2
_HEADER_LETTERS = 160
_PLACES_TRIED = 8
_SHORT_RUN = 48


@dataclass(frozen=True)
class Fingerprint:
    length: int
    checksum: int
    hashes: tuple[int, ...]
    rival: int = 0  # the best score of any other place, when the fingerprint was taken
    rival_by_landmark: int = 0  # of any other place that has a landmark too
    landmarks: tuple[int, ...] = ()  # the distance back from its start and a hash, then the same forwards

    def __str__(self) -> str:
        imitated = (self.rival, self.rival_by_landmark, *self.landmarks) if self.rival else ()
        numbers = zip((self.length, self.checksum, *self.hashes, *imitated), _IMITATED_WIDTHS, strict=False)
        return "".join(_DIGITS[number >> 6 * place & 63] for number, width in numbers for place in range(width))

    @classmethod
    def read(cls, written: str) -> "Fingerprint | None":
        widths = next((widths for widths in (_WIDTHS, _IMITATED_WIDTHS) if sum(widths) == len(written)), None)
        if not widths or not set(written) <= set(_DIGITS):
            return None
        digits = map(_DIGITS.index, written)
        length, checksum, *rest = (sum(next(digits) << 6 * place for place in range(width)) for width in widths)
        rival, near, *landmarks = rest[_ANCHORS:] or (0, 0)
        return cls(length, checksum, tuple(rest[:_ANCHORS]), rival, near, tuple(landmarks))


class Match(NamedTuple):
    score: int
    first: int
    last: int  # the letter after the run
    outer: int  # how many of its anchors lie around the run


class LetterIndex:
    def __init__(self, letters: str) -> None:
        self.letters = letters
        self._places: defaultdict[int, list[int]] = defaultdict(list)
        for place in range(-max(_AROUND), len(letters) + max(_AROUND)):
            self._places[self._hash(place)].append(place)

    def fingerprint(self, first: int, last: int) -> Fingerprint:
        hashes = tuple(self._hash(first + offset) for offset in _offsets(last - first))
        taken = Fingerprint(last - first, self.checksum(first, last), hashes)
        rivals = [match for match in self._matches(taken) if match.first != first]
        if not rivals:
            return taken
        taken = replace(taken, landmarks=(*self._landmark(first, -1), *self._landmark(first, 1)))
        near = max((match.score for match in rivals if self._has_landmark(match, taken, 2)), default=0)
        return replace(taken, rival=rivals[0].score, rival_by_landmark=near)

    def checksum(self, first: int, last: int) -> int:
        return crc32(self.letters[max(first, 0) : max(last, 0)].encode()) & 0x3FFFF

    def find(self, wanted: Fingerprint) -> Match | None:
        """The one place that beats every known imitation, among those with a landmark or else among all."""
        matches = self._matches(wanted)
        marked = [match for match in matches if self._has_landmark(match, wanted)]
        for found, rival in ((marked, wanted.rival_by_landmark), (matches, wanted.rival)):
            if found and found[0].score > rival and all(other.score < found[0].score for other in found[1:]):
                return None if self._was_cut_out(found[0], wanted) else found[0]
        return None

    def _was_cut_out(self, match: Match, wanted: Fingerprint) -> bool:
        """What stood before the run meets what stood after it, so the match is only a similar neighbour."""
        if self.checksum(match.first, match.last) == wanted.checksum:
            return False
        offsets, near = _offsets(wanted.length), _INNER.start - 1
        for place in _within(self._places.get(wanted.hashes[near], []), match.first, 4 * wanted.length):
            cut = place - offsets[near]
            held = [
                self._hash(cut + offsets[anchor] - (wanted.length if anchor >= _INNER.stop else 0)) == value
                for anchor, value in enumerate(wanted.hashes)
            ]
            before, after = sum(held[: _INNER.start]), sum(held[_INNER.stop :])
            if min(before, after) >= 2 and before + after > match.outer:
                return True
        return False

    def _landmark(self, first: int, direction: int) -> tuple[int, int]:
        for distance in range(_LANDMARK if direction < 0 else 0, _FARTHEST_LANDMARK, _GRAM):
            place = first + direction * distance
            letters = self.letters[max(place, 0) : max(place + _LANDMARK, 0)]
            if self.letters.find(letters) == place == self.letters.rfind(letters):
                return distance, self.checksum(place, place + _LANDMARK)
        return 0, 0

    def _has_landmark(self, match: Match, wanted: Fingerprint, slack: int = 1) -> bool:
        for direction, distance, value in zip((-1, 1), wanted.landmarks[::2], wanted.landmarks[1::2], strict=False):
            middle, reach = match.first + direction * distance, min(distance, _HEADER_LETTERS) + 2 + distance // 50
            places = range(middle - reach * slack, middle + reach * slack + 1)
            if value and any(self.checksum(place, place + _LANDMARK) == value for place in places):
                return True
        return False

    def _matches(self, wanted: Fingerprint) -> list[Match]:
        """The places that hold enough of the run, best first."""
        offsets = _offsets(wanted.length)
        places = [self._places.get(value, []) for value in wanted.hashes]
        votes = Counter(place - offset for offset, found in zip(offsets, places, strict=True) for place in found)
        starts = [start for start, count in votes.most_common(3 * _PLACES_TRIED) if count > 2]
        found = (_match(_best_chain(start, offsets, places), wanted.length) for start in starts)
        distinct: list[Match] = []
        for match in sorted(filter(None, found), reverse=True):
            if all(abs(match.first - other.first) * 2 > min(wanted.length, 2 * _HEADER_LETTERS) for other in distinct):
                distinct.append(match)
        return distinct

    def _hash(self, place: int) -> int:
        """Outside the text, where there are no letters, each distance from its edge has a hash of its own."""
        beyond = place if place < 0 else max(0, place + _GRAM - len(self.letters))
        return crc32(f"{self.letters[max(place, 0) : max(place + _GRAM, 0)]}{beyond or ''}".encode()) & 0xFFF


def _offsets(length: int) -> list[int]:
    span = max(length - _GRAM, 0)
    inner = [span * step // (len(_INNER) - 1) for step in range(len(_INNER))]
    inner[1], inner[-2] = min(inner[1], 2 * _GRAM), max(inner[-2], span - 2 * _GRAM)  # two hold each edge
    return [*(-distance for distance in reversed(_AROUND)), *inner, *(span + distance for distance in _AROUND)]


class _Chain(NamedTuple):
    score: int
    steadiness: int  # less the letters shifted, so that of two equal chains the straighter wins
    starts: tuple[tuple[int, int], ...]  # each anchor that it holds, with where that anchor would have the run start


def _best_chain(start: int, offsets: list[int], places: list[list[int]]) -> _Chain:
    """Grows both ways from an anchor that agrees with `start`."""
    agreeing = [a for a, offset in enumerate(offsets) if _within(places[a], start + offset, 0)]
    seed = min(agreeing, key=lambda anchor: abs(2 * anchor - _ANCHORS + 1))
    chain = _Chain(_HIT, 0, ((seed, start),))
    for anchors in (range(seed + 1, _ANCHORS), range(seed - 1, -1, -1)):
        chains = [(chain, seed, start)]
        for anchor in anchors:
            grown: dict[int, _Chain] = {}
            for before, last, at in chains:
                gap = abs(offsets[anchor] - offsets[last])
                for place in _within(places[anchor], at + offsets[anchor], _HEADER_LETTERS + gap // 20):
                    here = place - offsets[anchor]
                    shift = abs(here - at)
                    if (place - at - offsets[last]) * anchors.step >= 0:
                        score = before.score + _HIT - (_SHIFT if shift > 2 + gap // 100 else 0)
                        longer = _Chain(score, before.steadiness - shift, (*before.starts, (anchor, here)))
                        grown[here] = max(longer, grown.get(here, longer))
            chains += [(longer, anchor, here) for here, longer in grown.items()]
            chains = sorted(chains, reverse=True)[:_PLACES_TRIED]
        chain = chains[0][0]
    return chain


def _within(places: list[int], middle: int, reach: int) -> list[int]:
    """At most a few on each side: a text that repeats itself must not make the search long."""
    at = bisect_left(places, middle)
    return places[max(bisect_left(places, middle - reach), at - 3) : min(bisect_right(places, middle + reach), at + 3)]


def _match(chain: _Chain, length: int) -> Match | None:
    starts = dict(chain.starts)
    # Six common letters are often near by chance: an anchor proves something only beside another that agrees with it.
    firm = {a: at for a, at in starts.items() if any(b != a and abs(at - other) <= 2 for b, other in starts.items())}
    middle = range(_INNER.start + 2, _INNER.stop - 2) if length > 10 * _HEADER_LETTERS else ()
    inner = [anchor for anchor in _INNER if anchor in firm or (anchor in starts and anchor in middle)]
    outer = len(firm.keys() - set(_INNER))
    if len(inner) < 5 and not (len(inner) >= (2 if length < _SHORT_RUN else 4) and outer >= 4):
        return None
    head = next((firm[a] for a in (_INNER[0], _INNER[1], _INNER[0] - 1, _INNER[2]) if a in firm), None)
    tail = next((firm[a] for a in (_INNER[-1], _INNER[-2], _INNER[-1] + 1, _INNER[-3]) if a in firm), None)
    if length < _SHORT_RUN:
        head, tail = firm[inner[0]], firm[inner[-1]]
    if head is None or tail is None or (head - tail) * 3 > length:
        return None
    return Match(len(inner) + outer, head, tail + length, outer)
