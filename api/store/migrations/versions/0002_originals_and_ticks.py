"""The insurer's own text of a version, and the reviewers' ticks."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

NUMBER = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "originals",
        sa.Column("id", NUMBER, primary_key=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("version_id", NUMBER, sa.ForeignKey("versions.id"), nullable=False, unique=True),
        sa.Column("version", NUMBER, nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("size", NUMBER, nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("attached_by", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("content", sa.LargeBinary(), nullable=False),
    )
    op.create_table(
        "ticks",
        sa.Column("id", NUMBER, primary_key=True),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("version_id", NUMBER, sa.ForeignKey("versions.id"), nullable=False, index=True),
        sa.Column("item", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text()),
        sa.Column("reviewer", sa.Text(), nullable=False),
    )
