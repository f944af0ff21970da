"""Whose each stored revision and decision is. No index names a holder, so all of them are read."""

import json
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import Select, func, select
from sqlmodel import col

from api.errors import Conflict
from api.services.compiled import frozen_rulebook
from api.store.confinement import is_in_reach
from api.store.database import Database
from api.store.desk_tables import Payment
from api.store.tables import Certificate, CertificateRevision, Decision, table_of
from engine.evaluate import PSEUDONYM_PREFIX, Identity, identity_of, spelling
from engine.model import Message

_AT_ONCE = 500
_NEVER = datetime.min.replace(tzinfo=UTC)


@dataclass
class Records:
    """The ids of rows, and when the last of them was written."""

    certificates: set[int] = field(default_factory=set)
    revisions: list[int] = field(default_factory=list)
    decisions: list[int] = field(default_factory=list)
    last_active: datetime = _NEVER


class Census:
    """Of the contracts in reach, without what has been erased."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._found: dict[Identity, Records] = defaultdict(Records)
        with database.read() as session:
            last_payments = select(col(Payment.certificate_id), func.max(Payment.created_at))
            paid = {row[0]: row[1] for row in session.connection().execute(last_payments.group_by("certificate_id"))}
        revisions, certificates, decisions = table_of(CertificateRevision), table_of(Certificate), table_of(Decision)
        query = select(
            *revisions.c["id", "created_at", "certificate_id", "facts"], *certificates.c["rulebook_id", "digest"]
        )
        for row in self._rows(query.join(certificates).where(revisions.c.erased_at.is_(None)), revisions.c.id):
            records = self._note(
                row.digest, row.facts, max(row.created_at, paid.get(row.certificate_id, row.created_at))
            )
            records.certificates.add(row.certificate_id)
            records.revisions.append(row.id)
        query = select(*decisions.c["id", "created_at", "request", "rulebook_id", "digest"])
        for row in self._rows(query.where(decisions.c.erased_at.is_(None)), decisions.c.id):
            self._note(row.digest, row.request, row.created_at).decisions.append(row.id)
        self._found.pop(Identity("", frozenset(), frozenset()), None)

    def of_holder(self, name_or_code: str) -> tuple[Records, int]:
        """With the number of further records that bear the name alone, and so may be a namesake's."""
        wanted = spelling(name_or_code)
        people = _joined([one for one in self._found if one.codes], self._signs_of_one_person)
        by_code = [person for person in people if any(wanted in one.codes for one in person)]
        found = by_code or [person for person in people if any(one.name == wanted for one in person)]
        if len(found) > 1:
            raise Conflict.at("/holder", Message("privacy.namesakes", count=len(found)), "namesakes")
        own = set(found[0] if found else ())
        names = {one.name for one in own} | {wanted}
        of_namesakes = {one.name for one in self._found if one.codes and one not in own}
        certificates = self._together(own).certificates
        named = {one for one in self._found if not one.codes and one.name in names}
        doubtful = {one for one in named if one.name in of_namesakes and not self._is_only_on(one, certificates)}
        left = self._together(doubtful)
        return self._together(own | (named - doubtful)), len(left.revisions) + len(left.decisions)

    def inactive_since(self, moment: datetime) -> list[Records]:
        """One for each holder. Whoever might be the same person, or share a threshold, goes or stays with them."""
        unerased = [one for one in self._found if not re.fullmatch(f"{PSEUDONYM_PREFIX}[0-9a-f]{{12}}", one.name)]
        holders = map(self._together, _joined(unerased, lambda one: {one.name, *one.codes} - {""}))
        return [records for records in holders if records.last_active < moment]

    def _is_only_on(self, one: Identity, certificates: set[int]) -> bool:
        """As when a certificate got its tax code at a later revision."""
        return bool(self._found[one].certificates) and self._found[one].certificates <= certificates

    def _signs_of_one_person(self, one: Identity) -> Iterator[Hashable]:
        yield from one.sure
        yield from ((one.name, code) for code in one.codes)
        # A certificate on which the name or the code was corrected, but not both.
        yield from ((row, text) for row in self._found[one].certificates for text in (one.name, *one.codes) if text)

    def _together(self, identities: Iterable[Identity]) -> Records:
        whole = Records()
        for records in map(self._found.__getitem__, identities):
            whole.certificates |= records.certificates
            whole.revisions += records.revisions
            whole.decisions += records.decisions
            whole.last_active = max(whole.last_active, records.last_active)
        return whole

    def _note(self, digest: str, request: str, moment: datetime) -> Records:
        records = self._found[identity_of(frozen_rulebook(self._database, digest).contract, json.loads(request))]
        records.last_active = max(records.last_active, moment)
        return records

    def _rows(self, query: Select[*tuple[Any, ...]], row_id: Any) -> Iterator[Any]:
        last = 0
        while True:
            with self._database.connect() as connection:
                rows = connection.execute(query.where(row_id > last).order_by(row_id).limit(_AT_ONCE)).all()
            if not rows:
                return
            yield from (row for row in rows if is_in_reach(row.rulebook_id))
            last = rows[-1].id


def _joined(identities: list[Identity], signs_of: Callable[[Identity], Iterable[Hashable]]) -> list[list[Identity]]:
    """In groups, which a chain of common signs ties together."""
    bearers: dict[Hashable, list[Identity]] = defaultdict(list)
    for one in identities:
        for sign in signs_of(one):
            bearers[sign].append(one)
    groups, seen = [], set[Identity]()
    for first in identities:
        if first not in seen:
            seen.add(first)
            groups.append(group := [first])
            for member in group:
                fresh = {other for sign in signs_of(member) for other in bearers.pop(sign, ())} - seen
                seen |= fresh
                group += fresh
    return groups
