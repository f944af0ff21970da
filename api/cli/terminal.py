"""How a command speaks, how it opens a rulebook, and how it ends when it cannot."""

import re
import sys
from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

if TYPE_CHECKING:
    from engine import Rulebook

REFUSED, WRONG_CALL = 1, 2
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


LANGUAGE_HELP = "Of errors and findings. By default English, and in a spreadsheet of results the rulebook's own."
asked_language = ContextVar("asked_language", default="")  # what --language said


def language() -> str:
    return asked_language.get() or "en"


def worded(message: object) -> str:
    """A message or an error, in the language that was asked for."""
    from engine import Refusal, RulebookError
    from engine.model import in_language, message_of

    if isinstance(message, Refusal | RulebookError):
        return message.as_text(language())
    if isinstance(message, BaseException):
        message = message_of(message)
    return in_language(message, language()) if isinstance(message, str) else str(message)


def say(message: object) -> None:
    """For people, on standard error; standard output carries only what a script would capture."""
    print(printable(worded(message)), file=sys.stderr, flush=True)


def printable(text: object) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROL.sub("\ufffd", str(text))


def stop(message: object, status: int = REFUSED) -> NoReturn:
    say(message)
    raise SystemExit(status)


def opened_rulebook(
    name: str, question: str | None = None, load: "Callable[[str], Rulebook] | None" = None
) -> "Rulebook":
    from engine import RulebookError, bundled_sources, load_rulebook

    try:
        rulebook = (load or load_rulebook)(name)
    except RulebookError as error:
        stop(error, REFUSED if Path(name).exists() or name in bundled_sources() else WRONG_CALL)
    if question is not None:
        question_of(rulebook, question)
    return rulebook


def question_of(rulebook: "Rulebook", given: str | None) -> str:
    """By default, the one that settles claims."""
    from engine import Refusal

    try:
        return rulebook.question(rulebook.contract.roles.question if given is None else given).name
    except Refusal as refusal:
        stop(refusal.problems[0].message, WRONG_CALL)
