"""What each section of a DIP lists: the rulebook's short texts or, failing them, its clauses."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine import Rulebook
from engine.check.short_texts import read_short_texts
from engine.documents.model import Bullets, Line, Paragraph, Span, anchor, line
from engine.documents.short_texts import is_changed_since, superseding
from engine.documents.text import capitalised
from engine.documents.wording import clause_wording
from engine.documents.words import words_in
from engine.model.clauses import Clause, Parameter, Part, Wording
from engine.model.diagnostics import Report
from engine.model.short_texts import ShortText, TableFigures
from engine.model.tables import Table
from engine.model.things import Group
from engine.word.display import in_sentence


@dataclass(frozen=True)
class Item:
    clauses: tuple[Clause, ...]
    spans: Line


def section_items(rulebook: Rulebook, document: str, section: str) -> list[Item]:
    """A clause marked for the DIP is quoted unless the section's short texts were written knowing of it."""
    contract = rulebook.contract
    texts = read_short_texts(rulebook.document.section(document).section(section), contract, Report())
    items = [item for text in texts for item in _items(rulebook, text)]
    placed = dict.fromkeys([*(c for a in contract.articles.values() for c in a.clauses), *contract.clauses.values()])
    for clause in placed if document == "dip" else ():
        is_marked = clause.active and not clause.request_check and clause.dip == section
        is_covered = any(clause in item.clauses for item in items)
        if is_marked and not is_covered and all(is_changed_since(rulebook, clause, t.place, "dip") for t in texts):
            items.append(quoted(rulebook, clause))
    return list(dict.fromkeys(items))


def _items(rulebook: Rulebook, text: ShortText) -> list[Item]:
    changed = [other for clause in text.clauses for other in superseding(rulebook, clause, text.place)]
    if changed or not text.parts:
        return [quoted(rulebook, clause) for clause in dict.fromkeys([*text.clauses, *changed]) if clause.active]
    parts = (p for part in text.parts for p in (_figures(rulebook, part) if isinstance(part, TableFigures) else [part]))
    return [Item(text.clauses, line(capitalised(rulebook.program.display.wording(Wording((*parts,), text.place)))))]


def _figures(rulebook: Rulebook, wanted: TableFigures) -> list[Part]:
    table, words = wanted.table, words_in(rulebook.contract.language)["dip"]

    def figure(value: Any) -> Parameter:
        return Parameter("", value, table.type, "", table.place)

    if not wanted.options:
        least, most = range_of(table)
        return [figure(least)] if least == most else [words["from"], figure(least), words["to"], figure(most)]
    by_cell: dict[Any, list[str]] = {}
    for option in wanted.options:
        by_cell.setdefault(rulebook.program.table(table).cell(option), []).append(option)
    if len(wanted.options) == 1:
        return [*map(figure, by_cell)]
    parts: list[Part] = []
    for value, options in sorted(by_cell.items()):
        parts += [figure(value), words["for"], Group("", "", table.axes[0].type.choice, (*options,), table.place), "; "]
    return parts[:-1]


def range_of(table: Table) -> tuple[Any, Any]:
    policies = (policy for axis in table.axes for policy in (axis.below, axis.between, axis.above))
    figures = table.figures | {policy.value for policy in policies if policy.action == "give"}
    return min(figures), max(figures)


def quoted(rulebook: Rulebook, clause: Clause) -> Item:
    """A clause's whole text on one line. Its tables are not here, so each is followed by the range of its figures."""
    ranges = {anchor("table", t.name): _range(rulebook, t) for t in clause.text.parts if isinstance(t, Table)}
    spans = [span for spans in _lines(rulebook, clause) for span in (*spans, Span(" "))]
    text = (Span(span.text + ranges.get(span.target, ""), span.style) for span in spans)
    article = [Span(f"({in_sentence(clause.article)})", "quiet")] if clause.article else []
    return Item((clause,), (Span(f"{clause.title}. ", "strong"), *text, *article))


def _range(rulebook: Rulebook, table: Table) -> str:
    if not table.type.is_numeric or not table.figures or len(set(ends := range_of(table))) < 2:
        return ""
    shown = (rulebook.program.display.value(end, table.type) for end in ends)
    return f" {words_in(rulebook.contract.language)['dip']['range'].format(*shown)}"


def _lines(rulebook: Rulebook, clause: Clause) -> Iterator[Line]:
    for block in clause_wording(rulebook, clause):
        if isinstance(block, Bullets):
            yield from block.items
        elif isinstance(block, Paragraph):
            yield block.spans
