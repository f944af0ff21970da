"""One holder's rows with pseudonyms in place of the personal facts: worked out first, and written later."""

import json
import re
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from sqlmodel import Session, col, select, update

from api.errors import Conflict, Invalid
from api.services.access import Actor
from api.services.certificate_facts import request_for
from api.services.certificate_rows import columns_of, record_about
from api.services.changes import announce
from api.services.compiled import frozen_rulebook
from api.services.filing import Facts
from api.services.privacy.census import Records
from api.services.requests import read_request, refusals
from api.store.database import Database
from api.store.desk_tables import Balance, Payment
from api.store.tables import Certificate, CertificateRevision, Decision, Row, now
from engine import Rulebook, dump_json
from engine.evaluate import Pseudonyms
from engine.model import Message

R = TypeVar("R", bound=Row)
_BLANK = "…"
_IDS_AT_ONCE = 500


def rows_with(session: Session, table: type[R], column: Any, ids: Iterable[int]) -> Iterator[R]:
    wanted = sorted(ids)
    for start in range(0, len(wanted), _IDS_AT_ONCE):
        query = select(table).where(col(column).in_(wanted[start : start + _IDS_AT_ONCE]))
        yield from session.exec(query.order_by(col(table.id))).all()


def replacing(texts: Mapping[str, str], flags: int = 0) -> Callable[[str], str]:
    """Whole words only, the longest first."""
    olds = sorted(filter(None, texts), key=len, reverse=True)
    pattern = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, olds)) or '(?!)'})(?!\w)", flags)
    return lambda text: pattern.sub(lambda found: texts.get(found[0], _BLANK), text)


def with_texts(data: Any, change: Callable[[str], str]) -> Any:
    if isinstance(data, dict):
        return {key: with_texts(value, change) for key, value in data.items()}
    if isinstance(data, list):
        return [with_texts(value, change) for value in data]
    return change(data) if isinstance(data, str) else data


class Erasure:
    """Raises `Conflict` if any result would change, other than by showing a pseudonym."""

    def __init__(self, database: Database, records: Records) -> None:
        self._database, self._pseudonyms = database, Pseudonyms()
        self._rewritten: list[tuple[Row, dict[str, Any]]] = []
        self._present: dict[int, dict[str, Any]] = {}
        with database.read() as session:
            self._certificates = {
                c.id: c for c in rows_with(session, Certificate, Certificate.id, records.certificates)
            }
            revisions = list(rows_with(session, CertificateRevision, CertificateRevision.id, records.revisions))
            decisions = list(rows_with(session, Decision, Decision.id, records.decisions))
            payments = list(rows_with(session, Payment, Payment.certificate_id, records.certificates))
        for revision in revisions:
            self._rewrite_revision(revision)
        for decision in decisions:
            self._rewrite_decision(decision)
        # What the holder was called, and what stands in its place.
        self.texts = dict(self._pseudonyms.given)
        # A reason is free text, and may give a part of a name alone.
        words = {word for text in self.texts for word in (text, *re.findall(r"\w{3,}", text))}
        blanked = replacing(dict.fromkeys(words, _BLANK), re.IGNORECASE)
        self.reasons = {one.reason: blanked(one.reason) for one in payments if one.reason}
        self._rewritten += [
            (one, {"reason": self.reasons[one.reason]})
            for one in payments
            if one.reason and self.reasons[one.reason] != one.reason
        ]

    def write(self, session: Session, actor: Actor) -> None:
        """Under the certificates' lock. Their balances and deadlines are left to be worked out again."""
        for row_id, read in self._certificates.items():
            certificate = session.get_one(Certificate, row_id)
            if (certificate.revision, certificate.facts) != (read.revision, read.facts):
                raise Conflict(Message("privacy.changed_meanwhile"), code="edit_conflict")
            certificate.sqlmodel_update(self._present.get(row_id, {}))
            session.exec(update(Balance).filter_by(certificate_id=row_id).values(worked_out_by=""))
            record_about(session, actor, "erase", certificate)
            announce(session, actor, "certificate.erase", certificate)
        for row, columns in self._rewritten:
            session.exec(update(type(row)).filter_by(id=row.id).values(**columns, erased_at=now()))

    def _rewrite_revision(self, revision: CertificateRevision) -> None:
        certificate = self._certificates[revision.certificate_id]
        rulebook = frozen_rulebook(self._database, certificate.digest)
        facts, roles = self._erased(rulebook, revision.facts), rulebook.contract.roles
        self._rewritten.append((revision, {"facts": dump_json(facts).decode()}))
        if revision.revision == certificate.revision:
            self._present[certificate.id] = columns_of(roles, facts)
            with suppress(Invalid), refusals():  # its rulebook may have no such question
                rulebook.question(roles.question)
                sides = [request_for(rulebook, roles.question, s, {}) for s in (read_request(revision.facts), facts)]
                self._scrubber(rulebook, roles.question, *sides)

    def _rewrite_decision(self, decision: Decision) -> None:
        rulebook = frozen_rulebook(self._database, decision.digest)
        request = self._erased(rulebook, decision.request)
        scrub = self._scrubber(rulebook, decision.question, read_request(decision.request), request)

        def scrubbed(text: str | bytes) -> bytes:
            return dump_json(with_texts(json.loads(text), scrub))

        trace = decision.packed_trace and zlib.compress(scrubbed(zlib.decompress(decision.packed_trace)), level=1)
        texts = {"request": dump_json(request).decode(), "response": scrubbed(decision.response).decode()}
        self._rewritten.append((decision, {**texts, "packed_trace": trace}))

    def _erased(self, rulebook: Rulebook, request: str) -> Facts:
        facts = read_request(request)
        self._pseudonyms.replace_in(rulebook.contract, facts)
        return facts

    def _scrubber(self, rulebook: Rulebook, question: str, before: Facts, after: Facts) -> Callable[[str], str]:
        """For the texts of an answer. One that the erased request gives too only looks like the holder, and stays."""
        old, new = _answer(rulebook, question, before, False), _answer(rulebook, question, after, True)
        impersonal: set[str] = set()
        with_texts(new, lambda text: impersonal.add(text) or text)  # type: ignore[func-returns-value]
        replace = replacing(self._pseudonyms.given)

        def scrub(text: str) -> str:
            return text if text in impersonal else replace(text)

        if with_texts(old.get("result"), scrub) != new.get("result"):
            raise Conflict(Message("privacy.result_depends", rulebook=rulebook.id), code="result_depends")
        return scrub


def _answer(rulebook: Rulebook, question: str, request: Facts, trace: bool) -> dict[str, Any]:
    with suppress(Invalid), refusals():
        return dict(json.loads(dump_json(rulebook.answer(question, request, trace=trace))))
    return {}
