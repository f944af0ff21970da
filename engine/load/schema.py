"""Validates a document against a JSON Schema, and says each error plainly at its own place."""

import json
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

from engine.load.conformance import certainly_conforms
from engine.load.nodes import Map
from engine.model import data
from engine.model.diagnostics import Place, Report, nearest
from engine.model.figures import as_written
from engine.model.messages import Message

if TYPE_CHECKING:
    from jsonschema import ValidationError

FORMAT = 1
_BOUNDS = ("minItems", "minProperties", "minLength", "maxItems", "maxLength", "minimum", "uniqueItems")


@cache
def _schema(name: str) -> Any:
    schema = json.loads((data.SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8"))
    return _inlined(schema, schema.pop("$defs"))


def _inlined(schema: Any, definitions: dict[str, Any]) -> Any:
    """Following references is most of the cost of validation, and these schemas have no recursive one."""
    if not isinstance(schema, dict):
        return schema
    own = {
        key: _inlined(value, definitions) for key, value in schema.items() if key != "$ref" and not _is_note(key, value)
    }
    if "$ref" in schema:
        return {**_inlined(definitions[schema["$ref"].rpartition("/")[2]], definitions), **own}
    return own


def _is_note(key: str, value: Any) -> bool:
    return key == "description" and isinstance(value, str)


def validate(document: Map, schema: str, report: Report) -> list[tuple[str | int, ...]]:
    """Returns the path of each node that is unfit to be read further."""
    if certainly_conforms(document, _schema(schema)):
        return []
    from jsonschema import Draft202012Validator

    unfit = []
    for error in Draft202012Validator(_schema(schema)).iter_errors(document):
        path = tuple(error.absolute_path)
        for code, message, place, suggestion in _explain(error, document):
            report.error(code, message, place, suggestion)
        if error.validator != "additionalProperties":
            unfit.append(path)
    return unfit


def _explain(error: "ValidationError", document: Map) -> Iterator[tuple[str, str, Place, str | None]]:
    node: Any = document
    place = key_place = document.place
    for key in error.absolute_path:
        key_place = node.key_places[str(key)] if isinstance(node, Map) else node.places[key]
        node, place = node[key], node.places[key]
    last_key = next((key for key in reversed(error.absolute_path) if isinstance(key, str)), None)
    name = Message("schema.key", key=last_key) if last_key is not None else Message("schema.whole_rulebook")
    expected: Any = error.validator_value
    schema: Any = error.schema
    written = as_written(error.instance)[:60]
    if "propertyNames" in error.absolute_schema_path:
        yield (
            "bad_name",
            Message("schema.bad_name", written=written, form=_form(schema)),
            node.key_places[error.instance],
            None,
        )
    elif error.validator == "additionalProperties":
        for key in node.keys() - schema["properties"].keys():
            yield (
                "unknown_key",
                Message("schema.unknown_key", key=key),
                node.key_places[key],
                nearest(key, schema["properties"]),
            )
    elif error.validator == "required":
        for key in expected:
            if key not in node:
                yield "missing_key", Message("schema.missing_key", key=key), key_place, None
    elif error.validator == "enum":
        options = [str(option) for option in expected]
        yield (
            "wrong_shape",
            Message("schema.not_an_option", name=name, options=options),
            place,
            nearest(written, options),
        )
    elif error.validator == "type":
        shapes = [Message(f"schema.shape_{shape}") for shape in ([expected] if isinstance(expected, str) else expected)]
        yield "wrong_shape", Message("schema.wrong_shape", name=name, shapes=shapes), place, None
    elif error.validator == "const" and last_key == "format":
        yield "wrong_format", Message("schema.wrong_format", format=FORMAT, written=written), place, None
    elif error.validator == "pattern":
        yield "bad_name", Message("schema.bad_name", written=written, form=_form(schema)), place, None
    else:
        bound = Message("schema.bound", bound=expected) if isinstance(expected, int) and expected is not True else ""
        fault = (
            Message(f"schema.bound_{error.validator}") if error.validator in _BOUNDS else Message("schema.not_valid")
        )
        yield "wrong_shape", Message("schema.out_of_bounds", name=name, fault=fault, bound=bound), place, None


def _form(schema: dict[str, Any]) -> str:
    """What a name must look like. The schema's `title` says it in English, and its `x-form` in every language."""
    return Message(f"schema.form_{schema['x-form']}") if "x-form" in schema else str(schema["title"])
