"""A quick proof that a document keeps to a JSON Schema. Without one, jsonschema decides and says why.

To import jsonschema and run it takes a sixth of a cold start, and nearly every document is right.
"""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from engine.load.nodes import Items, Map, Text

_TYPES: dict[type, tuple[str, ...]] = {
    **dict.fromkeys((str, Text), ("string",)),
    Map: ("object",),
    Items: ("array",),
    bool: ("boolean",),
    int: ("integer", "number"),
    Decimal: ("number",),
    type(None): ("null",),
}
_NOTES = frozenset(("$schema", "title", "default", "examples", "x-form", "then"))  # `then` goes with `if`


def certainly_conforms(node: Any, schema: Any) -> bool:
    """False also where the schema uses a keyword that is not known here."""
    if schema is True or schema is False:
        return schema
    if (types := _TYPES.get(type(node))) is None:
        return False
    if type(node) is Map and node.conforms_to is schema:  # an edit leaves all the files but one as they were
        return True
    for keyword, expected in schema.items():
        if keyword == "type":
            if not (
                expected in types or (isinstance(expected, list) and (types[0] in expected or types[-1] in expected))
            ):
                return False
        elif keyword not in _NOTES:
            concerned, holds = _KEYWORDS.get(keyword, ("", None))
            if holds is None or ((not concerned or concerned in types) and not holds(node, expected, schema)):
                return False
    if type(node) is Map and node.is_as_read:
        node.conforms_to = schema
    return True


def _is_same(node: Any, expected: Any) -> bool:
    return _TYPES[type(node)] == _TYPES.get(type(expected)) and bool(node == expected)  # true is not 1


def _properties(node: Map, declared: dict[str, Any], _: Any) -> bool:
    return all(certainly_conforms(value, declared[key]) for key, value in node.items() if key in declared)


def _other_properties(node: Map, others: Any, schema: Any) -> bool:
    return all(certainly_conforms(node[key], others) for key in node.keys() - schema.get("properties", ()))


def _conditional(node: Any, condition: Any, schema: Any) -> bool:
    """Of conditions, only this one is known to fail: that a mapping has one of some keys."""
    if certainly_conforms(node, schema.get("then", True)):
        return True
    cases = condition.get("anyOf", [{}])
    return isinstance(node, Map) and all(any(key not in node for key in case.get("required", ())) for case in cases)


# Each keyword with the type that it concerns, and its test of a node, the keyword's value and the whole schema.
_KEYWORDS: dict[str, tuple[str, Callable[[Any, Any, Any], Any]]] = {
    "const": ("", lambda node, expected, _: _is_same(node, expected)),
    "enum": ("", lambda node, options, _: any(_is_same(node, option) for option in options)),
    "if": ("", _conditional),
    "minLength": ("string", lambda node, least, _: len(node) >= least),
    "maxLength": ("string", lambda node, most, _: len(node) <= most),
    "pattern": ("string", lambda node, pattern, _: re.search(pattern, node)),
    "minimum": ("number", lambda node, least, _: node >= least),
    "maximum": ("number", lambda node, most, _: node <= most),
    "minItems": ("array", lambda node, least, _: len(node) >= least),
    "maxItems": ("array", lambda node, most, _: len(node) <= most),
    "items": ("array", lambda node, each, _: all(certainly_conforms(item, each) for item in node)),
    "minProperties": ("object", lambda node, least, _: len(node) >= least),
    "required": ("object", lambda node, keys, _: all(key in node for key in keys)),
    "propertyNames": ("object", lambda node, each, _: all(certainly_conforms(key, each) for key in node)),
    "properties": ("object", _properties),
    "additionalProperties": ("object", _other_properties),
}
