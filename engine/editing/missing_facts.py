"""The facts that a draft asks for and its examples lack, and giving one to all of them at once."""

from copy import deepcopy
from typing import Any

from engine.analyse.examples import Outcome
from engine.editing.effects import Effects
from engine.editing.figures import Unreadable, read_amount, read_parameter
from engine.editing.workcopy import Workcopy, listed
from engine.load.source import is_examples_file
from engine.model.problems import MISSING_FACT
from engine.model.things import Fact, Thing

Lack = tuple[Outcome, list[str]]  # an example, and the keys that lead to the fact in its request


def facts_lacking(effects: Effects) -> dict[Fact, list[Lack]]:
    found: dict[Fact, list[Lack]] = {}
    for outcome in effects.failing if effects.rulebook else ():
        expected = [error.get("path") for error in listed(outcome.example.expect.get("errors"))]
        for error in outcome.errors:
            keys = error["path"].split("/")[1:]
            fact = effects.rulebook and _fact_at(effects.rulebook.contract.request, keys)
            if fact and error["code"] == MISSING_FACT and error["path"] not in expected:
                found.setdefault(fact, []).append((outcome, keys))
    return found


def _fact_at(thing: Thing, keys: list[str]) -> Fact | None:
    """Only one that is a single text, option or figure."""
    for key in (key for key in keys[:-1] if not key.isdecimal()):
        if not (inner := [child for child in thing.children if child.key == key]):
            return None
        thing = inner[0]
    fact = thing.facts.get(keys[-1]) if keys else None
    return fact if fact and fact.type.kind not in ("set", "map") else None


def typed_fact(fact: Fact, text: str, language: str) -> Any:
    found = fact.type
    if found.is_numeric:
        return read_amount(text, "%" if found.kind == "percent" else found.unit_text if found.unit else "", language)
    if found.kind in ("date", "time"):
        return read_parameter(text, "", language)
    if found.places and len(found.places.find(text)) != 1:
        raise Unreadable("unknown_place")
    return text == "true" if found.kind == "boolean" else text


def supply(copy: Workcopy, lacks: list[Lack], value: Any) -> None:
    for file in [name for name in copy.files if is_examples_file(name)]:
        data = copy.data(file)
        specs = {str(spec.get("name")): spec for spec in listed(data.get("examples"))}
        for outcome, keys in lacks:
            if spec := specs.get(outcome.example.name):
                _put(spec.setdefault("request", {}), outcome.example.request, keys, value)
        copy.write(file, data)


def _put(own: Any, whole: Any, keys: list[str], value: Any) -> None:
    """A mapping is laid over the request that an example is based on, but a list replaces that one's whole."""
    for key in keys[:-1]:
        if isinstance(own, list):
            own, whole = own[int(key)], whole[int(key)]
        else:
            whole = whole.get(key, {})
            own = own.setdefault(key, deepcopy(whole) if isinstance(whole, list) else {})
    own[keys[-1]] = value
