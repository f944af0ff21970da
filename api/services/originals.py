"""The insurer's own text, attached to a version. A version without one has that of the version it was started from."""

import hashlib
from functools import lru_cache

from sqlalchemy.orm import defer
from sqlmodel import Session, col, delete, select

from api.errors import NotFound
from api.services.access import Actor, Permission
from api.services.audit import record
from api.services.text import line
from api.services.versions import LOCK, subject_of
from api.store.database import Database
from api.store.tables import OriginalFile, Version
from engine.model import Message
from engine.sources import Original, extract_text


class Originals:
    def __init__(self, database: Database) -> None:
        self._database = database

    def require_may_attach(self, actor: Actor) -> None:
        if not actor.can(Permission.REVIEW):
            actor.require(Permission.WRITE_RULEBOOKS)

    def attach(self, actor: Actor, version: Version, name: str, content: bytes) -> OriginalFile:
        """In any state, since it is no part of the rulebook. It replaces the version's own; a refusal keeps that."""
        self.require_may_attach(actor)
        name = line("/name", name)
        file = OriginalFile(
            version_id=version.id,
            version=version.number,
            name=name,
            size=len(content),
            digest=f"sha256:{hashlib.sha256(content).hexdigest()}",
            text=extract_text(content, name),
            content=content,
            attached_by=actor.name,
        )
        with self._database.write(LOCK) as session:
            session.exec(delete(OriginalFile).where(col(OriginalFile.version_id) == version.id))
            session.add(file)
            record(session, actor, "original.attach", subject_of(version), name=name, digest=file.digest)
        return file

    def detach(self, actor: Actor, version: Version) -> None:
        self.require_may_attach(actor)
        with self._database.write(LOCK) as session:
            if not session.exec(delete(OriginalFile).where(col(OriginalFile.version_id) == version.id)).rowcount:
                raise NotFound(Message("sources.none_of_its_own"), code="no_original")
            record(session, actor, "original.detach", subject_of(version))

    def find(self, actor: Actor, version: Version) -> OriginalFile | None:
        """Without its `content`."""
        actor.require(Permission.READ_RULEBOOKS)
        query = select(OriginalFile).options(defer(OriginalFile.content, raiseload=True))  # type: ignore[arg-type]
        with self._database.read() as session:
            # A version is started from an earlier one, so the nearest has the highest number.
            query = query.where(col(OriginalFile.version_id).in_(line_of_descent(session, version)))
            return session.exec(query.order_by(col(OriginalFile.version).desc()).limit(1)).first()

    def get(self, actor: Actor, version: Version) -> OriginalFile:
        if file := self.find(actor, version):
            return file
        raise NotFound(Message("sources.no_original"), code="no_original")

    def content(self, actor: Actor, file: OriginalFile) -> bytes:
        actor.require(Permission.READ_RULEBOOKS)
        with self._database.read() as session:
            content = session.exec(select(OriginalFile.content).where(OriginalFile.digest == file.digest)).first()
        if content is None:
            raise NotFound(Message("sources.no_original"), code="no_original")
        return content


@lru_cache(maxsize=4)
def original_of(text: str, name: str) -> Original:
    return Original(text, name)


def line_of_descent(session: Session, version: Version) -> list[int]:
    """The row ids of a version, of the one that it was started from, and so on."""
    query = select(Version.number, Version.id, Version.based_on).where(Version.rulebook_id == version.rulebook_id)
    rows = {number: (row_id, based_on) for number, row_id, based_on in session.exec(query)}
    found: list[int] = []
    number: int | None = version.number
    while number in rows:
        row_id, number = rows.pop(number)
        found.append(row_id)
    return found
