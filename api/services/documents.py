"""A stored version's wording, and its differences from another."""

from api.errors import Invalid
from api.services.access import Actor
from api.services.registry import Registry
from api.services.requests import refusals
from api.services.source_reviews import SourceReviews
from api.services.versions import rulebook_errors_as_invalid
from api.settings import Settings
from api.store.tables import Version
from engine.analyse import Deadline
from engine.diff import Diff, compare
from engine.documents import render_conditions, render_diff
from engine.model import Message


class Documents:
    """`format` and `edition` are among those of `engine.documents`. The registry checks the permission."""

    def __init__(self, registry: Registry, source_reviews: SourceReviews, settings: Settings) -> None:
        self._registry, self._source_reviews, self._settings = registry, source_reviews, settings

    def wording(self, actor: Actor, version: Version, format: str, edition: str = "conditions") -> bytes:
        rulebook = self._registry.rulebook(actor, version)
        review = self._source_reviews.find(actor, version) if edition == "reviewer" else None
        ticks = {item: tick.reviewer.removeprefix("user:") for item, tick in review.ticks.items()} if review else {}
        sources, letterhead = review.report if review else None, self._settings.letterhead
        with rulebook_errors_as_invalid(), refusals():
            return render_conditions(rulebook, format, edition, sources=sources, ticks=ticks, letterhead=letterhead)

    def diff(
        self, actor: Actor, version: Version, against: Version | None = None, deadline: Deadline | None = None
    ) -> Diff:
        """What `version` changes in `against`, which by default is its baseline. With a deadline, also its effects."""
        against = against or self._registry.baseline(actor, version)
        if against is None:
            raise Invalid(Message("registry.nothing_to_compare"))
        with rulebook_errors_as_invalid():
            old, new = (self._registry.rulebook(actor, one) for one in (against, version))
            return compare(old, new, with_effects=deadline is not None, deadline=deadline)

    def redline(self, actor: Actor, version: Version, format: str, against: Version | None = None) -> bytes:
        """`diff`, as a document."""
        found = self.diff(actor, version, against)
        with refusals():
            return render_diff(found, self._registry.rulebook(actor, version), format)
