"""Figures that are in a passage and in none of its clauses, in a clause and in none of its passages, or exchanged."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from engine.model.diagnostics import Place
from engine.model.messages import Message, Named
from engine.rulebook import Rulebook
from engine.sources.citations import Citation, Cited
from engine.sources.figures import Figure, figures_in
from engine.sources.name_comparison import NameComparison
from engine.sources.printed import Printed, key_of
from engine.sources.report import Entry, Quotation
from engine.sources.table_figures import TableFigures


def subject(item: Cited) -> Message:
    return Message(f"sources.the_{item.kind}", name=Named(item.name, item.title))


class FigureComparison:
    def __init__(self, rulebook: Rulebook, printed: list[Printed]) -> None:
        self.contract, self.display, self.printed = rulebook.contract, rulebook.program.display, printed
        self.tables = {name: TableFigures(table, self.display) for name, table in self.contract.tables.items()}
        self.names = NameComparison(self.contract)
        self.used: set[tuple[Place, str]] = set()  # each explanation that explained something
        self._found = frozenset[str]().union(*(run.pointers for run in printed))
        self._in_tables = {name: table.figures() for name, table in self.tables.items()}

    def of_item(self, item: Cited) -> list[Figure]:
        if item.kind == "table":
            return self._in_tables[item.name]
        clause = self.contract.clauses[item.name] if item.kind == "clause" else None
        message = self.display.wording(clause.finding.message) if clause and clause.finding else ""
        parameters = [self.display.part(parameter) for parameter in clause.parameters.values()] if clause else []
        return self.read("\n".join([item.wording, message, *parameters]))

    def only_in_rulebook(self, item: Cited) -> Iterator[Entry]:
        """Nothing is said of an item unless all its passages were found."""
        citation, place, pointers = item.citation, item.citation.place, _keys(item.citation)
        if not pointers or not pointers <= self._found:
            return
        runs = [run for run in self.printed if run.pointers & pointers]
        printed = [figure for run in runs for figure in run.figures]
        absent = [*_absent(self.of_item(item), printed), *map(_as_figure, self.names.strangers(item, runs))]
        for why, figures in self._by_reason((figure, [citation]) for figure in absent).items():
            message = Message("sources.figure_only_in_rulebook", subject=subject(item), figures="; ".join(figures))
            yield Entry("figure_only_in_rulebook", message, item, None, figures, place, why)
        if item.kind == "table":
            table = self.tables[item.name]
            code, strays = "cells_out_of_order", [*table.out_of_order(printed), *self.names.misplaced(table, runs)]
        else:
            code, strays = "figures_out_of_order", _exchanged(self.read(item.wording), printed)
        if strays:
            message = Message(f"sources.{code}", subject=subject(item), figures="; ".join(strays[:12]))
            entry = Entry(code, message, item, None, tuple(strays), place)
            self.used.add((place, "reordered"))
            yield replace(entry, why=citation.why) if citation.reordered else entry

    def only_in_original(self, items: list[Cited], explanations: list[Citation]) -> Iterator[tuple[Entry, list[Cited]]]:
        """Each entry with the items that cite its passage."""
        pointing = [(item, _keys(item.citation)) for item in items]
        explaining = [(citation, _keys(citation)) for citation in explanations]
        for run in self.printed:
            if citing := [item for item, pointers in pointing if pointers & run.pointers]:
                absent = _absent(run.figures, [figure for item in citing for figure in self._answers(item)])
                absent += map(_as_figure, self.names.left_out(run, citing))
                reasons = [citation for citation, pointers in explaining if pointers & run.pointers]
                reasons += [item.citation for item in citing]
                for why, figures in self._by_reason((figure, reasons) for figure in absent).items():
                    message = Message("sources.figure_only_in_original", label=run.label, figures="; ".join(figures))
                    quoted = Quotation(run.label, run.text)
                    yield Entry("figure_only_in_original", message, None, quoted, figures, None, why), citing

    def read(self, text: str) -> list[Figure]:
        return figures_in(text, self.contract.language)

    def _answers(self, item: Cited) -> list[Figure]:
        tables = self.contract.clauses[item.name].tables if item.kind == "clause" else []
        in_tables = [figure for table in tables for figure in self._in_tables[table.name]]
        return [*self.of_item(item), *in_tables, *self.read(item.title)]

    def _by_reason(self, found: Iterable[tuple[Figure, list[Citation]]]) -> dict[str, tuple[str, ...]]:
        grouped: defaultdict[str, dict[Hashable, str]] = defaultdict(dict)
        for figure, citations in found:
            naming = [(c, written) for c in citations for written in c.figures if self._names(written, figure)]
            self.used |= {(citation.place, written) for citation, written in naming}
            grouped[naming[0][0].why if naming else ""].setdefault(figure.values[0], figure.shown)
        return {why: tuple(figures.values()) for why, figures in grouped.items()}

    def _names(self, written: str, figure: Figure) -> bool:
        return written == figure.written or any(figure.agrees_with(named) for named in self.read(written))


def _keys(citation: Citation) -> frozenset[str]:
    return frozenset(key_of(pointer) for pointer, _ in citation.pointers)


def _as_figure(option: str) -> Figure:
    """A name is reported and explained as a figure is."""
    return Figure(0, option, (option,))


def _absent(figures: Iterable[Figure], others: list[Figure]) -> list[Figure]:
    asking = [figure for figure in figures if not figure.minor]
    answers = {other.shown: other for other in others}.values() if asking else ()
    absent = {shown for shown, f in {f.shown: f for f in asking}.items() if not any(map(f.agrees_with, answers))}
    return [figure for figure in asking if figure.shown in absent]


def _exchanged(worded: list[Figure], printed: list[Figure]) -> list[str]:
    """Two figures of one unit, one after the other, which the passages have only the other way round."""
    by_unit: defaultdict[str, dict[Hashable, Figure]] = defaultdict(dict)
    for figure in (figure for figure in worded if not figure.minor):
        by_unit[figure.unit].setdefault(figure.values[0], figure)
    strays = []
    for figures in by_unit.values():
        turns = [(f, [turn for turn, other in enumerate(printed) if f.agrees_with(other)]) for f in figures.values()]
        for (first, early), (second, late) in pairwise(pair for pair in turns if pair[1]):
            strays += [first.shown, second.shown] if late[-1] < early[0] else []
    return list(dict.fromkeys(strays))
