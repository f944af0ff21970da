"""Reads `type`, with the keys that complete it, and constants of a known type."""

from typing import Any

from engine.load.nodes import Map
from engine.model import types
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.figures import as_written, read_as
from engine.model.messages import Message, message_of
from engine.model.types import DURATION_UNITS, INVALID, Type

_COMPLETED_BY = {"quantity": "unit", "duration": "unit", "choice": "of", "set": "of", "link": "to", "money": "per"}


def declared_type(spec: Map, contract: Contract, report: Report) -> Type:
    name, needed = spec["type"], _COMPLETED_BY.get(spec["type"])
    for key in set(_COMPLETED_BY.values()) & spec.keys() - {needed}:
        report.error("unknown_key", Message("declarations.key_not_for_type", key=key, type=name), spec.key_places[key])
    if needed and needed not in spec and name != "money":
        report.error("missing_key", Message("declarations.type_needs_key", type=name, key=needed), spec.places["type"])
        return INVALID
    if name == "duration" and spec["unit"] not in DURATION_UNITS:
        report.unknown(Message("unknown.duration_unit"), spec["unit"], DURATION_UNITS, spec.places["unit"])
        return INVALID
    for key in ("of", "by"):
        if key in spec and spec[key] not in contract.choices:
            report.unknown(Message("unknown.choice"), spec[key], contract.choices, spec.places[key])
            return INVALID
    if "places" in spec:
        return _place_type(spec, contract, report)
    found = _simple_type(spec, contract.currency)
    if "by" in spec and not found.is_numeric:
        report.error("wrong_type", Message("declarations.by_needs_figures"), spec.key_places["by"])
        return INVALID
    return Type("map", choice=str(spec["by"]), item=found) if "by" in spec else found


def _place_type(spec: Map, contract: Contract, report: Report) -> Type:
    if spec["type"] != "text" or "by" in spec:
        report.error("wrong_type", Message("places.only_for_text"), spec.key_places["places"])
    elif spec["places"] not in contract.places:
        report.unknown(Message("unknown.places"), spec["places"], contract.places, spec.places["places"])
    else:
        return Type("text", places=contract.places[spec["places"]])
    return INVALID


def _simple_type(spec: Map, currency: str) -> Type:
    match spec["type"]:
        case "money":
            return types.quantity(f"{currency}/{spec['per']}" if "per" in spec else currency)
        case "quantity" | "duration":
            return types.quantity(spec["unit"])
        case "choice":
            return Type("choice", choice=str(spec["of"]))
        case "set":
            return Type("set", choice=str(spec["of"]))
        case "integer":
            return types.NUMBER
        case "link":
            return types.TEXT
    return Type(str(spec["type"]), is_end=spec.get("is_end", False))  # type: ignore[arg-type]


def constant(written: Any, expected: Type, place: Place, contract: Contract, report: Report) -> Any:
    """None, with the reason in `report`, if it is not of the expected type."""
    text = as_written(written)
    if expected.kind == "invalid":
        return None
    if isinstance(written, dict | list):
        report.error("wrong_shape", Message("declarations.single_value_needed", wanted=expected.described), place)
    elif expected.kind == "text":
        return text
    elif expected.kind == "choice":
        if text in contract.choices[expected.choice].options:
            return text
        report.unknown(
            Message("unknown.option", choice=expected.choice), text, contract.choices[expected.choice].options, place
        )
    else:
        try:
            return read_as(text, expected)
        except ValueError as error:
            report.error("bad_figure", message_of(error), place)
    return None
