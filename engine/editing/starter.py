"""The files of a new rulebook, which pass the check as they are. Its stand-in terms are in rulebooks/starters.yaml."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from engine.editing.yaml_writer import entry_text
from engine.load.nodes import plain
from engine.load.source import MAIN_FILE, Resolver, Source, bundled_source
from engine.load.yaml_reader import read_yaml
from engine.model import data
from engine.model.diagnostics import Document, Report
from engine.model.things import Value
from engine.rulebook import Rulebook

_SECTIONS = ("locale", "things", "groups", "facts", "values", "tables", "articles", "clauses", "questions")


@cache
def _starters() -> Any:
    text = (data.RULEBOOKS / "starters.yaml").read_text(encoding="utf-8")
    return plain(read_yaml(Document("", "starters.yaml", text), Report()))


def starter_source(
    rulebook_id: str, title: str, extends: Sequence[str] = (), resolve: Resolver = bundled_source, language: str = "it"
) -> Source:
    """`language` is that of a rulebook that extends nothing. Raises RulebookError."""
    header: dict[str, Any] = {"format": 1, "id": rulebook_id, "title": title, "version": "1"}
    if extends:
        header["extends"] = list(extends)
        inherited = Rulebook.from_source(_source({**header, "abstract": True}, []), resolve)
        language = inherited.contract.language
        body, examples = _joined(*_what_is_left_open(inherited)), [*_examples(inherited, resolve)]
    else:
        body, examples = _starters()["empty"][language], _starters()["empty"][language]["examples"]
    note = _starters()["words"][language]["note"] if "clauses" in body else ""
    source = _source({**header, **{key: body[key] for key in _SECTIONS if key in body}}, examples, note)
    Rulebook.from_source(source, resolve)
    return source


def _what_is_left_open(inherited: Rulebook) -> Iterator[dict[str, Any]]:
    starters, contract = _starters(), inherited.contract
    for name, group in contract.groups.items():
        if not group.members and name in starters["groups"]:
            yield {"groups": {name: {"members": starters["groups"][name]}}}
    for name, table in contract.tables.items():
        if table.supplied and not table.rows and name in starters["tables"]:
            yield starters["tables"][name]
    if all(source.abstract for source in inherited.sources.values()):
        for value in (value for value in contract.values if not (value.rules or value.is_finding)):
            yield starters["values"].get(value.full_name, _undecided(value, starters["words"][contract.language]))


def _undecided(value: Value, words: dict[str, str]) -> dict[str, Any]:
    """With no stand-in term for a value, a request that needs it is refused until the author writes one."""
    clause = {
        "id": f"{value.thing.name}_{value.name}",
        "article": words["article"],
        "title": value.label,
        "text": words["undecided"],
        "for": value.thing.name,
        "set": {value.name: "undecided"},
    }
    return {"articles": {words["article"]: words["article"]}, "clauses": [clause]}


def _examples(inherited: Rulebook, resolve: Resolver) -> Iterator[dict[str, Any]]:
    """An appendix starts with an example of the contract that it amends, which it does not change yet."""
    *_, contract = None, *(source for source in inherited.sources.values() if not source.abstract)
    if contract:
        usual = (one for one in Rulebook.from_source(contract, resolve).examples if not (one.readings or one.tables))
        if one := max(usual, key=lambda example: example.show, default=None):
            why = {"why": one.why} if one.why else {}
            yield {"name": one.name, "question": one.question, **why, "request": one.request, "expect": one.expect}
        return
    for entry in _starters()["examples"]:
        if entry["with"] in inherited.sources and entry.get("without") not in inherited.sources:
            yield entry["example"]


def _joined(*fragments: dict[str, Any]) -> dict[str, Any]:
    joined: dict[str, Any] = {}
    for key, entry in (pair for fragment in fragments for pair in fragment.items()):
        if isinstance(entry, dict):
            entry = _joined(joined.get(key, {}), entry)
        joined[key] = [*joined.get(key, ()), *entry] if key == "clauses" else entry
    if "articles" in joined:
        joined["articles"] = dict(sorted(joined["articles"].items()))
    return joined


def _source(rulebook: dict[str, Any], examples: list[Any], note: str = "") -> Source:
    def text(document: dict[str, Any]) -> str:
        entries = (("\n" if key in _SECTIONS else "") + entry_text(key, value, 0) for key, value in document.items())
        return "\n".join(entries) + "\n"

    files = {MAIN_FILE: (f"# {note}\n" if note else "") + text(rulebook)}
    return Source(files | ({"examples.yaml": text({"examples": examples})} if examples else {}), rulebook["id"])
