"""What a table gives where it has no row, and how its file is laid out."""

import json
from collections.abc import Callable
from functools import partial
from typing import Any

from api.web.drafting.settings import WAS, one_line, required
from api.web.page_context import PageContext
from engine.editing import ColumnMatching, TableFile, TableGrid, Workcopy, read_amount, shown

_ORDERED = ("percent", "money", "quantity", "number", "integer", "duration", "date", "day_of_year", "clock")
_FIGURES = _ORDERED[:6]
GIVEN = "given"  # in a menu: the figure in the box beside it


def outside_rows(context: PageContext, copy: Workcopy, name: str) -> list[dict[str, Any]]:
    """Applies the menus, and gives for each axis its label and, by key, what its menu offers."""
    form, editor, found = context.form, TableGrid(copy, name, context.t.language), []
    axes = [dict(axis) for axis in editor.axes]
    for at, axis in enumerate(axes):
        offers = {"outside": ["refuse", GIVEN]}
        if axis.get("type") in _ORDERED:
            gap = ["refuse", *(["interpolate"] if editor.gives.get("type") in _FIGURES else []), GIVEN]
            offers = {"below": ["refuse", "nearest", GIVEN], "between": gap, "above": ["refuse", "nearest", GIVEN]}
        for key, actions in offers.items():
            field, saved = f"{key}:{at}", axis.get(key, "refuse" if key == "between" else axis.get("outside"))
            drawn = [saved, ""] if saved in actions else [GIVEN, editor.shown(saved, editor.gives)]
            typed = [form[field], form[f"{field}:figure"] if form[field] == GIVEN else ""]
            if form[WAS + field] in ("", "|".join(typed)) or typed[0] not in actions:
                form[field], form[f"{field}:figure"], form[WAS + field] = *drawn, "|".join(drawn)
                continue
            with context.faults(f"{field}:figure"):
                axis[key] = editor.cell(required(typed[1]), editor.gives) if typed[0] == GIVEN else typed[0]
        if (has_whole := axis.get("type") in _FIGURES) and WAS + f"whole:{at}" not in form:
            form[f"whole:{at}"] = form[WAS + f"whole:{at}"] = "yes" if axis.get("whole") else ""
        elif has_whole and form[f"whole:{at}"] != form[WAS + f"whole:{at}"]:
            axis["whole"] = bool(form[f"whole:{at}"])
        found.append({"label": one_line(axis.get("label")), "offers": offers, "has_whole": has_whole})
    if axes != editor.axes:
        copy.put(("tables", name, "by"), axes)
    return found


def matched_columns(context: PageContext, copy: Workcopy, file: TableFile) -> ColumnMatching:
    """Applies the menus to the layout as it was last drawn, and writes it to the draft."""
    form, language, saved = context.form, context.t.language, copy.section("tables", file.table, "layout")
    layout = saved
    for change in _kept(form[WAS + "layout"]):
        layout = ColumnMatching(file, layout).changed(change)
    drawn = ColumnMatching(file, layout)
    menus = {name: form[name] for name in form if name.startswith(("role:", "across:", "code:"))}
    shows = {f"role:{c.index}": c.role for c in drawn.columns} | {
        f"code:{at}:{text}": o for at, text, o in drawn.codes()
    }
    shows |= {f"across:{c.index}:{at}": text for c in drawn.columns for at, text in c.keys.items()}
    if change := {name: text for name, text in menus.items() if shows.get(name, text) != text}:
        layout = drawn.changed(change)
        form[WAS + "layout"] = json.dumps([*_kept(form[WAS + "layout"]), change])
    unit = TableGrid(copy, file.table, language).unit(copy.section("tables", file.table, "gives"))
    readers: dict[str, Callable[[str], Any]] = {
        "sheet": str,
        "decimal": str,
        "min": partial(read_amount, unit=unit, language=language),
    }
    for key, read in (readers | {"max": readers["min"]}).items():
        form.fill({key: shown(saved.get(key), language) if key in ("min", "max") else one_line(saved.get(key))})
        with context.faults(key):
            if form[key] != shown(saved.get(key), language) and (
                key != "decimal" or form[key] in ("", "comma", "point")
            ):
                layout = {k: v for k, v in layout.items() if k != key} | ({key: read(form[key])} if form[key] else {})
    if layout != saved:
        file.set_layout(layout)
    matching = drawn if layout == drawn.layout else ColumnMatching(file, layout)
    for name in menus:
        del form[name]
    return matching


def _kept(text: str) -> list[dict[str, str]]:
    """The menus that have been changed so far, in order."""
    try:
        return [{str(name): str(value) for name, value in change.items()} for change in json.loads(text)][:300]
    except (ValueError, TypeError, AttributeError, RecursionError):
        return []
