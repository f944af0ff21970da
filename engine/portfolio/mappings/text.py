"""A mapping's file: read, checked against its schema and the rulebook, and written."""

import json
import re
from collections.abc import Callable, Iterator
from decimal import Decimal
from typing import Any

from engine.errors import Invalid
from engine.load.nodes import Map
from engine.load.schema import validate
from engine.load.yaml_reader import read_yaml
from engine.model.diagnostics import Document, Place, Report, did_you_mean, in_file_order
from engine.model.figures import as_written
from engine.model.messages import Message
from engine.model.things import Fact
from engine.portfolio.layout import Column, Layout
from engine.portfolio.mappings.model import Mapping, Meaning, heading_key
from engine.portfolio.reading.cells import cells_of
from engine.sheets.faults import BadCell, placed
from engine.sheets.text import decode

MAPPING_BYTES = 256 * 1024
INVALID_MAPPING = "invalid_mapping"
IGNORE = "ignore"
_BARE = re.compile(r"[^\W\d][\w.]*( [\w.]+)*")
_LISTED_FAULTS = 10


def read_mapping(content: bytes | str, name: str, layout: Layout) -> Mapping:
    """Raises Invalid, with the line of each fault."""
    if len(content) > MAPPING_BYTES:
        raise Invalid(placed(name, Message("mappings.too_large", most=MAPPING_BYTES // 1024)), code=INVALID_MAPPING)
    try:
        text = content if isinstance(content, str) else decode(content)
    except UnicodeError:
        raise Invalid(placed(name, Message("mappings.not_text")), code=INVALID_MAPPING) from None
    report = Report()
    document = read_yaml(Document("", name, text), report)
    if not report.diagnostics:
        validate(document, "mapping", report)
    if not report.diagnostics:
        if document.get("confirmed") is False:
            report.error("unconfirmed_mapping", Message("mappings.unconfirmed"), document.places["confirmed"])
        mapping = _Reader(layout, report).mapping(document)
    if faults := in_file_order(report.diagnostics)[:_LISTED_FAULTS]:
        said = [
            Message("mappings.fault", line=f.place.line, cause=f.message, hint=did_you_mean(f.suggestion))
            for f in faults
        ]
        errors = [{"code": f.code, "path": "/mapping", "message": one} for f, one in zip(faults, said, strict=True)]
        together: str = said[-1]
        for one in reversed(said[:-1]):
            together = Message("mappings.faults", first=one, rest=together)
        raise Invalid(Message("mappings.in_file", file=name, faults=together), code=INVALID_MAPPING, errors=errors)
    return mapping


class _Reader:
    def __init__(self, layout: Layout, report: Report) -> None:
        self._layout, self._report = layout, report

    def mapping(self, document: Map) -> Mapping:
        columns, seen = {}, dict[str, str]()
        for heading, spec, place in document.section("columns").entries():
            if seen.setdefault(heading_key(heading), heading) != heading:
                self._report.error(
                    "duplicate_key", Message("mappings.same_heading", other=seen[heading_key(heading)]), place
                )
            columns[heading] = self._meaning(spec, place)
        constants = {}
        for name, value, place in document.section("constants").entries():
            if (fact := self._fact(name, place)) and (text := _text(value)):
                constants[name] = self._readable(Column(fact), text, place)
        sheets = tuple(as_written(name) for name, _ in document.listed("ignore_sheets"))
        return Mapping(columns, constants, sheets, str(document.get("decimal", "")))

    def _meaning(self, spec: Any, place: Place) -> Meaning:
        if spec == IGNORE:
            return Meaning()
        if not isinstance(spec, Map):
            self._fact(spec, place)
            return Meaning(str(spec))
        times = format(Decimal(spec["times"]), "f") if "times" in spec else ""
        if ("fact" in spec) == ("compare" in spec) or ("compare" in spec and spec.keys() & {"codes", "option"}):
            self._report.error("wrong_shape", Message("mappings.fact_or_compare"), place)
        elif "compare" in spec:
            if spec["compare"] not in self._layout.comparable:
                known = self._layout.comparable
                self._report.unknown(Message("mappings.value"), spec["compare"], known, spec.places["compare"])
            return Meaning(compare=str(spec["compare"]), times=times)
        elif fact := self._fact(spec["fact"], spec.places["fact"]):
            option = str(spec.get("option", ""))
            if option and option not in (options := self._layout.options_of(fact)):
                self._report.unknown(
                    Message("mappings.option", fact=fact.full_name), option, options, spec.places["option"]
                )
                return Meaning()
            column = self._layout.column(fact, option)
            if times and not column.type.is_numeric:
                self._report.error("wrong_shape", Message("mappings.times_needs_figures"), spec.places["times"])
            codes = {
                code: self._readable(column, _text(meant), at) for code, meant, at in spec.section("codes").entries()
            }
            return Meaning(fact.full_name, option=option, times=times, codes=codes)
        return Meaning()

    def _fact(self, name: str, place: Place) -> Fact | None:
        if name not in self._layout.facts:
            self._report.unknown(Message("mappings.fact"), name, self._layout.facts, place)
        return self._layout.facts.get(name)

    def _readable(self, column: Column, text: str, place: Place) -> str:
        try:
            if text:
                cells_of(column, self._layout, ".", "")[text]
        except BadCell as error:
            self._report.error(error.code, error.about(text), place)
        return text


def _text(value: Any) -> str:
    """As a cell would hold it."""
    if isinstance(value, list):
        return ", ".join(map(_text, value))
    return "" if value is None else str(value).lower() if isinstance(value, bool) else as_written(value).strip()


def mapping_text(mapping: Mapping, confirmed: bool = True, note: Callable[[str], str] = lambda name: "") -> str:
    """`note` gives the comment beside a heading or a constant, and for "" the one at the top."""

    def lines() -> Iterator[str]:
        yield from (f"# {line}" for line in note("").splitlines())
        yield from ("format: 1", f"confirmed: {str(confirmed).lower()}")
        if mapping.decimal:
            yield f"decimal: {mapping.decimal}"
        if mapping.ignored_sheets:
            yield f"ignore_sheets: [{', '.join(map(_scalar, mapping.ignored_sheets))}]"
        yield "columns:" if mapping.columns else "columns: {}"
        for heading, meaning in mapping.columns.items():
            first, *rest = _meaning_lines(meaning)
            yield noted(f"  {_scalar(heading)}:{first}", heading)
            yield from rest
        if mapping.constants:
            yield "constants:"
            yield from (noted(f"  {name}: {_scalar(text)}", name) for name, text in mapping.constants.items())

    def noted(line: str, name: str) -> str:
        comment = "".join(filter(str.isprintable, note(name)))
        return f"{line.ljust(48)} # {comment}" if comment else line

    return "".join(f"{line}\n" for line in lines())


def _meaning_lines(meaning: Meaning) -> list[str]:
    parts = [f"{key}: {value}" for key in ("fact", "compare", "option", "times") if (value := getattr(meaning, key))]
    if meaning.codes:
        codes = (f"      {_scalar(code)}: {_scalar(meant)}" for code, meant in meaning.codes.items())
        return ["", *(f"    {part}" for part in parts), "    codes:", *codes]
    return [f" {{{', '.join(parts)}}}" if meaning.compare or len(parts) > 1 else f" {meaning.fact or IGNORE}"]


def _scalar(text: str) -> str:
    if not text:
        return "null"
    is_bare = _BARE.fullmatch(text) and text.lower() not in ("true", "false", "null")
    return text if is_bare else json.dumps(text, ensure_ascii=not text.isprintable())
