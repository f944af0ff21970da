"""One run on disk, where every server process sees the same.

`order.json` says what was asked and never changes. `status.json` is the runner's, which rewrites it every second.
"""

import json
import secrets
import shutil
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal, Self

from api.services.portfolios import limits
from engine import Rulebook, Source
from engine.load import digest_of, is_examples_file
from engine.model import Message, all_from_stored, all_to_stored
from engine.portfolio import Format, Input, Layout, Mapping, read_mapping

if sys.platform != "win32":
    import fcntl

Json = dict[str, Any]
Kind = Literal["batch", "impact", "preview", "import"]
IMPORTS = ("preview", "import")
ORDER, STATUS, RULEBOOKS, REPORT, RESULT, SCRATCH = (
    "order.json", "status.json", "rulebooks.json", "report.json", "result", "scratch",
)  # fmt: skip
MAPPING = "mapping.yaml"
STOPPED = Message("runs.stopped")
_SILENT_SECONDS = 120
_ALIVE = "alive"


def terms_digest(rulebook: Rulebook) -> str:
    """Without the examples: they move no amount, and are often brought up to date after an impact is measured."""
    files = (pair for source in rulebook.sources.values() for pair in sorted(source.files.items()))
    return digest_of([text for pair in files if not is_examples_file(pair[0]) for text in pair])


@dataclass(frozen=True)
class RunOrder:
    kind: Kind
    owner: str
    rulebook_id: str
    version: int
    digests: list[str]  # by `terms_digest`; for an impact, the old rulebook's and then the new one's
    question: str
    files: list[str]
    format: str
    decimal_mark: str
    created_at: str
    expires_at: str
    language: str = ""  # of the messages in the result, if one was asked for
    amend: bool = False  # an import may replace stored facts


@dataclass(frozen=True)
class Status:
    state: Literal["waiting", "running", "done", "failed"] = "running"
    stage: str = "reading"
    share: float = 0
    error: str | None = None


@dataclass(frozen=True)
class Job:
    folder: Path
    order: RunOrder
    status: Status

    @classmethod
    def at(cls, folder: Path) -> Self | None:
        try:
            is_abandoned = _is_abandoned(folder)  # first, since a runner that ends well writes its status and then goes
            order, status = RunOrder(**read(folder / ORDER)), Status(**read(folder / STATUS))
            silence = time.time() - (folder / STATUS).stat().st_mtime
        except (OSError, ValueError, TypeError):
            return None
        if status.state == "waiting" and silence > limits.WAITING_SECONDS:
            status = Status("failed", error=Message("runs.not_confirmed"))
        has_stopped = status.state == "running" and (is_abandoned or silence > _SILENT_SECONDS)
        return cls(folder, order, Status("failed", error=STOPPED) if has_stopped else status)

    @property
    def id(self) -> str:
        return self.folder.name

    @property
    def created_at(self) -> datetime:
        return datetime.fromisoformat(self.order.created_at)

    @property
    def expires_at(self) -> datetime:
        return datetime.fromisoformat(self.order.expires_at)

    @property
    def report(self) -> Json | None:
        with suppress(FileNotFoundError):
            return read(self.folder / REPORT) if self.status.state == "done" else None
        return None

    @property
    def inputs(self) -> list[Input]:
        """Until the run ends."""
        return [Input(upload_path(self.folder, index), name) for index, name in enumerate(self.order.files)]

    @property
    def rulebook(self) -> Rulebook:
        """The version that was asked, as it was then."""
        return rulebooks_in(self.folder)[-1]

    @property
    def mapping(self) -> Mapping | None:
        text = self.mapping_text
        return read_mapping(text, MAPPING, Layout(self.rulebook, self.order.question)) if text else None

    @property
    def mapping_text(self) -> str:
        with suppress(FileNotFoundError):
            return (self.folder / MAPPING).read_text(encoding="utf-8")
        return ""

    @property
    def format(self) -> Format:
        return Format(self.order.format)

    @property
    def result_name(self) -> str:
        """Of our own making, never a user's text."""
        return f"{self.order.rulebook_id}-v{self.order.version}-{self.order.kind}-{self.id[:8]}.{self.format}"


@lru_cache(maxsize=4)
def rulebooks_in(folder: Path) -> list[Rulebook]:
    def compiled(rulebook_id: str, family: dict[str, dict[str, str]]) -> Rulebook:
        sources = {name: Source(content, name) for name, content in family.items()}
        return Rulebook.from_source(sources[rulebook_id], sources.get)

    return [compiled(*family) for family in read(folder / RULEBOOKS)["families"]]


@contextmanager
def alive(folder: Path) -> Iterator[list[int]]:
    """A locked file for the runner to inherit. The system unlocks it when the runner ends, however that happens."""
    if sys.platform == "win32":
        yield []
        return
    with (folder / _ALIVE).open("wb") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield [file.fileno()]


def _is_abandoned(folder: Path) -> bool:
    if sys.platform != "win32":
        with suppress(OSError), (folder / _ALIVE).open("rb") as file:
            fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
            return True
    return False


def upload_path(folder: Path, index: int) -> Path:
    """Uploads are in the scratch folder, which goes as soon as the run ends."""
    return folder / SCRATCH / f"upload-{index}"


def read(path: Path) -> Json:
    found: Json = all_from_stored(json.loads(path.read_bytes()))
    return found


def write(path: Path, content: Json | RunOrder | Status) -> None:
    """A reader sees the old content or the new, never a part."""
    partial = path.with_suffix(f".{secrets.token_hex(4)}")
    partial.write_text(json.dumps(all_to_stored(content if isinstance(content, dict) else vars(content))))
    partial.replace(path)


def remove(folder: Path) -> None:
    """Renamed first: it vanishes at once for every process, and its runner, which notices, cannot refill it."""
    with suppress(FileNotFoundError):
        shutil.rmtree(folder.rename(folder.with_name(f".{secrets.token_hex(8)}")), ignore_errors=True)
