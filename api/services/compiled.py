"""Compiled rulebooks, kept by their content, so no cache ever has to be told that something was published."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable

from sqlmodel import select

from api.services.versions import Resolver, rulebook_errors_as_invalid
from api.store.database import Database
from api.store.tables import Snapshot
from engine import Rulebook, Source


class _Recent:
    def __init__(self, size: int) -> None:
        self._size = size
        self._kept: OrderedDict[Hashable, Rulebook] = OrderedDict()
        self._lock = threading.Lock()
        self._compiling = threading.Lock()

    def peek(self, key: Hashable) -> Rulebook | None:
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
            return self._kept.get(key)

    def get(self, key: Hashable, make: Callable[[], Rulebook]) -> Rulebook:
        if (rulebook := self.peek(key)) is not None:
            return rulebook
        # A burst of calls for a new version compiles it once, and calls for other versions do not wait.
        with self._compiling:
            if (rulebook := self.peek(key)) is None:
                rulebook = make()
                self.keep(key, rulebook)
            return rulebook

    def keep(self, key: Hashable, rulebook: Rulebook) -> None:
        with self._lock:
            self._kept[key] = rulebook
            while len(self._kept) > self._size:
                self._kept.popitem(last=False)


# Apart, so that a day of editing does not push out the versions that answer.
_frozen = _Recent(64)
_drafts = _Recent(16)


def frozen_rulebook(database: Database, digest: str) -> Rulebook:
    """The rulebook of a version that is in review or later, with the ancestors that it pinned."""

    def compile_snapshot() -> Rulebook:
        with database.read() as session:
            snapshot = session.exec(select(Snapshot).where(Snapshot.digest == digest)).one()
        sources = {name: Source(files, name) for name, files in snapshot.sources.items()}
        with rulebook_errors_as_invalid():
            return Rulebook.from_source(sources[snapshot.rulebook_id], sources.get)

    return _frozen.get(digest, compile_snapshot)


def draft_rulebook(source: Source, resolve: Resolver) -> Rulebook:
    """Raises `Invalid`, with the diagnostics, if the files do not compile."""
    with rulebook_errors_as_invalid():
        key = tuple(member.digest for member in family_of(source, resolve))
        return _drafts.get(key, lambda: Rulebook.from_source(source, resolve))


def keep_frozen(rulebook: Rulebook) -> None:
    _frozen.keep(rulebook.digest, rulebook)


def family_of(source: Source, resolve: Resolver) -> list[Source]:
    """`source` and those of its ancestors that exist, without compiling anything."""
    family, seen = [source], {source.id}
    for member in family:
        for name in member.extends:
            if name not in seen and (parent := resolve(name)) is not None:
                family.append(parent)
            seen.add(name)
    return family
