"""Compiled rulebooks, kept by their content, so no cache ever has to be told that something was published."""

from sqlmodel import select

from api.services.recent import Recent
from api.services.versions import Resolver, rulebook_errors_as_invalid
from api.store.database import Database
from api.store.tables import Snapshot
from engine import Rulebook, Source

# Apart, so that a day of editing does not push out the versions that answer.
_frozen = Recent[Rulebook](64)
_drafts = Recent[Rulebook](16)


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
