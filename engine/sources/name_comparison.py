"""Options that a passage names and its clauses leave out, or that a table has in the wrong row."""

from collections.abc import Iterator
from functools import cache

from engine.analyse.context import formulas_of
from engine.analyse.wording.lexicon import Term, lexicon_of, overlap
from engine.model.contract import Contract
from engine.model.expressions import walk
from engine.model.tables import Row, Table
from engine.sources.citations import Cited
from engine.sources.figures import Figure
from engine.sources.printed import Name, Printed
from engine.sources.table_figures import TableFigures, leaves

_A_LIST = 4  # members of a group, from which one more is a stranger


class NameComparison:
    def __init__(self, contract: Contract) -> None:
        self._contract, self._lexicon = contract, lexicon_of(contract)
        self._computed, self._worded = cache(self._computed_with), cache(self._worded_in)

    def left_out(self, run: Printed, citing: list[Cited]) -> list[str]:
        """Only from a choice of which the clauses have something that the passage names: other words may be chance."""
        options = [terms for terms in map(self._terms, run.names) if terms]
        computed = set[Term]().union(*map(self._computed, citing))
        absent = [terms for terms in options if not overlap(terms, computed)]
        if absent:
            worded = set[Term]().union(*map(self._worded, citing))
            absent = [terms for terms in absent if not overlap(terms, worded)]
        known = {term.choice for terms in options if terms not in absent for term in terms}
        missing = (term for term, *_ in absent if term.choice in known and not term.is_group)
        return list(dict.fromkeys(term.name for term in missing))

    def strangers(self, item: Cited, runs: list[Printed]) -> list[str]:
        """The one member of a group that the passages do not name, where they list the others."""
        said = {term for run in runs for name in run.names for term in self._terms(name)}
        found = []
        for group in (term for term in self._computed(item) if term.is_group and len(term.options) > _A_LIST):
            parts = (term for term in said if term.choice == group.choice and term.options < group.options)
            unsaid = group.options.difference(*(term.options for term in parts))
            found += [*unsaid] if len(unsaid) == 1 and group not in said else []
        return sorted(set(found))

    def misplaced(self, table: TableFigures, runs: list[Printed]) -> Iterator[str]:
        """An option whose row has a figure that the passages do not give where they name it, while they give others."""
        cells = [cell for _, cell in table.cells]
        rows: dict[Term, list[Figure]] = {}
        for path, cell in table.cells:
            for term in self._keys(table.table, path[:1]):
                rows.setdefault(term, []).append(cell)
        for term, row in rows.items():
            naming = [run for run in runs if any(term in self._terms(name) for name in run.names)]
            given = [figure for run in naming for figure in run.figures if any(map(figure.agrees_with, cells))]
            if given and not all(any(map(cell.agrees_with, given)) for cell in row):
                yield f"{term.name} → {' / '.join(cell.shown for cell in row)}"

    def _terms(self, name: Name) -> list[Term]:
        lexicon = self._lexicon
        found = (lexicon.options.get((choice, word)) or lexicon.groups.get(word) for choice, word in name)
        return [term for term in found if term]

    def _computed_with(self, item: Cited) -> set[Term]:
        if item.kind != "clause":
            return self._in_table(self._contract.tables[item.name]) if item.kind == "table" else set()
        clause = self._contract.clauses[item.name]
        nodes = (node for formula in formulas_of(clause) for node in walk(formula))
        tested = {term for node in nodes for term in self._lexicon.terms_of(node)}
        return tested.union(*map(self._in_table, clause.tables))

    def _worded_in(self, item: Cited) -> set[Term]:
        return self._lexicon.named_in(f"{item.title}. {item.wording}")

    def _in_table(self, table: Table) -> set[Term]:
        rows = () if table.is_large else table.rows
        return {term for path, _ in leaves(rows, ()) for term in self._keys(table, path)}

    def _keys(self, table: Table, path: tuple[Row, ...]) -> Iterator[Term]:
        for axis, row in zip(table.axes, path, strict=False):
            if axis.type.choice and isinstance(row.key, tuple):
                yield from (self._lexicon.options[axis.type.choice, option] for option in row.key)
