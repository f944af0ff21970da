"""A draft of the product information document (DIP), in the format of Regulation (EU) 2017/1469."""

import textwrap
from collections.abc import Iterator

from engine import Rulebook
from engine.documents.identity import footer
from engine.documents.model import (
    Beside,
    Block,
    Bullets,
    Document,
    Line,
    Panel,
    Paragraph,
    Span,
    anchor,
    line,
    paragraph,
)
from engine.documents.templates import words_in
from engine.documents.wording import clause_wording
from engine.documents.writers.pdf import pages_filled
from engine.model.clauses import Clause
from engine.model.tables import Table
from engine.word.display import in_sentence

# After "What is this type of insurance?", in the order of the Regulation's article 4.
SECTIONS = ("insured", "not_insured", "limits", "where", "duties", "payment", "period", "cancellation")
_MARKED = SECTIONS[:4]  # the Regulation gives each item of these a sign
_MOST_PAGES = 2.7  # of three: the other formats set the same text in other fonts
_LETTERS = (6000, 4000, 3000, 2400, 2000, 1700, 1400, 1100, 800, 500, 250, 0)  # for each section, until it fits
_LONGEST_NAME, _LONGEST_SUMMARY, _LONGEST_REMAINDER = 160, 700, 420


def dip_document(rulebook: Rulebook) -> Document:
    """Where the clauses would pass three pages, the longest sections name some clauses instead of quoting them."""
    contract = rulebook.contract
    placed = dict.fromkeys([*(c for a in contract.articles.values() for c in a.clauses), *contract.clauses.values()])
    items = {
        s: [(c, _item(rulebook, c)) for c in placed if c.active and not c.request_check and c.dip == s]
        for s in SECTIONS
    }
    tried = None
    for letters in _LETTERS:
        document = _document(rulebook, {s: _section(rulebook, s, items[s], letters) for s in SECTIONS})
        if document != tried and pages_filled(document) <= _MOST_PAGES:
            return document
        tried = document
    return document


def _document(rulebook: Rulebook, panels: dict[str, Panel]) -> Document:
    contract = rulebook.contract
    words = words_in(contract.language)["dip"]
    insured, excluded, limits, *others = panels.values()
    # The Regulation's model has the first three in two columns. Long limits would leave the left one half empty.
    if _size(excluded) + _size(limits) <= 1.5 * _size(insured) + 400:
        columns: list[Block] = [Beside((insured,), (excluded, limits))]
    else:
        columns = [Beside((insured,), (excluded,)), limits]
    summary = _cut(contract.summary, _LONGEST_SUMMARY) or words["nothing"]
    return Document(
        "leaflet",
        contract.language,
        words["kind"],
        words["title"],
        "",
        (
            (words["company"], _cut(contract.issuer, _LONGEST_NAME) or words["to_complete"]),
            (words["product"], _cut(contract.title, _LONGEST_NAME)),
            (words["status"], words["to_complete"]),
        ),
        words["notice"],
        footer(rulebook),
        (Panel("rule", words["sections"]["type"], (paragraph(summary),)), *columns, *others),
    )


def _item(rulebook: Rulebook, clause: Clause) -> Line:
    """A clause's whole text on one line. Its tables are not here, so each is followed by the range of its figures."""
    ranges = {anchor("table", t.name): _range(rulebook, t) for t in clause.text.parts if isinstance(t, Table)}
    spans = [span for spans in _lines(rulebook, clause) for span in (*spans, Span(" "))]
    text = (Span(span.text + ranges.get(span.target, ""), span.style) for span in spans)
    article = [Span(f"({in_sentence(clause.article)})", "quiet")] if clause.article else []
    return (Span(f"{clause.title}. ", "strong"), *text, *article)


def _range(rulebook: Rulebook, table: Table) -> str:
    policies = (policy for axis in table.axes for policy in (axis.below, axis.between, axis.above))
    figures = table.figures | {p.value for p in policies if p.action == "give"}
    if not table.type.is_numeric or len(figures) < 2:
        return ""
    ends = (rulebook.program.display.value(end(figures), table.type) for end in (min, max))
    return f" {words_in(rulebook.contract.language)['dip']['range'].format(*ends)}"


def _lines(rulebook: Rulebook, clause: Clause) -> Iterator[Line]:
    for block in clause_wording(rulebook, clause):
        if isinstance(block, Bullets):
            yield from block.items
        elif isinstance(block, Paragraph):
            yield block.spans


def _section(rulebook: Rulebook, name: str, items: list[tuple[Clause, Line]], letters: int) -> Panel:
    words = words_in(rulebook.contract.language)["dip"]
    quoted, named = [], []
    for clause, item in items:  # a clause is quoted whole or not at all: half of one could say the opposite
        if _length(item) <= letters:
            quoted.append(item)
            letters -= _length(item)
        else:
            named.append(clause)
    blocks: list[Block] = [Bullets(tuple(quoted), name if name in _MARKED else "")] if quoted else []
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
