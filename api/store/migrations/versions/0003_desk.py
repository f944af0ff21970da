"""Payments, balances, deadlines, and the change feed with all that happened before it.

Balances and deadlines take the engine, so they are filled when the store is opened.
"""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.schema import SchemaItem

revision = "0003"
down_revision = "0002"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
NEXT_POSITION = "UPDATE changes SET position = (SELECT coalesce(max(position), 0) + 1 FROM changes) WHERE id = NEW.id"
THE_PAST = """
INSERT INTO changes
    (position, created_at, kind, actor, rulebook_id, certificate_number, certificate_revision, reference)
SELECT row_number() OVER (ORDER BY created_at, source, id), created_at, kind, actor, rulebook_id, number, revision, ref
FROM (
    SELECT 1 AS source, a.id, a.created_at, a.action AS kind, a.actor, v.rulebook_id,
           CAST(NULL AS TEXT) AS number, CAST(NULL AS BIGINT) AS revision, CAST(v.number AS TEXT) AS ref
    FROM audit_log a JOIN versions v ON a.subject = 'rulebook:' || v.rulebook_id || '/' || v.number
    WHERE a.action IN ('version.publish', 'version.retire') AND a.actor <> 'system'
    UNION ALL
    SELECT 2, r.id, r.created_at, 'certificate.' || r.action, r.actor, c.rulebook_id, c.number, r.revision, NULL
    FROM certificate_revisions r JOIN certificates c ON c.id = r.certificate_id
    UNION ALL
    SELECT 3, id, created_at, 'decision', caller, rulebook_id, certificate_number, certificate_revision, decision_id
    FROM decisions
) AS past
"""


def upgrade() -> None:
    _create_tables()
    op.add_column("decisions", sa.Column("calendar", sa.Text()))
    for column in ("rulebook_id", "question", "caller"):
        op.create_index(f"ix_decisions_{column}", "decisions", [column, "id"])
    op.create_index("ix_certificates_search", "certificates", ["id", "rulebook_id", "notified_on", "search_text"])
    op.execute(THE_PAST)
    if op.get_bind().dialect.name == "sqlite":
        _triggers_on_sqlite()
    else:
        _triggers_on_postgresql()


def _table(name: str, *parts: SchemaItem) -> None:
    op.create_table(
        name,
        sa.Column("id", NUMBER, primary_key=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("rulebook_id", sa.Text(), nullable=False),
        *parts,
    )


def _of_a_certificate(name: str, *parts: SchemaItem) -> None:
    _table(name, sa.Column("certificate_id", NUMBER, sa.ForeignKey("certificates.id"), nullable=False), *parts)


def _create_tables() -> None:
    _of_a_certificate(
        "payments",
        sa.Column("payment_id", sa.Text(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("paid_on", sa.Date(), nullable=False),
        sa.Column("reason", sa.Text()),
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("certificate_revision", NUMBER, nullable=False),
        sa.Column("due", sa.BigInteger()),
        sa.UniqueConstraint("certificate_id", "payment_id"),
    )
    _of_a_certificate(
        "balances",
        sa.Column("due", sa.BigInteger()),
        sa.Column("paid", sa.BigInteger(), nullable=False),
        sa.Column("held", sa.Boolean(), nullable=False),
        sa.Column("worked_out_by", sa.Text(), nullable=False),
        sa.UniqueConstraint("certificate_id"),
    )
    _of_a_certificate("production_keys", sa.Column("digest", sa.Text(), nullable=False))
    for column in ("certificate_id", "digest"):
        op.create_index(f"ix_production_keys_{column}", "production_keys", [column])
    _of_a_certificate(
        "deadlines",
        sa.Column("day", sa.Date(), nullable=False),
        *(sa.Column(name, sa.Text(), nullable=False) for name in ("due", "name", "label", "subject")),
        sa.Column("claim_id", sa.Text()),
    )
    op.create_index("ix_deadlines_certificate_id", "deadlines", ["certificate_id"])
    op.create_index("ix_deadlines_day", "deadlines", ["day", "id"])
    op.create_index("ix_deadlines_rulebook_id", "deadlines", ["rulebook_id", "day", "id"])
    _table(
        "changes",
        sa.Column("position", NUMBER),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("certificate_number", sa.Text()),
        sa.Column("certificate_revision", NUMBER),
        sa.Column("reference", sa.Text()),
        sa.UniqueConstraint("position"),
    )


def _triggers_on_sqlite() -> None:
    """It has one writer at a time, so the order of writing is the order of committing."""
    op.execute(
        f"CREATE TRIGGER changes_in_order AFTER INSERT ON changes WHEN NEW.position IS NULL BEGIN {NEXT_POSITION}; END"
    )
    for table, change in (("payments", "update"), ("payments", "delete"), ("changes", "delete")):
        op.execute(
            f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} "
            f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
        )


def _triggers_on_postgresql() -> None:
    """The trigger runs inside COMMIT, and its lock lasts until the rows are visible: no client can stall the others."""
    op.execute(
        "CREATE FUNCTION clausola_next_position() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
        f"PERFORM pg_advisory_xact_lock(1, CAST(TG_RELID AS integer)); {NEXT_POSITION}; RETURN NULL; END $$ "
        # A plan made while the table was small would otherwise go on reading all of it.
        "SET enable_seqscan = off"
    )
    op.execute(
        "CREATE CONSTRAINT TRIGGER changes_in_order AFTER INSERT ON changes DEFERRABLE INITIALLY DEFERRED "
        "FOR EACH ROW WHEN (NEW.position IS NULL) EXECUTE FUNCTION clausola_next_position()"
    )
    for table, changes in (("payments", "UPDATE OR DELETE"), ("changes", "DELETE")):
        op.execute(
            f"CREATE TRIGGER {table}_append_only BEFORE {changes} OR TRUNCATE ON {table} "
            f"FOR EACH STATEMENT EXECUTE FUNCTION clausola_refuse('{table} is append-only')"
        )
