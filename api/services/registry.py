"""Reading the registry: rulebooks, their versions, and a version compiled or checked."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sqlmodel import col, select

from api.errors import NotFound
from api.services.access import Actor, Permission
from api.services.compiled import draft_rulebook, family_of, frozen_rulebook
from api.services.timeline import Release, Timeline, suggestion
from api.services.versions import (
    Ancestors,
    Resolver,
    State,
    find_version,
    make_source,
    newest_published,
    source_of,
    without_files,
)
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import Snapshot, Version
from engine import CheckReport, Rulebook, RulebookError, Source, check_source
from engine.analyse import Deadline
from engine.model import Message


@dataclass(frozen=True)
class Listing:
    """A rulebook with its versions, newest first and without their `files`."""

    id: str
    versions: list[Version]
    _database: Database

    @property
    def timeline(self) -> Timeline:
        published = sorted((v.published_at, v.id, v) for v in self.versions if v.published_at is not None)
        releases = (Release(v.number, str(v.digest), v.abstract, v.effective_from, v.retired_at) for *_, v in published)
        return Timeline.of(self._database, self.id, releases)

    @property
    def in_force(self) -> Version | None:
        """The version in force today."""
        release = self.timeline.current()
        live = (v for v in self.versions if v.state == State.PUBLISHED)
        return next((v for v in live if release is not None and v.number == release.number), None)

    @property
    def title(self) -> str:
        return (self.in_force or self.versions[0]).title

    @property
    def abstract(self) -> bool:
        return (self.in_force or self.versions[0]).abstract


class Registry:
    def __init__(self, database: Database) -> None:
        self._database = database

    def rulebooks(self, actor: Actor) -> list[Listing]:
        """Every rulebook, by id: shared parts too, and those that have only drafts."""
        actor.require(Permission.READ_RULEBOOKS)
        by_id = defaultdict(list)
        with self._database.read() as session:
            for version in session.exec(without_files().where(Version.state != State.DISCARDED)):
                by_id[version.rulebook_id].append(version)
        return [Listing(name, sorted(by_id[name], key=lambda v: -v.number), self._database) for name in sorted(by_id)]

    def listing(self, actor: Actor, rulebook_id: str) -> Listing:
        listings = {listing.id: listing for listing in self.rulebooks(actor)}
        if rulebook_id not in listings:
            raise NotFound(
                Message("registry.no_rulebook", rulebook=repr(rulebook_id), hint=suggestion(rulebook_id, listings))
            )
        return listings[rulebook_id]

    def versions(
        self, actor: Actor, *, rulebook_id: str | None = None, states: Sequence[str] = (), paging: Paging = FIRST_PAGE
    ) -> Page[Version]:
        """Versions without their `files`. Discarded drafts are listed only when `states` asks for them."""
        actor.require(Permission.READ_RULEBOOKS)
        query = without_files().where(col(Version.state).in_(states) if states else Version.state != State.DISCARDED)
        if rulebook_id:
            query = query.where(Version.rulebook_id == rulebook_id)
        with self._database.read() as session:
            return page_of(session, Version, query, paging)

    def version(self, actor: Actor, rulebook_id: str, number: int | None = None) -> Version:
        """A version with its `files`. With no `number`, the newest published one."""
        actor.require(Permission.READ_RULEBOOKS)
        with self._database.read() as session:
            version = (
                newest_published(session, rulebook_id) if number is None else find_version(session, rulebook_id, number)
            )
        if version is None:
            raise NotFound(Message("registry.unpublished", rulebook=self.listing(actor, rulebook_id).id))
        return version

    def holding(self, actor: Actor, rulebook_id: str, files: Mapping[str, str]) -> Version | None:
        """The newest published version, or one on its way there, that has exactly these files."""
        actor.require(Permission.READ_RULEBOOKS)
        under_way = col(Version.state).in_([State.DRAFT, State.IN_REVIEW, State.APPROVED])
        with self._database.read() as session:
            candidates = [
                newest_published(session, rulebook_id),
                *session.exec(select(Version).where(Version.rulebook_id == rulebook_id, under_way)),
            ]
        return next((version for version in candidates if version and version.files == files), None)

    def baseline(self, actor: Actor, version: Version) -> Version | None:
        """What to compare `version` with: the published version that it would replace, or the one that it did.

        The first version of a rulebook that extends another is compared with that other.
        """
        actor.require(Permission.READ_RULEBOOKS)
        with self._database.read() as session:
            if version.published_at is None:
                before = newest_published(session, version.rulebook_id)
            else:
                earlier = select(Version).where(
                    Version.rulebook_id == version.rulebook_id, col(Version.published_at) < version.published_at
                )
                before = session.exec(earlier.order_by(col(Version.published_at).desc()).limit(1)).first()
        if before is not None:
            return before
        pinned = {pin["rulebook_id"]: pin["version"] for pin in version.pins}
        for name, source in self.sources(actor, version).items():
            if name != version.rulebook_id and not source.abstract and actor.reaches(name):
                return self.version(actor, name, pinned.get(name))
        return None

    def sources(self, actor: Actor, version: Version) -> dict[str, Source]:
        """The files of `version` and of all that it extends, by id, nearest first. Works on an invalid draft too."""
        actor.require(Permission.READ_RULEBOOKS)
        own = source_of(version)
        try:
            _, *ancestors = family_of(own, self._resolver(version))
        except RulebookError:
            ancestors = []
        return {version.rulebook_id: own} | {source.id: source for source in ancestors}

    def rulebook(self, actor: Actor, version: Version, files: Mapping[str, str] | None = None) -> Rulebook:
        """`version` compiled, or with `files` an edit of it that is not saved yet.

        A draft that does not compile raises `Invalid`, whose `errors` are the diagnostics.
        """
        actor.require(Permission.READ_RULEBOOKS)
        if version.digest is not None and files is None:
            return frozen_rulebook(self._database, version.digest)
        return draft_rulebook(_edited(version, files), self._resolver(version))

    def check(
        self, actor: Actor, version: Version, files: Mapping[str, str] | None = None, deadline: Deadline | None = None
    ) -> CheckReport:
        """Schema, analysis and examples, of `version` or of an edit of it. It can take seconds."""
        actor.require(Permission.READ_RULEBOOKS)
        return check_source(_edited(version, files), self._resolver(version), deadline)

    def _resolver(self, version: Version) -> Resolver:
        if version.digest is None:
            return Ancestors(self._database)
        with self._database.read() as session:
            pinned = session.exec(select(Snapshot.sources).where(Snapshot.digest == version.digest)).one()
        return {name: Source(files, name) for name, files in pinned.items()}.get


def _edited(version: Version, files: Mapping[str, str] | None) -> Source:
    return source_of(version) if files is None else make_source(files, version.rulebook_id)
