"""Edits to a draft's `sources`, which are its own and never inherited."""

from collections.abc import Callable, Collection
from typing import Any

from engine.editing.workcopy import Workcopy, listed

SOURCES_FILE = "sources.yaml"


def add_pointer(copy: Workcopy, section: str, name: str, pointer: str, instead_of: Collection[str] = ()) -> None:
    def change(entry: dict[str, Any]) -> None:
        kept = [other for other in listed(entry.get("at")) if other not in (pointer, *instead_of)]
        entry["at"] = [*kept, pointer]

    _change_entry(copy, section, name, change)


def remove_pointer(copy: Workcopy, section: str, name: str, pointer: str) -> None:
    _change_entry(copy, section, name, lambda e: e.update(at=[at for at in listed(e.get("at")) if at != pointer]))


def explain_item(
    copy: Workcopy, section: str, name: str, why: str, figures: Collection[str] = (), reordered: bool = False
) -> None:
    """An entry has one reason, so a second is added to the first."""

    def change(entry: dict[str, Any]) -> None:
        entry["figures"] = [*listed(entry.get("figures")), *figures]
        entry["reordered"] = reordered or entry.get("reordered")
        entry["why"] = f"{entry['why'].rstrip('.')}. {why}" if entry.get("why") else why

    _change_entry(copy, section, name, change)


def explain_passage(copy: Workcopy, pointer: str, why: str, figures: Collection[str] = ()) -> None:
    file, data, sources = _home(copy, "passages")
    explanation = {"at": pointer, **({"figures": list(figures)} if figures else {}), "why": why}
    sources["passages"] = [*listed(sources.get("passages")), explanation]
    copy.write(file, data)


def remove_source(copy: Workcopy, section: str, name: str) -> None:
    file, data, sources = _home(copy, section)
    if name in sources.get(section, ()):
        del sources[section][name]
        copy.write(file, data)


def _change_entry(copy: Workcopy, section: str, name: str, change: Callable[[dict[str, Any]], None]) -> None:
    file, data, sources = _home(copy, section)
    entries = sources.setdefault(section, {})
    entry = entries[name] if isinstance(entries.get(name), dict) else {"at": entries.get(name)}
    change(entry)
    if len(pointers := listed(entry.get("at"))) == 1:
        entry["at"] = pointers[0]
    kept = {key: value for key, value in entry.items() if value}
    entries[name] = kept["at"] if kept.keys() == {"at"} else kept
    if not kept:
        del entries[name]
    copy.write(file, data)


def _home(copy: Workcopy, section: str) -> tuple[str, dict[str, Any], dict[str, Any]]:
    """The file that has this part of `sources` or should, its data, and `sources` within that."""
    files = copy.own_files()
    having = {name: data for name, data in files.items() if isinstance(data.get("sources"), dict)}
    file = next((name for name, data in having.items() if section in data["sources"]), SOURCES_FILE)
    data = files.get(file, {})
    if file not in having:
        data["sources"] = {}
    return file, data, data["sources"]
