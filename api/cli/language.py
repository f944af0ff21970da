"""The option --language, which every command takes."""

from collections.abc import Callable
from enum import StrEnum
from functools import wraps
from inspect import Parameter, signature
from typing import Annotated, Any

import typer

from api.cli.terminal import LANGUAGE_HELP, asked_language
from engine.model import Message, in_language


class Language(StrEnum):
    en = "en"
    it = "it"


_Option = Annotated[Language | None, typer.Option(help=LANGUAGE_HELP)]


def worded_code(code: str, language: str, /, **arguments: Any) -> str:
    return in_language(Message(code, **arguments), language)


def with_language(command: Callable[..., None]) -> Callable[..., None]:
    @wraps(command)
    def run(*, language: Language | None, **given: Any) -> None:
        asked_language.set(language.value if language else "")
        command(**given)

    option = Parameter("language", Parameter.KEYWORD_ONLY, default=None, annotation=_Option)
    vars(run)["__signature__"] = signature(command).replace(
        parameters=[*signature(command).parameters.values(), option]
    )
    return run
