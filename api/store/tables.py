"""What is stored. A change here needs a migration in migrations/versions; a test compares the two.

Columns that say who did something hold an actor's name: `user:NAME`, `key:ID`, `command-line` or `system`.
An append-only row with `erased_at` has had its personal facts replaced; that is the one change that it allows.
"""

from datetime import UTC, date, datetime
from typing import Any

from sqlalchemy import Index, Table, Text, UniqueConstraint
from sqlmodel import Field, SQLModel

from api.store.columns import JsonText, PlainText, WholeNumber

_FILTERS = ("created_at", "rulebook_id", "question", "caller")  # of the decision log
_OF_A_RELEASE = ("number", "digest", "abstract", "effective_from", "retired_at")


def now() -> datetime:
    return datetime.now(UTC)


class Row(SQLModel):
    """Rows are numbered as they arrive, which is what paging goes by."""

    id: int = Field(default=None, primary_key=True, sa_type=WholeNumber)
    created_at: datetime = Field(default_factory=now)


def table_of(row: type[Row]) -> Table:
    """For the few statements that run on every call and cannot afford objects."""
    return SQLModel.metadata.tables[str(row.__tablename__)]


class User(Row, table=True):
    __tablename__ = "users"

    username: str = Field(sa_type=PlainText, unique=True)
    display_name: str = Field(sa_type=PlainText)
    roles: list[str] = Field(sa_type=JsonText)
    password_hash: str | None = Field(sa_type=PlainText, repr=False)
    active: bool = True
    # The only rulebooks that the user may reach; None for all.
    contracts: list[str] | None = Field(default=None, sa_type=JsonText)
    # The issuer and the subject, of a user who signs in through OpenID Connect.
    external_id: str | None = Field(default=None, sa_type=PlainText, unique=True, index=True)


class UserSession(Row, table=True):
    __tablename__ = "sessions"

    token_hash: str = Field(sa_type=PlainText, unique=True, repr=False)
    user_id: int = Field(sa_type=WholeNumber, foreign_key="users.id", index=True)
    last_seen_at: datetime = Field(default_factory=now)
    expires_at: datetime


class SignInAttempt(Row, table=True):
    """Name and address are hashed: people type passwords into the name field."""

    __tablename__ = "sign_in_attempts"

    name_hash: str = Field(sa_type=PlainText, index=True)
    address_hash: str = Field(sa_type=PlainText, index=True)


class SetupToken(Row, table=True):
    __tablename__ = "setup_tokens"

    token_hash: str = Field(sa_type=PlainText, repr=False)
    expires_at: datetime


class ApiKey(Row, table=True):
    __tablename__ = "api_keys"

    key_id: str = Field(sa_type=PlainText, unique=True)
    name: str = Field(sa_type=PlainText)
    secret_hash: str = Field(sa_type=PlainText, unique=True, repr=False)
    scopes: list[str] = Field(sa_type=JsonText)
    contracts: list[str] | None = Field(default=None, sa_type=JsonText)
    created_by: str = Field(sa_type=PlainText)
    expires_at: datetime | None = None
    revoked_at: datetime | None = None


class Snapshot(Row, table=True):
    """The files of a rulebook and of all that it extends, by rulebook id and path. Append-only."""

    __tablename__ = "snapshots"

    digest: str = Field(sa_type=PlainText, unique=True)
    rulebook_id: str = Field(sa_type=PlainText)
    sources: dict[str, dict[str, str]] = Field(sa_type=JsonText, repr=False)


class Version(Row, table=True):
    """One version of a rulebook, from draft to retirement. `digest` is set from review on."""

    __tablename__ = "versions"
    __table_args__ = (
        UniqueConstraint("rulebook_id", "number"),
        # Every call reads these, and in the row most of them lie beyond all the pages of `files`.
        Index("ix_versions_releases", "rulebook_id", "published_at", "id", *_OF_A_RELEASE),
    )

    rulebook_id: str = Field(sa_type=PlainText)
    number: int = Field(sa_type=WholeNumber)
    state: str = Field(sa_type=PlainText, index=True)
    revision: int = Field(default=1, sa_type=WholeNumber)
    files: dict[str, str] = Field(sa_type=JsonText, repr=False)
    title: str = Field(sa_type=PlainText)
    note: str = Field(default="", sa_type=PlainText)
    abstract: bool = False
    based_on: int | None = Field(default=None, sa_type=WholeNumber)
    # The digest that it was shipped with, which outlasts a return to draft; None for the users' own.
    bundle: str | None = Field(default=None, sa_type=PlainText)
    digest: str | None = Field(default=None, sa_type=PlainText, foreign_key="snapshots.digest")
    # The digest of the own files of each rulebook that it extends, and the version that held them.
    pins: list[dict[str, Any]] = Field(default_factory=list, sa_type=JsonText)
    authors: list[str] = Field(sa_type=JsonText)
    updated_at: datetime = Field(default_factory=now)
    updated_by: str = Field(sa_type=PlainText)
    submitted_at: datetime | None = None
    approved_at: datetime | None = None
    approved_by: str | None = Field(default=None, sa_type=PlainText)
    published_at: datetime | None = None
    published_by: str | None = Field(default=None, sa_type=PlainText)
    # None on a published version: in force for every date before the next version's.
    effective_from: date | None = None
    retired_at: datetime | None = None


class Comment(Row, table=True):
    __tablename__ = "comments"

    version_id: int = Field(sa_type=WholeNumber, foreign_key="versions.id", index=True)
    revision: int = Field(sa_type=WholeNumber)
    clause_id: str | None = Field(sa_type=PlainText)
    author: str = Field(sa_type=PlainText)
    text: str = Field(sa_type=PlainText)
    resolved_at: datetime | None = None
    resolved_by: str | None = Field(default=None, sa_type=PlainText)


class OriginalFile(Row, table=True):
    """The insurer's own text of a version. `text` is kept as it was extracted, so that an upgrade clears no tick."""

    __tablename__ = "originals"

    version_id: int = Field(sa_type=WholeNumber, foreign_key="versions.id", unique=True)
    version: int = Field(sa_type=WholeNumber)
    name: str = Field(sa_type=PlainText)
    size: int = Field(sa_type=WholeNumber)
    digest: str = Field(sa_type=PlainText)
    attached_by: str = Field(sa_type=PlainText)
    text: str = Field(sa_type=PlainText, repr=False)
    content: bytes = Field(repr=False)


class Tick(Row, table=True):
    """A reviewer's word that a clause, table or term agrees with its source; with no `digest`, its withdrawal."""

    __tablename__ = "ticks"

    version_id: int = Field(sa_type=WholeNumber, foreign_key="versions.id", index=True)
    item: str = Field(sa_type=PlainText)
    digest: str | None = Field(sa_type=PlainText)
    reviewer: str = Field(sa_type=PlainText)


class Certificate(Row, table=True):
    """`facts` is a whole request as JSON text, the certificate with its claims, so that numbers stay exact."""

    __tablename__ = "certificates"
    __table_args__ = (
        UniqueConstraint("number", "rulebook_id"),
        Index("ix_certificates_search", "id", "rulebook_id", "notified_on", "search_text"),
    )

    number: str = Field(sa_type=PlainText)
    rulebook_id: str = Field(sa_type=PlainText, index=True)
    version: int = Field(sa_type=WholeNumber)
    digest: str = Field(sa_type=PlainText, foreign_key="snapshots.digest")
    revision: int = Field(default=1, sa_type=WholeNumber)
    notified_on: date
    holder: str = Field(sa_type=PlainText)
    claim_count: int = Field(sa_type=WholeNumber)
    # Number and holder without case or accents: SQLite's LIKE folds ASCII only.
    search_text: str = Field(sa_type=PlainText, repr=False)
    facts: str = Field(sa_type=Text, repr=False)
    updated_at: datetime = Field(default_factory=now)


class CertificateRevision(Row, table=True):
    """A certificate's facts after each change. Append-only."""

    __tablename__ = "certificate_revisions"
    __table_args__ = (UniqueConstraint("certificate_id", "revision"),)

    certificate_id: int = Field(sa_type=WholeNumber, foreign_key="certificates.id")
    revision: int = Field(sa_type=WholeNumber)
    action: str = Field(sa_type=PlainText)
    actor: str = Field(sa_type=PlainText)
    facts: str = Field(sa_type=Text, repr=False)
    erased_at: datetime | None = None


class Decision(Row, table=True):
    """One answer as it was given; `request` and `response` are JSON text. Append-only."""

    __tablename__ = "decisions"
    __table_args__ = (
        Index("ix_decisions_certificate_number", "certificate_number", "id"),
        # Each holds every filter, so that a search which finds little reads none of the long rows.
        *(
            Index(f"ix_decisions_{first}", first, "id", *(other for other in _FILTERS if other != first))
            for first in _FILTERS
        ),
    )

    decision_id: str = Field(sa_type=PlainText, unique=True)
    caller: str = Field(sa_type=PlainText)
    rulebook_id: str = Field(sa_type=PlainText)
    version: int = Field(sa_type=WholeNumber)
    digest: str = Field(sa_type=PlainText, foreign_key="snapshots.digest")
    # Beside the rulebook and the request, what an answer depends on. The oldest decisions have no calendar.
    clausola_version: str = Field(sa_type=PlainText)
    calendar: str | None = Field(default=None, sa_type=PlainText)
    question: str = Field(sa_type=PlainText)
    certificate_number: str | None = Field(sa_type=PlainText)
    certificate_revision: int | None = Field(sa_type=WholeNumber)
    request: str = Field(sa_type=Text, repr=False)
    response: str = Field(sa_type=Text, repr=False)
    # Ten times the size of the rest of the response, so it is kept apart, as JSON compressed with zlib.
    packed_trace: bytes | None = Field(repr=False)
    erased_at: datetime | None = None


class Receipt(Row, table=True):
    """What a call with an idempotency key came to: for each request, a decision's id or the refusal's errors."""

    __tablename__ = "receipts"
    __table_args__ = (UniqueConstraint("caller", "key"),)

    caller: str = Field(sa_type=PlainText)
    key: str = Field(sa_type=PlainText)
    fingerprint: str = Field(sa_type=PlainText)
    outcomes: list[Any] = Field(sa_type=JsonText)


class AuditEntry(Row, table=True):
    """Append-only."""

    __tablename__ = "audit_log"

    actor: str = Field(sa_type=PlainText, index=True)
    action: str = Field(sa_type=PlainText)
    subject: str = Field(sa_type=PlainText, index=True)
    details: dict[str, Any] = Field(sa_type=JsonText)
    rulebook_id: str | None = Field(default=None, sa_type=PlainText)
