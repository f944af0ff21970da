"""Putting an approved version in force, and taking it out."""

from datetime import date

from sqlmodel import Session, col, select

from api.errors import Conflict
from api.services.access import SYSTEM, Actor, Permission
from api.services.changes import announce_version
from api.services.text import paragraph
from api.services.versions import LOCK, State, find_version, newest_published, note_action, require_state
from api.store.confinement import confined_to
from api.store.database import Database
from api.store.tables import Version, now
from engine.model import Message


class Publishing:
    def __init__(self, database: Database) -> None:
        self._database = database

    def publish(
        self, actor: Actor, rulebook_id: str, number: int, effective_from: date, *, supersede: bool = False
    ) -> Version:
        """From `effective_from`, past or future, this version answers; stored certificates keep theirs.

        Unless `supersede` says that it is meant, a version that may lack published changes is a `Conflict`: with the
        code `published_meanwhile` if they came while it was being written, `replaces_edits` if an upgrade brought it.
        """
        actor.require(Permission.PUBLISH)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            require_state(version, State.APPROVED)
            _require_published_ancestors(session, version)
            if not supersede:
                _require_no_edits_lost(session, version)
                _require_no_rival(session, version)
            version.state, version.effective_from = State.PUBLISHED, effective_from
            version.published_at, version.published_by = now(), actor.name
            note_action(session, actor, "publish", version, digest=version.digest, effective_from=str(effective_from))
            announce_version(session, actor, "version.publish", version)
        return version

    def retire(self, actor: Actor, rulebook_id: str, number: int, reason: str = "") -> Version:
        """It stops answering by date and takes no new certificate. Its certificates and decisions still use it."""
        actor.require(Permission.PUBLISH)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            require_state(version, State.PUBLISHED)
            version.state, version.retired_at = State.RETIRED, now()
            note_action(session, actor, "retire", version, reason=paragraph("/reason", reason, required=False))
            announce_version(session, actor, "version.retire", version)
        return version


def _require_published_ancestors(session: Session, version: Version) -> None:
    """Only an upgrade pins what is still in review. The next draft would go back to the older text of it."""
    with confined_to(None):
        pinned = [find_version(session, pin["rulebook_id"], pin["version"]) for pin in version.pins]
    if waiting := [
        Message("registry.version_of", number=v.number, rulebook=v.rulebook_id)
        for v in pinned
        if v.published_at is None
    ]:
        raise Conflict(Message("registry.extends_unpublished", versions=list(waiting)), code="extends_unpublished")


def _require_no_edits_lost(session: Session, version: Version) -> None:
    last = newest_published(session, version.rulebook_id)
    if version.bundle is not None and last is not None and last.authors != [SYSTEM.name]:
        raise Conflict(
            Message("registry.replaces_edits", number=version.number, last=last.number),
            code="replaces_edits",
        )


def _require_no_rival(session: Session, version: Version) -> None:
    published_since = select(Version.number).where(
        Version.rulebook_id == version.rulebook_id,
        Version.state == State.PUBLISHED,
        col(Version.published_at) > version.created_at,
    )
    rivals = [number for number in session.exec(published_since) if number != version.based_on]
    if rivals:
        raise Conflict(
            Message("registry.published_meanwhile", rival=max(rivals), number=version.number),
            code="published_meanwhile",
        )
