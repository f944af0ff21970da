"""Keeps balances and deadlines in step with the certificates, also where several share a threshold.

All is worked out before the store is locked. Under the lock it only remains to see that nothing has moved meanwhile.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

from sqlmodel import Session, col, or_, select

from api.errors import Invalid
from api.services.access import SYSTEM, Actor
from api.services.certificate_rows import LOCK, facts_of
from api.services.changes import announce
from api.services.compiled import frozen_rulebook
from api.services.filing import Facts
from api.services.requests import refusals
from api.services.standing import WORKED_OUT_BY, Standing, keep_standing, standing_of
from api.store.database import Database
from api.store.desk_tables import Balance, ProductionKey
from api.store.tables import Certificate
from engine import Rulebook, Settled, answer_together, production_keys

_AT_ONCE = 200
_MOST_TIED = 200  # the engine refuses a production long before


@dataclass(frozen=True)
class Reckoning:
    """What a certificate's facts, stored or about to be, come to for it and for its fellows."""

    keys: set[str]
    own: Standing
    fellows: list[tuple[Certificate, Standing]]

    @classmethod
    def of(cls, database: Database, certificate: Certificate) -> Self:
        keys = _keys(frozen_rulebook(database, certificate.digest), facts_of(certificate))
        with database.read() as session:
            fellows = _fellows(session, certificate, keys)
        own, *others = (
            standing_of(rulebook, facts, None if one.refusal else facts | one.request)
            for rulebook, facts, one in _together(database, [certificate, *fellows])
        )
        return cls(keys, own, list(zip(fellows, others, strict=True)))

    def is_current(self, session: Session, certificate: Certificate) -> bool:
        now = [(fellow.id, fellow.revision) for fellow in _fellows(session, certificate, self.keys)]
        return now == [(fellow.id, fellow.revision) for fellow, _ in self.fellows]

    def keep(self, session: Session, actor: Actor, certificate: Certificate) -> None:
        if keep_standing(session, certificate, self.own) and actor is SYSTEM:
            announce(session, actor, "balance", certificate)
        for fellow, standing in self.fellows:
            if keep_standing(session, fellow, standing):
                announce(session, actor, "balance", fellow)
        stored = {
            row.digest: row for row in session.exec(select(ProductionKey).filter_by(certificate_id=certificate.id))
        }
        for digest in stored.keys() - self.keys:
            session.delete(stored[digest])
        session.add_all(
            ProductionKey(certificate_id=certificate.id, rulebook_id=certificate.rulebook_id, digest=digest)
            for digest in self.keys - stored.keys()
        )


def present_facts(database: Database, certificate: Certificate) -> Facts:
    """As they are settled: with the shares of the stored certificates of the same production. Raises `Invalid`."""
    facts = facts_of(certificate)
    if not (keys := _keys(frozen_rulebook(database, certificate.digest), facts)):
        return facts
    with database.read() as session:
        fellows = _fellows(session, certificate, keys)
    _, _, one = next(_together(database, [certificate, *fellows]))
    if one.refusal:
        with refusals():
            raise one.refusal
    return facts | one.request


def refresh_standings(database: Database) -> None:
    """Of the certificates that an older release stored, or worked out with another calendar."""
    is_stale = or_(col(Balance.id).is_(None), Balance.worked_out_by != WORKED_OUT_BY)
    with database.read() as session:
        stale = session.exec(select(Certificate.id).outerjoin(Balance).where(is_stale)).all()
    for start in range(0, len(stale), _AT_ONCE):
        pending = set(stale[start : start + _AT_ONCE])
        while pending:
            pending -= _refreshed(database, pending)


def _refreshed(database: Database, wanted: set[int]) -> set[int]:
    with database.read() as session:
        certificates = session.exec(select(Certificate).where(col(Certificate.id).in_(wanted))).all()
    reckoned, done = [], set()
    for certificate in certificates:
        try:
            reckoned.append((certificate, Reckoning.of(database, certificate)))
        except Invalid:  # its version does not compile, which must not keep the store shut
            reckoned.append((certificate, Reckoning(set(), Standing(None, False, []), [])))
    with database.write(LOCK) as session:
        for certificate, reckoning in reckoned:
            revision = session.exec(select(Certificate.revision).where(Certificate.id == certificate.id)).one()
            if revision == certificate.revision and reckoning.is_current(session, certificate):
                reckoning.keep(session, SYSTEM, certificate)
                done.add(certificate.id)
    return done


def _keys(rulebook: Rulebook, facts: Facts) -> set[str]:
    question = rulebook.contract.roles.question
    keys = production_keys(rulebook, question, facts) if question in rulebook.questions else []
    return {hashlib.sha256(ascii((rulebook.id, key)).encode()).hexdigest()[:32] for key in keys}


def _fellows(session: Session, certificate: Certificate, keys: set[str]) -> list[Certificate]:
    """Those that a chain of keys ties to it, by its stored facts or by `keys`."""
    digest, owner = col(ProductionKey.digest), col(ProductionKey.certificate_id)
    found, known = {certificate.id} - {None}, set[str]()
    while len(found) <= _MOST_TIED:
        held = session.exec(select(digest).where(owner.in_(found))).all() if found else ()
        if not (fresh := {*keys, *held} - known):
            break
        known |= fresh
        tied = select(owner).where(digest.in_(fresh)).distinct().order_by(owner).limit(_MOST_TIED + 1)
        found |= set(session.exec(tied))
    if not (found := found - {certificate.id}):
        return []
    return list(session.exec(select(Certificate).where(col(Certificate.id).in_(found)).order_by(col(Certificate.id))))


def _together(database: Database, members: list[Certificate]) -> Iterator[tuple[Rulebook, Facts, Settled]]:
    """Each under its own version. They are joined in the order of their numbers, whichever of them is asked about."""
    order = sorted(members, key=lambda member: member.number)
    places, facts = {member.number: at for at, member in enumerate(order)}, [facts_of(member) for member in order]
    by_version: dict[str, list[Settled]] = {}
    for member in members:
        rulebook, at = frozen_rulebook(database, member.digest), places[member.number]
        question = rulebook.questions.get(rulebook.contract.roles.question)
        if len(members) == 1 or question is None:
            yield rulebook, facts[at], Settled(facts[at])
            continue
        if member.digest not in by_version:
            requests = [{thing.key: one[thing.key] for thing in question.takes if thing.key in one} for one in facts]
            by_version[member.digest] = answer_together(rulebook, question.name, requests)
        yield rulebook, facts[at], by_version[member.digest][at]
