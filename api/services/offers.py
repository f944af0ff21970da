"""What the published rulebooks offer to callers: each question, the versions that answer it, a request that works."""

from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from sqlmodel import col

from api.errors import Invalid
from api.services.access import Actor, Permission
from api.services.compiled import frozen_rulebook
from api.services.filing import Facts
from api.services.registry import Listing
from api.services.versions import State, without_files
from api.store.database import Database
from api.store.tables import Version
from engine import Refusal, Rulebook, RulebookError


@dataclass(frozen=True)
class Example:
    request: Facts
    response: dict[str, Any]
    version: int
    names_version: bool  # the request's date does not lead to that version, so the call has to name it


@dataclass(frozen=True)
class Offer:
    """`rulebooks` are the versions that have the question, newest first."""

    rulebook_id: str
    question: str
    rulebooks: list[Rulebook]
    example: Example | None


class Offers:
    def __init__(self, database: Database) -> None:
        self._database = database

    def visible_to(self, actor: Actor | None) -> list[Listing]:
        """For no actor, or one that may neither ask nor read, only the versions that ship in the package."""
        query = without_files().where(col(Version.published_at).is_not(None), ~col(Version.abstract))
        if actor is None or not (actor.can(Permission.EVALUATE) or actor.can(Permission.READ_RULEBOOKS)):
            query = query.where(Version.bundle == Version.digest)
        with self._database.read() as session:
            versions = session.exec(query.order_by(col(Version.rulebook_id), col(Version.number).desc())).all()
        by_id = groupby(versions, lambda version: version.rulebook_id)
        return [Listing(name, list(group), self._database) for name, group in by_id]

    def of(self, listing: Listing) -> list[Offer]:
        """Compiles the published versions of a listing that `visible_to` gave."""
        compiled = {}
        for version in listing.versions:
            # One that this release can no longer compile must not hide the others.
            with suppress(Invalid):
                if version.state == State.PUBLISHED:
                    compiled[version.number] = frozen_rulebook(self._database, str(version.digest))
        questions = dict.fromkeys(name for rulebook in compiled.values() for name in rulebook.questions)
        return [
            Offer(
                listing.id,
                question,
                [rulebook for rulebook in compiled.values() if question in rulebook.questions],
                _working_example(listing, compiled, question),
            )
            for question in questions
        ]


def _working_example(listing: Listing, compiled: dict[int, Rulebook], question: str) -> Example | None:
    """One that its own date leads to a version that answers it; failing that, one that names the version."""
    timeline, naming_the_version = listing.timeline, None
    for number, rulebook in compiled.items():
        for request in _requests(rulebook, question):
            with suppress(Invalid, Refusal):
                if (by_date := timeline.answering(request).number) in compiled:
                    return Example(request, compiled[by_date].answer(question, request), by_date, names_version=False)
            if naming_the_version is None:
                with suppress(Refusal):
                    naming_the_version = Example(
                        request, rulebook.answer(question, request), number, names_version=True
                    )
    return naming_the_version


def _requests(rulebook: Rulebook, question: str) -> list[Facts]:
    """Of all its examples, this question's first: one written for another question often does as well."""
    try:
        return [dict(e.request) for e in sorted(rulebook.examples, key=lambda e: e.question != question)]
    except RulebookError:
        return []
