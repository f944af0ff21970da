"""A table's grid on a page: one page of its rows, with the edits, the filter and the bad cells that go with it."""

import hashlib
import json
import re
from math import ceil

from api.web.drafting.settings import WAS
from api.web.forms import GENERAL
from api.web.page_context import PageContext
from engine.editing import DELETED, GridEdits, TableView, Unreadable, WrittenTable, pasted_lines, place_of, shown
from engine.model import plain_text

_NUMBER = re.compile(r"-?[0-9]+\.[0-9]+%?")
CELL = "cell:"
_CELLS_ON_A_PAGE, _MOST_ROWS, _FEWEST_ROWS = 700, 50, 12


class GridPage:
    def __init__(self, context: PageContext, view: TableView) -> None:
        self._context, self._form, self.view = context, context.form, view
        self.written = view if isinstance(view, WrittenTable) else None
        self.is_wide = bool(self.written and self.written.editor.is_wide)
        self.edits = GridEdits(view.base, self._form[WAS + "edits"])
        self.fingerprint = hashlib.sha256(ascii(view.base).encode()).hexdigest()[:24]
        with context.faults("grid"):
            self._act()
        self._form["pasted"] = ""
        self.rows, self.touched, marks = self.edits.rows, self.edits.touched, view.marks(self.edits)
        t = context.t
        self.marks = {
            place: (t.fault(m.cause) if isinstance(m.cause, Unreadable) else t.message(m.cause), m.is_warning)
            for place, m in marks.items()
        }
        self.error_count = sum(not mark.is_warning for mark in marks.values())
        self.width = max(map(len, self.rows.values()), default=1)
        self.is_changed = any(self.edits.can.values()) and self.rows != view.base
        self._lay_out()

    def _act(self) -> None:
        form, edits = self._form, self.edits
        try:
            drawn = {str(key): str(text) for key, text in json.loads(form[WAS + "cells"]).items()}
        except (ValueError, AttributeError, RecursionError):
            drawn = {}
        edits.type_over(drawn, {name.removeprefix(CELL): form.raw(name) for name in form if name.startswith(CELL)})
        if form["pasted"] and (start := place_of(form["pasted_at"])):
            self._paste(
                pasted_lines(form.raw("pasted")), *start, {place[0] for key in drawn if (place := place_of(key))}
            )
        action, _, argument = form.action.partition(":")
        row = (place_of(f"{argument}:0") or (-1.0,))[0]
        if action in ("undo", "redo"):
            edits.undo() if action == "undo" else edits.redo()
        elif action == "delete" and row > 0:
            edits.do([(row, DELETED, "")])
        elif action == "insert" and row >= 0 and self.written:
            edits.insert_after(row)
        elif action == "widen" and self.is_wide:
            edits.do([(0, max(map(len, edits.rows.values())), "")])
        elif action == "clear":
            edits.do([(row, DELETED, "") for row in edits.rows if row not in self.view.headings])
        elif action == "page":
            form["page"] = argument

    def _paste(self, lines: list[list[str]], row: float, column: int, in_sight: set[float]) -> None:
        rows, top = self.edits.rows, self.view.base.get(max(self.view.headings, default=0), [])
        if row == 0 and self.written and lines[1:]:
            # A whole table, with its headings, has the rows' keys before the first column.
            count = self.written.editor.key_count
            if column == count and any(not text or text[:3].isalpha() for text in lines[0][:count]):
                lines, column = [top[:count] + lines[0][count:], *lines[1:]], 0
        elif lines[1:] and all(
            text and plain_text(own).startswith(plain_text(text))
            for text, own in zip(lines[0], top[column:], strict=False)
        ):
            lines = lines[1:]  # the headings were copied too
        if not self.is_wide and top and column + max(map(len, lines)) > len(top):
            raise Unreadable("too_wide")
        onto = [other for other in sorted({*rows, row}) if other >= row]
        if self._form["filter"] or self._form["only_marked"]:  # never over rows that are out of sight
            onto = [other for other in onto if other in in_sight]
        self.edits.paste(lines, onto, column)

    def _lay_out(self) -> None:
        form, words = self._form, plain_text(self._form["filter"][:100]).split()
        marked, edited = {row for row, _ in self.marks}, {row for row, _ in self.touched}
        body = [row for row in self.rows if row not in self.view.headings]
        self.row_count = len(body)
        if form["only_marked"]:  # a row that has just been mended stays in sight
            body = [row for row in body if row in marked or row in edited]
        if words:
            in_hand = {place[0] for name in form if name.startswith(CELL) and (place := place_of(name[len(CELL) :]))}
            in_hand = in_hand & edited if form[WAS + "filter"] == f"{form['filter']}|{form['only_marked']}" else set()
            texts = ((row, " ".join(map(plain_text, self.rows[row]))) for row in body)
            body = [row for row, text in texts if row in in_hand or all(word in text for word in words)]
        if form[WAS + "filter"] != (sifted := f"{form['filter']}|{form['only_marked']}"):
            form["page"], form[WAS + "filter"] = "1", sifted
        size = max(_FEWEST_ROWS, min(_MOST_ROWS, _CELLS_ON_A_PAGE // self.width))
        self.found, self.pages = len(body), max(1, ceil(len(body) / size))
        self.page = min(max(form.integer("page", 1), 1), self.pages)
        self.shown = body[(self.page - 1) * size : self.page * size]
        self.numbers = {row: n if self.written else int(row) for n, row in enumerate(self.rows)}
        if self.page == self.pages and not (words or form["only_marked"]):
            self.shown.append(blank := self.edits.end)
            self.numbers[blank] = len(self.rows) if self.written else blank
        editable = [*(self.view.headings if self.is_wide else ()), *self.shown]
        cells = {self.key(row, at): self.text(row, at) for row in editable for at in range(self.width)}
        form["page"], form[WAS + "cells"], form[WAS + "edits"] = str(self.page), json.dumps(cells), str(self.edits)

    def check_for_colleagues(self, who: str) -> None:
        """The edits are to rows by their numbers, so they are shown again over a table that has changed."""
        form = self._form
        if form[WAS + "grid"] not in ("", self.fingerprint) and self.is_changed:
            form.errors[GENERAL] = self._context.t("faults.grid_changed_meanwhile", who=who)
            if form.action != "save":
                return
        form[WAS + "grid"] = self.fingerprint

    @staticmethod
    def key(row: float, column: int) -> str:
        return f"{int(row) if row == int(row) else row}:{column}"

    def text(self, row: float, column: int) -> str:
        cells = self.rows.get(row, ())
        text = cells[column].replace("\n", " ").replace("\r", "") if column < len(cells) else ""
        is_stored_number = self.view.stores_numbers and (row, column) not in self.touched and _NUMBER.fullmatch(text)
        return shown(text, self._context.t.language) if is_stored_number else text

    def heading(self, column: int) -> str:
        """A heading that is centred over several columns stands in the first of them."""
        *upper, last = self.view.headings or [0]
        spanning = (next((t for at in range(column, -1, -1) if (t := self.text(row, at))), "") for row in upper)
        return " ".join(dict.fromkeys(filter(None, (*spanning, self.text(last, column))))) or str(column + 1)
