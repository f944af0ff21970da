"""A digest of everything besides its own files that decides what a checked rulebook holds."""

import hashlib
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from engine.model import data

_ENGINE = Path(__file__).parents[1]
# Checking imports nothing from a later stage: import-linter holds that.
_STAGES = ("model", "operations", "sheets", "load", "check", "cache")
_LIBRARIES = ("lark", "yaml", "gmpy2", "stdnum", "xlrd")


def engine_fingerprint() -> str:
    """Raises OSError."""
    digest = hashlib.sha256(sys.version.encode())
    for file in _own_files():
        content = file.read_bytes()
        digest.update(b"%d:%b" % (len(content), content))
    for library in _LIBRARIES:
        digest.update(repr(_installation(library)).encode())
    return digest.hexdigest()


def _own_files() -> Iterator[Path]:
    yield from sorted(_ENGINE.glob("*.py"))
    for stage in _STAGES:
        yield from sorted((_ENGINE / stage).rglob("*.py"))
    yield from sorted(data.SCHEMAS.glob("*.json"))
    yield from sorted((data.TEMPLATES / "messages").glob("*/*.yaml"))  # they word some labels and doubts


def _installation(library: str) -> tuple[object, ...]:
    """Changes whenever it is installed again. To import it, or to ask for its version, would take far longer."""
    spec = find_spec(library)
    if not (spec and spec.origin):
        return ()
    installed = Path(spec.origin).stat()
    return spec.origin, installed.st_size, installed.st_mtime_ns, installed.st_ctime_ns
