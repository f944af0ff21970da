"""What the commands for whole portfolios share."""

import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, Annotated, Any, BinaryIO

import typer

from api.cli.arguments import REFUSED, WRONG_CALL, stop
from api.cli.terminal import asked_language, say
from engine.model import Message

if TYPE_CHECKING:
    from engine import Rulebook
    from engine.portfolio import Input, Mapping, Progress, RunOptions

_STANDARD = Path("-")
_LISTED_FAULTS = 10
_INTERRUPTED = 130


class ResultFormat(StrEnum):
    xlsx = "xlsx"
    csv = "csv"
    jsonl = "jsonl"


class DecimalMark(StrEnum):
    comma = "comma"
    point = "point"


Files = Annotated[
    list[Path],
    typer.Argument(
        metavar="PORTFOLIO...",
        exists=True,
        dir_okay=False,
        allow_dash=True,
        help="Excel, CSV or JSON Lines; - for standard input. Several files are read as one portfolio.",
    ),
]
FormatOption = Annotated[ResultFormat | None, typer.Option(help="Of the output; by default, the file's extension.")]
DecimalOption = Annotated[
    DecimalMark | None, typer.Option(help="The files' decimal mark. Without it, a figure such as 1.234 is refused.")
]
MappingFile = Annotated[
    Path | None,
    typer.Option(metavar="FILE", exists=True, dir_okay=False, help="What the files' own columns and codes mean."),
]
Workers = Annotated[int | None, typer.Option(min=1, max=256, help="Processes; by default, one for each core.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster at this address.")]


def result_format(output: Path, given: ResultFormat | None) -> str:
    extension = output.suffix.lower().removeprefix(".")
    if not given and extension in ("xls", "xlsm", "xlsb", "ods", "tsv", "pdf"):
        stop(Message("commands.result_format", extension=extension), WRONG_CALL)
    return given or (extension if extension in tuple(ResultFormat) else ResultFormat.jsonl)


class PortfolioCommand(ExitStack):
    """Opens a run's files. However it ends, the output is complete or is not there, and the user is told why."""

    def __enter__(self) -> "PortfolioCommand":
        self.enter_context(_exit_on_error())
        self._read: list[Path] = []
        return self

    def inputs(self, files: list[Path]) -> list["Input"]:
        from engine.portfolio import Input

        self._read = [file for file in files if file != _STANDARD]
        names = [file.name for file in files]
        return [Input(self._seekable(f), f.name if names.count(f.name) == 1 else str(f)) for f in files]

    def output(self, path: Path) -> BinaryIO:
        from engine.portfolio import atomic_write

        if path == _STANDARD:
            return sys.stdout.buffer
        if path.is_file() and any(path.samefile(file) for file in self._read):
            stop(Message("commands.output_is_input", file=str(path)), WRONG_CALL)
        try:
            return self.enter_context(atomic_write(path))
        except OSError as error:
            stop(Message("commands.cannot_write", file=str(path), reason=str(error.strerror)), WRONG_CALL)

    def mapping(self, path: Path | None, rulebook: "Rulebook", question: str) -> "Mapping | None":
        from engine.portfolio import MAPPING_BYTES, Layout, read_mapping

        if path is None:
            return None
        self._read.append(path)
        with path.open("rb") as file:
            return read_mapping(file.read(MAPPING_BYTES + 1), str(path), Layout(rulebook, question))

    def running(
        self, decimal: DecimalMark | None, workers: int | None, scheduler: str | None, mapping: "Mapping | None"
    ) -> "RunOptions":
        from api.errors import Unavailable
        from engine.portfolio import DECIMAL_MARKS, RunOptions, require_dask

        if scheduler and workers:
            stop(Message("commands.workers_or_scheduler"), WRONG_CALL)
        try:
            if scheduler:
                require_dask()
        except Unavailable as error:
            stop(error, WRONG_CALL)
        progress = self.enter_context(_progress_bar())
        return RunOptions(DECIMAL_MARKS[decimal or ""], workers, scheduler, progress, asked_language.get(), mapping)

    def _seekable(self, path: Path) -> Path:
        if path != _STANDARD and path.is_file():
            return path
        copy = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="clausola-")), "input")
        with sys.stdin.buffer if path == _STANDARD else path.open("rb") as stream, copy.open("wb") as file:
            shutil.copyfileobj(stream, file)
        return copy


@contextmanager
def _exit_on_error() -> Iterator[None]:
    from api.errors import ClausolaError
    from engine import RulebookError

    earlier = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    except (ClausolaError, RulebookError) as error:
        stop(error, WRONG_CALL if getattr(error, "code", "") == "wrong_call" else REFUSED)
    except BrokenPipeError:  # as in `clausola batch ... | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise SystemExit(REFUSED) from None
    except OSError as error:
        stop(Message("commands.run_failed", reason=str(error.strerror or error)))
    except KeyboardInterrupt:
        stop(Message("commands.interrupted"), _INTERRUPTED)
    finally:
        signal.signal(signal.SIGTERM, earlier)


@contextmanager
def _progress_bar() -> Iterator["Progress"]:
    if not sys.stderr.isatty():
        yield lambda stage, share: None
        return
    from rich.console import Console
    from rich.progress import Progress, TimeElapsedColumn

    # It is drawn from here, with no thread of its own, so that the workers can still be forked.
    columns = (*Progress.get_default_columns(), TimeElapsedColumn())
    with Progress(
        *columns, console=Console(stderr=True), auto_refresh=False, transient=True, redirect_stdout=False
    ) as bar:
        task, shown, drawn_at = bar.add_task("Starting", total=1), "", 0.0

        def show(stage: str, share: float) -> None:
            nonlocal shown, drawn_at
            if stage != shown:
                bar.reset(task, description=stage.capitalize())
                bar.update(task, completed=share, refresh=True)
            elif monotonic() - drawn_at > 0.2:
                bar.update(task, completed=share, refresh=True)
                drawn_at = monotonic()
            shown = stage

        yield show


def say_what_went_wrong(summary: dict[str, Any]) -> None:
    from engine.portfolio import AMBIGUOUS_NUMBER, FRACTION, UNREAD_COLUMN, Fault

    for warning in summary["warnings"]:
        say(Message("commands.warning", warning=warning))
    for fault in summary["faults"][:_LISTED_FAULTS]:
        key = "".join(f" {word}" for word in fault["key"][:60].split())
        say(Message("commands.refused", key=key, fault=Fault(**{name: fault[name] for name in Fault._fields}).line))
    if summary["fault_count"] > _LISTED_FAULTS:
        say(Message("commands.more_faults", count=summary["fault_count"] - _LISTED_FAULTS))
    if any(fault["code"] == AMBIGUOUS_NUMBER for fault in summary["faults"]):
        say(Message("commands.decimal_mark"))
    if any(fault["code"] in (FRACTION, UNREAD_COLUMN) for fault in summary["faults"]):
        say(Message("mappings.command"))
