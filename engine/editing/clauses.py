"""Adding and removing whole clauses."""

from typing import Any

from engine.editing.figures import free_name, name_from
from engine.editing.sources import remove_source
from engine.editing.workcopy import Path, Workcopy, listed
from engine.load.source import MAIN_FILE


def add_clause(copy: Workcopy, clause: dict[str, Any]) -> str:
    """Its id, made from its title. It goes after a clause of the draft that it overrides, or else last."""
    clause_id = free_name(name_from(clause["title"]) or "clause", copy.section("clauses"))
    files = copy.own_files()
    places = [(name, n, other) for name, data in files.items() for n, other in enumerate(listed(data.get("clauses")))]
    beside = [place for place in places if _id_of(place[2]) in listed(clause.get("overrides"))]
    name, position, _ = (beside or places or [(MAIN_FILE, -1, None)])[-1]
    clauses = listed(files[name].get("clauses"))
    clauses.insert(position + 1, {"id": clause_id, **clause})
    copy.write(name, {**files[name], "clauses": clauses})
    return clause_id


def remove_clause(copy: Workcopy, clause_id: str) -> None:
    """An exception to it becomes an exception to what it overrode, as `removes` has it for an inherited clause."""
    is_inherited = copy.inherits("clauses", clause_id)
    beneath = listed(copy.get("clauses", clause_id, "overrides"))
    for other, spec in copy.section("clauses").items() if not is_inherited else ():
        if clause_id in (overrides := listed(spec.get("overrides"))):
            kept = [name for name in dict.fromkeys([*overrides, *beneath]) if name != clause_id]
            copy.put(("clauses", other, "overrides"), kept or None)
    for other, spec in copy.section("clauses").items():
        if clause_id in (after := listed(spec.get("after"))):
            earlier = [*after, *listed(copy.get("clauses", clause_id, "after"))]
            copy.put(
                ("clauses", other, "after"), [name for name in dict.fromkeys(earlier) if name != clause_id] or None
            )
    for name, spec in copy.section("waivers").items():
        if clause_id in (waived := listed(spec.get("clause"))) and not copy.inherits("waivers", name):
            kept = [other for other in waived if other != clause_id]
            copy.put(("waivers", name, "clause") if kept else ("waivers", name), kept or None)
    files = copy.own_files()
    home = next((name for name, data in files.items() if "removes" in data), MAIN_FILE)
    for name, data in files.items():
        if is_inherited and name == home:
            data["removes"] = [*listed(data.get("removes")), clause_id]
        _take_out(data, "clauses", clause_id)
        _take_out(data, "amends", clause_id)
        for article in data["articles"].values() if isinstance(data.get("articles"), dict) else ():
            if isinstance(article, dict):
                _take_out(article, "clauses", clause_id)
        copy.write(name, data)
    remove_source(copy, "clauses", clause_id)


def place_clause(copy: Workcopy, clause_id: str, article: str) -> None:
    """An article that lists a clause has the last word, so the clause leaves that list."""
    for name, data in copy.own_files().items():
        for spec in data["articles"].values() if isinstance(data.get("articles"), dict) else ():
            if isinstance(spec, dict):
                _take_out(spec, "clauses", clause_id)
        copy.write(name, data)
    copy.put(("clauses", clause_id, "article"), article or None)


def formula_paths(spec: dict[str, Any]) -> list[Path]:
    """Where a clause has its conditions and formulas."""
    sets, defines = (spec[key] if isinstance(spec.get(key), dict) else {} for key in ("set", "defines"))
    return [("when",), *(("set", name) for name in sets), *(("defines", name, "formula") for name in defines)]


def _id_of(item: Any) -> Any:
    return item.get("id") if isinstance(item, dict) else item


def _take_out(holder: dict[str, Any], key: str, clause_id: str) -> None:
    found = holder.get(key)
    if isinstance(found, dict):
        kept: Any = {name: changes for name, changes in found.items() if name != clause_id}
        is_there = clause_id in found
    else:
        kept = [item for item in listed(found) if _id_of(item) != clause_id]
        is_there = len(kept) < len(listed(found))
    if is_there and kept:
        holder[key] = kept
    elif is_there:
        del holder[key]
