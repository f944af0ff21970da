"""Builds a request from tidy rows of one table, with a function that is generated for the table's columns.

`Assembly` is the reference, and takes several times as long. This gives the same request, key for key, or gives up:
at a cell that needs tidying or is wrong, and at rows that disagree or add nothing. So it never has to say why.

The source holds only generated names and numbers. Whatever a file or a rulebook wrote is handed to it as an object.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

from engine.model.things import Thing
from engine.portfolio.layout import lineage
from engine.portfolio.reading.assembly import Assembler
from engine.portfolio.reading.blocks import Block
from engine.portfolio.reading.row_forms import RowForm
from engine.portfolio.reading.spellings import loose_key
from engine.sheets.cells import Cells
from engine.sheets.faults import BadCell

Json = dict[str, Any]
_Columns = list[tuple[int, str, str, Cells]]  # each one's index, fact, option and reader


class _UntidyError(Exception):
    pass


class TidyAssembler:
    def __init__(self, assembler: Assembler, form: RowForm) -> None:
        self._assembler, self._table = assembler, form.table
        writer = _Writer(assembler, form)
        self.source = "\n".join(writer.function())
        exec(compile(self.source, "<tidy rows>", "exec"), writer.objects)
        self._request: Callable[[list[list[str]]], Json] = writer.objects["request_of"]

    @classmethod
    def of(cls, assembler: Assembler, form: RowForm) -> "TidyAssembler | None":
        """None for a table whose every request needs more than its rows' cells."""
        table = form.table
        if table.key is None or form.has_kinds or assembler.is_compared:
            return None
        is_simple = all(_is_named(block) and _has_exact_links(block, table.blocks) for block in table.blocks)
        return cls(assembler, form) if is_simple else None

    def assembled(self, rows: list[list[str]]) -> tuple[str, Json] | None:
        """The key and the request. The rows are left as they are."""
        table = self._table
        if not (written := rows[0][table.key or 0].strip()):
            return None
        try:
            key, request = table.keys[written], self._request(rows)
        except (_UntidyError, BadCell):
            return None
        self._assembler.complete(request, key)
        return key, request


def _is_named(block: Block) -> bool:
    """Not so events that are told apart by their dates."""
    return block.identity is not None or block.identity_fact is None


def _has_exact_links(block: Block, blocks: list[Block]) -> bool:
    """Whether each link is spelt as its target is, since one cell gives both and there is one list of targets."""
    return all(
        at == target.identity and not _is_in_a_list(target)
        for at, column in block.all.items()
        for target in blocks
        if target.thing is column.fact.link
    )


def _is_in_a_list(block: Block) -> bool:
    return any(above.many for above in lineage(block.thing)[1:])


class _Writer:
    """In the source, `c3` is a row's fourth cell, `thing1` the thing of its second block, and `known1` all of those."""

    def __init__(self, assembler: Assembler, form: RowForm) -> None:
        self._assembler, self._form, self._blocks = assembler, form, form.table.blocks
        self.objects: dict[str, Any] = {"Untidy": _UntidyError, "loose": Cells(loose_key).__getitem__}
        self._linked = {at for block in self._blocks for at, column in block.all.items() if column.fact.link}

    def function(self) -> Iterator[str]:
        yield "def request_of(rows):"
        yield f"    request = {self._empty_lists(self._assembler.layout.contract.request)}"
        yield from (f"    known{index} = {{}}" for index in range(len(self._blocks)))
        yield "    for cells in rows:"
        yield from _indented(_indented(self._row()))
        yield "    return request"

    def _row(self) -> Iterator[str]:
        form = self._form
        yield f"{_cells(range(len(form.table.header.cells)), ', ')}, = cells"
        if form.doubted:
            yield f"if {_cells(form.doubted, ' or ')}: raise Untidy"
        if form.gate is not None:
            yield f"if not c{form.gate} and ({_cells(form.of_events, ' or ')}): raise Untidy"
        yield "adds_nothing = True"
        for index, block in enumerate(self._blocks):
            yield f"if {_is_spoken_of(block)}:"
            yield from _indented(self._thing(index, block))
            yield f"else: thing{index} = None"
        yield "if adds_nothing: raise Untidy"

    def _thing(self, index: int, block: Block) -> Iterator[str]:
        thing, parent = f"thing{index}", "request" if block.parent < 0 else f"thing{block.parent}"
        columns = [(at, name, option, self._reader(at, cells)) for at, name, option, cells in block.columns]
        yield f"if {parent} is None: raise Untidy"
        if block.thing.many and block.identity is None:
            yield from self._new(thing, parent, block, columns)
            return
        told_by = [f"id({parent})"] if _is_in_a_list(block) else []
        if block.identity is not None:
            yield f"if not c{block.identity}: raise Untidy"
            told_by.append(f"loose(c{block.identity})")
        yield f"name, texts = ({', '.join(told_by)}), ({_cells(block.all, ', ')})"
        yield f"if name in known{index}:"
        yield f"    {thing}, last_texts = known{index}[name]"
        yield "    if texts != last_texts:"
        yield f"        {self._object(partial(_fill, columns))}({thing}, cells)"
        yield f"        known{index}[name] = {thing}, texts"
        yield "else:"
        yield from _indented(self._new(thing, parent, block, columns))
        yield f"    known{index}[name] = {thing}, texts"

    def _new(self, thing: str, parent: str, block: Block, columns: _Columns) -> Iterator[str]:
        key = self._object(block.thing.key)
        yield "adds_nothing = False"
        yield f"{thing} = {self._empty_lists(block.thing)}"
        yield f"{parent}.setdefault({key}, []).append({thing})" if block.thing.many else f"{parent}[{key}] = {thing}"
        if any(option for _, _, option, _ in columns):
            yield f"{self._object(partial(_fill, columns))}({thing}, cells)"
            return
        for at, name, _, values in columns:  # to call the method is quicker than to subscript a subclass of dict
            yield f"if c{at}: {thing}[{self._object(name)}] = {self._object(values.__getitem__)}(c{at})"

    def _empty_lists(self, holder: Thing) -> str:
        return "{" + ", ".join(f"{self._object(key)}: []" for key in self._assembler.lists[holder]) + "}"

    def _reader(self, at: int, cells: Cells) -> Cells:
        is_tidy, convert, is_link = self._form.is_tidy, cells.convert, at in self._linked

        def read(text: str) -> Any:
            if not is_tidy(at, text):
                raise _UntidyError
            value = convert(text)
            if is_link and value != text:  # its target is found by the text, and then again by the value
                raise _UntidyError
            return value

        return Cells(read)

    def _object(self, given: object) -> str:
        self.objects[name := f"object{len(self.objects)}"] = given
        return name


def _is_spoken_of(block: Block) -> str:
    """A filled cell of its own, or `Block.is_implied`."""
    tests = [f"c{at}" for at in block.own]
    tests += [_cells([at, *block.targets], " and ") for at in block.holder]
    return " or ".join(tests + [f"c{at}" for at in block.below]) or "False"


def _fill(columns: _Columns, thing: Json, cells: list[str]) -> None:
    """Adds what a row says to what others have said."""
    for at, name, option, values in columns:
        if cells[at]:
            value = values[cells[at]]
            if option:
                thing[name] = {option: value} | thing.get(name, {})
            if (thing[name][option] if option else thing.setdefault(name, value)) != value:
                raise _UntidyError


def _cells(indexes: Iterable[int], between: str) -> str:
    return between.join(f"c{at:d}" for at in indexes)


def _indented(lines: Iterable[str]) -> Iterator[str]:
    return (f"    {line}" for line in lines)
