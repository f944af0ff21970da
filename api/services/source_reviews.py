"""A version against its original, and the reviewers' ticks.

A tick holds the digest of what its reviewer saw. So it lasts, into later versions too, while that stays the same.
"""

from dataclasses import dataclass
from functools import lru_cache

from sqlmodel import col, select

from api.errors import Conflict, Forbidden, NotFound
from api.services.access import Actor, Permission
from api.services.audit import record
from api.services.originals import Originals, line_of_descent, original_of
from api.services.registry import Registry
from api.services.versions import LOCK, subject_of
from api.store.database import Database
from api.store.tables import OriginalFile, Tick, Version
from engine import Rulebook
from engine.model import Message
from engine.sources import Original, SourceReport, compare_with_original, review_digests


@dataclass(frozen=True)
class SourceReview:
    """The mappings are by an item's key, such as `clause:soglia`."""

    file: OriginalFile
    original: Original
    report: SourceReport
    digests: dict[str, str]
    ticks: dict[str, Tick]
    cleared: dict[str, Tick]  # by a later change


class SourceReviews:
    def __init__(self, database: Database, registry: Registry, originals: Originals) -> None:
        self._database, self._registry, self._originals = database, registry, originals

    def find(self, actor: Actor, version: Version) -> SourceReview | None:
        file = self._originals.find(actor, version)
        return self._review(actor, version, file) if file else None

    def get(self, actor: Actor, version: Version) -> SourceReview:
        return self._review(actor, version, self._originals.get(actor, version))

    def tick(self, actor: Actor, version: Version, item: str, digest: str) -> Tick:
        """Nobody who wrote any of the version may. `digest` makes sure that both sides are as they were read."""
        review = self._to_tick(actor, version, item)
        if actor.name in version.authors:
            raise Forbidden(Message("sources.own_work"), code="own_work")
        if digest != review.digests[item]:
            raise Conflict(Message("sources.changed_meanwhile"), code="edit_conflict")
        if not review.report.items[item].is_settled:
            raise Conflict(Message("sources.nothing_to_tick"), code="no_source")
        return review.ticks.get(item) or self._add(actor, version, item, digest)

    def untick(self, actor: Actor, version: Version, item: str) -> None:
        review = self._to_tick(actor, version, item)
        if item in review.ticks or item in review.cleared:
            self._add(actor, version, item, None)

    def _to_tick(self, actor: Actor, version: Version, item: str) -> SourceReview:
        actor.require(Permission.REVIEW)
        review = self.get(actor, version)
        if item not in review.digests:
            raise NotFound(Message("sources.no_such_item", item=item[:100]))
        return review

    def _add(self, actor: Actor, version: Version, item: str, digest: str | None) -> Tick:
        tick = Tick(version_id=version.id, item=item, digest=digest, reviewer=actor.name)
        with self._database.write(LOCK) as session:
            session.add(tick)
            action = "tick.add" if digest else "tick.remove"
            record(session, actor, action, subject_of(version), item=item, digest=digest)
        return tick

    def _review(self, actor: Actor, version: Version, file: OriginalFile) -> SourceReview:
        original = original_of(file.text, file.name)
        report, digests = _compared(self._registry.rulebook(actor, version), original)
        with self._database.read() as session:
            query = select(Tick).where(col(Tick.version_id).in_(line_of_descent(session, version)))
            last = {tick.item: tick for tick in session.exec(query.order_by(col(Tick.version_id), col(Tick.id)))}
        given = {item: tick for item, tick in last.items() if tick.digest and item in digests}
        ticks = {item: tick for item, tick in given.items() if tick.digest == digests[item]}
        return SourceReview(file, original, report, digests, ticks, {i: t for i, t in given.items() if i not in ticks})


@lru_cache(maxsize=4)
def _compared(rulebook: Rulebook, original: Original) -> tuple[SourceReport, dict[str, str]]:
    report = compare_with_original(rulebook, original)
    return report, review_digests(rulebook, report)
