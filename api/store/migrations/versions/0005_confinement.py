"""Keys and users with contracts of their own, users of an identity provider, and a number for each contract."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

# Until here a number is unique in the store, so it says whose an entry is.
CONTRACTS_OF_ENTRIES = (
    "UPDATE audit_log SET rulebook_id = (SELECT rulebook_id FROM certificates WHERE number = substr(subject, 13)) "
    "WHERE subject LIKE 'certificate:%'",
    "UPDATE audit_log SET rulebook_id = (SELECT rulebook_id FROM versions "
    "WHERE subject = 'rulebook:' || rulebook_id || '/' || number) WHERE subject LIKE 'rulebook:%'",
    "UPDATE audit_log SET rulebook_id = (SELECT min(v.rulebook_id) FROM audit_log upload, versions v "
    "WHERE upload.subject = audit_log.subject AND upload.details LIKE '%\"rulebook_id\": \"' || v.rulebook_id || '\"%')"
    " WHERE subject LIKE 'portfolio:%'",
)


def upgrade() -> None:
    for table in ("users", "api_keys"):
        op.add_column(table, sa.Column("contracts", sa.Text()))
    op.add_column("users", sa.Column("external_id", sa.Text()))
    op.create_index("ix_users_external_id", "users", ["external_id"], unique=True)
    op.add_column("audit_log", sa.Column("rulebook_id", sa.Text()))
    if op.get_bind().dialect.name == "sqlite":
        _on_sqlite()
    else:
        _on_postgresql()


def _on_sqlite() -> None:
    run = op.get_bind().exec_driver_sql
    guard = run("SELECT sql FROM sqlite_master WHERE name = 'audit_log_no_update'").scalar_one()
    for statement in ("DROP TRIGGER audit_log_no_update", *CONTRACTS_OF_ENTRIES, guard):
        run(statement)
    # SQLite cannot drop a constraint. The rows that refer to the table are checked at the commit, when it is back.
    made_by = "SELECT sql FROM sqlite_master WHERE tbl_name = 'certificates' AND sql NOT NULL ORDER BY type <> 'table'"
    table, *indexes = run(made_by).scalars().all()
    for statement in (
        "PRAGMA defer_foreign_keys = ON",
        "CREATE TABLE certificates_before AS SELECT * FROM certificates",
        "DROP TABLE certificates",
        table.replace("UNIQUE (number)", "UNIQUE (number, rulebook_id)"),
        "INSERT INTO certificates SELECT * FROM certificates_before",
        "DROP TABLE certificates_before",
        *indexes,
    ):
        run(statement)


def _on_postgresql() -> None:
    op.execute("ALTER TABLE audit_log DISABLE TRIGGER audit_log_append_only")
    for statement in CONTRACTS_OF_ENTRIES:
        op.execute(sa.text(statement.replace(":", r"\:")))
    op.execute("ALTER TABLE audit_log ENABLE TRIGGER audit_log_append_only")
    op.drop_constraint("certificates_number_key", "certificates")
    op.create_unique_constraint("certificates_number_rulebook_id_key", "certificates", ["number", "rulebook_id"])
