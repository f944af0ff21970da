"""An extraction's lines, without markup, page numbers and running headers."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, zip_longest

_EDGE_LINES = 3  # at the top and at the foot of a page
_REPEATS = 5  # of a running header, in a text that does not mark its pages
_PAGE_NUMBER = re.compile(r"(?i)\bpag(?:ina|e|\.)? ?\d+(?: ?(?:di|of|/) ?\d+)?\W*$|^[-–] ?\d{1,3} ?[-–]$")
_BARE_NUMBER = re.compile(r"\d+(?: ?(?:di|of|/) ?\d+)?")
_MARKUP = (
    (re.compile(r" ?<sup>[ao]</sup>"), "ª"),
    (re.compile(r"\$?\\frac\{(\d+)\}\{(\d+)\}\$?"), r" \1/\2"),
    (re.compile(r"</?(?:b|i|u|em|strong|sub|sup)>|(?<!\\)\*\*+|[\xad\u200b\ufeff]"), ""),
    (re.compile(r"</?(?:br|p|ul|ol|li|span|div)\b[^<>]{0,200}>"), " "),
    (re.compile(r"(?<![\w\\(*])\*(\w[^*]{0,200})\*"), r"\1"),
    (re.compile(r"\\([*_$%.#])"), r"\1"),
    (re.compile("[ﬀ-ﬆ]"), lambda found: unicodedata.normalize("NFKC", found[0])),
    (re.compile(r"[^\S\t]+"), " "),
)


@dataclass(frozen=True)
class Line:
    text: str
    level: int  # of a heading that the extraction marks as one, from 1; otherwise 0
    after_blank: bool


def read_lines(text: str) -> Iterator[Line]:
    sheets = [list(_page_lines(page)) for page in unicodedata.normalize("NFC", text).split("\f")]
    repeats = Counter(_shape(line) for sheet in sheets for line in sheet)
    pages = [page for sheet in sheets for page in _cut_at_page_numbers(sheet, repeats) if page]
    at_edges = Counter(shape for page in pages for shape in {_shape(line) for line in _edges(page)})
    for page in pages:
        edges, after_blank = _edges(page), False
        for line, following in zip_longest(page, page[1:]):
            shape, after_blank = _shape(line), after_blank or line.after_blank
            if len(pages) > 1:
                is_running = at_edges[shape] >= max(2, len(pages) * 0.4) and any(line is edge for edge in edges)
            else:
                stands_alone = line.after_blank and (not following or following.after_blank) and not line.level
                is_running = repeats[shape] >= _REPEATS and stands_alone and 0 < shape.count(" ") < 8
            if not (is_running and (_could_be_header(line) or _BARE_NUMBER.fullmatch(line.text))):
                yield Line(line.text, line.level, after_blank)
                after_blank = False


def _cut_at_page_numbers(sheet: list[Line], repeats: Counter[str]) -> Iterator[list[Line]]:
    for is_number, lines in groupby(sheet, lambda line: _is_page_number(line, repeats[_shape(line)])):
        if not is_number:
            yield list(lines)


def _page_lines(page: str) -> Iterator[Line]:
    after_blank = False
    for written in re.sub("\xad *\n", "", page).splitlines():
        marks = re.match(r"\s*(#{1,6}) ", written)
        text = written[marks.end() :] if marks else written
        for pattern, replacement in _MARKUP:
            text = pattern.sub(replacement, text)
        text = text.strip()
        if text.startswith("|"):
            text = "\t".join(cell.strip() for cell in text.strip("|").split("|"))
        if any(map(str.isalnum, text)):
            yield Line(text, len(marks[1]) if marks else 0, after_blank)
        after_blank = not any(map(str.isalnum, text))


def _edges(page: list[Line]) -> list[Line]:
    return page[:_EDGE_LINES] + page[-_EDGE_LINES:]


def _shape(line: Line) -> str:
    """Copies of a running header differ in their page number, at one end."""
    return re.sub(r"^\d+\b|\b\d+(?: ?(?:di|of|/) ?\d+)?\W*$", "0", line.text)


def _could_be_header(line: Line) -> bool:
    text = line.text
    is_titled = next((character for character in text if character.isalpha()), "").isupper()
    return (
        is_titled and len(text) <= 140 and not re.search(r"(?i)[\t%]|[;:,]$|[a-zà-ù]{4}\.$|^\W|^\d+[.)]|^art\b", text)
    )


def _is_page_number(line: Line, repeats: int) -> bool:
    found = _PAGE_NUMBER.search(line.text[-40:])
    return bool(found and (len(found[0]) == len(line.text) or repeats > 2))
