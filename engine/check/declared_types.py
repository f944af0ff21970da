"""Reads `type`, with the keys that complete it, and constants of a known type."""

from typing import Any

from engine.load.nodes import Map
from engine.model import types
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.figures import as_written, read_as
from engine.model.types import DURATION_UNITS, INVALID, Type

_COMPLETED_BY = {"quantity": "unit", "duration": "unit", "choice": "of", "set": "of", "link": "to", "money": "per"}


def declared_type(spec: Map, contract: Contract, report: Report) -> Type:
    name, needed = spec["type"], _COMPLETED_BY.get(spec["type"])
    for key in set(_COMPLETED_BY.values()) & spec.keys() - {needed}:
        report.error("unknown_key", f"'{key}' does not go with the type '{name}'.", spec.key_places[key])
    if needed and needed not in spec and name != "money":
        report.error("missing_key", f"the type '{name}' needs '{needed}'.", spec.places["type"])
        return INVALID
    if name == "duration" and spec["unit"] not in DURATION_UNITS:
        report.unknown("unit of duration", spec["unit"], DURATION_UNITS, spec.places["unit"])
        return INVALID
    for key in ("of", "by"):
        if key in spec and spec[key] not in contract.choices:
            report.unknown("choice", spec[key], contract.choices, spec.places[key])
            return INVALID
    found = _simple_type(spec, contract.currency)
    if "by" in spec and not found.is_numeric:
        report.error("wrong_type", "only figures can be given 'by' a choice.", spec.key_places["by"])
        return INVALID
    return Type("map", choice=str(spec["by"]), item=found) if "by" in spec else found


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
    if expected == INVALID:
        return None
    if isinstance(written, dict | list):
        report.error("wrong_shape", f"{expected} is needed here, not a list or mapping.", place)
    elif expected == types.TEXT:
        return text
    elif expected.kind == "choice":
        if text in contract.choices[expected.choice].options:
            return text
        report.unknown(expected.choice, text, contract.choices[expected.choice].options, place)
    else:
        try:
            return read_as(text, expected)
        except ValueError as error:
            report.error("bad_figure", str(error), place)
    return None
