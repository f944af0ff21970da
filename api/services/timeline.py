"""Which published version of a rulebook is in force on a date. It is read from the store for every call."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from difflib import get_close_matches
from typing import NamedTuple
from zoneinfo import ZoneInfo

from sqlalchemy import Connection, bindparam

from api.errors import Invalid, NotFound
from api.services.fixed_facts import CERTIFICATE, NOTIFIED_ON_PATH, Facts, notified_on
from api.store.tables import Version, table_of

_ZONE = ZoneInfo("Europe/Rome")


def today() -> date:
    return datetime.now(_ZONE).date()


class UnusableDate(Invalid):
    """The request's notification date is needed, and is missing or is not a date."""


class Release(NamedTuple):
    """A version that has been published, and perhaps retired since."""

    number: int
    digest: str
    abstract: bool
    effective_from: date | None
    retired_at: datetime | None

    @property
    def start(self) -> date:
        return self.effective_from or date.min

    @property
    def cancelled(self) -> bool:
        """Retired before its first day, so it never displaced its predecessor."""
        return self.retired_at is not None and self.retired_at.astimezone(_ZONE).date() < self.start


_versions = table_of(Version)
_PUBLISHED = _versions.select().where(_versions.c.published_at.is_not(None))
_RELEASES = (
    _PUBLISHED.with_only_columns(*(_versions.c[name] for name in Release._fields))
    .where(_versions.c.rulebook_id == bindparam("rulebook_id"))
    .order_by(_versions.c.published_at, _versions.c.id)
)


@dataclass(frozen=True)
class Timeline:
    """`releases` go by effective date and then by publication, so a later one replaces an earlier one."""

    rulebook_id: str
    releases: list[Release]

    @classmethod
    def of(cls, rulebook_id: str, in_order_of_publication: Iterable[Release]) -> "Timeline":
        return cls(rulebook_id, sorted(in_order_of_publication, key=lambda release: release.start))

    @classmethod
    def read(cls, connection: Connection, rulebook_id: str) -> "Timeline":
        releases = [Release(*row) for row in connection.execute(_RELEASES, {"rulebook_id": rulebook_id})]
        if not releases:
            known = connection.execute(_PUBLISHED.with_only_columns(_versions.c.rulebook_id).distinct()).scalars()
            raise NotFound(f"There is no published rulebook {rulebook_id!r}.{suggestion(rulebook_id, known)}")
        return cls.of(rulebook_id, releases)

    def covering(self, day: date) -> Release | None:
        """The release whose period holds `day`, retired or not."""
        started = [release for release in self.releases if release.start <= day and not release.cancelled]
        return started[-1] if started else None

    def in_force(self, day: date, path: str = "") -> Release:
        """A retired version keeps its period and refuses it: falling back on older terms would change amounts."""
        release = self.covering(day)
        if release is None:
            message = f"No version of {self.rulebook_id} is in force on {day}."
            raise Invalid.at(path, message, "no_version_in_force")
        if release.retired_at is not None:
            message = (
                f"Version {release.number} of {self.rulebook_id}, which covers {day}, is retired. "
                "Name a version, or publish another for that date."
            )
            raise Invalid.at(path, message, "no_version_in_force")
        return release

    def answering(self, request: Facts) -> Release:
        """By the certificate's notification date; a request that is not about a certificate goes by today's."""
        try:
            day = notified_on(request)
        except ValueError:
            raise UnusableDate.at(NOTIFIED_ON_PATH, "Write a date, as 2025-03-31.", "invalid_fact") from None
        if day is not None:
            return self.in_force(day, NOTIFIED_ON_PATH)
        if CERTIFICATE in request and len({release.start for release in self.releases if not release.cancelled}) > 1:
            message = f"This date chooses among the versions of {self.rulebook_id}. Give it, or name a version."
            raise UnusableDate.at(NOTIFIED_ON_PATH, message, "missing_fact")
        return self.in_force(today())

    def named(self, name: str) -> Release:
        """`name` is a version's number or digest."""
        matching = [release for release in self.releases if name in (str(release.number), release.digest)]
        if not matching:
            numbers = ", ".join(map(str, sorted(release.number for release in self.releases)))
            raise NotFound(f"{self.rulebook_id} has no published version {name!r}. Its versions are {numbers}.")
        return max(matching, key=lambda release: (release.retired_at is None, release.number))


def suggestion(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name[:100], list(known), n=1)
    return f" Did you mean {close[0]!r}?" if close else ""
