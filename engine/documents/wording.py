"""A clause's text as paragraphs and lists, with its cross-references live."""

from dataclasses import replace
from itertools import groupby

from engine import Rulebook
from engine.documents.model import STANDING_OUT, Block, Bullets, Line, Panel, Paragraph, Span, anchor
from engine.documents.templates import words_in
from engine.model.clauses import Clause, Parameter, Part, Reference
from engine.model.tables import Table


def clause_wording(rulebook: Rulebook, clause: Clause) -> tuple[Block, ...]:
    """Paragraphs and Bullets. A parameter is a Span of style "figure"; a cross-reference has a `target`."""
    lines: list[list[Span]] = [[]]
    for part, text in zip(clause.text.parts, rulebook.program.display.pieces(clause.text), strict=True):
        first, *others = text.split("\n") if isinstance(part, str) else [text]
        lines[-1].append(_span(part, first))
        lines += [[Span(other)] for other in others]
    blocks: list[Block] = []
    for is_list, same in groupby(filter(None, map(_trimmed, lines)), _is_item):
        if is_list:
            blocks.append(Bullets(tuple(_trimmed([replace(s[0], text=s[0].text[2:]), *s[1:]]) for s in same)))
        else:
            blocks += map(Paragraph, same)
    return tuple(blocks)


def clause_panel(rulebook: Rulebook, clause: Clause, title: str) -> Panel:
    words = words_in(rulebook.contract.language)
    style = clause.kind if clause.active else "inactive"
    label = words["kinds"][style] if style in (*STANDING_OUT, "inactive") else ""
    return Panel(style, title, clause_wording(rulebook, clause), label, anchor("clause", clause.id))


def _span(part: Part, text: str) -> Span:
    match part:
        case Parameter():
            return Span(text, "figure")
        case Reference(article):
            return Span(text, target=anchor("article", article))
        case Table():
            return Span(text, target=anchor("table", part.name))
    return Span(text)


def _trimmed(spans: list[Span]) -> Line:
    kept = [span for span in spans if span.text]
    if kept and not kept[0].text.strip():
        return _trimmed(kept[1:])
    return (replace(kept[0], text=kept[0].text.lstrip()), *kept[1:]) if kept else ()


def _is_item(spans: Line) -> bool:
    return spans[0].text.startswith("- ")
