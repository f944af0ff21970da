"""Splits an original into passages: paragraphs, items of lists and tables, each under its article or heading."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from engine.sources.lines import Line, read_lines

_ARTICLE = re.compile(
    r"(?:Art|ART)(?i:icolo|icle)?\.? ?(\d{1,4}(?:\.\d{1,3}){0,3}(?:[ -]?(?:bis|ter|quater)\b)?)"
    r"(?:$| ?[-–—:.)] ?(?!\d| ?Art\b)| (?=[A-ZÀ-Ù]))"
)
_NUMBERED = re.compile(r"(\d{1,2}(?:\.\d{1,2}){1,3})\.?(?: ?[-–])? (?=[A-ZÀ-Ù])")
_OUTLINE_NUMBER = re.compile(r"\d{1,2}(?:\.\d{1,2}){0,3}[.)]?(?: ?[-–])? (?=[A-ZÀ-Ù])")
_ITEM = re.compile(r"[-–•·▪*\uf0b7\uf0a7] |\(?(?:[a-z]|\d{1,2})\) |\d{1,2}\. ")
_PART = re.compile(
    r"(?i)(?:\d+\W+)?(?:allegato|appendice|sezione|definizioni|glossario|informativa|nota informativa|indice"
    r"|condizioni (?:general|special|particolar)i|annex|appendix|schedule|definitions|glossary|contents)\b"
)
_MEASURE = re.compile(r"(?i)[%€=]|\d ?(?:euro|giorn|ore\b|mes[ei]|ann[oi]|day|hour|month|year|mm|cm|kg)")
_STOP = re.compile(r"[.;:!?][\"”»)]?$")
_LONGEST_WRAPPED_LINE = 180
_WORDS_IN_A_NAME = 3


@dataclass(frozen=True)
class Passage:
    section: str  # its article, or the first words of its heading; "(2)" follows a name that is met again
    number: int  # within the section, from 1; 0 for a heading
    text: str
    start: int  # in the original's text, where passages have one line break between them

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def is_heading(self) -> bool:
        return self.number == 0

    @property
    def label(self) -> str:
        return f"{self.section} §{self.number}"


def split_passages(text: str) -> list[Passage]:
    passages: list[Passage] = []
    met: Counter[str] = Counter()
    section, pending, count, start = "", "", 0, 0
    numbered_at: Line | None = None  # the line that opened this section, if it has a number
    for block in _blocks(list(read_lines(text))):
        is_heading = _is_heading(block)
        if numbered := _numbered_name(block):
            pending, numbered_at = numbered, block
        elif is_heading and (not numbered_at or _leaves(numbered_at, block)):
            pending, numbered_at = _name(block.text), None
        if not is_heading and (pending or not section):
            name = pending or _name(block.text)
            met[name.casefold()] += 1
            repeat = met[name.casefold()]
            section, pending, count = name if repeat == 1 else f"{name} ({repeat})", "", 0
        count += not is_heading
        passages.append(Passage(pending or section, 0 if is_heading else count, block.text, start))
        start += len(block.text) + 1
    return passages


def is_only_headings(text: str) -> bool:
    """Of a part of a passage: an extraction that marks no paragraphs may run headings into their neighbour."""
    titles = re.split(r"\s+(?=Art\.? ?\d)", text.strip())
    return all((title.isupper() or _ARTICLE.match(title)) and _is_heading(Line(title, 0, True)) for title in titles)


def _leaves(numbered: Line, heading: Line) -> bool:
    """Whether a heading begins another part, rather than divide the numbered one."""
    if heading.level in (1, 2) or _PART.match(heading.text):
        return True
    is_next_point = re.match(r"\d+\) ", heading.text) or 0 < heading.level < numbered.level
    return bool(is_next_point) and not _ARTICLE.match(numbered.text)


def _blocks(lines: list[Line]) -> Iterator[Line]:
    """Joins the lines that a margin or a page broke, and the rows of a table of figures."""
    lengths = sorted(len(line.text) for line in lines)
    width = lengths[len(lengths) * 9 // 10] if lengths else 0
    is_wrapped = width <= _LONGEST_WRAPPED_LINE and sum(line.after_blank for line in lines) * 2 < len(lines)
    pieces: list[str] = []
    first = last = Line("", 0, False)
    for line in lines:
        is_full = is_wrapped and len(last.text) + len(line.text.partition(" ")[0]) >= width * 0.85
        if pieces and _is_row_of_figures(line) and (_is_row_of_figures(last) or _is_table_head(last)):
            pieces += ["\n", line.text]
        elif pieces and _continues(last, line, is_full):
            is_broken_word = re.search(r"[^\W\d]-$", last.text[-2:]) and line.text[0].isalpha()
            pieces[-1:] = [pieces[-1][:-1], line.text] if is_broken_word else [pieces[-1], " ", line.text]
        else:
            if pieces:
                yield Line("".join(pieces), first.level, True)
            pieces, first = [line.text], line
        last = line
    if pieces:
        yield Line("".join(pieces), first.level, True)


def _continues(last: Line, line: Line, is_full: bool) -> bool:
    if line.level or last.level or "\t" in line.text or _ITEM.match(line.text) or _is_row_of_figures(last):
        return False
    has_stopped = bool(_STOP.search(last.text[-2:]))
    if is_full and not line.after_blank:
        return not (has_stopped and (_ARTICLE.match(line.text) or _NUMBERED.match(line.text) or line.text.isupper()))
    return line.text[0].islower() and not has_stopped


def _is_row_of_figures(line: Line) -> bool:
    cells = line.text.split("\t") if "\t" in line.text else line.text.split()
    figures = sum(bool(re.fullmatch(r"[\d\W]*\d[\d\W]*|[=-]", cell)) for cell in cells)
    return len(cells) > 1 and figures * 2 >= len(cells) and len(line.text) < 30 * len(cells) and not line.level


def _is_table_head(line: Line) -> bool:
    return "\t" in line.text and max(map(len, line.text.split("\t"))) < 60


def _is_heading(block: Line) -> bool:
    """A heading needs no clause, so whatever might state a term is not one."""
    numbered = _ARTICLE.match(block.text) or _OUTLINE_NUMBER.match(block.text)
    title = block.text[numbered.end() :] if numbered else block.text
    if "\t" in title or "\n" in title or _MEASURE.search(title) or (not numbered and _ITEM.match(title)):
        return False
    if re.search(r"(?:[^\W\d]{2}\.[”\"»)]?|[;,])$", title[-4:]) or title[:1].islower():
        return False
    if title.isupper():
        return len(title.split()) <= (30 if numbered else 16) and not re.search(r":(?:\s+\S+){6}", title)
    is_marked = bool(block.level or numbered)
    if re.search(r":\s*\S|^[\"“«]| [-–] .*:$", title) or (not is_marked and re.search(r"\d|:$|^\(", title)):
        return False
    return len(title.split()) <= (16 if is_marked else 10)


def _numbered_name(block: Line) -> str:
    if article := _ARTICLE.match(block.text):
        return f"Art. {article[1]}"
    numbered = _NUMBERED.match(block.text)
    return f"n. {numbered[1]}" if numbered and not _is_row_of_figures(block) else ""


def _name(heading: str) -> str:
    words = re.findall(r"[^\W_]+", heading[:200])
    words = (words[1:] if words[0].isdigit() and len(words) > 1 else words)[:_WORDS_IN_A_NAME] if words else ["Text"]
    while len(words) > 1 and words[-1].isalpha() and len(words[-1]) in (1, 2, 3) and len(words) > 2:
        words.pop()
    return " ".join(word[:24] for word in words).capitalize()
