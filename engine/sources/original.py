"""The insurer's own text of a contract, ready to be pointed into."""

import unicodedata
from bisect import bisect_left, bisect_right
from functools import cache, cached_property
from typing import NamedTuple

from engine.sources.extraction import extract_text, pages_without_text
from engine.sources.fingerprints import LetterIndex
from engine.sources.passages import Passage, split_passages

_LOOK_ALIKES = str.maketrans("l10", "iio")  # what a scanner confuses
_SNAP = 12  # letters by which a stretch that is found may miss the edge of a passage


class Stretch(NamedTuple):
    """From one character of the original's text to another."""

    start: int
    end: int


class Original:
    """`text` is its passages, one a line. Pointers see only its `letters`, which no layout changes."""

    def __init__(self, extracted: str, name: str = "") -> None:
        self.name = name
        self.pages_without_text = pages_without_text(extracted)
        self.blocks = split_passages(extracted)  # headings too
        self.passages = [passage for passage in self.blocks if not passage.is_heading]
        self.text = "\n".join(passage.text for passage in self.blocks)
        folded = [(offset, letter) for offset, character in enumerate(self.text) for letter in _folded(character)]
        self._offsets = [offset for offset, _ in folded]
        self.letters = "".join(letter for _, letter in folded)
        self._starts = [block.start for block in self.blocks]

    @classmethod
    def from_bytes(cls, content: bytes, name: str) -> "Original":
        """Raises Invalid."""
        return cls(extract_text(content, name), name)

    @cached_property
    def index(self) -> LetterIndex:
        return LetterIndex(self.letters)

    @cached_property
    def sections(self) -> dict[str, list[Passage]]:
        sections: dict[str, list[Passage]] = {}
        for passage in self.passages:
            sections.setdefault(passage.section.casefold(), []).append(passage)
        return sections

    def letters_of(self, stretch: Stretch) -> tuple[int, int]:
        return self._letter_at(stretch.start), self._letter_at(stretch.end)

    def stretch_of(self, first: int, last: int) -> Stretch:
        """Of a run of letters: out to the edges of passages where it all but meets them, otherwise of words."""
        first, last = max(0, min(first, len(self.letters) - 1)), max(1, min(last, len(self.letters)))
        start, end = self._offsets[first], self._offsets[last - 1] + 1
        opening = min(self._blocks_near(first), key=lambda block: abs(self._letter_at(block.start) - first))
        closing = min(self._blocks_near(last - 1), key=lambda block: abs(self._letter_at(block.end) - last))
        reach = min(_SNAP, (last - first) // 2)
        if abs(self._letter_at(opening.start) - first) <= reach:
            start = opening.start
        if abs(self._letter_at(closing.end) - last) <= reach:
            end = closing.end
        while start > 0 and not self.text[start - 1].isspace():
            start -= 1
        while end < len(self.text) and not self.text[end].isspace():
            end += 1
        return Stretch(start, end)

    def passages_in(self, stretch: Stretch) -> list[Passage]:
        first, last = bisect_right(self._starts, stretch.start) - 1, bisect_left(self._starts, stretch.end)
        return [block for block in self.blocks[max(first, 0) : last] if not block.is_heading]

    def label_of(self, stretch: Stretch) -> str:
        passages = self.passages_in(stretch)
        if not passages:
            return self.blocks[bisect_right(self._starts, stretch.start) - 1].section
        first, last = passages[0], passages[-1]
        if first.section != last.section:
            return f"{first.label} .. {last.label}"
        return first.label if first is last else f"{first.label}-{last.number}"

    def _letter_at(self, offset: int) -> int:
        return bisect_left(self._offsets, offset)

    def _blocks_near(self, letter: int) -> list[Passage]:
        after = bisect_right(self._starts, self._offsets[letter])
        return self.blocks[max(after - 2, 0) : after + 1]


def letters_in(text: str) -> str:
    return "".join(map(_folded, text))


@cache
def _folded(character: str) -> str:
    if character in "ªº":
        return ""
    plain = unicodedata.normalize("NFKD", character).casefold()
    return "".join(filter(str.isalnum, plain)).translate(_LOOK_ALIKES)
