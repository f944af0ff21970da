"""Indexes that hold all that a list filters by, so that a search reads no row which it does not show."""

from alembic import op

revision = "0008"
down_revision = "0007"

FILTERS = ("created_at", "rulebook_id", "question", "caller")


def upgrade() -> None:
    for first in FILTERS:
        op.drop_index(f"ix_decisions_{first}", "decisions")
        op.create_index(f"ix_decisions_{first}", "decisions", [first, "id", *(c for c in FILTERS if c != first)])
    op.create_index("ix_changes_rulebook_id", "changes", ["rulebook_id", "position"])
    op.create_index("ix_balances_totals", "balances", ["rulebook_id", "due", "paid", "held"])
