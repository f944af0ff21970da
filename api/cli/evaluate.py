"""clausola eval. It reads its own arguments: loading Typer would take a third of its start-up time."""

import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import TYPE_CHECKING, Any

from api.cli.terminal import (
    LANGUAGE_HELP,
    REFUSED,
    WRONG_CALL,
    asked_language,
    language,
    opened_rulebook,
    printable,
    stop,
)

if TYPE_CHECKING:
    from engine import Rulebook

SUMMARY = "Answer one request, with the amount and how it is reached."


def evaluate(arguments: list[str]) -> None:
    parser = ArgumentParser(prog="clausola eval", description=SUMMARY, allow_abbrev=False)
    parser.add_argument("rulebook", metavar="RULEBOOK", help="the id of a bundled rulebook, or a rulebook's folder")
    parser.add_argument("question", metavar="QUESTION", help="one of the rulebook's questions")
    parser.add_argument("request", metavar="REQUEST.json", help="the request; - for standard input")
    parser.add_argument("--json", action="store_true", help="print the response as JSON")
    parser.add_argument("--steps", action="store_true", help="list the steps, with their conditions and formulas")
    parser.add_argument("--full", action="store_true", help="show every step, the minor ones too")
    parser.add_argument("--language", choices=("en", "it"), default="", help=LANGUAGE_HELP)
    given = parser.parse_args(arguments)
    asked_language.set(given.language)

    from engine import Refusal, dump_json, parse_request
    from engine.cache import cached_rulebook

    request, rulebook = _read(given.request), opened_rulebook(given.rulebook, given.question, cached_rulebook)
    try:
        if given.json:
            response = rulebook.answer(given.question, parse_request(request), trace=True)
            sys.stdout.buffer.write(dump_json(response, indent=True) + b"\n")
        else:
            print(printable(_for_people(rulebook, given.question, parse_request(request), given.steps, given.full)))
    except Refusal as refusal:
        if not given.json:
            stop(refusal)
        sys.stdout.buffer.write(dump_json(refusal.as_json(language()), indent=True) + b"\n")
        raise SystemExit(REFUSED) from None


def _for_people(rulebook: "Rulebook", question: str, request: Any, steps: bool, full: bool) -> str:
    from engine import documents

    if steps or full:
        return documents.plain_statement(rulebook, documents.explained(rulebook, question, request), full)
    return documents.plain_letter(rulebook, documents.letter_of(rulebook, question, request))


def _read(name: str) -> bytes:
    from engine.model import REQUEST_BYTES, Message

    try:
        if name == "-":
            return sys.stdin.buffer.read(REQUEST_BYTES + 1)
        with Path(name).open("rb") as file:
            return file.read(REQUEST_BYTES + 1)
    except OSError as error:
        stop(Message("commands.unreadable", file=name, reason=str(error.strerror)), WRONG_CALL)
