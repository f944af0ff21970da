"""The mappings that people have confirmed for their own files."""

from sqlalchemy import UniqueConstraint
from sqlmodel import Field

from api.store.columns import PlainText
from api.store.tables import Row


class KeptMapping(Row, table=True):
    """`headings` is a digest of those that it names. `text` is the mapping's file."""

    __tablename__ = "mappings"
    __table_args__ = (UniqueConstraint("owner", "rulebook_id", "question", "headings"),)

    owner: str = Field(sa_type=PlainText)
    rulebook_id: str = Field(sa_type=PlainText)
    question: str = Field(sa_type=PlainText)
    headings: str = Field(sa_type=PlainText)
    text: str = Field(sa_type=PlainText, repr=False)
