"""Adding an option to a choice (a new crop, say), and changing who is in a group."""

import re
from collections.abc import Collection
from typing import Any

from api.editing.figures import Unreadable, name_from
from api.editing.workcopy import Workcopy, listed
from engine.model.figures import as_written, plain_text


def labels_of(copy: Workcopy, choice: str) -> dict[str, str]:
    options = copy.section("choices", choice, "options")
    return {name: str(spec.get("label", name) if isinstance(spec, dict) else spec) for name, spec in options.items()}


def groups_of(copy: Workcopy, choice: str) -> dict[str, dict[str, Any]]:
    return {
        n: spec for n, spec in copy.section("groups").items() if isinstance(spec, dict) and spec.get("of") == choice
    }


def set_members(copy: Workcopy, group: str, added: Collection[str], removed: Collection[str]) -> None:
    members = [name for name in listed(copy.get("groups", group, "members")) if name not in removed]
    copy.put(("groups", group, "members"), [*members, *(name for name in added if name not in members)])


def add_option(copy: Workcopy, choice: str, label: str, like: str = "") -> str:
    """Its name. It joins the groups and the table rows that name `like`; one that exists already only joins them."""
    labels = labels_of(copy, choice)
    known = {plain_text(spelling): name for name, text in labels.items() for spelling in (name, text)}
    name = known.get(plain_text(label)) or name_from(label)
    if not name:
        raise Unreadable("required")
    if name in copy.section("groups") or (name in labels and like in ("", name)):
        raise Unreadable("name_taken", name=name)
    if name not in labels:
        copy.put(("choices", choice, "options", name), label)
    if like:
        for group, spec in groups_of(copy, choice).items():
            for key in ("members", "except"):
                if like in listed(spec.get(key)) and name not in listed(spec[key]):
                    copy.put(("groups", group, key), [*listed(spec[key]), name])
        for table in copy.section("tables"):
            _share_rows(copy, table, choice, name, like)
    return name


def clauses_naming(copy: Workcopy, option: str) -> list[str]:
    """The clauses whose formulas name an option itself, which a new option like it does not reach."""
    pattern = re.compile(rf"\b{re.escape(option)}\b")
    clauses = copy.section("clauses").items()
    return [name for name, spec in clauses if pattern.search(f"{spec.get('when')} {spec.get('set')}")]


def _share_rows(copy: Workcopy, table: str, choice: str, name: str, like: str) -> None:
    path = ("tables", table)
    on_choice = [isinstance(axis, dict) and axis.get("of") == choice for axis in listed(copy.get(*path, "by"))]

    def widened(keys: list[Any]) -> list[Any]:
        names = [re.split(r"\s*,\s*", as_written(key)) for key in keys]
        is_there = any(name in found for found in names)
        return [f"{k}, {name}" if like in found and not is_there else k for k, found in zip(keys, names, strict=True)]

    def shared(rows: Any, level: int) -> Any:
        if not isinstance(rows, dict) or level == len(on_choice):
            return rows
        keys = widened(list(rows)) if on_choice[level] else list(rows)
        return {key: shared(row, level + 1) for key, row in zip(keys, rows.values(), strict=True)}

    if not any(on_choice):
        return
    before = copy.section(*path, "rows")
    copy.put((*path, "rows"), after := shared(before, 0))
    for old, new in zip(before, after, strict=True):
        if old != new and (note := copy.get(*path, "notes", old)):
            copy.put((*path, "notes", new), note)
            copy.put((*path, "notes", old), None)
    if on_choice[-1] and (columns := copy.get(*path, "columns")):
        copy.put((*path, "columns"), widened(listed(columns)))
