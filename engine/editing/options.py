"""Adding an option to a choice, and changing who is in a group."""

import re
from collections.abc import Collection
from typing import Any

from engine.editing.figures import Unreadable, name_from
from engine.editing.workcopy import Workcopy, listed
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
    """Its name. It joins the groups, rows and conditions that name `like`; one that exists only joins them."""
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
                if like in (names := listed(spec.get(key))) and name not in names:
                    names.insert(names.index(like) + 1, name)
                    copy.put(("groups", group, key), names)
        for table in copy.section("tables"):
            _share_rows(copy, table, choice, name, like)
        for clause in clauses_naming(copy, like):
            for path in [("when",), *(("set", value) for value in copy.section("clauses", clause, "set"))]:
                copy.put(("clauses", clause, *path), _also_for(copy.get("clauses", clause, *path), name, like))
    return name


def clauses_naming(copy: Workcopy, option: str) -> list[str]:
    """The clauses whose formulas name an option itself, so that their wording may name it too."""
    pattern = re.compile(rf"\b{re.escape(option)}\b")
    clauses = copy.section("clauses").items()
    return [name for name, spec in clauses if pattern.search(f"{spec.get('when')} {spec.get('set')}")]


def _also_for(formula: Any, name: str, like: str) -> Any:
    """`x == like` becomes `x in [like, name]`, and a list of options that holds the one gets the other."""
    if isinstance(formula, list):
        return [_also_for(one, name, like) for one in formula]

    def widened(found: re.Match[str]) -> str:
        if found["sign"]:
            return f" {'in' if found['sign'] == '==' else 'not in'} [{like}, {name}]"
        members = re.findall(r"\w+", found["members"] or "")
        return (
            re.sub(rf"\b{like}\b", f"{like}, {name}", found[0]) if like in members and name not in members else found[0]
        )

    # A quoted text is matched only to be passed over.
    pattern = rf"""\"[^"]*"|'[^']*'|\s*(?P<sign>[=!]=)\s*{re.escape(like)}\b(?![.(])|\bin\s*\[(?P<members>[\w\s,]*)\]"""
    return re.sub(pattern, widened, formula) if isinstance(formula, str) else formula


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
