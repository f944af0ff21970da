"""A rulebook's examples: requests with the answers that the contract gives them."""

from typing import Any

from engine.load.extension import laid_over
from engine.load.nodes import Map, plain
from engine.load.schema import validate
from engine.load.source import Source, is_examples_file
from engine.model.diagnostics import Place, Report
from engine.model.messages import Message
from engine.model.records import record


@record
class Example:
    name: str
    question: str
    request: dict[str, Any]
    expect: dict[str, Any]
    why: str
    readings: dict[str, str]
    show: bool
    place: Place
    tables: Map | None = None  # rows for the tables that a user supplies


def read_examples(source: Source, report: Report) -> list[Example]:
    files = [source.read(name, report) for name in source.files if is_examples_file(name)]
    files = [file for file in files if not validate(file, "examples", report)]
    bases: dict[str, Map] = {}
    for file in files:
        for name, request, place in file.section("requests").entries():
            if bases.setdefault(name, request) is not request:
                report.error(
                    "duplicate_key",
                    Message("loading.duplicate_request", name=name, place=str(bases[name].place)),
                    place,
                )
    examples: dict[str, Example] = {}
    for spec in (spec for file in files for spec in file.get("examples", ())):
        request = spec.section("request")
        if "based_on" in spec and spec["based_on"] not in bases:
            report.unknown(Message("unknown.request"), spec["based_on"], bases, spec.places["based_on"])
        elif spec["name"] in examples:
            message = Message("loading.duplicate_example", place=str(examples[spec["name"]].place))
            report.error("duplicate_key", message, spec.places["name"])
        else:
            examples[spec["name"]] = Example(
                str(spec["name"]),
                str(spec["question"]),
                plain(laid_over(bases[spec["based_on"]], request) if "based_on" in spec else request),
                plain(spec["expect"]),
                str(spec.get("why", "")).strip(),
                dict(spec.section("readings")),
                spec.get("show", False),
                spec.place,
                spec.get("tables"),
            )
    return list(examples.values())
