"""From a cell's text to its value."""

import re
from collections.abc import Callable
from typing import Any, TypeAlias

from engine.model.diagnostics import did_you_mean, nearest
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.things import Choice
from engine.sheets.faults import BadCell, quoted

Converter: TypeAlias = Callable[[str], Any]  # raises BadCell

UNCOMPUTED = "#FORMULA!"
_ERROR = re.compile(r"#(N/[AD]|N\.?D\.?|[A-Z/0_]{3,12}[!?]|#+)", re.I)
_CUT_SHORT = re.compile(r"[0-9][.,][0-9]+E\+[0-9]+")
_REMEMBERED = 4096
_LONGEST = 2_000


class Cells(dict[str, Any]):
    """`cells[text]` is the value. A file repeats its dates, prices and options, so each is worked out once."""

    def __init__(self, convert: Converter) -> None:
        self.convert = convert

    def __missing__(self, text: str) -> Any:
        if text[0] == "#" and _ERROR.fullmatch(text):
            if text == UNCOMPUTED:
                raise BadCell(Message("cells.uncomputed"))
            raise BadCell(Message("cells.spreadsheet_error"))
        if len(text) > _LONGEST:
            raise BadCell(Message("cells.too_long"))
        if len(self) >= _REMEMBERED:
            self.clear()
        value = self[text] = self.convert(text)
        return value


def is_error(text: str) -> bool:
    return bool(_ERROR.fullmatch(text))


def text_cells() -> Cells:
    return Cells(_text)


class Options:
    """An option by its name, its label or an alias, in any case and with or without accents."""

    def __init__(self, choice: Choice, conjunctions: list[str]) -> None:
        self._choice, self._conjunctions = choice, conjunctions
        self.spellings: dict[str, set[str]] = {}
        for option, label in choice.options.items():
            for spelling in (label, *choice.aliases.get(option, ())):
                self.spellings.setdefault(plain_text(spelling), set()).add(option)
        for option in choice.options:
            self.spellings.setdefault(plain_text(option), set()).add(option)
        self._most_words = max(spelling.count(" ") for spelling in self.spellings) + 1

    def one(self, text: str) -> str:
        if text in self._choice.options:
            return text
        found = self.spellings.get(plain_text(text), set())
        if len(found) > 1:
            raise BadCell(Message("cells.ambiguous_option", options=sorted(found)))
        if not found:
            raise BadCell(Message("cells.unknown_option", choice=self._choice.label, hint=self._hint(text)))
        return next(iter(found))

    def several(self, text: str) -> list[str]:
        """Labels hold slashes and spaces themselves, so the longest run of words that names an option is taken."""
        words, members = plain_text(text).split(), []
        if not words:
            raise BadCell(Message("cells.no_option", choice=self._choice.label))
        while words:
            runs = (" ".join(words[:length]) for length in range(min(len(words), self._most_words), 0, -1))
            run = next((run for run in runs if run in self.spellings), None)
            if run:
                members.append(self.one(run))
            elif words[0] not in self._conjunctions:
                raise BadCell(
                    Message(
                        "cells.unknown_member",
                        word=quoted(words[0]),
                        choice=self._choice.label,
                        hint=self._hint(words[0]),
                    )
                )
            del words[: run.count(" ") + 1 if run else 1]
        return list(dict.fromkeys(members))

    def _hint(self, text: str) -> str:
        labels = list(self._choice.options.values())
        return did_you_mean(nearest(text, labels)) or (
            Message("cells.options", options=list(labels)) if len(labels) < 16 else ""
        )


def _text(text: str) -> str:
    if "E+" in text and _CUT_SHORT.fullmatch(text):
        raise BadCell(Message("cells.lost_digits"))
    return text if text.isprintable() else " ".join(text.split())
