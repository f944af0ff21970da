"""Figures that are in a passage and in none of its clauses, or in a clause and in none of its passages."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

from engine.model.diagnostics import Place
from engine.model.messages import Message
from engine.rulebook import Rulebook
from engine.sources.citations import Citation, Cited
from engine.sources.figures import Figure, figures_in
from engine.sources.original import Original, Stretch
from engine.sources.report import Entry, Quotation
from engine.sources.table_figures import TableFigures


def subject(item: Cited) -> Message:
    return Message(f"sources.the_{item.kind}", name=item.name)


class FigureComparison:
    def __init__(self, rulebook: Rulebook, original: Original) -> None:
        self.contract, self.display, self.original = rulebook.contract, rulebook.program.display, original
        self.tables = {name: TableFigures(table, self.display) for name, table in self.contract.tables.items()}
        self.used: set[tuple[Place, str]] = set()  # each explanation that explained something
        self._printed = [
            figure._replace(offset=block.start + figure.offset, minor=figure.minor or block.is_heading)
            for block in original.blocks
            for figure in self._read(block.text)
        ]
        self._offsets = [figure.offset for figure in self._printed]
        self._in_tables = {name: table.figures() for name, table in self.tables.items()}

    def of_item(self, item: Cited) -> list[Figure]:
        if item.kind == "table":
            return self._in_tables[item.name]
        clause = self.contract.clauses[item.name] if item.kind == "clause" else None
        message = self.display.wording(clause.finding.message) if clause and clause.finding else ""
        parameters = [self.display.part(parameter) for parameter in clause.parameters.values()] if clause else []
        return self._read("\n".join([item.wording, message, *parameters]))

    def only_in_rulebook(self, item: Cited, stretches: list[Stretch]) -> Iterator[Entry]:
        printed = [figure for stretch in sorted(set(stretches)) for figure in self._within(stretch)]
        citation, place = item.citation, item.citation.place
        absent = _absent(self.of_item(item), _values(printed))
        for why, figures in self._by_reason((figure, [citation]) for figure in absent).items():
            message = Message("sources.figure_only_in_rulebook", subject=subject(item), figures="; ".join(figures))
            yield Entry("figure_only_in_rulebook", message, item, None, figures, place, why)
        if item.kind == "table" and (cells := self.tables[item.name].out_of_order(printed)):
            message = Message("sources.cells_out_of_order", subject=subject(item), cells="; ".join(cells[:12]))
            entry = Entry("cells_out_of_order", message, item, None, tuple(cells), place)
            self.used.add((place, "reordered"))
            yield replace(entry, why=citation.why) if citation.reordered else entry

    def only_in_original(
        self, pointed: list[tuple[Cited, Stretch]], explained: list[tuple[Citation, Stretch]]
    ) -> Iterator[Entry]:
        answers: defaultdict[int, list[set[Hashable]]] = defaultdict(list)
        for item, stretch in pointed:
            tables = self.contract.clauses[item.name].tables if item.kind == "clause" else []
            read = [figure for table in tables for figure in self._in_tables[table.name]]
            values = _values([*self.of_item(item), *read, *self._read(item.title)])
            for figure in self._within(stretch):
                answers[figure.offset].append(values)
        for passage in self.original.passages:
            asked = [f for f in self._within(Stretch(passage.start, passage.end)) if f.offset in answers]
            absent = [f for f in asked if all(_absent([f], values) for values in answers[f.offset])]
            reasons = ((f, [c for c, at in explained if at.start <= f.offset < at.end]) for f in absent)
            for why, figures in self._by_reason(reasons).items():
                message = Message("sources.figure_only_in_original", label=passage.label, figures="; ".join(figures))
                quoted = Quotation(passage.label, passage.text)
                yield Entry("figure_only_in_original", message, None, quoted, figures, None, why)

    def _by_reason(self, found: Iterable[tuple[Figure, list[Citation]]]) -> dict[str, tuple[str, ...]]:
        grouped: defaultdict[str, dict[Hashable, str]] = defaultdict(dict)
        for figure, citations in found:
            naming = [(c, written) for c in citations for written in c.figures if self._names(written, figure)]
            self.used |= {(citation.place, written) for citation, written in naming}
            grouped[naming[0][0].why if naming else ""].setdefault(figure.values[0], figure.written)
        return {why: tuple(figures.values()) for why, figures in grouped.items()}

    def _names(self, written: str, figure: Figure) -> bool:
        return written == figure.written or not _values(self._read(written)).isdisjoint(figure.values)

    def _within(self, stretch: Stretch) -> list[Figure]:
        return self._printed[bisect_left(self._offsets, stretch.start) : bisect_left(self._offsets, stretch.end)]

    def _read(self, text: str) -> list[Figure]:
        return figures_in(text, self.contract.language)


def _values(figures: Iterable[Figure]) -> set[Hashable]:
    return {value for figure in figures for value in figure.values}


def _absent(figures: list[Figure], others: set[Hashable]) -> list[Figure]:
    return [figure for figure in figures if not figure.minor and others.isdisjoint(figure.values)]
