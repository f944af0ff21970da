"""Keeping a tried request as an example, and bringing an example up to date with its answer."""

import re
from decimal import Decimal
from itertools import count
from typing import Any

from engine.analyse.examples import differences
from engine.editing.workcopy import Workcopy, listed
from engine.errors import NotFound
from engine.load.source import is_examples_file
from engine.model.contract import Output
from engine.model.messages import Message

_FIGURE = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?")


def add_example(copy: Workcopy, example: dict[str, Any]) -> None:
    """In the file of its question. A name that is taken gets a number."""
    taken, stem = {spec.get("name") for _, _, spec in _examples(copy)}, example["name"]
    unique = next(name for n in count(1) if (name := stem if n == 1 else f"{stem} ({n})") not in taken)
    file = "examples.yaml" if "examples.yaml" in copy.files else f"examples/{example['question']}.yaml"
    data = copy.data(file)
    copy.write(file, {**data, "examples": [*listed(data.get("examples")), {**example, "name": unique}]})


def update_example(copy: Workcopy, name: str, answer: dict[str, Any], why: str) -> None:
    """`answer` is today's result or refusal. The example goes on expecting the same names, with today's values."""
    file, data, spec = _named(copy, name)
    expected = spec.get("expect", {})
    if "errors" in answer:
        spec["expect"] = {"errors": [{"code": e["code"], "path": e["path"]} for e in answer["errors"]]}
    elif "errors" in expected:
        spec["expect"] = {key: _as_expected(value) for key, value in answer.items() if isinstance(value, str | bool)}
    else:
        spec["expect"] = refreshed(expected, answer)
    if why:
        spec["why"] = why
    else:
        spec.pop("why", None)
    copy.write(file, data)


def remove_example(copy: Workcopy, name: str) -> None:
    file, data, spec = _named(copy, name)
    copy.write(file, {**data, "examples": [other for other in data["examples"] if other is not spec]})


def expectation(outputs: tuple[Output, ...], result: dict[str, Any]) -> dict[str, Any]:
    """A whole result as an example expects it: figures as numbers, and findings by their clause alone."""
    expected: dict[str, Any] = {}
    for output in (output for output in outputs if output.name in result):
        value = result[output.name]
        if output.kind == "list":
            value = [expectation(output.outputs, item) for item in value]
        elif output.kind == "findings":
            value = [{"clause": finding["clause"]} for finding in value]
        elif output.formula and output.formula.type.is_numeric:
            value = _as_expected(value)
        expected[output.name] = value
    return expected


def refreshed(expected: Any, found: Any) -> Any:
    if not any(differences(expected, found, "")):
        return expected
    if isinstance(expected, dict) and isinstance(found, dict):
        return {key: refreshed(value, found.get(key)) for key, value in expected.items()}
    if isinstance(expected, list) and isinstance(found, list) and expected and found:
        return [refreshed(item, counterpart(item, position, found)) for position, item in enumerate(expected)]
    return found if isinstance(expected, str) and not _FIGURE.fullmatch(expected) else _as_expected(found)


def counterpart(item: Any, position: int, found: list[Any]) -> Any:
    """The item of an answer that an expected one speaks of: the same by its texts, then by its figures and place."""
    texts = {key: value for key, value in item.items() if isinstance(value, str)} if isinstance(item, dict) else item

    def distance(index: int) -> tuple[int, ...]:
        return *(len(list(differences(part, found[index], ""))) for part in (texts, item)), abs(index - position)

    return found[min(range(len(found)), key=distance)]


def _as_expected(value: Any) -> Any:
    if not (isinstance(value, str) and _FIGURE.fullmatch(value)):
        return value
    number = Decimal(value)
    return int(number) if number == int(number) else number


def _examples(copy: Workcopy) -> list[tuple[str, dict[str, Any], dict[str, Any]]]:
    files = {name: copy.data(name) for name in copy.files if is_examples_file(name)}
    found = ((name, data, spec) for name, data in files.items() for spec in listed(data.get("examples")))
    return [entry for entry in found if isinstance(entry[2], dict)]


def _named(copy: Workcopy, name: str) -> tuple[str, dict[str, Any], dict[str, Any]]:
    for entry in _examples(copy):
        if str(entry[2].get("name")) == name:
            return entry
    raise NotFound(Message("editing.no_example", name=repr(name)))
