"""The figures and names that an original prints, the pointers that take them in, and their record in a rulebook."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import TypeAlias
from zlib import crc32

from engine.analyse.records import Record
from engine.analyse.wording.lexicon import Lexicon, lexicon_of
from engine.analyse.wording.passages import Passage as Words
from engine.load.source import Source
from engine.model.contract import Contract
from engine.rulebook import Rulebook
from engine.sources.figures import Figure, figures_in
from engine.sources.original import Original, Stretch
from engine.sources.passages import Passage

FIGURES = Record(
    "sources-figures.yaml",
    """\
# Written by `clausola sources pin` from the insurer's text alone: a passage, its figures, the options that it names
# and the pointers that take them in. A figure in brackets may be an everyday word. `clausola check` reads this.
sources:
  figures: |
""",
)


Name: TypeAlias = tuple[tuple[str, str], ...]  # each choice and option, or group, that some words can mean


@dataclass(frozen=True)
class Printed:
    """What a passage has, in order, as far as the same pointers take it in. A record has no `text`."""

    label: str
    figures: tuple[Figure, ...]
    names: tuple[Name, ...]
    pointers: frozenset[str]  # by `key_of`
    text: str = ""


def key_of(pointer: str) -> str:
    """From the fingerprint, since a label may come to name another passage."""
    return f"{crc32(pointer.rpartition('@')[2].strip().encode()):08x}"


def printed_in(original: Original, stretches: Mapping[str, Stretch], contract: Contract) -> list[Printed]:
    """`stretches` has the pointers that were found. The last item holds those that take in nothing."""
    lexicon, by_key = lexicon_of(contract), {key_of(pointer): stretch for pointer, stretch in stretches.items()}
    printed = []
    for block in original.blocks:
        near = {key: at for key, at in by_key.items() if at.start < block.end and block.start < at.end}
        taken = [
            (frozenset(key for key, at in near.items() if at.start <= block.start + offset < at.end), found)
            for offset, found in (_contents(block, contract.language, lexicon) if near else ())
        ]
        for pointers, run in groupby(taken, lambda pair: pair[0]):
            contents = [found for _, found in run]
            figures = tuple(found for found in contents if isinstance(found, Figure))
            names = tuple(dict.fromkeys(found for found in contents if not isinstance(found, Figure)))
            printed += [Printed(block.label, figures, names, pointers, block.text)] if pointers else []
    return [*printed, Printed("", (), (), frozenset(by_key).difference(*(run.pointers for run in printed)))]


def record_of(printed: list[Printed], source: Source) -> dict[str, str]:
    def line(run: Printed) -> str:
        names = " ".join("/".join(map(".".join, name)) for name in run.names)
        return " | ".join([run.label, "; ".join(map(_noted, run.figures)), names, " ".join(sorted(run.pointers))])

    return FIGURES.written(source, (" ".join(line(run).split()) for run in printed))


def recorded_in(rulebook: Rulebook) -> list[Printed]:
    """Nothing if it has no record, or one with a line that pinning did not write."""
    lines = str(rulebook.document.section("sources").get("figures", "")).splitlines()
    rows = [[part.strip() for part in line.rsplit("|", 3)] for line in lines if line.strip()]
    if any(len(row) != 4 for row in rows):
        return []
    return [
        Printed(
            label,
            tuple(_read(figures, rulebook.contract.language)),
            tuple(tuple(meaning.partition(".")[::2] for meaning in name.split("/")) for name in names.split()),
            frozenset(keys.split()),
        )
        for label, figures, names, keys in rows
    ]


def _contents(block: Passage, language: str, lexicon: Lexicon) -> list[tuple[int, Figure | Name]]:
    """The options of a short choice are everyday words, and a heading's figures are seldom terms."""
    found: list[tuple[int, Figure | Name]] = [
        (figure.offset, figure._replace(minor=figure.minor or block.is_heading))
        for figure in figures_in(block.text, language)
    ]
    for mention in () if block.is_heading else lexicon.mentions(Words(block.text, lexicon.language)):
        if not mention.is_partial and all(term.choice in lexicon.long_choices for term in mention.terms):
            found.append((mention.start, tuple((term.choice, term.name) for term in mention.terms)))
    return sorted(found, key=lambda pair: pair[0])


def _noted(figure: Figure) -> str:
    return f"({figure.shown})" if figure.minor else figure.shown


def _read(noted: str, language: str) -> Iterator[Figure]:
    for one in noted.split("; "):
        for figure in figures_in(one.strip("()"), language):
            yield figure._replace(minor=one.startswith("("))
