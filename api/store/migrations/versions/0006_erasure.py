"""An erasure may rewrite the columns that hold personal facts, and has to mark the row. All else stays append-only."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

ERASABLE = {
    "certificate_revisions": ("facts",),
    "decisions": ("request", "response", "packed_trace"),
    "payments": ("reason",),
}
UNMARKED = "NEW.erased_at IS NULL OR NEW.erased_at <= OLD.erased_at"


def upgrade() -> None:
    for table, erasable in ERASABLE.items():
        columns = sa.inspect(op.get_bind()).get_columns(table)
        fixed = ", ".join(column["name"] for column in columns if column["name"] not in erasable)
        op.add_column(table, sa.Column("erased_at", sa.DateTime(timezone=True)))
        if op.get_bind().dialect.name == "sqlite":
            refuse = f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
            op.execute(f"DROP TRIGGER {table}_no_update")
            op.execute(f"CREATE TRIGGER {table}_no_update BEFORE UPDATE OF {fixed} ON {table} {refuse}")
        else:
            refuse = f"EXECUTE FUNCTION clausola_refuse('{table} is append-only')"
            op.execute(f"DROP TRIGGER {table}_append_only ON {table}")
            events = f"UPDATE OF {fixed} OR DELETE OR TRUNCATE"
            op.execute(f"CREATE TRIGGER {table}_append_only BEFORE {events} ON {table} {refuse}")
        op.execute(
            f"CREATE TRIGGER {table}_only_erased BEFORE UPDATE ON {table} FOR EACH ROW WHEN ({UNMARKED}) {refuse}"
        )
