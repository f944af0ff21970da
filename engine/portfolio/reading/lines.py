"""JSON Lines, cut into parcels without looking inside a line."""

import codecs
import io
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

from engine.model.limits import REQUEST_BYTES
from engine.sheets.text import encoding_of

# JSON allows this character nowhere, so a line that could not be decoded is refused, and no other.
UNDECODABLE = "\x01"
codecs.register_error("clausola.mark", lambda error: (UNDECODABLE, getattr(error, "end", 0)))


class Lines(NamedTuple):
    file: str
    first: int  # the number of its first line
    data: bytes


def line_parcels(file: BinaryIO, name: str, size: int) -> Iterator[Lines]:
    marked = encoding_of(file.read(4))
    is_wide = marked not in (None, "utf-8-sig")
    file.seek(len(codecs.BOM_UTF8) if marked == "utf-8-sig" else 0)
    # Latin-1 leaves bytes as they are, for each line to be decoded by itself.
    text, first = io.TextIOWrapper(file, marked if is_wide else "latin-1", "clausola.mark"), 1
    try:
        while block := text.read(size):
            rest = "" if block.endswith("\n") else text.readline(REQUEST_BYTES + 1)
            data = (block + rest).encode("utf-8" if is_wide else "latin-1")
            if len(rest) > REQUEST_BYTES and not rest.endswith("\n"):  # enough of it is kept for it to be refused
                while (dropped := text.readline(size)) and not dropped.endswith("\n"):
                    pass
                data += b"-\n"
            yield Lines(name, first, data)
            first += data.count(b"\n")
    finally:
        if not file.closed:
            text.detach()
