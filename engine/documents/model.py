"""A document in no format. Every string in it is plain text: only a writer knows markup."""

import re
from collections.abc import Iterable, Iterator
from hashlib import sha256
from typing import Literal, TypeAlias

from engine.documents.letterhead import Logo
from engine.model.records import record


@record
class Span:
    text: str
    style: Literal["", "strong", "quiet", "figure", "added", "removed"] = ""
    target: str = ""  # the anchor that it links to; a writer leaves it as text if the document has no such anchor


Line: TypeAlias = tuple[Span, ...]


@record
class Heading:
    """Levels 1 and 2 are in the contents."""

    level: int
    text: str
    anchor: str = ""
    new_page: bool = False


@record
class Paragraph:
    spans: Line
    style: Literal["", "note", "legend", "total"] = ""


@record
class Bullets:
    items: tuple[Line, ...]
    mark: str = ""  # one of the product information document's signs, instead of a dot


@record
class Cell:
    lines: tuple[Line, ...]
    align: Literal["left", "center", "right"] = "left"
    header: bool = False
    columns: int = 1  # that it spans
    divided: bool = False  # by a heavier rule on its left, where a folded table starts again

    @property
    def text(self) -> str:
        return " ".join("".join(span.text for span in spans) for spans in self.lines)


@record
class Grid:
    """A table as it is printed. `widths` are the columns' shares of the page; they may leave some of it free."""

    title: str
    head: tuple[tuple[Cell, ...], ...]
    rows: tuple[tuple[Cell, ...], ...]
    widths: tuple[float, ...]
    anchor: str = ""


@record
class Chart:
    title: str
    svg: str  # markup of our own, with presentation attributes only; the texts in it are escaped


@record
class Panel:
    """Blocks that belong together. The style is a clause's kind, "notice", "inactive" or a section of the DIP."""

    style: str
    title: str
    blocks: tuple["Block", ...]
    label: str = ""  # says in words why it stands out, so that a photocopy says it too
    anchor: str = ""


@record
class Beside:
    left: tuple["Block", ...]
    right: tuple["Block", ...]
    style: Literal["review", "columns"] = "columns"
    source: tuple["Block", ...] = ()  # a column before the other two, in a review


@record
class Contents:
    title: str


@record
class Signatures:
    """Side by side, each with room to write above it."""

    labels: tuple[str, ...]


Block: TypeAlias = Heading | Paragraph | Bullets | Grid | Chart | Panel | Beside | Contents | Signatures


@record
class Document:
    """A "book" has a cover page; a "sheet" has a letterhead, and its notice at the end; the others open with a band."""

    layout: Literal["book", "letter", "leaflet", "sheet"]
    language: str
    kind: str  # what sort of document it is, in words
    title: str
    issuer: str
    particulars: tuple[tuple[str, str], ...]
    notice: str
    footer: str
    blocks: tuple[Block, ...]
    logo: Logo | None = None


STANDING_OUT = ("limitation", "exclusion", "forfeiture", "duty")
_SHORTEST_LINE = 50


def line(*pieces: str | Span) -> Line:
    return tuple(Span(piece) if isinstance(piece, str) else piece for piece in pieces if piece)


def paragraph(*pieces: str | Span) -> Paragraph:
    return Paragraph(line(*pieces))


def cell(*pieces: str | Span, align: Literal["left", "center", "right"] = "left", header: bool = False) -> Cell:
    return Cell((line(*pieces),), align, header)


def anchor(sort: str, name: str) -> str:
    """Fit for an HTML id, a PDF label and a Word bookmark (40 characters), and the same in every edition."""
    readable = re.sub(r"[^a-z0-9]+", "_", name.lower()).strip("_")[:22]
    return f"{sort}_{readable}_{sha256(name.encode(errors='replace')).hexdigest()[:8]}"


def every_block(blocks: Iterable[Block]) -> Iterator[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Panel):
            yield from every_block(block.blocks)
        elif isinstance(block, Beside):
            yield from every_block((*block.source, *block.left, *block.right))


def anchors_in(blocks: Iterable[Block]) -> frozenset[str]:
    return frozenset(found for block in every_block(blocks) if (found := getattr(block, "anchor", "")))


def letters(block: Block) -> int:
    """How much room a block's text takes, a paragraph being at least a line: a writer keeps a short one on one page."""
    total = 0
    for inner in every_block([block]):
        if isinstance(inner, Grid):
            total += sum(len(one.text) for row in inner.rows for one in row)
        elif isinstance(inner, Paragraph | Bullets):
            lines = inner.items if isinstance(inner, Bullets) else (inner.spans,)
            total += sum(max(sum(len(span.text) for span in spans), _SHORTEST_LINE) for spans in lines)
    return total
