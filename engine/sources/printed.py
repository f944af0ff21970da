"""The figures that an original prints, with the pointers that take them in, and their record in a rulebook."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from zlib import crc32

from engine.rulebook import Rulebook
from engine.sources.figures import Figure, figures_in
from engine.sources.original import Original, Stretch

RECORD_FILE = "sources-figures.yaml"
_HEADER = """\
# The figures that the insurer's text prints where `sources` points. `clausola sources pin` writes this file from that
# text alone, and `clausola check` reads it. A line has a passage, its figures and the pointers that take them in.
# A figure in brackets may be an everyday word or the number of a heading.
sources:
  figures: |
"""


@dataclass(frozen=True)
class Printed:
    """A run of one passage's figures, in their order. A record has no `text`."""

    label: str
    figures: tuple[Figure, ...]
    pointers: frozenset[str]  # by `key_of`
    text: str = ""


def key_of(pointer: str) -> str:
    """From the fingerprint, since a label may come to name another passage."""
    return f"{crc32(pointer.rpartition('@')[2].strip().encode()):08x}"


def printed_in(original: Original, stretches: Mapping[str, Stretch], language: str) -> list[Printed]:
    """`stretches` has the pointers that were found. The last item holds those that take in no figure."""
    printed = []
    for block in original.blocks:
        near = {key_of(pointer): at for pointer, at in stretches.items() if at.start < block.end and block.start < at.end}
        taken = [
            (figure, frozenset(key for key, at in near.items() if at.start <= block.start + figure.offset < at.end))
            for figure in (figures_in(block.text, language) if near else ())
        ]
        for pointers, run in groupby(taken, lambda pair: pair[1]):
            figures = tuple(figure._replace(minor=figure.minor or block.is_heading) for figure, _ in run)
            printed += [Printed(block.label, figures, pointers, block.text)] if pointers else []
    bare = frozenset(map(key_of, stretches)).difference(*(run.pointers for run in printed))
    return [*printed, Printed("", (), bare)]


def record_of(printed: list[Printed]) -> str:
    rows = ([run.label, "; ".join(map(_noted, run.figures)), " ".join(sorted(run.pointers))] for run in printed)
    return _HEADER + "".join(f"    {' | '.join(row).strip()}\n" for row in rows)


def recorded_in(rulebook: Rulebook) -> list[Printed]:
    """Raises ValueError for a line that pinning did not write."""
    lines = str(rulebook.document.section("sources").get("figures", "")).splitlines()
    return [
        Printed(label.strip(), tuple(_read(figures.strip(), rulebook.contract.language)), frozenset(pointers.split()))
        for label, figures, pointers in (line.rsplit("|", 2) for line in lines if line.strip())
    ]


def _noted(figure: Figure) -> str:
    return f"({figure.shown})" if figure.minor else figure.shown


def _read(noted: str, language: str) -> Iterator[Figure]:
    for one in noted.split("; "):
        for figure in figures_in(one.strip("()"), language):
            yield figure._replace(minor=one.startswith("("))
