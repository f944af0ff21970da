"""Column types that behave alike on SQLite and PostgreSQL."""

import json
import re
from typing import Any

from sqlalchemy import BigInteger, Dialect, Integer, Text, TypeDecorator
from sqlalchemy.types import TypeEngine

from api.errors import Invalid
from engine.model import Message

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class PlainText(TypeDecorator[str]):
    """Text without NUL or half a surrogate pair, which PostgreSQL cannot hold or even search for."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        if value is not None and _UNSTORABLE.search(value):
            raise Invalid(Message("store.invalid_text"), code="invalid_text")
        return value


class WholeNumber(TypeDecorator[int]):
    """64 bits. SQLite numbers rows by itself only in a column declared exactly INTEGER."""

    impl = BigInteger
    cache_ok = True

    def load_dialect_impl(self, dialect: Dialect) -> TypeEngine[Any]:
        return Integer() if dialect.name == "sqlite" else BigInteger()

    def process_bind_param(self, value: int | None, dialect: Dialect) -> int | None:
        if value is not None and abs(value) >= 2**63:
            raise Invalid(Message("store.invalid_number"), code="invalid_number")
        return value


class JsonText(TypeDecorator[Any]):
    """Lists and mappings of text, kept in their order. Not for amounts: those are stored as the JSON that came."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        return None if value is None else json.dumps(value)

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else json.loads(value)
