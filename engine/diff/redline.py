"""Two wordings as one, word by word."""

import re
from difflib import SequenceMatcher

from engine.diff.changes import Segment

# A figure is one word, with its marks: 2.900,00 or 12:00 or 35%.
_WORD = re.compile(r"\d+(?:[.,:/]\d+)*%?|\w+['’]?|\s+|.", re.DOTALL)
_MOST_PAIRS = 4_000_000  # the search is quadratic; past this, the changed stretch is replaced whole


def redline(old: str, new: str) -> tuple[Segment, ...]:
    before, after = _WORD.findall(old), _WORD.findall(new)
    start = _shared(before, after)
    end = _shared(before[start:][::-1], after[start:][::-1])
    runs = [
        _same(before[:start]),
        *_runs(before[start : len(before) - end], after[start : len(after) - end]),
        _same(before[len(before) - end :]),
    ]
    segments: list[Segment] = []
    removed = added = ""
    for index, (was, now) in enumerate(runs):
        # A lone space between two changes belongs to them: a replaced phrase then reads as one.
        if was != now or (was == " " and 0 < index < len(runs) - 1):
            removed, added = removed + was, added + now
        else:
            segments += [Segment("removed", removed), Segment("added", added), Segment("same", was)]
            removed = added = ""
    return tuple(segment for segment in segments if segment.text)


def _shared(first: list[str], second: list[str]) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((index for index, (a, b) in pairs if a != b), min(len(first), len(second)))


def _same(words: list[str]) -> tuple[str, str]:
    return "".join(words), "".join(words)


def _runs(before: list[str], after: list[str]) -> list[tuple[str, str]]:
    if len(before) * len(after) > _MOST_PAIRS:
        return [("".join(before), "".join(after))]
    matcher = SequenceMatcher(str.isspace, before, after, autojunk=False)
    return [("".join(before[a:b]), "".join(after[c:d])) for _, a, b, c, d in matcher.get_opcodes()]
