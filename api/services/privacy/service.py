"""A holder's right to see their data and to have it erased. No log or audit entry names the holder."""

import json
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time
from pathlib import Path
from typing import Any

import orjson
from sqlalchemy import Text, cast
from sqlmodel import Session, col, or_, select

from api.errors import Conflict, Invalid, Unavailable
from api.services.access import Actor, Permission
from api.services.audit import record
from api.services.certificate_rows import LOCK
from api.services.compiled import frozen_rulebook
from api.services.confinement import require_known
from api.services.decision_log import Answer
from api.services.portfolios.folder import Job, remove
from api.services.privacy.census import Census, Records
from api.services.privacy.erasure import Erasure, replacing, rows_with, with_texts
from api.services.privacy.run_files import runs_mentioning
from api.services.standings import refresh_standings
from api.services.text import folded, line
from api.services.timeline import today
from api.settings import Settings
from api.store.compaction import compact
from api.store.confinement import confined_to
from api.store.database import Database
from api.store.desk_tables import Payment
from api.store.tables import Certificate, CertificateRevision, Decision, Receipt, now
from engine.evaluate import personal_facts, spelling
from engine.model import Message

_HOLDERS_AT_ONCE = 100
_LEAST_LETTERS = 2


@dataclass
class Erased:
    """What was erased or, in a dry run, would be. `left` counts the records that were passed over."""

    holders: int = 0
    certificates: int = 0
    revisions: int = 0
    decisions: int = 0
    portfolio_runs: int = 0
    left: int = 0
    compacted: bool = False


class Privacy:
    def __init__(self, database: Database, settings: Settings, portfolio_folder: Callable[[], Path]) -> None:
        self._database, self._settings, self._portfolio_folder = database, settings, portfolio_folder

    def export(self, actor: Actor, holder: str) -> bytes:
        """As JSON. `holder` is a name or a code. Portfolio runs are only listed, since they hold others' data too."""
        actor.require(Permission.MANAGE_PRIVACY)
        records, left = self._census(actor).of_holder(holder := _named(holder))
        with self._database.read() as session:
            certificates = list(rows_with(session, Certificate, Certificate.id, records.certificates))
            revisions = list(rows_with(session, CertificateRevision, CertificateRevision.id, records.revisions))
            decisions = list(rows_with(session, Decision, Decision.id, records.decisions))
            payments = list(rows_with(session, Payment, Payment.certificate_id, records.certificates))
        digests = {certificate.id: certificate.digest for certificate in certificates}
        requests = [(digests[r.certificate_id], r.facts) for r in revisions] + [
            (d.digest, d.request) for d in decisions
        ]
        texts = {
            str(item[fact.name])
            for digest, request in requests
            for item, fact in personal_facts(frozen_rulebook(self._database, digest).contract, json.loads(request))
        }
        runs = runs_mentioning(self._portfolio_folder(), {holder, *texts})
        with self._database.write("privacy") as session:
            record(session, actor, "holder.export", "holder:", certificates=len(certificates), decisions=len(decisions))
        document = {
            "holder": holder,
            "exported_at": now(),
            "certificates": [_certificate(one, revisions, payments) for one in certificates],
            "decisions": [_decision(one) for one in decisions],
            "portfolio_runs": [_run(job) for job in runs],
            "left": left,
        }
        return orjson.dumps(document, option=orjson.OPT_INDENT_2)

    def erase(self, actor: Actor, holder: str, *, dry_run: bool = False, compacting: bool = True) -> Erased:
        actor.require(Permission.MANAGE_PRIVACY)
        records, left = self._census(actor).of_holder(holder := _named(holder))
        erased = Erased(left=left)
        found = [(records, Erasure(self._database, records))] if records.revisions or records.decisions else []
        self._erase(actor, found, {holder}, erased, dry_run)
        return self._finished(erased, dry_run, compacting)

    def erase_inactive(self, actor: Actor, since: date, *, dry_run: bool = False, compacting: bool = True) -> Erased:
        """Every holder with no change, decision or payment from that day on."""
        actor.require(Permission.MANAGE_PRIVACY)
        if not date(1900, 1, 1) <= since <= today(self._settings.time_zone):
            raise Invalid.at("/inactive_since", Message("privacy.day_in_the_past"))
        holders = self._census(actor).inactive_since(datetime.combine(since, time(), self._settings.time_zone))
        erased = Erased()
        for start in range(0, len(holders), _HOLDERS_AT_ONCE):
            found = []
            for records in holders[start : start + _HOLDERS_AT_ONCE]:
                try:
                    found.append((records, Erasure(self._database, records)))
                except Conflict:
                    erased.left += len(records.revisions) + len(records.decisions)
            self._erase(actor, found, set(), erased, dry_run, inactive_since=str(since))
        return self._finished(erased, dry_run, compacting and erased.holders > 0)

    def _census(self, actor: Actor) -> Census:
        """A mistyped contract would find nobody, which reads as if nothing were held."""
        if actor.contracts:
            with confined_to(None), self._database.read() as session:
                require_known(session, actor.contracts, "/rulebook_id")
        return Census(self._database)

    def _erase(
        self,
        actor: Actor,
        found: list[tuple[Records, Erasure]],
        names: set[str],
        erased: Erased,
        dry_run: bool,
        **details: str,
    ) -> None:
        texts = dict.fromkeys(names, "…") | {old: new for _, one in found for old, new in one.texts.items()}
        runs = runs_mentioning(self._portfolio_folder(), texts)
        counts = {
            "holders": len(found),
            **{
                name: sum(len(getattr(r, name)) for r, _ in found)
                for name in ("certificates", "revisions", "decisions")
            },
            "portfolio_runs": len(runs),
        }
        for name, count in counts.items():
            setattr(erased, name, getattr(erased, name) + count)
        if dry_run:
            return
        # Files first: were it cut short, the store would still know what to look for.
        for job in runs:
            remove(job.folder)
        with self._database.read() as session:
            receipts = _scrubbed_receipts(
                session, texts, {old: new for _, one in found for old, new in one.reasons.items()}
            )
        with self._database.write(LOCK) as session:
            record(session, actor, "holder.erase", "holder:", **counts, **details)
            for _, erasure in found:
                erasure.write(session, actor)
            for row_id, outcomes in receipts.items():
                session.get_one(Receipt, row_id).outcomes = outcomes

    def _finished(self, erased: Erased, dry_run: bool, compacting: bool) -> Erased:
        if not dry_run:
            refresh_standings(self._database)
            with suppress(Unavailable):
                erased.compacted = compacting and compact(self._database)
        return erased


def _named(holder: str) -> str:
    if len(spelling(holder := line("/holder", holder, 500))) < _LEAST_LETTERS:
        raise Invalid.at("/holder", Message("privacy.name_a_holder"))
    return holder


def _scrubbed_receipts(session: Session, texts: dict[str, str], reasons: dict[str, str]) -> dict[int, list[Any]]:
    """A refusal may quote a fact, a payment's response has its reason, and an upload's has the names of its files."""
    replace = replacing(texts, re.IGNORECASE)
    names = [words for text in texts if (words := _words(text))]

    def scrubbed(part: Any, key: str = "") -> Any:
        if key in ("message", "reason"):
            return with_texts(part, lambda text: replace(reasons.get(text, text)))
        if key == "files" and isinstance(part, list):
            return with_texts(part, lambda file: "…" if any(map(_words(file).issuperset, names)) else file)
        if isinstance(part, dict):
            return {name: scrubbed(value, name) for name, value in part.items()}
        return list(map(scrubbed, part)) if isinstance(part, list) else part

    written = cast(col(Receipt.outcomes), Text)
    wordy = select(Receipt.id, Receipt.outcomes).where(
        or_(written.contains('"message"'), written.contains('"reason": "'), written.contains('"files": ['))
    )
    return {row_id: new for row_id, outcomes in session.exec(wordy) if (new := scrubbed(outcomes)) != outcomes}


def _words(text: str) -> set[str]:
    return set(re.findall(r"[^\W_]+", folded(text)))


def _certificate(one: Certificate, revisions: list[CertificateRevision], payments: list[Payment]) -> dict[str, Any]:
    return {
        **one.model_dump(include={"number", "rulebook_id", "version", "created_at"}),
        "revisions": [
            revision.model_dump(include={"revision", "action", "created_at"})
            | {"facts": orjson.Fragment(revision.facts)}
            for revision in revisions
            if revision.certificate_id == one.id
        ],
        "payments": [
            {"id": payment.payment_id, "amount": str(payment.amount), "date": payment.paid_on, "reason": payment.reason}
            for payment in payments
            if payment.certificate_id == one.id
        ],
    }


def _decision(one: Decision) -> dict[str, Any]:
    about = one.model_dump(
        include={"decision_id", "created_at", "rulebook_id", "version", "question", "certificate_number"}
    )
    return about | {
        "request": orjson.Fragment(one.request),
        "response": orjson.Fragment(Answer.from_log(one).whole_response()),
    }


def _run(job: Job) -> dict[str, Any]:
    return {
        "id": job.id,
        "rulebook_id": job.order.rulebook_id,
        "created_at": job.created_at,
        "expires_at": job.expires_at,
    }
