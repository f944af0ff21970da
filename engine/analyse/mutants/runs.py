"""One request under the original rulebook, kept so that most mutants can be judged without running it again."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Any

from engine.analyse.mutants.mutation import Mutation
from engine.analyse.sampling.observation import Observation
from engine.analyse.sampling.requests import Request
from engine.compile.lookup import TableReader
from engine.compile.program import Program
from engine.evaluate.interpreter import Frames
from engine.evaluate.request import RequestReader
from engine.model import expressions as ex
from engine.model.calendar import Span
from engine.model.clauses import Rule
from engine.model.problems import CannotCompute, Refusal
from engine.model.tables import Row, Table
from engine.model.things import Instance
from engine.rulebook import Rulebook

Keys = tuple[str, ...]


class Bench:
    """A compiled rulebook, with what all its runs share."""

    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.reader = cache(lambda name: RequestReader(rulebook.contract, rulebook.question(name)))
        self._touched: set[Keys] = set()
        self._watched = cache(lambda table: TableReader(replace(table, rows=self._watching(table.rows, ()))))

    def answer(self, question: str, request: Request, program: Program) -> dict[str, Any]:
        return answer_of(Observation(program, self.rulebook.question(question), request, self.reader(question)))

    def cells_behind(self, table: Table, arguments: Sequence[Any]) -> set[Keys]:
        """More than one where the table interpolates."""
        self._touched = set()
        with suppress(CannotCompute):
            self._watched(table).is_listed(*arguments)
        return self._touched

    def _watching(self, rows: Sequence[Row], above: Keys) -> tuple[Any, ...]:
        return tuple(_WatchedRow(self, row, (*above, row.written)) for row in rows)


class _WatchedRow:
    """A row that tells its bench when its cell is read."""

    def __init__(self, bench: Bench, row: Row, keys: Keys) -> None:
        self._bench, self._row, self._keys, self.rows = bench, row, keys, bench._watching(row.rows, keys)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._row, name)

    @property
    def cell(self) -> Any:
        self._bench._touched.add(self._keys)
        return self._row.cell


class Run(Observation):
    def __init__(self, bench: Bench, question: str, request: Request) -> None:
        self.bench, self.cells = bench, dict[Table, set[Keys]]()
        super().__init__(bench.rulebook.program, bench.rulebook.question(question), request, bench.reader(question))
        self.answer = answer_of(self)
        self.needed = {value: list(instances) for value, instances in self.decided.items()}

    def _lookup(self, lookup: ex.Lookup, frames: Frames) -> Any:
        cell = super()._lookup(lookup, frames)
        if not (lookup.only_listed or lookup.table.is_large or lookup.table.reads):
            arguments = list(map(partial(self.evaluate, frames), lookup.arguments))
            self.cells.setdefault(lookup.table, set()).update(self.bench.cells_behind(lookup.table, arguments))
        return cell

    def under(self, mutation: Mutation) -> dict[str, Any]:
        """The mutant's answer. The request is run again only if the change alters something that it computed."""
        if mutation.site.table:
            is_altered = tuple(row.written for row in mutation.site.rows) in self.cells.get(mutation.site.table, ())
        else:
            is_altered = any(any(self._alterations(old, new)) for old, new in mutation.rules.items())
        return self.bench.answer(self.question.name, self.request, mutation.program) if is_altered else self.answer

    def _alterations(self, old: Rule, new: Rule) -> Iterator[bool]:
        for instance in self.needed.get(old.target, ()):
            if self._passes(old, new, instance) is None:
                yield True
            elif new.formula is not old.formula and self.winner(old.target, instance) is old:
                yield _plain(self.tried(old.formula, instance)) != _plain(self.tried(new.formula, instance))

    def _passes(self, old: Rule, new: Rule, instance: Instance) -> bool | None:
        """None where a condition that is reached comes out differently."""
        for before, after in (
            zip(old.conditions, new.conditions, strict=True) if new.conditions is not old.conditions else ()
        ):
            outcome = self.tried(before, instance)
            if after is not before and outcome != self.tried(after, instance):
                return None
            if outcome is False:
                return False
        return True


def _plain(value: Any) -> Any:
    """A time that is known only by its day refuses to be compared."""
    if isinstance(value, tuple):
        return tuple(map(_plain, value))
    return (value.first, value.last) if isinstance(value, Span) else value


def answer_of(observation: Observation) -> dict[str, Any]:
    """As an example sees it: the result, or the errors."""
    return observation.result if observation.result is not None else Refusal(observation.problems).as_json()
