"""A bounded folder of files that only this user can have written. Whatever goes wrong with it is only a miss."""

import hashlib
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

MOST_ENTRIES = 32
MOST_BYTES = 8 * 1024 * 1024  # of one entry
_PREFIX = "rulebook-"  # nothing else in the folder is ever deleted
_CHECKSUM_BYTES = hashlib.sha256().digest_size


def cache_path() -> Path | None:
    """None where caching is switched off, or where the system cannot say who owns a file."""
    if os.environ.get("CLAUSOLA_NO_CACHE") or os.name != "posix":
        return None
    # A relative path would lead into whichever folder the command is run from, such as a rulebook's.
    homes = (Path(os.environ.get("XDG_CACHE_HOME", "")), Path(os.environ.get("HOME", ""), ".cache"))
    return next((home / "clausola" for home in homes if home.is_absolute()), None)


def read_entry(path: Path, key: str) -> bytes | None:
    with suppress(OSError), _opened(path) as folder, open(_PREFIX + key, "rb", opener=partial(_open, folder)) as file:
        _require_private(file.fileno())
        checksum, content = file.read(_CHECKSUM_BYTES), file.read(MOST_BYTES)
        if checksum == _checksum(key, content):
            with suppress(OSError):
                os.utime(file.fileno())  # so that the entries in use are the last to go
            return content
    return None


def can_write(path: Path) -> bool:
    with suppress(OSError):
        path.parent.mkdir(0o700, exist_ok=True)
        path.mkdir(0o700, exist_ok=True)
        with _opened(path):
            return os.access(path, os.W_OK)
    return False


def write_entry(path: Path, key: str, content: bytes) -> None:
    """Under another name first, so that a reader meets a whole entry or none."""
    if len(content) > MOST_BYTES:
        return
    unfinished = f"{_PREFIX}{os.urandom(8).hex()}.part"
    with suppress(OSError), _opened(path) as folder:
        _make_room(folder)
        with open(unfinished, "xb", opener=partial(_open, folder)) as file:
            file.write(_checksum(key, content) + content)
        os.replace(unfinished, _PREFIX + key, src_dir_fd=folder, dst_dir_fd=folder)


def _make_room(folder: int) -> None:
    """What a killed process left unfinished counts as an entry, and goes in its turn."""
    with os.scandir(folder) as listed:
        used = {one.name: one.stat(follow_symlinks=False).st_mtime_ns for one in listed if one.name.startswith(_PREFIX)}
    for name in sorted(used, key=used.__getitem__, reverse=True)[MOST_ENTRIES - 1 :]:
        with suppress(FileNotFoundError):  # another process is making room too
            os.unlink(name, dir_fd=folder)


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


@contextmanager
def _opened(path: Path) -> Iterator[int]:
    """Files are reached through the descriptor, so the folder that was checked is the one that is used."""
    folder = os.open(path, os.O_RDONLY | os.O_DIRECTORY | os.O_NOFOLLOW)
    try:
        _require_private(folder)
        yield folder
    finally:
        os.close(folder)


def _open(folder: int, name: str, flags: int) -> int:
    return os.open(name, flags | os.O_NOFOLLOW, 0o600, dir_fd=folder)


def _require_private(descriptor: int) -> None:
    found = os.fstat(descriptor)
    if found.st_uid != os.geteuid() or found.st_mode & (stat.S_IRWXG | stat.S_IRWXO):
        raise PermissionError
