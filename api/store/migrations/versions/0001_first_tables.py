"""The first tables, and the triggers that keep history from being rewritten."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.schema import SchemaItem

revision = "0001"
down_revision = None

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
MOMENT = sa.DateTime(timezone=True)
APPEND_ONLY = ("audit_log", "decisions", "snapshots", "certificate_revisions")
FROZEN_FILES_CHANGE = (
    "OLD.state <> 'draft' AND (NEW.files <> OLD.files OR (NEW.state <> 'draft' AND NEW.digest <> OLD.digest))"
)


def upgrade() -> None:
    _create_tables()
    if op.get_bind().dialect.name == "sqlite":
        _guard_sqlite()
    else:
        _guard_postgresql()


def _table(name: str, *parts: SchemaItem) -> None:
    op.create_table(
        name, sa.Column("id", NUMBER, primary_key=True), sa.Column("created_at", MOMENT, nullable=False), *parts
    )


def _create_tables() -> None:
    _table(
        "api_keys",
        sa.Column("key_id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("secret_hash", sa.Text(), nullable=False),
        sa.Column("scopes", sa.Text(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.Column("expires_at", MOMENT),
        sa.Column("revoked_at", MOMENT),
        sa.UniqueConstraint("key_id"),
        sa.UniqueConstraint("secret_hash"),
    )
    _table(
        "audit_log",
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("details", sa.Text(), nullable=False),
    )
    op.create_index("ix_audit_log_actor", "audit_log", ["actor"])
    op.create_index("ix_audit_log_subject", "audit_log", ["subject"])
    _table(
        "receipts",
        sa.Column("caller", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("fingerprint", sa.Text(), nullable=False),
        sa.Column("outcomes", sa.Text(), nullable=False),
        sa.UniqueConstraint("caller", "key"),
    )
    _table(
        "setup_tokens",
        sa.Column("token_hash", sa.Text(), nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
    )
    _table(
        "sign_in_attempts",
        sa.Column("name_hash", sa.Text(), nullable=False),
        sa.Column("address_hash", sa.Text(), nullable=False),
    )
    op.create_index("ix_sign_in_attempts_address_hash", "sign_in_attempts", ["address_hash"])
    op.create_index("ix_sign_in_attempts_name_hash", "sign_in_attempts", ["name_hash"])
    _table(
        "snapshots",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("rulebook_id", sa.Text(), nullable=False),
        sa.Column("sources", sa.Text(), nullable=False),
        sa.UniqueConstraint("digest"),
    )
    _table(
        "users",
        sa.Column("username", sa.Text(), nullable=False),
        sa.Column("display_name", sa.Text(), nullable=False),
        sa.Column("roles", sa.Text(), nullable=False),
        sa.Column("password_hash", sa.Text()),
        sa.Column("active", sa.Boolean(), nullable=False),
        sa.UniqueConstraint("username"),
    )
    _table(
        "certificates",
        sa.Column("number", sa.Text(), nullable=False),
        sa.Column("rulebook_id", sa.Text(), nullable=False),
        sa.Column("version", NUMBER, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("revision", NUMBER, nullable=False),
        sa.Column("notified_on", sa.Date(), nullable=False),
        sa.Column("holder", sa.Text(), nullable=False),
        sa.Column("claim_count", NUMBER, nullable=False),
        sa.Column("search_text", sa.Text(), nullable=False),
        sa.Column("facts", sa.Text(), nullable=False),
        sa.Column("updated_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["digest"], ["snapshots.digest"]),
        sa.UniqueConstraint("number"),
    )
    op.create_index("ix_certificates_rulebook_id", "certificates", ["rulebook_id"])
    _table(
        "decisions",
        sa.Column("decision_id", sa.Text(), nullable=False),
        sa.Column("caller", sa.Text(), nullable=False),
        sa.Column("rulebook_id", sa.Text(), nullable=False),
        sa.Column("version", NUMBER, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("clausola_version", sa.Text(), nullable=False),
        sa.Column("question", sa.Text(), nullable=False),
        sa.Column("certificate_number", sa.Text()),
        sa.Column("certificate_revision", NUMBER),
        sa.Column("request", sa.Text(), nullable=False),
        sa.Column("response", sa.Text(), nullable=False),
        sa.Column("packed_trace", sa.LargeBinary()),
        sa.ForeignKeyConstraint(["digest"], ["snapshots.digest"]),
        sa.UniqueConstraint("decision_id"),
    )
    op.create_index("ix_decisions_certificate_number", "decisions", ["certificate_number", "id"])
    op.create_index("ix_decisions_created_at", "decisions", ["created_at"])
    _table(
        "sessions",
        sa.Column("token_hash", sa.Text(), nullable=False),
        sa.Column("user_id", NUMBER, nullable=False),
        sa.Column("last_seen_at", MOMENT, nullable=False),
        sa.Column("expires_at", MOMENT, nullable=False),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"]),
        sa.UniqueConstraint("token_hash"),
    )
    op.create_index("ix_sessions_user_id", "sessions", ["user_id"])
    _table(
        "versions",
        sa.Column("rulebook_id", sa.Text(), nullable=False),
        sa.Column("number", NUMBER, nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("revision", NUMBER, nullable=False),
        sa.Column("files", sa.Text(), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.Column("abstract", sa.Boolean(), nullable=False),
        sa.Column("based_on", NUMBER),
        sa.Column("bundle", sa.Text()),
        sa.Column("digest", sa.Text()),
        sa.Column("pins", sa.Text(), nullable=False),
        sa.Column("authors", sa.Text(), nullable=False),
        sa.Column("updated_at", MOMENT, nullable=False),
        sa.Column("updated_by", sa.Text(), nullable=False),
        sa.Column("submitted_at", MOMENT),
        sa.Column("approved_at", MOMENT),
        sa.Column("approved_by", sa.Text()),
        sa.Column("published_at", MOMENT),
        sa.Column("published_by", sa.Text()),
        sa.Column("effective_from", sa.Date()),
        sa.Column("retired_at", MOMENT),
        sa.ForeignKeyConstraint(["digest"], ["snapshots.digest"]),
        sa.UniqueConstraint("rulebook_id", "number"),
    )
    op.create_index("ix_versions_state", "versions", ["state"])
    _table(
        "certificate_revisions",
        sa.Column("certificate_id", NUMBER, nullable=False),
        sa.Column("revision", NUMBER, nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("facts", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["certificate_id"], ["certificates.id"]),
        sa.UniqueConstraint("certificate_id", "revision"),
    )
    _table(
        "comments",
        sa.Column("version_id", NUMBER, nullable=False),
        sa.Column("revision", NUMBER, nullable=False),
        sa.Column("clause_id", sa.Text()),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("resolved_at", MOMENT),
        sa.Column("resolved_by", sa.Text()),
        sa.ForeignKeyConstraint(["version_id"], ["versions.id"]),
    )
    op.create_index("ix_comments_version_id", "comments", ["version_id"])


def _guard_sqlite() -> None:
    for table in APPEND_ONLY:
        for change in ("update", "delete"):
            op.execute(
                f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} "
                f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
            )
    op.execute(
        f"CREATE TRIGGER versions_frozen BEFORE UPDATE ON versions WHEN {FROZEN_FILES_CHANGE} "
        "BEGIN SELECT RAISE(ABORT, 'only a draft can change'); END"
    )
    op.execute(
        "CREATE TRIGGER versions_kept BEFORE DELETE ON versions "
        "BEGIN SELECT RAISE(ABORT, 'a version is never deleted'); END"
    )


def _guard_postgresql() -> None:
    op.execute(
        "CREATE FUNCTION clausola_refuse() RETURNS trigger LANGUAGE plpgsql AS $$ "
        "BEGIN RAISE integrity_constraint_violation USING MESSAGE = TG_ARGV[0]; END $$"
    )
    for table in APPEND_ONLY:
        op.execute(
            f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            f"FOR EACH STATEMENT EXECUTE FUNCTION clausola_refuse('{table} is append-only')"
        )
    op.execute(
        f"CREATE TRIGGER versions_frozen BEFORE UPDATE ON versions FOR EACH ROW WHEN ({FROZEN_FILES_CHANGE}) "
        "EXECUTE FUNCTION clausola_refuse('only a draft can change')"
    )
    op.execute(
        "CREATE TRIGGER versions_kept BEFORE DELETE OR TRUNCATE ON versions "
        "FOR EACH STATEMENT EXECUTE FUNCTION clausola_refuse('a version is never deleted')"
    )
