"""An example's reasoning: a first draft from its steps, and the figures in it that the contract has left behind."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal, InvalidOperation
from typing import Any

from engine import Rulebook
from engine.documents import statement_of

_FIGURE = re.compile(r"([0-9]+(?:[.,][0-9]+)*(?: ?%)?)")
_ONLY_A_FIGURE = re.compile(r"[0-9][0-9.,]*(?: ?%|\s[^0-9]+)?")
_LAST_STEPS = 12


def reasoning_of(rulebook: Rulebook, response: dict[str, Any]) -> str:
    """`response` has its trace."""
    steps = [step for _, same in statement_of(rulebook, response).sections for step in same][-_LAST_STEPS:]
    said = "; ".join(f"{step['label']} {step['display']}" for step in steps)
    return f"{said}." if said else rulebook.question(response["question"]).label


def moved_figures(before: dict[str, Any], after: dict[str, Any]) -> list[tuple[str, str]]:
    """What each step and parameter of one traced response showed, and shows in the other, where the two differ."""
    old, new = dict(_displays(before)), dict(_displays(after))
    return [(was, new[key]) for key, was in old.items() if new.get(key, was) != was]


def marked(
    why: str, moved: Iterable[tuple[str, str]], language: str, answered: dict[str, Any] | None = None
) -> list[tuple[str, bool]]:
    """Its pieces, each with whether it is stale: a figure that has moved, where the text lacks the one it moved to.

    With the response `answered`, so is any percentage that none of its steps shows.
    """
    pieces = _FIGURE.split(why)
    cited = {_number(piece, language) for piece in pieces[1::2]}
    pairs = [(_shown(was, language), _shown(now, language)) for was, now in moved]
    stale = {was for was, now in pairs if was and now not in cited - {None}}
    known = {_shown(text, language) for _, text in _displays(answered)} if answered else None

    def is_stale(piece: str) -> bool:
        number = _number(piece, language)
        return number in stale or (known is not None and piece.endswith("%") and number not in known)

    return [(piece, at % 2 == 1 and is_stale(piece)) for at, piece in enumerate(pieces) if piece]


def _displays(response: dict[str, Any]) -> Iterator[tuple[tuple[str, ...], str]]:
    """A key ends with the name of an input, or with nothing for the step itself."""
    for step in response.get("trace", ()):
        yield (step["subject"], step["name"], ""), step["display"]
        for entry in step["inputs"]:
            if entry["source"] != "value":
                yield (step["subject"], step["name"], entry["name"]), entry["display"]


def _shown(display: str, language: str) -> Decimal | None:
    found = _FIGURE.match(display)
    return _number(found[0], language) if found and _ONLY_A_FIGURE.fullmatch(display) else None


def _number(written: str, language: str) -> Decimal | None:
    digits = written.rstrip(" %")
    try:
        return Decimal(digits.replace(".", "").replace(",", ".") if language == "it" else digits.replace(",", ""))
    except InvalidOperation:
        return None
