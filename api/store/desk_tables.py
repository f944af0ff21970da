"""What the desk stores: payments, the change feed, and what is worked out from each certificate's present facts."""

from datetime import date, datetime
from decimal import Decimal
from typing import Any

from sqlalchemy import BigInteger, Dialect, Index, TypeDecorator, UniqueConstraint
from sqlmodel import Field

from api.store.columns import PlainText, WholeNumber
from api.store.tables import Row

# Sums of a great many such amounts still fit in 64 bits.
LARGEST_AMOUNT = Decimal("999999999999.99")


class Cents(TypeDecorator[Decimal]):
    """Money as a whole number of cents, since SQLite would keep a decimal as a float."""

    impl = BigInteger
    cache_ok = True

    def process_bind_param(self, value: Decimal | None, dialect: Dialect) -> int | None:
        return None if value is None else int(Decimal(value).scaleb(2))

    def process_result_value(self, value: Any, dialect: Dialect) -> Decimal | None:
        return None if value is None else Decimal(value).scaleb(-2)


class Payment(Row, table=True):
    """Money paid on a certificate or, if negative, recovered. `due` is what was due then. Append-only."""

    __tablename__ = "payments"
    __table_args__ = (UniqueConstraint("certificate_id", "payment_id"),)

    certificate_id: int = Field(sa_type=WholeNumber, foreign_key="certificates.id")
    rulebook_id: str = Field(sa_type=PlainText)
    payment_id: str = Field(sa_type=PlainText)
    amount: Decimal = Field(sa_type=Cents)
    paid_on: date
    reason: str | None = Field(sa_type=PlainText, repr=False)
    actor: str = Field(sa_type=PlainText)
    certificate_revision: int = Field(sa_type=WholeNumber)
    due: Decimal | None = Field(sa_type=Cents)
    erased_at: datetime | None = None


class Balance(Row, table=True):
    """One for each certificate, rewritten with it. `due` is None while its facts give no settlement."""

    __tablename__ = "balances"
    __table_args__ = (Index("ix_balances_totals", "rulebook_id", "due", "paid", "held"),)

    certificate_id: int = Field(sa_type=WholeNumber, foreign_key="certificates.id", unique=True)
    rulebook_id: str = Field(sa_type=PlainText)
    due: Decimal | None = Field(default=None, sa_type=Cents)
    paid: Decimal = Field(default=Decimal("0.00"), sa_type=Cents)
    held: bool = False
    # The releases of Clausola and of the holiday calendar that worked it out, and the deadlines with it.
    worked_out_by: str = Field(default="", sa_type=PlainText)

    @property
    def balance(self) -> Decimal | None:
        return None if self.due is None else self.due - self.paid


class ProductionKey(Row, table=True):
    """Certificates with a digest in common may share a threshold. It is made from the holder, among other facts."""

    __tablename__ = "production_keys"

    certificate_id: int = Field(sa_type=WholeNumber, foreign_key="certificates.id", index=True)
    rulebook_id: str = Field(sa_type=PlainText)
    digest: str = Field(sa_type=PlainText, index=True)


class Deadline(Row, table=True):
    """`due` is a day or a time, as the answer gives it; `subject` says in the rulebook's words what it is about."""

    __tablename__ = "deadlines"
    __table_args__ = (
        Index("ix_deadlines_day", "day", "id"),
        Index("ix_deadlines_rulebook_id", "rulebook_id", "day", "id"),
    )

    certificate_id: int = Field(sa_type=WholeNumber, foreign_key="certificates.id", index=True)
    rulebook_id: str = Field(sa_type=PlainText)
    day: date
    due: str = Field(sa_type=PlainText)
    name: str = Field(sa_type=PlainText)
    label: str = Field(sa_type=PlainText)
    claim_id: str | None = Field(sa_type=PlainText)
    subject: str = Field(sa_type=PlainText)


class Change(Row, table=True):
    """An item of the feed. A trigger gives it its `position` as it commits, unless it comes with one.

    `reference` is the id of the decision, payment or claim, or the version's number.
    """

    __tablename__ = "changes"
    __table_args__ = (Index("ix_changes_rulebook_id", "rulebook_id", "position"),)

    position: int | None = Field(default=None, sa_type=WholeNumber, unique=True)
    kind: str = Field(sa_type=PlainText)
    actor: str = Field(sa_type=PlainText)
    rulebook_id: str = Field(sa_type=PlainText)
    certificate_number: str | None = Field(default=None, sa_type=PlainText)
    certificate_revision: int | None = Field(default=None, sa_type=WholeNumber)
    reference: str | None = Field(default=None, sa_type=PlainText)
