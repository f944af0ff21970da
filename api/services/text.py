"""Checks on the short texts that people type."""

import unicodedata

from api.errors import Invalid
from engine.model import Message


def line(path: str, value: str, longest: int = 200) -> str:
    """`value` trimmed: one line, not empty, with nothing that a terminal would act on."""
    value = value.strip()
    if not 1 <= len(value) <= longest or any(unicodedata.category(letter) in ("Cc", "Cs") for letter in value):
        raise Invalid.at(path, Message("forms.write_a_line", most=longest))
    return value


def paragraph(path: str, value: str, *, required: bool = True, longest: int = 10_000) -> str:
    value = value.strip()
    if required and not value:
        raise Invalid.at(path, Message("forms.write_a_text"))
    if len(value) > longest:
        raise Invalid.at(path, Message("forms.text_too_long", most=longest))
    return value


def folded(value: str) -> str:
    """Without case or accents, for searching."""
    letters = unicodedata.normalize("NFKD", value.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
