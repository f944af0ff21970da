"""Compares a file's own figures, such as an insurer's payments, with those that the rulebook gives."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from engine import Refusal
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.request import RequestReader
from engine.evaluate.trace import Explainer, Trace
from engine.model.expressions import Read
from engine.model.messages import Message
from engine.model.numbers import exact, two_decimals
from engine.model.problems import Overworked
from engine.model.things import PATH, Fact, Instance, Thing, Value
from engine.model.types import PERCENT
from engine.portfolio.layout import Column, Layout
from engine.portfolio.reading.assembly import Assembly
from engine.portfolio.reading.blocks import BoundTable
from engine.portfolio.reading.cases import Case
from engine.portfolio.reading.origins import Things
from engine.portfolio.reading.stored_rows import StoredRow
from engine.portfolio.tally import EXACT
from engine.sheets.cells import Cells
from engine.sheets.faults import BadCell
from engine.word.subjects import subject

Json = dict[str, Any]
_MOST_STEPS = 16


class _Given(NamedTuple):
    """What the rows of one thing say in one column."""

    value: Value
    thing: Json
    row: StoredRow
    at: int
    figures: list[Any]  # None for a cell that cannot be read


class Comparer:
    def __init__(self, layout: Layout) -> None:
        self._layout, self._program = layout, layout.rulebook.program
        self._reader = RequestReader(layout.contract, layout.question)
        self._cells: dict[tuple[int, int], Cells] = {}

    def compared(self, case: Case) -> tuple[int, list[Json]]:
        """How many figures of an answered request were compared, and each difference."""
        assert case.assembly
        assert case.response
        assembly, count, differences = case.assembly(), 0, list[Json]()
        if not (every := self._given(assembly)):
            return count, differences
        paths = dict(_paths(assembly.request, self._layout.contract.request, ""))
        shown, instances = self._shown(case.response["result"]), dict[str, Instance]()
        interpreter = Interpreter(self._program)
        for given in every:
            path = paths[id(given.thing)]
            if (computed := shown.get((given.value, path))) is None:
                instances = instances or self._instances(case.request)
                try:
                    computed = self._program.serializer(given.value.type)(
                        interpreter.value(given.value, instances[path])
                    )
                except (Refusal, Overworked, RecursionError):
                    continue  # the file lacks a fact that only this figure needs
            count += 1
            if not _is_same(given, computed):
                differences.append(self._difference(case, given, path, computed))
        return count, differences

    def _given(self, assembly: Assembly) -> list[_Given]:
        found: dict[tuple[int, int, int], _Given] = {}
        counted = set[tuple[int, int, int]]()
        for row, things in assembly.origins.spoken:
            table = assembly.origins.tables[row[0]]
            for at, value in table.binding.compared.items():
                if row[2][at] and (thing := self._thing(value.thing, table, row, things, assembly)) is not None:
                    given = found.setdefault((id(table.header), at, id(thing)), _Given(value, thing, row, at, []))
                    if (cell := (id(given), row[1], at)) not in counted:  # a row may be read once for each event
                        counted.add(cell)
                        given.figures.append(self._figure(table, row, at))
        return list(found.values())

    def _thing(self, kind: Thing, table: BoundTable, row: StoredRow, things: Things, assembly: Assembly) -> Json | None:
        if kind is self._layout.head:
            return assembly.request.get(kind.key)
        for block, thing in zip(table.blocks, things[1:], strict=False):
            if block.thing is kind:
                return thing
        naming = (at for fact, at in table.positions.items() if fact is kind.identifier or fact.link is kind)
        return next((assembly.named(kind, row[2][at]) for at in naming), None)

    def _figure(self, table: BoundTable, row: StoredRow, at: int) -> Any:
        if (row[0], at) not in self._cells:
            value = table.binding.compared[at]
            as_fact = Fact(value.name, value.thing, value.type, value.label, value.slot, value.place)
            self._cells[row[0], at] = table.cells(at, Column(as_fact))
        try:
            return self._cells[row[0], at][row[2][at]]
        except BadCell:
            return None

    def _shown(self, result: Json) -> dict[tuple[Value, str], Any]:
        """What the result already holds, so that it need not be computed again."""
        about, found = self._layout.question.about, dict[tuple[Value, str], Any]()
        start = f"/{about.key}" if about.parent else ""
        for output in self._layout.question.outputs:
            records, outputs = [(start, result)], [output]
            if output.over and not output.where and len(output.over.to_many) == 1:
                kind = output.over.to_many[0].target
                if output.over.to_many[0].kind != "stored" or kind.order is not None:
                    continue
                holder = f"/{kind.parent.key}" if kind.parent and kind.parent.parent else ""
                records = [(f"{holder}/{kind.key}/{at}", item) for at, item in enumerate(result.get(output.name, ()))]
                outputs = list(output.outputs)
            for one in outputs:
                if isinstance(read := one.formula, Read) and isinstance(read.field, Value) and not read.route:
                    found |= {(read.field, path): record.get(one.name) for path, record in records}
        return found

    def _instances(self, request: Json) -> dict[str, Instance]:
        found, pending = {}, [(self._layout.contract.request, self._reader.read(request)[0])]
        for kind, instance in pending:
            found[instance[PATH]] = instance
            for child in (child for child in kind.children if not child.derived and child.slot in instance):
                pending += [(child, one) for one in (instance[child.slot] if child.many else [instance[child.slot]])]
        return found

    def _difference(self, case: Case, given: _Given, path: str, computed: Any) -> Json:
        assert case.assembly
        value, instance = given.value, self._instances(case.request)[path]
        place = case.assembly().origins.placed(given.row, given.at, "", "")
        stated, gap = given.row[2][given.at] if None in given.figures else given.figures[0], None
        if value.type.is_numeric and None not in given.figures:
            figures = [Decimal(figure) for figure in given.figures]
            stated = figures[0] if len(set(figures)) == 1 or value.type == PERCENT else sum(figures, Decimal(0))
            gap = format(EXACT.subtract(stated, Decimal(computed)), "f")
            stated = format(EXACT.add(stated, Decimal(gap) * 0), "f")
        return {
            **{name: getattr(place, name) for name in ("file", "sheet", "row", "column", "heading")},
            "subject": subject(value.thing, instance, self._program.display),
            "name": value.full_name,
            "label": value.label,
            "given": stated,
            "computed": computed,
            "difference": gap,
            "explanation": self._explanation(value, instance),
        }

    def _explanation(self, value: Value, instance: Instance) -> list[str]:
        """The main steps that lead to it, in the rulebook's words. Of too many, the nearest to it are kept."""
        trace = Trace(self._explainer)
        try:
            Interpreter(self._program, trace).value(value, instance)
        except (Refusal, Overworked, RecursionError):
            return [Message("portfolio.no_explanation")]
        steps = trace.steps()
        by_name = {(step["subject"], step["name"]): step for step in steps}
        kept, pending = [], steps[-1:]
        for step in pending:
            if not step["detail"] or step is steps[-1]:
                kept.append(step)
            behind = (by_name.pop((one["subject"], one["name"]), None) for one in step["inputs"])
            pending += [other for other in behind if other and other is not step]
        chosen = {id(step) for step in kept[:_MOST_STEPS]}
        return [_sentence(step, steps[-1]["subject"]) for step in steps if id(step) in chosen]

    @cached_property
    def _explainer(self) -> Explainer:
        return Explainer(self._program)


def _sentence(step: Json, about: str) -> str:
    label = step["label"] if step["subject"] == about else f"{step['subject']}, {step['label']}"
    reason = step["formula"] or "; ".join(step["conditions"])
    return f"{label}: {step['display']} ({step['article']}){f' ← {reason}' if reason else ''}"


def _is_same(given: _Given, computed: Any) -> bool:
    """On a thing's several rows, a figure may be repeated or shared out."""
    if None in given.figures:
        return False
    if not given.value.type.is_numeric:
        return all(figure == computed for figure in given.figures)
    try:
        figures, wanted = [exact(figure) for figure in given.figures], two_decimals(exact(computed))
    except ValueError:
        return False
    return all(two_decimals(figure) == wanted for figure in figures) or two_decimals(sum(figures)) == wanted


def _paths(thing: Json, kind: Thing, path: str) -> Iterator[tuple[int, str]]:
    yield id(thing), path
    for child in (child for child in kind.children if child.key in thing):
        if child.many:
            for at, item in enumerate(thing[child.key]):
                yield from _paths(item, child, f"{path}/{child.key}/{at}")
        else:
            yield from _paths(thing[child.key], child, f"{path}/{child.key}")
