"""An index that holds all that a call needs of the published versions, so that it reads none of their files."""

from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    columns = ["rulebook_id", "published_at", "id", "number", "digest", "abstract", "effective_from", "retired_at"]
    op.create_index("ix_versions_releases", "versions", columns)
