"""A pointer is a label for people, such as `Art. 12 §1-3`, then `@` and the fingerprint that finds the passage."""

import re
from dataclasses import dataclass
from typing import Literal

from engine.sources.fingerprints import Fingerprint
from engine.sources.original import Original, Stretch

_END = re.compile(r"(.*?)(?: ?§ ?(\d{1,6})(?: ?[-–] ?(\d{1,6}))?)?")


@dataclass(frozen=True)
class Located:
    """`inexact` is the same place with some other letters; `unpinned` was found by its label alone."""

    state: Literal["exact", "inexact", "unpinned", "lost"]
    label: str  # as the pointer has it
    stretch: Stretch | None = None


def label_in(pointer: str) -> str:
    return " ".join(pointer.partition("@")[0].split())


def locate(pointer: str, original: Original) -> Located:
    """A pinned pointer never falls back on its label: another text may have something else there."""
    label, written = label_in(pointer), pointer.partition("@")[2].strip()
    if "@" not in pointer:
        stretch = labelled(label, original)
        return Located("unpinned" if stretch else "lost", label, stretch)
    wanted = Fingerprint.read(written)
    match = wanted and original.index.find(wanted)
    if not (wanted and match):
        return Located("lost", label)
    stretch = original.stretch_of(match.first, match.last)
    is_exact = original.index.checksum(*original.letters_of(stretch)) == wanted.checksum
    return Located("exact" if is_exact else "inexact", label, stretch)


def labelled(label: str, original: Original) -> Stretch | None:
    """`Art. 3` is the whole article, `Art. 3 §2-4` some of its passages, and `Art. 3 §2 .. Art. 5` a longer run."""
    ends = []
    for part in label.split(" .. ", 1):
        section, first, last = _END.fullmatch(part).groups()  # type: ignore[union-attr]
        passages = original.sections.get(section.casefold(), [])
        low, high = int(first or 1), int(last or first or len(passages))
        if not 1 <= low <= high <= len(passages):
            return None
        ends += [passages[low - 1].start, passages[high - 1].end]
    return Stretch(ends[0], ends[-1]) if ends[0] < ends[-1] else None


def pinned(stretch: Stretch, original: Original) -> str:
    return f"{original.label_of(stretch)} @{original.index.fingerprint(*original.letters_of(stretch))}"
