"""Where each part of a YAML text starts and ends, from the parser's own positions."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

import yaml

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_UP_TO_DASH = re.compile(r"(?:\s|#.*|&\S+)*(?=-)")
_REST_OF_LINE = re.compile(r"[ \t]*(?:#.*)?")


@dataclass
class Node:
    kind: Literal["scalar", "mapping", "list"]  # an alias counts as a scalar: it is replaced whole
    start: int
    end: int
    style: str = ""  # a scalar's quote or block sign; "flow" for a collection in brackets
    entries: list["Entry"] = field(default_factory=list)


@dataclass
class Entry:
    """A key with its value, or an item with its dash. Outside brackets it takes in the comment that ends its line."""

    start: int
    lead_end: int  # where its key or dash ends
    end: int
    value: Node


def outline(text: str) -> Node | None:
    """The top node of a text that is valid YAML; None if it holds only comments."""
    events = yaml.parse(text, _PARSER)
    for event in events:
        if isinstance(event, yaml.DocumentStartEvent):
            return _node(text, next(events), events)
    return None


def read_plain(text: str) -> Any:
    """The data, with every scalar as text; None if it is not YAML."""
    try:
        return yaml.load(text, _PARSER)
    except (yaml.YAMLError, UnicodeError):
        return None


def _node(text: str, event: Any, events: Iterator[Any]) -> Node:
    start, end = event.start_mark.index, event.end_mark.index
    if not isinstance(event, yaml.CollectionStartEvent):
        # A block scalar's mark runs on over the blank lines after it.
        return Node("scalar", start, start + len(text[start:end].rstrip()), getattr(event, "style", "") or "")
    kind: Literal["mapping", "list"] = "mapping" if isinstance(event, yaml.MappingStartEvent) else "list"
    node = Node(kind, start, start, "flow" if event.flow_style else "")
    while not isinstance(first := next(events), yaml.CollectionEndEvent):
        value = _node(text, next(events) if kind == "mapping" else first, events)
        if kind == "mapping":
            entry = Entry(first.start_mark.index, first.end_mark.index, value.end, value)
        elif node.style:
            entry = Entry(value.start, value.start, value.end, value)
        else:
            dash = _end_of(_UP_TO_DASH, text, node.end)
            entry = Entry(dash, dash + 1, value.end, value)
        if not node.style:
            entry.end = _end_of(_REST_OF_LINE, text, entry.end)
        node.entries.append(entry)
        node.end = entry.end
    if node.style:
        node.end = getattr(first.end_mark, "index", node.end)
    return node


def _end_of(pattern: re.Pattern[str], text: str, position: int) -> int:
    found = pattern.match(text, position)
    return found.end() if found else position
