"""The JSON Schema of each question's request and response, generated from the rulebook."""

from typing import Any, TypeAlias

from engine.model import limits
from engine.model.contract import Contract, Output, Question
from engine.model.numbers import HUNDRED, ONE, decimals
from engine.model.things import Fact, Thing
from engine.model.types import PERCENT, Type

Schema: TypeAlias = dict[str, Any]
_TEXT: Schema = {"type": "string"}
_DECIMAL = r"^-?[0-9]+(\.[0-9]+)?$"
_DAY = "[0-9]{4}-[0-9]{2}-[0-9]{2}"
_TIME = rf"^{_DAY}([T ][0-9]{{2}}:[0-9]{{2}}(:[0-9]{{2}}(\.[0-9]+)?)?(Z|[-+][0-9]{{2}}:[0-9]{{2}})?)?$"


def request_schema(contract: Contract, question: Question) -> Schema:
    needed = [thing.key for thing in question.takes if not thing.optional and thing not in question.optional]
    schema = _object({thing.key: _thing(thing, contract) for thing in question.takes}, needed)
    return {"title": question.label, "description": question.description, **schema}


def _object(properties: Schema, required: list[str]) -> Schema:
    return {"type": "object", "properties": properties, "required": required, "additionalProperties": False}


def _list(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def _record(**properties: Schema) -> Schema:
    return _object(properties, list(properties))


def _thing(thing: Thing, contract: Contract) -> Schema:
    properties = {name: _fact(fact, contract) for name, fact in thing.facts.items()}
    properties |= {child.key: _thing(child, contract) for child in thing.children if not child.derived}
    required = [fact.name for fact in (*thing.required_facts, thing.consecutive) if fact]
    one = {"title": thing.label, **_object(properties, required)}
    if not thing.many:
        return one
    listed = {**_list(one), "minItems": thing.at_least}
    if thing.consecutive:
        listed["description"] = f"In any order, with no '{thing.consecutive.name}' repeated or left out."
    return listed


def _fact(fact: Fact, contract: Contract) -> Schema:
    figure = fact.type.item or fact.type
    if figure.is_numeric:
        schema: Schema = {"type": ["integer" if fact.whole else "number", "string"], "pattern": _DECIMAL}
        for key, bound in (("minimum", fact.minimum), ("maximum", fact.maximum)):
            if bound is not None:
                written = decimals(bound * (HUNDRED if figure == PERCENT else ONE))
                schema[key] = float(written) if "." in written else int(written)  # describes; never computes
        schema = _entries(fact.type, schema, contract)
    elif fact.type.kind == "text":
        schema = {**_TEXT, "minLength": 1, "maxLength": limits.TEXT_CHARACTERS}
    else:
        schema = _not_numeric(fact.type, contract)
    unit = "%" if figure == PERCENT else figure.unit_text if figure.unit else ""
    description = " ".join(filter(None, (fact.description.strip(), unit and f"({unit})")))
    return {"title": fact.label, **({"description": description} if description else {}), **schema}


def _entries(found: Type, figure: Schema, contract: Contract) -> Schema:
    return _object(dict.fromkeys(contract.choices[found.choice].options, figure), []) if found.item else figure


def _not_numeric(found: Type, contract: Contract) -> Schema:
    if found.choice:
        option = {**_TEXT, "enum": list(contract.choices[found.choice].options)}
        return {**_list(option), "uniqueItems": True} if found.kind == "set" else option
    if found.kind in ("time", "deadline"):
        return {**_TEXT, "pattern": _TIME}
    return {"boolean": {"type": "boolean"}, "date": {**_TEXT, "format": "date"}}.get(found.kind, _TEXT)


def response_schema(contract: Contract, question: Question) -> Schema:
    properties = {
        "rulebook": _record(id=_TEXT, version=_TEXT, digest=_TEXT),
        "question": {**_TEXT, "const": question.name},
        "result": _result(question.outputs, contract),
        "assumptions": _list(_record(fact=_TEXT, message=_TEXT, paths=_list(_TEXT))),
        "readings": _list(_record(id=_TEXT, option=_TEXT, message=_TEXT)),
    }
    return {"title": question.label, **_object({**properties, "trace": _list(_STEP)}, list(properties))}


def _result(outputs: tuple[Output, ...], contract: Contract) -> Schema:
    properties = {output.name: {"title": output.label, **_output(output, contract)} for output in outputs}
    return _object(properties, [output.name for output in outputs if not (output.when or output.if_known)])


def _output(output: Output, contract: Contract) -> Schema:
    if output.formula is None:
        return _list(_result(output.outputs, contract) if output.kind == "list" else _FINDING)
    found = output.formula.type
    if (found.item or found).is_numeric:
        return _entries(found, {**_TEXT, "pattern": _DECIMAL}, contract)
    schema = _not_numeric(found, contract)
    return {**schema, "type": ["string", "null"]} if found.kind in ("date", "time", "deadline") else schema


_FINDING = _record(
    clause=_TEXT,
    article=_TEXT,
    severity={**_TEXT, "enum": ["warning", "blocking"]},
    subject=_TEXT,
    path=_TEXT,
    message=_TEXT,
)
_STEP = _record(
    subject=_TEXT,
    path=_TEXT,
    name=_TEXT,
    label=_TEXT,
    value={},
    display=_TEXT,
    detail={"type": "boolean"},
    clause=_TEXT,
    article=_TEXT,
    title=_TEXT,
    formula=_TEXT,
    conditions=_list(_TEXT),
    overrides=_list(_TEXT),
    inputs=_list(_record(source=_TEXT, name=_TEXT, label=_TEXT, subject=_TEXT, value={}, display=_TEXT)),
    not_applied=_list(_record(clause=_TEXT, article=_TEXT, title=_TEXT, reason=_TEXT, detail={"type": "boolean"})),
)
