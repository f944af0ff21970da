"""An empty portfolio, with the rulebook's labels and a drop-down for each choice."""

import io
from typing import Any

from engine.model.numbers import HUNDRED, ONE
from engine.model.types import PERCENT
from engine.portfolio.layout import Column, Layout
from engine.portfolio.writing.delimited import csv_header
from engine.portfolio.writing.workbook import HEADING, INK, ROWS_IN_A_SHEET, add_sheet, new_workbook, write_text

_LAST_ROW = ROWS_IN_A_SHEET - 1
_LARGEST = 10**15


def csv_template(layout: Layout) -> bytes:
    return csv_header([layout.key_label, *map(layout.heading, layout.single_sheet())], layout.words)


def workbook_template(layout: Layout, single_sheet: bool = False) -> bytes:
    sheets = {layout.words["template"]["single"]: layout.single_sheet()} if single_sheet else layout.sheets()
    file = io.BytesIO()
    with new_workbook(file) as book:
        template = _Template(book, layout)
        template.write_guide({template.write_sheet(name, columns): columns for name, columns in sheets.items()})
        template.write_lists()
    return file.getvalue()


class _Template:
    def __init__(self, book: Any, layout: Layout) -> None:
        self._book, self._layout, self._words = book, layout, layout.words["template"]
        self._guide = add_sheet(book, self._words["guide"])
        self._lists: dict[tuple[str, ...], str] = {}  # the name of each drop-down's range
        self._heading, self._as_text = book.add_format(HEADING), book.add_format({"num_format": "@"})

    def write_sheet(self, name: str, columns: list[Column]) -> str:
        sheet = add_sheet(self._book, name)
        sheet.freeze_panes(1, 1)
        sheet.set_row(0, 48)
        sheet.set_column(0, 0, 18, self._as_text)
        write_text(sheet, 0, 0, self._layout.key_label, self._heading)
        for at, column in enumerate(columns, 1):
            width = {"set": 36, "text": 20, "choice": 22, "time": 18}.get(column.type.kind, 16)
            sheet.set_column(at, at, width, self._style(column))
            write_text(sheet, 0, at, self._layout.heading(column), self._heading)
            help_text = " ".join(filter(None, [self._what_to_write(column), column.fact.description]))
            texts = {"input_message": help_text[:255], "error_title": self._words["refusal"][:32]}
            sheet.data_validation(1, at, _LAST_ROW, at, self._rule(column) | texts | {"error_message": help_text[:255]})
        sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{ROWS_IN_A_SHEET}"})
        return str(sheet.name)

    def write_guide(self, sheets: dict[str, list[Column]]) -> None:
        sheet, layout, style = self._guide, self._layout, self._book.add_format
        widths = (14, 40, 44, 84)
        wrapped = style({"text_wrap": True, "valign": "top", "bottom": 1, "bottom_color": "#d5dae1"})
        sheet.hide_gridlines(2)
        for at, width in enumerate(widths):
            sheet.set_column(at, at, width)
        title = f"{layout.question.label} · {layout.rulebook.title}"
        write_text(sheet, 0, 0, title, style({"bold": True, "font_size": 15, "font_color": INK}))
        rules = self._words["rules"][0 if layout.needs_key else 1 :]
        for row, rule in enumerate(rules, 2):
            write_text(sheet, row, 0, rule.format(key=layout.key_label))
        rows = [self._words["columns"]]
        for name, columns in sheets.items():
            rows += [[name, layout.heading(c), self._what_to_write(c), self._notes(c)] for c in columns]
        for row, cells in enumerate(rows, len(rules) + 3):
            sheet.set_row(row, 15 * max(1 + len(cell) // width for cell, width in zip(cells, widths, strict=True)) + 2)
            for at, cell in enumerate(cells):
                write_text(sheet, row, at, cell, self._heading if cells is rows[0] else wrapped)

    def write_lists(self) -> None:
        if not self._lists:
            return
        sheet = add_sheet(self._book, self._words["lists"])
        sheet.hide()
        row = 0
        for labels, name in self._lists.items():
            self._book.define_name(name, f"='{sheet.name}'!$A${row + 1}:$A${row + len(labels)}")
            for label in labels:
                write_text(sheet, row, 0, label)
                row += 1

    def _style(self, column: Column) -> Any:
        found, day = column.type, self._layout.words["date_format"]
        if found.kind in ("date", "time"):
            return self._book.add_format({"num_format": day if found.kind == "date" else f"{day} hh:mm"})
        return None if found.is_numeric else self._as_text

    def _rule(self, column: Column) -> dict[str, Any]:
        fact, found = column.fact, column.type
        if found.is_numeric:
            scale = HUNDRED if found == PERCENT else ONE
            least = -_LARGEST if fact.minimum is None else float(fact.minimum * scale)
            most = _LARGEST if fact.maximum is None else float(fact.maximum * scale)
            kind = "integer" if fact.whole else "decimal"
            return {"validate": kind, "criteria": "between", "minimum": least, "maximum": most}
        if found.kind not in ("boolean", "choice", "set"):
            return {"validate": "any"}
        labels = (self._layout.words["yes"], self._layout.words["no"])
        options = tuple(self._layout.contract.choices[found.choice].options.values()) if found.choice else labels
        name = self._lists.setdefault(options, f"list_{len(self._lists) + 1}")
        # Several options, or an alias, may be typed where the list offers one label.
        has_aliases = bool(found.choice and any(self._layout.contract.choices[found.choice].aliases.values()))
        return {"validate": "list", "source": f"={name}", "show_error": found.kind != "set" and not has_aliases}

    def _what_to_write(self, column: Column) -> str:
        fact, found, kinds = column.fact, column.type, self._words["kinds"]
        if fact.link and fact.link.identifier:
            return str(kinds["link"].format(self._layout.heading(Column(fact.link.identifier))))
        is_figure = found.is_numeric and found != PERCENT
        return str(kinds[("whole" if fact.whole else "number") if is_figure else found.kind])

    def _notes(self, column: Column) -> str:
        fact, notes = column.fact, [column.fact.description]
        if fact.default:
            sentence = self._layout.rulebook.program.phraser.sentence(fact.default)
            notes.append(fact.assumption or self._words["if_empty"].format(f"{sentence}."))
        if column.type.choice:
            choice = self._layout.contract.choices[column.type.choice]
            aliases = [f"{names[0]} = {choice.options[option]}" for option, names in choice.aliases.items() if names]
            notes.append("; ".join(aliases))
        return " ".join(filter(None, notes))
