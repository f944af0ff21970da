"""Bytes to text, as editors on Windows save them too."""

import codecs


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


def decode(data: bytes) -> str:
    """Unmarked bytes are UTF-8 or, failing that, Windows-1252. Raises UnicodeDecodeError."""
    if marked := encoding_of(data[:4]):
        return data.decode(marked)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1252")
