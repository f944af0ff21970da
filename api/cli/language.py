"""The language in which a command speaks to people."""

from enum import StrEnum
from typing import Annotated, Any

import typer


class Language(StrEnum):
    ENGLISH = "en"
    ITALIAN = "it"


LanguageOption = Annotated[Language, typer.Option(help="The language of messages.")]


def worded(code: str, language: str, /, **arguments: Any) -> str:
    from engine.model import Message, in_language

    return in_language(Message(code, **arguments), language)
