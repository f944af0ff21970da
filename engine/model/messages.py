"""Refusals and findings as a code with arguments, worded from a catalogue for each language.

`Message("request.missing_fact", fact=Named("prezzo", "Prezzo"))` is the text under `missing_fact` in
ui_templates/messages/en/request.yaml, and can be used wherever text can. `in_language(message, "it")` words it again
from it/request.yaml. Joining or formatting a Message gives plain text that cannot be worded again: hand it to another
Message as an argument instead.

In a catalogue, `{name}` is an argument, and `{{` a brace. An entry may be `{one: …, other: …}`, chosen by the argument
`count`. An argument is one of:

- text, or an integer (`{limit:,}` groups its thousands as the language does);
- another Message;
- a `Named` thing: `{fact}` is its name, for programs, and `{fact.label}` its label, for people;
- a list of these: `{options}` has commas between them, `{options:and}` and `{options:or}` a word before the last.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from string import Formatter
from typing import Any, TypeAlias

import yaml

from engine.model import data
from engine.model.records import record

ENGLISH = "en"
LANGUAGES = (ENGLISH, "it")
_STORED = "$message"
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@record
class Named:
    name: str
    label: str


Argument: TypeAlias = "str | int | Named | Sequence[Argument]"


class Message(str):
    """The English text, which remembers what it was made from."""

    code: str
    arguments: Mapping[str, Argument]

    def __new__(cls, code: str, /, **arguments: Argument) -> "Message":
        message = super().__new__(cls, _worded(code, arguments, ENGLISH))
        message.code, message.arguments = code, arguments
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Argument]]:
        return (self.code,), dict(self.arguments)


def in_language(text: str, language: str) -> str:
    """Text that is no Message, such as a rulebook's own words, stays as it is."""
    return _worded(text.code, text.arguments, language) if isinstance(text, Message) and language != ENGLISH else text


def all_in_language(data: Any, language: str) -> Any:
    """JSON data, with each Message in it worded."""
    return _with_messages(data, lambda message: str(in_language(message, language)))


def all_to_stored(data: Any) -> Any:
    """JSON data, with each Message in it kept whole. `all_from_stored` gives it back."""
    return _with_messages(data, lambda message: {_STORED: to_stored(message)})


def all_from_stored(data: Any) -> Any:
    if isinstance(data, dict):
        return from_stored(data[_STORED]) if _STORED in data else {k: all_from_stored(v) for k, v in data.items()}
    return [all_from_stored(item) for item in data] if isinstance(data, list) else data


def _with_messages(data: Any, change: Callable[[Message], Any]) -> Any:
    if isinstance(data, dict):
        return {key: _with_messages(value, change) for key, value in data.items()}
    if isinstance(data, list):
        return [_with_messages(item, change) for item in data]
    return change(data) if isinstance(data, Message) else data


def message_of(error: BaseException) -> str:
    """What an exception was raised with: `str(error)` would keep only its English."""
    return error.args[0] if len(error.args) == 1 and isinstance(error.args[0], Message) else str(error)


def to_stored(argument: Argument) -> Any:
    """As JSON, to be worded later in its reader's language. `from_stored` gives it back."""
    if isinstance(argument, Message):
        stored = {name: to_stored(inner) for name, inner in argument.arguments.items()}
        return {"code": argument.code, "arguments": stored, "text": str(argument)}
    if isinstance(argument, Named):
        return {"name": argument.name, "label": argument.label}
    return argument if isinstance(argument, str | int) else [to_stored(item) for item in argument]


def from_stored(stored: Any) -> Any:
    """A message that this release cannot word comes back as the English that was stored with it."""
    if isinstance(stored, list):
        return [from_stored(item) for item in stored]
    if not isinstance(stored, dict):
        return stored
    if "code" not in stored:
        return Named(stored["name"], stored["label"])
    try:
        return Message(stored["code"], **{name: from_stored(inner) for name, inner in stored["arguments"].items()})
    except (KeyError, OSError):
        return stored["text"]


@cache
def catalogue(language: str, area: str) -> dict[str, Any]:
    text = (data.TEMPLATES / "messages" / language / f"{area}.yaml").read_text(encoding="utf-8")
    entries: dict[str, Any] = yaml.load(text, _Loader)  # the base loader builds only text, lists and mappings
    return entries


def _worded(code: str, arguments: Mapping[str, Argument], language: str) -> str:
    area, _, name = code.partition(".")
    entry = catalogue(language, area)[name]
    if isinstance(entry, dict):
        entry = entry["one" if arguments["count"] == 1 else "other"]
    return "".join(
        text + (_written(arguments[field], part, style, language) if field else "")
        for text, field, part, style in _pieces(entry)
    )


@cache
def _pieces(entry: str) -> list[tuple[str, str, str, str]]:
    return [
        (text, *(field or "").partition(".")[::2], style or "") for text, field, style, _ in Formatter().parse(entry)
    ]


def _written(argument: Argument, part: str, style: str, language: str) -> str:
    if isinstance(argument, Named):
        return argument.label if part == "label" else argument.name
    if isinstance(argument, str):
        return in_language(argument, language)
    if isinstance(argument, int):
        return format(argument, style).replace(",", catalogue(language, "common")["thousands_mark"])
    items = [_written(item, part, "", language) for item in argument]
    if style and len(items) > 1:
        return _worded(f"common.{style}", {"first": ", ".join(items[:-1]), "last": items[-1]}, language)
    return ", ".join(items)
