"""Makes a YAML text hold new data, keeping every character of the parts that stay the same."""

import re
from collections.abc import Hashable, Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import pairwise, zip_longest
from typing import Any

from engine.editing.outline import Entry, Node, outline
from engine.editing.yaml_writer import entry_text, inline, key_text
from engine.errors import Invalid
from engine.load.nodes import Map, plain
from engine.load.yaml_reader import read_yaml
from engine.model.diagnostics import Document, Report
from engine.model.messages import Message

Pair = tuple[str | None, Any]  # a key with its value, or None with a list's item


def data_of(text: str) -> dict[str, Any] | None:
    """What the engine reads in a file; None if it cannot be read."""
    nodes = nodes_of(text)
    return None if nodes is None else dict(plain(nodes))


@lru_cache(maxsize=128)  # each field of a form goes through all the files of its draft
def nodes_of(text: str) -> Map | None:
    report = Report()
    nodes = read_yaml(Document("", "", text), report)
    return None if report.diagnostics else nodes


def same(one: Any, other: Any) -> bool:
    return _fingerprint(one) == _fingerprint(other)


def with_data(text: str, wanted: dict[str, Any]) -> str:
    """The result is read back and compared with `wanted`, so an edit is either exact or refused."""
    # Changing an anchored node changes its aliases too: a second pass writes those out as they were.
    for _ in range(3):
        present = data_of(text)
        if present is None:
            break
        if same(present, wanted):
            return text
        top = outline(text)
        if top is None or not top.entries:
            kept = text[: top.start] if top else text
            text = "".join([kept and kept.rstrip("\n") + "\n", *(entry_text(*p, 0) + "\n" for p in wanted.items())])
        else:
            text = text[: top.start] + (_collection(text, top, present, wanted) if wanted else "") + text[top.end :]
            text += "" if text.endswith("\n") else "\n"
    raise Invalid(Message("editing.needs_yaml_editor"), code="needs_yaml_editor")


def _fingerprint(value: Any) -> Hashable:
    if isinstance(value, dict):
        return "mapping", *((key, _fingerprint(item)) for key, item in value.items())
    if isinstance(value, list):
        return "list", *map(_fingerprint, value)
    return isinstance(value, bool), value.rstrip("\n") if isinstance(value, str) else value


def _pairs(value: Any) -> list[Pair]:
    return list(value.items()) if isinstance(value, dict) else [(None, item) for item in value]


def _aligned(old: list[Pair], new: list[Pair]) -> Iterator[tuple[int | None, Pair | None]]:
    """Each old position with what takes its place; None on either side for what is added or removed."""

    def identity(pair: Pair) -> Hashable:
        return _fingerprint(pair[1]) if pair[0] is None else pair[0]

    matcher = SequenceMatcher(None, list(map(identity, old)), list(map(identity, new)), autojunk=False)
    for _, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        yield from zip_longest(range(old_from, old_to), new[new_from:new_to])


def _collection(text: str, node: Node, old: Any, new: Any) -> str:
    entries, in_flow, before = node.entries, node.style == "flow", _pairs(old)
    indent = entries[0].start - text.rfind("\n", 0, entries[0].start) - 1
    gaps = ["", *(text[a.end : b.start] for a, b in pairwise(entries))]
    is_spaced = gaps[-1].startswith("\n\n") or (len(entries) == 1 and "\n" in text[node.start : node.end])
    usual_gap = ", " if in_flow else "\n" * (1 + (is_spaced and (indent == 0 or node.kind == "list"))) + " " * indent
    written, comments = "", ""
    for position, pair in _aligned(before, _pairs(new)):
        gap = gaps[position] if position else usual_gap
        if pair is None:
            comments += gap.rstrip() if "#" in gap and not in_flow else ""
            continue
        if position is not None:
            piece = _entry(text, entries[position], before[position], pair, indent, in_flow)
        else:
            piece = _in_flow(pair) if in_flow else entry_text(*pair, indent)
        gap, comments = comments + gap, ""
        written += (gap if written else gap.lstrip(", \n")) + piece
    return text[node.start : entries[0].start] + written + comments + text[entries[-1].end : node.end]


def _entry(text: str, entry: Entry, old: Pair, new: Pair, indent: int, in_flow: bool) -> str:
    (key, value), node = new, entry.value
    lead = text[entry.start : entry.lead_end] if key == old[0] else key_text(str(key), in_flow)
    head, tail = lead + text[entry.lead_end : node.start], text[node.end : entry.end]
    if same(old[1], value):
        return head + text[node.start : entry.end]
    if node.entries and value and isinstance(value, dict if node.kind == "mapping" else list):
        return head + _collection(text, node, old[1], value) + tail
    if in_flow:
        return _in_flow(new)
    first, newline, rest = entry_text(key, value, indent, node.style).partition("\n")
    if not newline and node.start < node.end and not re.search(r"[\n#]", head[len(lead) :]):
        return head + inline(value) + tail if first.endswith(inline(value)) else first + tail
    return first + tail + newline + rest


def _in_flow(pair: Pair) -> str:
    key, value = pair
    return inline(value, True) if key is None else f"{key_text(key, True)}: {inline(value, True)}"
