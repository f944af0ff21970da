"""The CSV files and workbooks that a rulebook's YAML names. Among its files they are texts, like the others."""

import base64
import io
import re
from collections.abc import Callable, Iterator

from engine.errors import Invalid
from engine.model.messages import Message
from engine.sheets.faults import unreadable
from engine.sheets.rows import Sheet

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_ENCODED = "data:;base64,"
_NAMING = re.compile(r"""\b(?:rows|file)["']?[ \t]*:\s*(?:&\S+\s+)?["']?([\w .()/-]+)(?=["',}\r\n]|\Z)""")
_COMMENT = re.compile(r"(?<!\S)#.*")


def is_attachment(name: str) -> bool:
    return name.lower().endswith(SUFFIXES)


def attachment_text(content: bytes) -> str:
    """UTF-8 stays as it is, and anything else becomes a data URL, so that the very bytes come back."""
    try:
        text = content.decode("utf-8")
    except UnicodeDecodeError:
        text = "\0"
    return _ENCODED + base64.b64encode(content).decode() if "\0" in text or text.startswith(_ENCODED) else text


def attachment_bytes(text: str) -> bytes:
    """Raises ValueError if it is neither text nor base 64."""
    return base64.b64decode(text[len(_ENCODED) :], validate=True) if text.startswith(_ENCODED) else text.encode()


def names_in(yaml: str) -> list[str]:
    """The attachments that a YAML text names. A portfolio that only lies in the folder is no part of the rulebook."""
    lowered = yaml.lower()
    if not any(suffix in lowered for suffix in SUFFIXES):
        return []
    return [name.strip() for name in _NAMING.findall(_COMMENT.sub("", yaml)) if is_attachment(name.strip())]


def sheets_of(name: str, text: str, recognised: Callable[[list[str]], int]) -> Iterator[Sheet]:
    """Raises Invalid, here or while the rows are read."""
    from engine.sheets.opening import open_sheets  # most answers read no file

    try:
        content = attachment_bytes(text)
    except ValueError:
        raise unreadable(name, Message("loading.bad_attachment")) from None
    if not content:
        raise Invalid(Message("loading.empty_attachment", file=name))
    return open_sheets(io.BytesIO(content), name, recognised)[0]
