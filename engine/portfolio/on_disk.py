"""Portfolios for programs: paths in, a file and a summary out."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from os import PathLike
from pathlib import Path
from typing import Any, BinaryIO, Literal, TypeAlias

from engine.errors import Invalid
from engine.model.messages import ENGLISH, LANGUAGES, Message, all_in_language
from engine.portfolio.batch import run_batch
from engine.portfolio.impact.run import run_impact
from engine.portfolio.impact.work import Comparison
from engine.portfolio.layout import Layout
from engine.portfolio.mappings.model import Mapping
from engine.portfolio.mappings.text import MAPPING_BYTES, read_mapping
from engine.portfolio.reading.portfolio import Input
from engine.portfolio.running.run import RunOptions
from engine.portfolio.writing.outputs import Format, atomic_write
from engine.portfolio.writing.template import csv_template, workbook_template
from engine.rulebook import Rulebook

FilePath: TypeAlias = str | PathLike[str]
Json: TypeAlias = dict[str, Any]


def answer_portfolio(
    rulebook: Rulebook,
    files: FilePath | Sequence[FilePath],
    output: FilePath,
    *,
    question: str | None = None,
    decimal_mark: Literal[",", "."] | None = None,
    language: Literal["en", "it"] | None = None,
    workers: int | None = None,
    trace: bool = False,
    mapping: FilePath | None = None,
) -> Json:
    """Answers every request, as `clausola batch` does, and returns the summary. A refused request stops nothing.

    `output` ends in .xlsx, .csv or .jsonl, and appears only once it is complete. `trace` needs .jsonl. Raises
    ClausolaError if the run cannot be completed, Refusal for an unknown question, and OSError if it cannot write.
    """
    question = question or rulebook.contract.roles.question
    inputs, running = _inputs(files), _running(decimal_mark, language, workers, _mapping(mapping, rulebook, question))
    with _opened(output, inputs) as (file, format):
        if trace and format != Format.JSONL:
            raise _wrong_call(Message("portfolio.trace_needs_jsonl"))
        summary = run_batch(rulebook, question, inputs, file, format, running, trace)
    return dict(all_in_language(summary, language or ENGLISH))


def measure_impact(
    old: Rulebook,
    new: Rulebook,
    files: FilePath | Sequence[FilePath],
    output: FilePath | None = None,
    *,
    question: str | None = None,
    by: Sequence[str] = (),
    decimal_mark: Literal[",", "."] | None = None,
    language: Literal["en", "it"] | None = None,
    workers: int | None = None,
    mapping: FilePath | None = None,
) -> Json:
    """What `new` would have cost against `old`, as `clausola impact --json` reports it.

    `by` names the facts to break it down by, and `output` gets a row for each request. Raises as `answer_portfolio`.
    """
    question = question or new.contract.roles.question
    inputs, running = _inputs(files), _running(decimal_mark, language, workers, _mapping(mapping, new, question))
    comparison = Comparison(old, new, question, [by] if isinstance(by, str) else by)
    with nullcontext() if output is None else _opened(output, inputs) as rows:
        report = run_impact(comparison, inputs, rows, running)
    return dict(all_in_language(report, language or ENGLISH))


def portfolio_template(
    rulebook: Rulebook, *, question: str | None = None, format: Literal["xlsx", "csv"] = "xlsx"
) -> bytes:
    """An empty portfolio, with the rulebook's labels."""
    _require("format", format, ("xlsx", "csv"))
    layout = Layout(rulebook, question or rulebook.contract.roles.question)
    return csv_template(layout) if format == "csv" else workbook_template(layout)


def _inputs(files: FilePath | Sequence[FilePath]) -> list[Input]:
    paths = [Path(file) for file in ([files] if isinstance(files, str | PathLike) else files)]
    names = [path.name for path in paths]
    return [Input(path, path.name if names.count(path.name) == 1 else str(path)) for path in paths]


def _mapping(path: FilePath | None, rulebook: Rulebook, question: str) -> Mapping | None:
    if path is None:
        return None
    with Path(path).open("rb") as file:
        return read_mapping(file.read(MAPPING_BYTES + 1), Path(path).name, Layout(rulebook, question))


def _running(
    decimal_mark: str | None, language: str | None, workers: int | None, mapping: Mapping | None
) -> RunOptions:
    _require("decimal_mark", decimal_mark or ",", (",", "."))
    _require("language", language or ENGLISH, LANGUAGES)
    return RunOptions(decimal_mark or "", workers, language=language or "", mapping=mapping)


@contextmanager
def _opened(output: FilePath, inputs: list[Input]) -> Iterator[tuple[BinaryIO, Format]]:
    path = Path(output)
    extension = path.suffix.lower().removeprefix(".")
    _require("format", extension, list(Format))
    if path.exists() and any(given.exists() and path.samefile(given) for given, _ in inputs):
        raise _wrong_call(Message("commands.output_is_input", file=str(path)))
    with atomic_write(path) as file:
        yield file, Format(extension)


def _require(what: str, given: str, known: Sequence[str]) -> None:
    if given not in known:
        raise _wrong_call(Message("documents.no_such", what=what, name=given[:40], known=[f"'{one}'" for one in known]))


def _wrong_call(message: Message) -> Invalid:
    return Invalid(message, code="wrong_call")
