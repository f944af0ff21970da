"""A draft of the product information document (DIP), in the format of Regulation (EU) 2017/1469."""

import textwrap
from collections.abc import Iterable

from engine import Rulebook
from engine.documents.dip_items import Item, section_items
from engine.documents.identity import footer, notice
from engine.documents.letterhead import Letterhead
from engine.documents.model import Beside, Block, Bullets, Document, Line, Panel, Paragraph, Span, line, paragraph
from engine.documents.words import words_in
from engine.documents.writers.pdf import pages_filled
from engine.model.clauses import Clause
from engine.word.display import in_sentence

# After "What is this type of insurance?", in the order of the Regulation's article 4.
SECTIONS = ("insured", "not_insured", "limits", "where", "duties", "payment", "period", "cancellation")
MARKED = SECTIONS[:4]  # the Regulation gives each item of these a sign
_MOST_PAGES = 2.7  # of three: the other formats set the same text in other fonts
_LETTERS = (6000, 4000, 3000, 2400, 2000, 1700, 1400, 1100, 800, 500, 250, 0)  # for each section, until it fits
_LONGEST_NAME, _LONGEST_SUMMARY, _LONGEST_REMAINDER = 160, 700, 420


def dip_document(rulebook: Rulebook, letterhead: Letterhead) -> Document:
    """Where it would pass three pages, the longest sections name some clauses instead of saying what they hold."""
    items = {section: section_items(rulebook, "dip", section) for section in SECTIONS}
    tried = None
    for letters in _LETTERS:
        document = _document(rulebook, letterhead, [_section(rulebook, s, items[s], letters) for s in SECTIONS])
        if document != tried and pages_filled(document) <= _MOST_PAGES:
            return document
        tried = document
    return document


def leaflet(
    rulebook: Rulebook, letterhead: Letterhead, kind: str, more: tuple[str, str], opening: str, blocks: Iterable[Block]
) -> Document:
    contract = rulebook.contract
    words = words_in(contract.language)["dip"]
    return Document(
        "leaflet",
        contract.language,
        kind,
        words["title"],
        "",
        (
            (words["company"], _cut(letterhead.name or contract.issuer, _LONGEST_NAME) or words["to_complete"]),
            (words["product"], _cut(contract.title, _LONGEST_NAME)),
            more,
        ),
        f"{opening} {notice(rulebook, words['restated'])}".strip(),
        footer(rulebook),
        tuple(blocks),
        letterhead.logo,
    )


def _document(rulebook: Rulebook, letterhead: Letterhead, panels: list[Panel]) -> Document:
    words = words_in(rulebook.contract.language)["dip"]
    insured, excluded, limits, *others = panels
    # The Regulation's model has the first three in two columns. Long limits would leave the left one half empty.
    if _size(excluded) + _size(limits) <= 1.5 * _size(insured) + 400:
        columns: list[Block] = [Beside((insured,), (excluded, limits))]
    else:
        columns = [Beside((insured,), (excluded,)), limits]
    summary = paragraph(_cut(rulebook.contract.summary, _LONGEST_SUMMARY) or words["nothing"])
    blocks = (Panel("rule", words["sections"]["type"], (summary,)), *columns, *others)
    return leaflet(
        rulebook, letterhead, words["kind"], (words["status"], words["to_complete"]), words["notice"], blocks
    )


def _section(rulebook: Rulebook, name: str, items: list[Item], letters: int) -> Panel:
    words = words_in(rulebook.contract.language)["dip"]
    quoted, named = [], list[Clause]()
    for item in items:  # an item is printed whole or not at all: half of one could say the opposite
        if _length(item.spans) <= letters:
            quoted.append(item.spans)
            letters -= _length(item.spans)
        else:
            named.extend(item.clauses)
    blocks: list[Block] = [Bullets(tuple(quoted), name if name in MARKED else "")] if quoted else []
    if named:
        listed = "; ".join(f"{clause.title} ({in_sentence(clause.article)})" for clause in named)
        if len(listed) > _LONGEST_REMAINDER:
            listed = _cut(", ".join(dict.fromkeys(in_sentence(clause.article) for clause in named)), _LONGEST_REMAINDER)
        blocks.append(paragraph(Span(f"{words['more']} ", "strong"), f"{listed}."))
    return Panel(name, words["sections"][name], tuple(blocks or [Paragraph(line(words["nothing"]), "note")]))


def _length(spans: Line) -> int:
    return sum(len(span.text) for span in spans)


def _size(panel: Panel) -> int:
    return sum(sum(map(_length, block.items)) if isinstance(block, Bullets) else 200 for block in panel.blocks)


def _cut(text: str, letters: int) -> str:
    return textwrap.shorten(text, letters, placeholder="…")
