"""Adding an option to a choice, and changing who is in a group."""

import re
from collections.abc import Collection, Iterator
from typing import Any

from lark import Tree

from engine.check.scope import Scope
from engine.check.syntax import parse
from engine.editing.clauses import formula_paths
from engine.editing.figures import Unreadable, name_from
from engine.editing.sentences.names import Names
from engine.editing.sentences.trees import name_of, names_in, parsed, written
from engine.editing.workcopy import Path, Workcopy, listed
from engine.model.contract import Contract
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


def add_option(copy: Workcopy, choice: str, label: str, like: str, contract: Contract) -> str:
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
        for path, formula in list(_widened(copy, choice, name, like, contract)):
            copy.put(path, formula)
    return name


def clauses_naming(copy: Workcopy, choice: str, option: str, contract: Contract) -> list[str]:
    """The clauses whose conditions name an option itself, so that their wording may name it too."""
    return list(dict.fromkeys(path[1] for path, _ in _widened(copy, choice, "new", option, contract)))


def _widened(copy: Workcopy, choice: str, name: str, like: str, contract: Contract) -> Iterator[tuple[Path, Any]]:
    for clause, spec in copy.section("clauses").items():
        for path in formula_paths(spec):
            before = copy.get("clauses", clause, *path)
            owner = path[1].rpartition(".")[0] if path[0] == "set" else ""
            if like in str(before) and (thing := contract.things.get(owner or spec.get("for", ""))):
                names = Names(Scope(contract, (thing,)), contract.language)
                after = [_also_for(one, names, choice, name, like) for one in listed(before)]
                if after != listed(before):
                    yield ("clauses", clause, *path), after if isinstance(before, list) else after[0]


def _also_for(formula: Any, names: Names, choice: str, name: str, like: str) -> Any:
    """`x == like` becomes `x in [like, name]`, and a list of options that holds the one gets the other."""

    def is_of_choice(node: Any, names: Names) -> bool:
        return (found := names.type_of(node)) is not None and found.choice == choice

    def widened(node: Any, names: Names) -> Any:
        if not isinstance(node, Tree):
            return node
        parts, is_member = node.children, node.data in ("member", "non_member")
        if node.data == "comparison" and parts[1] in ("==", "!="):
            for one, other in ((parts[0], parts[2]), (parts[2], parts[0])):
                if name_of(other) == like and is_of_choice(one, names):
                    return parse(f"{written(one, 5)} {'in' if parts[1] == '==' else 'not in'} [{like}, {name}]")
        elif is_member and parts[1].data == "options" and is_of_choice(parts[0], names):
            members = [*parts[1].children]
            if like in members and name not in members:
                members.insert(members.index(like) + 1, name)
            return Tree(node.data, [parts[0], Tree("options", members)])
        elif is_member and name_of(parts[0]) == like and is_of_choice(parts[1], names):
            if name not in names_in(formula):
                twin = Tree(node.data, [parse(name), parts[1]])
                return Tree("disjunction" if node.data == "member" else "conjunction", [node, twin])
        elif node.data in ("aggregate", "filtered"):
            names = names.inside(parts[2 if node.data == "aggregate" else 1])
        return Tree(node.data, [widened(part, names) for part in parts])

    tree = parsed(formula) if isinstance(formula, str) else None
    return formula if tree is None or (after := widened(tree, names)) == tree else written(after)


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
