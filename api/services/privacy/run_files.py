"""Finding the portfolio runs whose files mention somebody."""

import html
import json
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import IO

from api.services.portfolios.folder import RULEBOOKS, Job
from api.services.text import folded
from api.store.confinement import is_in_reach
from engine.model import MEBIBYTE


def runs_mentioning(folder: Path, texts: Iterable[str]) -> list[Job]:
    """In any case, and in any encoding that an upload or a result may have."""
    wanted = {written for text in texts for written in _as_bytes(text)}
    if not wanted or not folder.is_dir():
        return []
    jobs = [job for run in sorted(folder.iterdir()) if (job := Job.at(run)) and is_in_reach(job.order.rulebook_id)]
    return [job for job in jobs if any(_mentions(f, wanted) for f in job.folder.rglob("*") if f.name != RULEBOOKS)]


def _as_bytes(text: str) -> Iterator[bytes]:
    words = text.split()
    turned = {" ".join(words[at:] + words[:at]) for at in range(len(words))}  # the surname first, or last
    for cased in {case(one) for one in {text, *turned} for case in (str, str.lower, str.upper, str.title, folded)}:
        escaped = html.escape(cased, quote=False)
        for written in {
            cased,
            escaped,
            escaped.replace("'", "&apos;"),
            json.dumps(cased)[1:-1],
            cased.replace('"', '""'),
        }:
            for encoding in ("utf-8", "cp1252", "utf-16-le"):
                with suppress(UnicodeError):
                    yield written.encode(encoding).lower()


def _mentions(file: Path, wanted: set[bytes]) -> bool:
    with suppress(FileNotFoundError, IsADirectoryError):  # a run that is going on deletes files
        if not zipfile.is_zipfile(file):
            with file.open("rb") as content:
                return _holds(content, wanted)
        try:
            with zipfile.ZipFile(file) as archive:
                return any(_holds(archive.open(member), wanted) for member in archive.infolist())
        except (zipfile.BadZipFile, zlib.error, RuntimeError, EOFError):
            return True  # nobody can say what is in it
    return False


def _holds(content: IO[bytes], wanted: set[bytes]) -> bool:
    overlap, window = max(map(len, wanted)), b""
    while block := content.read(MEBIBYTE):
        window = window[-overlap:] + block.lower()
        if any(text in window for text in wanted):
            return True
    return False
