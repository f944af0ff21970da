"""The engine and the reader of portfolios write English. `engine_messages/` has their messages in other languages."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cache

import yaml

from engine.model import TEMPLATES, Contract

FOLDER = TEMPLATES / "workbench" / "engine_messages"
SLOT = re.compile(r"<(\w+)>")
_LONGEST = 1500  # a longer one quotes a user's text at length, and is left as it is


def translated(message: str, language: str, contract: Contract | None = None) -> str:
    """What the file does not know stays in English. With a contract, its parts go by their titles."""
    return _translated(message, language, _titles(contract)) if len(message) <= _LONGEST else message


@cache
def sentences(language: str) -> dict[str, dict[str, str]]:
    """Under "" the whole messages, and under a slot's name the words that fit only there."""
    files = [file for name in (language, f"{language}-portfolios") if (file := FOLDER / f"{name}.yaml").exists()]
    entries = {key: words for file in files for key, words in yaml.load(file.read_bytes(), yaml.BaseLoader).items()}
    slots = {name: words for name, words in entries.items() if isinstance(words, dict)}
    return {"": {sentence: words for sentence, words in entries.items() if sentence not in slots}, **slots}


def _translated(message: str, language: str, titles: Mapping[str, Mapping[str, str]], slot_name: str = "") -> str:
    patterns = _patterns(language).get(slot_name) or _patterns(language).get("", [])
    matches = ((found, words) for pattern, words in patterns if (found := pattern.fullmatch(message)))
    if (first := next(matches, None)) is None:
        return message
    found, words = first

    def filled(slot: re.Match[str]) -> str:
        name, text = slot[1], found[slot[1]]
        if name[0].isupper():
            return _translated(text, language, titles, name)
        return titles.get(name.rstrip("0123456789"), {}).get(text, text)

    return SLOT.sub(filled, words)


@cache
def _patterns(language: str) -> dict[str, list[tuple[re.Pattern[str], str]]]:
    def pattern(sentence: str) -> re.Pattern[str]:
        def group(slot: re.Match[str]) -> str:
            is_quoted = slot.string[: slot.start()].endswith("'")
            return f"(?P<{slot[1]}>[^']*)" if is_quoted else f"(?P<{slot[1]}>.+?)"

        return re.compile(SLOT.sub(group, re.escape(sentence)), re.DOTALL)

    return {name: [(pattern(a), b) for a, b in known.items()] for name, known in sentences(language).items()}


def _titles(contract: Contract | None) -> dict[str, dict[str, str]]:
    if contract is None:
        return {}
    fields = [field for thing in contract.things.values() for field in (*thing.facts.values(), *thing.values.values())]
    namesakes = Counter(field.name for field in fields)
    return {
        "clause": {name: clause.title for name, clause in contract.clauses.items()},
        "table": {name: table.title for name, table in contract.tables.items()},
        "value": {name: f.label for f in fields for name in (f.full_name, f.name) if namesakes[name] < 2},
        "question": {name: question.label for name, question in contract.questions.items()},
    }
