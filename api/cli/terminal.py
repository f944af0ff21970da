"""How a command opens a rulebook, and how it ends when it cannot."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

if TYPE_CHECKING:
    from engine import Rulebook

REFUSED, WRONG_CALL = 1, 2
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def printable(text: object) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROL.sub("\ufffd", str(text))


def stop(message: object, status: int = REFUSED) -> NoReturn:
    print(printable(message), file=sys.stderr)
    raise SystemExit(status)


def opened_rulebook(name: str, question: str | None = None) -> "Rulebook":
    from engine import Refusal, RulebookError, bundled_sources, load_rulebook

    try:
        rulebook = load_rulebook(name)
        if question is not None:
            rulebook.question(question)
    except RulebookError as error:
        stop(error, REFUSED if Path(name).exists() or name in bundled_sources() else WRONG_CALL)
    except Refusal as refusal:
        stop(refusal.problems[0].message, WRONG_CALL)
    return rulebook
