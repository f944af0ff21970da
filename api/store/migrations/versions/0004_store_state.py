"""The store's own row."""

import secrets
from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    state = op.create_table(
        "store_state",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), primary_key=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("identity", sa.Text(), nullable=False),
        sa.Column("probe", sa.LargeBinary(), nullable=False),
    )
    op.bulk_insert(state, [{"created_at": datetime.now(UTC), "identity": secrets.token_hex(8), "probe": b""}])
