"""Which published version of a rulebook is in force on a date. It is read from the store for every call."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, datetime, tzinfo
from difflib import get_close_matches
from functools import cached_property, partial
from typing import NamedTuple

from sqlalchemy import bindparam

from api.errors import Invalid, NotFound
from api.services.compiled import frozen_rulebook
from api.services.filing import Facts, notified_on
from api.store.confinement import is_in_reach
from api.store.database import Database
from api.store.prepared import Prepared
from api.store.tables import Version, now, table_of
from engine import Rulebook
from engine.model import Message, Roles, did_you_mean


def today(zone: tzinfo) -> date:
    return now().astimezone(zone).date()


class MissingOrInvalidDate(Invalid):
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


_versions = table_of(Version)
_PUBLISHED = _versions.select().where(_versions.c.published_at.is_not(None))
_RELEASES = Prepared(
    _PUBLISHED.with_only_columns(*(_versions.c[name] for name in Release._fields))
    .where(_versions.c.rulebook_id == bindparam("rulebook_id"))
    .order_by(_versions.c.published_at, _versions.c.id)
)


@dataclass(frozen=True)
class Timeline:
    """`releases` go by effective date and then by publication, so a later one replaces an earlier one."""

    rulebook_id: str
    releases: list[Release]
    compiled: Callable[[str], Rulebook]  # by digest

    @classmethod
    def of(cls, database: Database, rulebook_id: str, in_order_of_publication: Iterable[Release]) -> "Timeline":
        releases = sorted(in_order_of_publication, key=lambda release: release.start)
        return cls(rulebook_id, releases, partial(frozen_rulebook, database))

    @classmethod
    def read(cls, database: Database, rulebook_id: str) -> "Timeline":
        with database.connect() as connection:
            releases = [Release(*row) for row in _RELEASES.rows(connection, rulebook_id=rulebook_id)]
            if not releases or not is_in_reach(rulebook_id):
                known = connection.execute(_PUBLISHED.with_only_columns(_versions.c.rulebook_id).distinct()).scalars()
                raise NotFound(
                    Message(
                        "registry.no_published_rulebook",
                        rulebook=repr(rulebook_id),
                        hint=suggestion(rulebook_id, filter(is_in_reach, known)),
                    )
                )
        return cls.of(database, rulebook_id, releases)

    @cached_property
    def roles(self) -> Roles:
        """A request's date is read before its version is known, so the latest version says which fact that is."""
        live = [release for release in self.releases if release.retired_at is None] or self.releases
        return self.compiled(live[-1].digest).contract.roles

    @cached_property
    def _effective(self) -> list[Release]:
        """A release that was retired before its first day never displaced its predecessor."""
        return [r for r in self.releases if r.retired_at is None or self._has_begun(r, r.retired_at)]

    def _has_begun(self, release: Release, moment: datetime) -> bool:
        """A first day begins in the rulebook's own time zone. It is compiled for that only near the day."""
        if abs((moment.date() - release.start).days) <= 1:
            moment = moment.astimezone(self._zone(release))
        return moment.date() >= release.start

    def _zone(self, release: Release) -> tzinfo:
        return self.compiled(release.digest).contract.calendar.zone

    def current(self) -> Release | None:
        """The release whose period holds this moment, retired or not."""
        return next((release for release in reversed(self._effective) if self._has_begun(release, now())), None)

    def covering(self, day: date) -> Release | None:
        """The release whose period holds `day`, retired or not."""
        started = [release for release in self._effective if release.start <= day]
        return started[-1] if started else None

    def in_force(self, day: date, path: str = "") -> Release:
        """A retired version keeps its period and refuses it: falling back on older terms would change amounts."""
        release = self.covering(day)
        if release is None:
            message = Message("registry.none_in_force", rulebook=self.rulebook_id, day=str(day))
            raise Invalid.at(path, message, "no_version_in_force")
        if release.retired_at is not None:
            message = Message("registry.retired", number=release.number, rulebook=self.rulebook_id, day=str(day))
            raise Invalid.at(path, message, "no_version_in_force")
        return release

    def answering(self, request: Facts) -> Release:
        """By the certificate's notification date; a request that is not about a certificate goes by today's."""
        try:
            day = notified_on(self.roles, request)
        except ValueError:
            raise MissingOrInvalidDate.at(self.roles.date_path, Message("forms.write_a_date"), "invalid_fact") from None
        if day is not None:
            return self.in_force(day, self.roles.date_path)
        if self.roles.certificate in request and len({release.start for release in self._effective}) > 1:
            message = Message("registry.date_chooses", rulebook=self.rulebook_id)
            raise MissingOrInvalidDate.at(self.roles.date_path, message, "missing_fact")
        return self.in_force(today(self._zone(self.current() or self.releases[0])))

    def named(self, name: str) -> Release:
        """`name` is a version's number or digest."""
        matching = [release for release in self.releases if name in (str(release.number), release.digest)]
        if not matching:
            numbers = ", ".join(map(str, sorted(release.number for release in self.releases)))
            raise NotFound(
                Message("registry.no_published_version", rulebook=self.rulebook_id, name=repr(name), numbers=numbers)
            )
        return max(matching, key=lambda release: (release.retired_at is None, release.number))


def suggestion(name: str, known: Iterable[str]) -> str:
    close = get_close_matches(name[:100], list(known), n=1)
    return did_you_mean(close[0] if close else None)
