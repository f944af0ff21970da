"""What the registry's services share: states, finding a version, and what a rulebook extends."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from enum import StrEnum
from functools import cache, cached_property
from typing import Any

from sqlalchemy.orm import defer
from sqlmodel import Session, col, func, select
from sqlmodel.sql.expression import SelectOfScalar

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor
from api.services.audit import record
from api.services.recent import Recent
from api.store.confinement import confined_to, is_in_reach
from api.store.database import Database
from api.store.tables import Snapshot, Version, now
from engine import Diagnostic, RulebookError, Source, bundled_sources
from engine.model import Message

Resolver = Callable[[str], Source | None]

# Changes to the registry are rare, so one lock for all of them is enough.
LOCK = "registry"
_LATEST_FIRST = (col(Version.effective_from).desc().nulls_last(), col(Version.published_at).desc())
_published_sources = Recent[Source](64)


class State(StrEnum):
    DRAFT = "draft"
    IN_REVIEW = "in_review"
    APPROVED = "approved"
    PUBLISHED = "published"
    RETIRED = "retired"
    DISCARDED = "discarded"


def without_files() -> SelectOfScalar[Version]:
    return select(Version).options(defer(Version.files, raiseload=True))  # type: ignore[arg-type]


def find_version(session: Session, rulebook_id: str, number: int) -> Version:
    version = session.exec(select(Version).where(Version.rulebook_id == rulebook_id, Version.number == number)).first()
    if version is None:
        raise NotFound(Message("registry.no_version", number=number, rulebook=repr(rulebook_id)))
    return version


def newest_published(session: Session, rulebook_id: str) -> Version | None:
    """The one with the last effective date, even a future one: new work starts from it and extends it."""
    query = select(Version).where(Version.rulebook_id == rulebook_id, Version.state == State.PUBLISHED)
    return session.exec(query.order_by(*_LATEST_FIRST).limit(1)).first()


def next_number(session: Session, rulebook_id: str) -> int:
    return (session.exec(select(func.max(Version.number)).where(Version.rulebook_id == rulebook_id)).one() or 0) + 1


def require_state(version: Version, *states: State) -> None:
    if version.state not in states:
        state, *wanted = (Message(f"registry.state_{state}") for state in (version.state, *states))
        raise Conflict(
            Message(
                "registry.wrong_state",
                number=version.number,
                rulebook=version.rulebook_id,
                state=state,
                wanted=list(wanted),
            ),
            code="wrong_state",
        )


def require_revision(version: Version, revision: int) -> None:
    if version.revision != revision:
        raise Conflict(
            Message("registry.edit_conflict", who=str(version.updated_by), stored=version.revision, given=revision),
            code="edit_conflict",
        )


def subject_of(version: Version) -> str:
    return f"rulebook:{version.rulebook_id}/{version.number}"


def note_action(session: Session, actor: Actor, action: str, version: Version, **details: Any) -> None:
    version.updated_at, version.updated_by = now(), actor.name
    record(session, actor, f"version.{action}", subject_of(version), **details)


def source_of(version: Version) -> Source:
    return Source(version.files, version.rulebook_id)


def take_files(version: Version, source: Source) -> None:
    """Put files in a draft. If rulebook.yaml cannot be read just now, the draft keeps its last title."""
    version.files = dict(source.files)
    with suppress(RulebookError):
        title = " ".join(str(source.header.get("title") or version.title).split())
        version.title = title[:500] if title.isprintable() else version.title
        version.abstract = source.abstract


def make_source(files: Mapping[str, str], origin: str = "") -> Source:
    with rulebook_errors_as_invalid():
        return Source(files, origin)


@contextmanager
def rulebook_errors_as_invalid() -> Iterator[None]:
    """Turns the engine's complaint about a rulebook into `Invalid`, each error with its file, line and column."""
    try:
        yield
    except RulebookError as error:
        first = error.diagnostics[0]
        message = Message("registry.invalid_rulebook", place=str(first.place), cause=first.message)
        raise Invalid(message, code="invalid_rulebook", errors=errors_of(error.diagnostics)) from error


def errors_of(diagnostics: Iterable[Diagnostic]) -> list[dict[str, Any]]:
    """As JSON, but each message can still be worded in its reader's language."""
    return [diagnostic.as_json() | {"message": diagnostic.message} for diagnostic in diagnostics]


class Ancestors:
    """Resolves each id that a draft extends to its newest published version, and keeps to that choice."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self.found: dict[str, tuple[int, Source]] = {}

    def __call__(self, rulebook_id: str) -> Source | None:
        if rulebook_id not in self.found:
            if rulebook_id not in self._newest or not self._may_be_extended(rulebook_id):
                return None
            number, digest = self._newest[rulebook_id]
            self.found[rulebook_id] = number, _published_sources.get(digest, lambda: self._read(rulebook_id, number))
        return self.found[rulebook_id][1]

    @cached_property
    def _newest(self) -> dict[str, tuple[int, str | None]]:
        query = select(Version.rulebook_id, Version.number, Version.digest).where(Version.state == State.PUBLISHED)
        with confined_to(None), self._database.read() as session:
            published = session.exec(query.order_by(*_LATEST_FIRST)).all()
        return {rulebook_id: (number, digest) for rulebook_id, number, digest in reversed(published)}

    def _read(self, rulebook_id: str, number: int) -> Source:
        with confined_to(None), self._database.read() as session:
            return source_of(find_version(session, rulebook_id, number))

    def _may_be_extended(self, rulebook_id: str) -> bool:
        """Beyond a confined caller's contracts: the bundled shared parts, and what those contracts extend already."""
        if is_in_reach(rulebook_id) or rulebook_id in _shared_parts():
            return True
        with self._database.read() as session:
            return any(pin["rulebook_id"] == rulebook_id for pins in session.exec(select(Version.pins)) for pin in pins)


@cache
def _shared_parts() -> frozenset[str]:
    return frozenset(name for name, source in bundled_sources().items() if source.abstract)


def freeze(
    session: Session, version: Version, digest: str, sources: Mapping[str, Source], numbers: Mapping[str, int]
) -> None:
    """Give a version its digest and keep a copy of all its `sources`; `numbers` says which versions those are."""
    if session.exec(select(Snapshot.id).where(Snapshot.digest == digest)).first() is None:
        files = {name: dict(source.files) for name, source in sources.items()}
        session.add(Snapshot(digest=digest, rulebook_id=version.rulebook_id, sources=files))
        session.flush()
    version.digest = digest
    version.pins = [
        {"rulebook_id": name, "version": numbers[name], "digest": source.digest}
        for name, source in sources.items()
        if name != version.rulebook_id
    ]
