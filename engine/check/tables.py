"""Reads tables: their axes, the keys of their rows and their cells."""

import re
from dataclasses import replace
from typing import Any

from engine.check.declared_types import constant, declared_type
from engine.check.formulas import RESERVED_FUNCTIONS
from engine.check.places import attached
from engine.check.table_files.layout import Layout, Shape
from engine.load.nodes import Items, Map, plain
from engine.model.contract import Contract
from engine.model.diagnostics import Document, Place, Report
from engine.model.figures import as_written, plain_text
from engine.model.messages import Message
from engine.model.tables import Axis, Band, Policy, Row, Table, cells_in
from engine.model.types import BOOLEAN, INVALID, NUMBER, TEXT, Type

_ONE_SIDED = re.compile(r"(<=|>=|<|>)\s*(.+)")
_RANGE = re.compile(r"(.+?)\s+-\s+(.+)|(-?[0-9.%]+)-([0-9.%]+)")


def read_tables(document: Map, contract: Contract, report: Report) -> None:
    for name, spec, place in document.section("tables").entries():
        if name in RESERVED_FUNCTIONS:
            report.error("bad_name", Message("table_rows.named_as_function", name=name), place)
        if "article" in spec and spec["article"] not in contract.articles:
            report.unknown(Message("unknown.article"), spec["article"], contract.articles, spec.places["article"])
        reader = _TableReader(spec, contract, report)
        if INVALID in (reader.type, *(axis.type for axis in reader.axes)):
            report.broken.add(name)
            continue
        table = Table(
            name,
            str(spec["title"]),
            str(spec.get("article", "")),
            reader.axes,
            str(spec["gives"]["label"]),
            reader.type,
            (),
            {key: str(note) for key, note in spec.section("notes").items()},
            spec.get("supplied", False),
            spec.get("informative", False),
            place,
        )
        fill = (
            reader.from_list
            if "reads" in spec
            else reader.from_file
            if isinstance(spec["rows"], str)
            else reader.written
        )
        contract.tables[name] = fill(table)


def shape_of(spec: Map, contract: Contract, report: Report) -> Shape:
    return _TableReader(spec, contract, report).shape()


class _TableReader:
    def __init__(self, spec: Map, contract: Contract, report: Report) -> None:
        self.spec, self.contract, self.report = spec, contract, report
        self.type = self.usable_type(spec["gives"])
        self.axes = tuple(map(self.axis, spec["by"]))
        self.has_columns = "columns" in spec

    def shape(self) -> Shape:
        title, gives = str(self.spec["title"]), self.spec["gives"]
        return Shape(self.contract, title, self.axes, str(gives["label"]), self.type, gives["type"] == "integer")

    def written(self, table: Table) -> Table:
        spec = self.spec
        rows = self.rows(spec["rows"], 0, spec.places["rows"])
        if not spec["rows"] and not table.supplied:
            self.report.error("wrong_shape", Message("table_rows.no_rows"), spec.places["rows"])
        for key, _, key_place in spec.section("notes").entries():
            if key not in spec["rows"]:
                self.report.unknown(Message("unknown.row"), key, spec["rows"], key_place)
        *first, last = self.axes
        axes, cells = (*first, replace(last, across=self.has_columns and bool(first))), list(cells_in(rows))
        return replace(table, axes=axes, rows=rows, size=len(cells), figures=frozenset(cells))

    def from_file(self, table: Table) -> Table:
        from engine.check.table_files.opening import read_table_file, rows_of  # most rulebooks start without it

        name, place = str(self.spec["rows"]), self.spec.places["rows"]
        if (text := attached(name, place, self.report)) is None:
            return table
        reading = read_table_file(name, text, self.shape(), Layout.of(plain(self.spec.section("layout"))))
        faults = tuple(fault.diagnostic(place.document.origin, name) for fault in reading.faults)
        if errors := [fault for fault in faults if fault.severity == "error"]:
            self.report.diagnostics += errors
        if errors or not reading.header:
            return table
        axes = tuple(replace(axis, across=at in reading.header.across) for at, axis in enumerate(self.axes))
        rows = rows_of(reading, Document(place.document.origin, name), len(axes))
        return replace(
            table, axes=axes, rows=rows, size=reading.size, figures=reading.figures, file=name, doubts=faults
        )

    def from_list(self, table: Table) -> Table:
        column, place = str(self.spec["reads"]), self.spec.places["reads"]
        wanted = NUMBER if column == "matches" else TEXT
        if len(self.axes) != 1 or not self.axes[0].type.places or self.spec["rows"]:
            self.report.error("wrong_shape", Message("places.reads_shape"), place)
        elif self.type != wanted and (self.type.kind != "choice" or column in ("code", "name", "matches")):
            self.report.error("wrong_type", Message("places.reads_type", column=column, wanted=wanted.described), place)
        return replace(table, reads=column, options=self.options())

    def options(self) -> dict[str, str]:
        if not (choice := self.contract.choices.get(self.type.choice)):
            return {}
        names = ((option, (option, label, *choice.aliases.get(option, ()))) for option, label in choice.options.items())
        return {plain_text(name): option for option, spellings in names for name in spellings}

    def usable_type(self, spec: Map) -> Type:
        if spec["type"] in ("set", "time", "deadline"):
            self.report.error("wrong_type", Message("table_rows.bad_type", type=spec["type"]), spec.places["type"])
            return INVALID
        return declared_type(spec, self.contract, self.report)

    def axis(self, spec: Map) -> Axis:
        found = self.usable_type(spec)
        for key in spec.keys() & {"whole", "below", "above", "between"}:
            if found != INVALID and not (found.is_numeric if key == "whole" else found.is_ordered):
                self.report.error(
                    "unknown_key",
                    Message("table_rows.key_not_for_type", key=key, found=found.described),
                    spec.key_places[key],
                )
        outside = self.policy(spec, "outside", "nearest" if found.is_ordered else "")
        below, above = (self.policy(spec, key, "nearest") if key in spec else outside for key in ("below", "above"))
        between = Policy("refuse")
        if "between" in spec:
            between = self.policy(spec, "between", "interpolate" if self.type.is_numeric else "")
        return Axis(str(spec["label"]), found, spec.get("whole", False), outside, below, between, above)

    def policy(self, spec: Map, key: str, special: str) -> Policy:
        if spec[key] in ("refuse", special):
            return Policy(str(spec[key]))  # type: ignore[arg-type]
        return Policy("give", self.constant(spec[key], self.type, spec.places[key]))

    def constant(self, written: Any, expected: Type, place: Place) -> Any:
        return constant(written, expected, place, self.contract, self.report)

    def rows(self, node: Any, level: int, place: Place) -> tuple[Row, ...]:
        axis, is_last = self.axes[level], level == len(self.axes) - 1
        rows = []
        for written, key_place, content, content_place in self.entries(node, is_last, place):
            key = self.keys(written, axis, key_place) if axis.is_keyed else self.band(written, axis.type, key_place)
            self.has_columns |= is_last and content is None
            if content is None or key is None:
                continue
            if is_last:
                rows.append(Row(key, written, key_place, cell=self.constant(content, self.type, content_place)))
            else:
                rows.append(Row(key, written, key_place, rows=self.rows(content, level + 1, content_place)))
        return tuple(rows)

    def entries(self, node: Any, is_last: bool, place: Place) -> list[tuple[str, Place, Any, Place]]:
        if isinstance(node, Map):
            return [(key, key_place, value, node.places[key]) for key, value, key_place in node.entries()]
        columns = self.spec.listed("columns")
        if not (isinstance(node, Items) and is_last and columns):
            message = Message("table_rows.row_shape")
            self.report.error("wrong_shape", message, place)
        elif len(node) != len(columns):
            message = Message("table_rows.row_length", cells=len(node), columns=len(columns))
            self.report.error("wrong_shape", message, place)
        else:
            cells = zip(columns, node, node.places, strict=True)
            return [(as_written(key), key_place, cell, cell_place) for (key, key_place), cell, cell_place in cells]
        return []

    def keys(self, written: str, axis: Axis, place: Place) -> tuple[Any, ...]:
        if axis.type == TEXT:
            return tuple(plain_text(spelling) for spelling in written.split("|"))
        if axis.type == BOOLEAN:
            return (self.constant(written, BOOLEAN, place),)
        found: list[str] = []
        for name in map(str.strip, written.split(",")):
            group = self.contract.groups.get(name)
            found += (
                group.members if group and group.choice == axis.type.choice else [self.constant(name, axis.type, place)]
            )
        return tuple(found)

    def band(self, written: str, expected: Type, place: Place) -> Band | None:
        if one_sided := _ONE_SIDED.fullmatch(written):
            sign, bound = one_sided[1], self.constant(one_sided[2], expected, place)
            if bound is None:
                return None
            return Band(None, bound, high_open=sign == "<") if "<" in sign else Band(bound, None, low_open=sign == ">")
        both = _RANGE.fullmatch(written)
        ends = [end for end in both.groups() if end] if both else [written]
        figures = [self.constant(end, expected, place) for end in ends]
        low, high = figures[0], figures[-1]
        if low is None or high is None:
            return None
        if low > high:
            self.report.error("bad_figure", Message("table_rows.reversed_band", band=written), place)
        return Band(low, high)
