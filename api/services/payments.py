"""Payments and recoveries, each recorded once, and what is left to pay."""

import json
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, case, type_coerce
from sqlmodel import Session, col, func, or_, select
from sqlmodel.sql.expression import Select

from api.errors import Conflict, Invalid
from api.services.access import Actor, Permission
from api.services.certificate_rows import LOCK, existing, record_about
from api.services.changes import announce
from api.services.compiled import frozen_rulebook
from api.services.decision_log import Errors
from api.services.standing import amount_in, settled
from api.services.standings import present_facts
from api.services.text import line
from api.store.database import Database
from api.store.desk_tables import LARGEST_AMOUNT, Balance, Cents, Payment
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import Certificate, Decision
from engine.model import FIRST_YEAR, LAST_YEAR, Message

_CENT = Decimal("0.01")


class Settlement(NamedTuple):
    decision: Decision
    amount: Decimal


@dataclass(frozen=True)
class Account:
    """`errors` say why nothing is known to be due. `settlements` are the last that were logged, newest first."""

    certificate: Certificate
    balance: Balance
    currency: str
    errors: Errors
    settlements: list[Settlement]

    @property
    def is_settled(self) -> bool:
        """A logged decision stands behind what is due."""
        present = self.certificate.revision, self.balance.due
        return any((last.decision.certificate_revision, last.amount) == present for last in self.settlements[:1])


class Total(NamedTuple):
    """Of one rulebook's certificates. `unknown` counts those whose facts give no settlement."""

    rulebook_id: str
    paid: Decimal
    to_pay: Decimal
    held: Decimal
    to_recover: Decimal
    unknown: int


class Payments:
    def __init__(self, database: Database) -> None:
        self._database = database

    def record(
        self, actor: Actor, number: str, payment_id: str, amount: Decimal, paid_on: date, reason: str | None = None
    ) -> tuple[Payment, bool]:
        """A negative amount is a recovery. Also says whether it is new: the same again changes nothing."""
        actor.require(Permission.WRITE_CERTIFICATES)
        payment_id, amount = line("/id", payment_id, 100), _in_cents(amount)
        reason = line("/reason", reason, 500) if reason and reason.strip() else None
        if not FIRST_YEAR <= paid_on.year <= LAST_YEAR:
            years = {"first": str(FIRST_YEAR), "last": str(LAST_YEAR)}
            raise Invalid.at("/date", Message("desk.year_out_of_range", **years))
        may_read = actor.can(Permission.READ_CERTIFICATES)  # a refusal quotes stored figures only to a reader
        with self._database.write(LOCK) as session:
            certificate = existing(session, actor, number)
            own = select(Payment).filter_by(certificate_id=certificate.id, payment_id=payment_id)
            if earlier := session.exec(own).first():
                if (earlier.amount, earlier.paid_on) == (amount, paid_on):
                    return earlier, False
                said = Message(
                    "desk.payment_exists", id=payment_id, amount=str(earlier.amount), day=str(earlier.paid_on)
                )
                raise Conflict.at(
                    "/id", said if may_read else Message("desk.id_taken", id=payment_id), "already_exists"
                )
            balance = _balance_of(session, certificate)
            _require_payable(balance, amount, reason, may_read)
            balance.paid += amount
            payment = Payment(
                certificate_id=certificate.id,
                rulebook_id=certificate.rulebook_id,
                payment_id=payment_id,
                amount=amount,
                paid_on=paid_on,
                reason=reason,
                actor=actor.name,
                certificate_revision=certificate.revision,
                due=balance.due,
            )
            session.add(payment)
            record_about(session, actor, "payment", certificate, payment=payment_id, amount=str(amount))
            announce(session, actor, "payment", certificate, payment_id)
        return payment, True

    def of(self, actor: Actor, number: str, paging: Paging = FIRST_PAGE) -> Page[Payment]:
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            query = select(Payment).filter_by(certificate_id=existing(session, actor, number).id)
            return page_of(session, Payment, query, paging)

    def account(self, actor: Actor, number: str) -> Account:
        actor.require(Permission.READ_CERTIFICATES)
        with self._database.read() as session:
            certificate = existing(session, actor, number)
            balance = _balance_of(session, certificate)
        rulebook, errors = frozen_rulebook(self._database, certificate.digest), []
        if balance.due is None:
            try:
                settled(rulebook, present_facts(self._database, certificate))
            except Invalid as refusal:
                errors = refusal.errors or [{"code": refusal.code, "path": "", "message": refusal.message}]
        # By the number alone, so that the index on it is the one used.
        logged = select(Decision).where(
            Decision.certificate_number == certificate.number,
            col(Decision.certificate_revision).is_not(None),
            (col(Decision.rulebook_id) + " " + col(Decision.question))
            == f"{certificate.rulebook_id} {rulebook.contract.roles.question}",
        )
        with self._database.read() as session:
            decisions = session.exec(logged.order_by(col(Decision.id).desc()).limit(2)).all()
        try:
            settlements = [Settlement(d, amount_in(rulebook, json.loads(d.response)["result"])) for d in decisions]
        except Invalid:
            settlements = []
        return Account(certificate, balance, rulebook.contract.currency, errors, settlements)

    def balances(self, actor: Actor, certificates: list[Certificate]) -> dict[int, Balance]:
        """Of certificates that the actor has found, by their row's id."""
        actor.require(Permission.READ_CERTIFICATES)
        query = select(Balance).where(col(Balance.certificate_id).in_([one.id for one in certificates]))
        with self._database.read() as session:
            return {balance.certificate_id: balance for balance in session.exec(query)}

    def totals(self, actor: Actor, rulebook_id: str | None = None) -> list[Total]:
        actor.require(Permission.READ_CERTIFICATES)
        due, paid, held = col(Balance.due), col(Balance.paid), col(Balance.held)
        sums: tuple[ColumnElement[Any], ...] = (
            func.sum(paid),
            *(
                type_coerce(func.sum(case((condition, amount), else_=0)), Cents)
                for condition, amount in (
                    ((due > paid) & ~held, due - paid),
                    ((due > paid) & held, due - paid),
                    (due < paid, paid - due),
                )
            ),
            func.count() - func.count(due),
        )
        query = Select[Any](col(Balance.rulebook_id), *sums).group_by(col(Balance.rulebook_id))
        if rulebook_id:
            query = query.where(col(Balance.rulebook_id) == rulebook_id)
        with self._database.read() as session:
            return sorted(map(Total._make, session.exec(query)))


def is_outstanding() -> ColumnElement[bool]:
    """Of a balance: something is left to pay or to recover, or may be."""
    return or_(col(Balance.due).is_(None), col(Balance.due) != col(Balance.paid))


def _balance_of(session: Session, certificate: Certificate) -> Balance:
    return session.exec(select(Balance).filter_by(certificate_id=certificate.id)).one()


def _in_cents(amount: Decimal) -> Decimal:
    if amount.is_finite() and amount.copy_abs() > LARGEST_AMOUNT:
        raise Invalid.at("/amount", Message("desk.amount_too_large", most=str(LARGEST_AMOUNT)))
    if not amount.is_finite() or not amount or amount != amount.quantize(_CENT):
        raise Invalid.at("/amount", Message("desk.write_an_amount"))
    return amount.quantize(_CENT)


def _require_payable(balance: Balance, amount: Decimal, reason: str | None, may_read: bool) -> None:
    if balance.paid + amount < 0:
        said = Message("desk.more_than_paid", paid=str(balance.paid)) if may_read else Message("desk.above_paid")
        raise Invalid.at("/amount", said, "more_than_paid")
    if balance.paid + amount > LARGEST_AMOUNT:
        raise Invalid.at("/amount", Message("desk.amount_too_large", most=str(LARGEST_AMOUNT)))
    if amount < 0 or reason:
        return
    if balance.balance is None:
        raise Invalid.at("/reason", Message("desk.reason_for_unknown"), "reason_needed")
    if balance.held:
        raise Invalid.at("/reason", Message("desk.reason_for_held"), "reason_needed")
    if amount > balance.balance:
        said = Message("desk.reason_for_more", balance=str(balance.balance))
        raise Invalid.at("/reason", said if may_read else Message("desk.above_balance"), "reason_needed")
