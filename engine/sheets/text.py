"""Bytes to text, as editors on Windows save them too."""

import codecs
import re
from collections import Counter

WINDOWS, MS_DOS, MACINTOSH = "cp1252", "cp858", "mac_roman"
_HIGH_BYTE = re.compile(rb"([A-Za-z]?)([\x80-\xff])")
_ACCENTED, _RARER, _SIGNS = "àèéìòù", "äöüßçñ", "°€’“”–…«»²\xa0"


def encoding_of(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, if they show one."""
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if len(start) >= 2 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def code_page(data: bytes) -> str:
    """Of Excel's three for Western Europe, the one in which the lines that are not UTF-8 read most like words."""
    lines = (line for line in data.splitlines() if not line.isascii() and "\ufffd" in line.decode(errors="replace"))
    found = Counter(_HIGH_BYTE.findall(b"\n".join(lines)))

    def likeliness(encoding: str) -> int:
        return sum(
            n * _weight(before.decode(), byte.decode(encoding, "replace")) for (before, byte), n in found.items()
        )

    return max((WINDOWS, MS_DOS, MACINTOSH), key=likeliness)


def _weight(before: str, character: str) -> int:
    if character in _SIGNS:
        return 2
    if character.isupper() and before.islower():
        return 0
    return (3 if before else 1) if character.lower() in _ACCENTED else int(character.lower() in _RARER)


def decode(data: bytes) -> str:
    """Unmarked bytes are UTF-8 or, failing that, Windows-1252. Raises UnicodeDecodeError."""
    if marked := encoding_of(data[:4]):
        return data.decode(marked)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252")
