"""YAML 1.2 from the parser's events: no tags, no floats, no duplicate keys, bounded size."""

import re
from decimal import Decimal
from typing import Any

import yaml

from engine.load.nodes import Items, Map, Text
from engine.model import limits
from engine.model.diagnostics import Diagnostic, Document, Place, Report, RulebookError
from engine.model.messages import Message

# Only the parser is used: its own constructor follows YAML 1.1, where `no` is false and 12:00 is 720.
_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
}
_NUMBER = re.compile(r"[-+]?(0|[1-9][0-9]{0,40})(\.[0-9]{1,60})?")  # 007 stays text, as an identifier should


def read_yaml(document: Document, report: Report) -> Map:
    """The file's top mapping; an empty one, with the reason in `report`, if it cannot be read."""
    try:
        return _Reader(document, report).read()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = Place(document, mark.line + 1, mark.column + 1) if mark else Place(document)
        begun = (
            Message("yaml.begun", context=str(error.context), line=error.context_mark.line + 1)
            if error.context_mark
            else ""
        )
        report.error("yaml_syntax", Message("yaml.invalid", problem=str(error.problem), begun=begun), place)
    except (yaml.YAMLError, UnicodeError):
        forbidden = re.search(r"[^\t\n\r\x20-\x7e\x85\xa0-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]", document.text)
        before = document.text[: forbidden.start() if forbidden else 0]
        place = Place(
            Document(document.origin, document.name), before.count("\n") + 1, len(before) - before.rfind("\n")
        )
        report.error("yaml_syntax", Message("yaml.control_character"), place)
    except RulebookError as error:
        report.diagnostics += error.diagnostics
    return Map(Place(document))


class _Reader:
    def __init__(self, document: Document, report: Report) -> None:
        self.document, self.report = document, report
        self.events = iter(_Parser(document.text).get_event, None)
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # each with its count of nodes and its height
        self.nodes = self.deepest = 0

    def read(self) -> Map:
        top = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if top is not None:
                    raise self.refusal("yaml_syntax", Message("yaml.two_documents"), event)
                first = next(self.events)
                top = self.node(first, 1)
                if top is not None and not isinstance(top, Map):
                    raise self.refusal("wrong_shape", Message("yaml.not_a_mapping"), first)
        return top or Map(Place(self.document))

    def node(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refusal("yaml_syntax", Message("yaml.unknown_alias", alias=str(event.anchor)), event)
            node, size, height = self.anchors[event.anchor]
            self.count(size, depth + height, event)
            return node
        if event.tag is not None:
            raise self.refusal("yaml_syntax", Message("yaml.tag"), event)
        if type(event) is yaml.ScalarEvent and not event.anchor:
            self.count(1, depth, event)
            return self.scalar(event)
        nodes_before, deepest_before, self.deepest = self.nodes, self.deepest, 0
        self.count(1, depth, event)
        if isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event)
        else:
            node = self.mapping(event, depth) if isinstance(event, yaml.MappingStartEvent) else self.items(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = node, self.nodes - nodes_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return node

    def count(self, nodes: int, depth: int, event: Any) -> None:
        self.nodes += nodes
        if depth > self.deepest:
            self.deepest = depth
        if depth > limits.YAML_DEPTH:
            raise self.refusal("limit_exceeded", Message("yaml.too_deep", most=limits.YAML_DEPTH), event)
        if self.nodes > limits.YAML_NODES:
            message = Message("yaml.too_many_nodes", most=limits.YAML_NODES)
            raise self.refusal("limit_exceeded", message, event)

    def scalar(self, event: Any) -> Any:
        if not event.style:
            if event.value in _WORDS:
                return _WORDS[event.value]
            if number := _NUMBER.fullmatch(event.value):
                return Decimal(event.value) if number[2] else int(event.value)
        text = Text(event.value)
        text.place, text.source = self.place(event), self.document.text[event.start_mark.index : event.end_mark.index]
        return text

    def mapping(self, start: Any, depth: int) -> Map:
        found = Map(self.place(start))
        found.is_as_read = True
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                message = Message("yaml.key_not_text")
                raise self.refusal("yaml_syntax", message, key)
            event = next(self.events)
            value = self.node(event, depth + 1)
            if key.value in found:
                message = Message("yaml.duplicate_key", key=key.value, line=found.key_places[key.value].line)
                self.report.error("duplicate_key", message, self.place(key))
            else:
                found.put(key.value, value, self.place(key), self.place_of(value, event))
        return found

    def items(self, start: Any, depth: int) -> Items:
        found = Items(self.place(start))
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            item = self.node(event, depth + 1)
            found.add(item, self.place_of(item, event))
        return found

    def place(self, event: Any) -> Place:
        mark = event.start_mark
        return Place._make((self.document, mark.line + 1, mark.column + 1))

    def place_of(self, node: Any, event: Any) -> Place:
        is_placed = type(node) in (Text, Map, Items) and type(event) is not yaml.AliasEvent
        return node.place if is_placed else self.place(event)

    def refusal(self, code: str, message: str, event: Any) -> RulebookError:
        return RulebookError([Diagnostic(code, message, self.place(event))])
