"""The text of an original: a PDF, a Word document or plain text. Pages end with a form feed."""

import io
import re
import threading
import zipfile
from collections.abc import Iterator
from typing import Any

from engine.errors import Invalid
from engine.model.limits import MEBIBYTE
from engine.model.messages import Message
from engine.sheets.text import decode

FILE_BYTES = 20 * MEBIBYTE
UNPACKED_BYTES = 64 * MEBIBYTE
PAGES = 500
CHARACTERS = 1_000_000
LETTERS_ON_A_PAGE = 80  # fewer are a stamp or a page number on a picture

_PDFIUM = threading.Lock()  # the library is not thread-safe
_WORD = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
_FALLBACK = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"
_WORD_MARKS = {f"{_WORD}tab": " ", f"{_WORD}br": " ", f"{_WORD}cr": " ", f"{_WORD}noBreakHyphen": "-"}
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff]")


def extract_text(content: bytes, name: str) -> str:
    """The format is told from the bytes, not from `name`. Raises Invalid."""
    if len(content) > FILE_BYTES:
        raise Invalid(Message("sources.file_too_large", file=name, most=FILE_BYTES // MEBIBYTE), code="limit_exceeded")
    if b"%PDF-" in content[:1024]:
        text = _pdf_text(content, name)
    elif content.startswith(b"PK\x03\x04"):
        text = _word_text(content, name)
    else:
        text = _plain_text(content, name)
    _require_within_length(len(text), name)
    if not any(character.isalpha() for character in text):
        raise Invalid(Message("sources.no_text", file=name), code="no_text")
    return _CONTROL.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))


def pages_without_text(text: str) -> list[int]:
    pages = text.removesuffix("\f").split("\f") if "\f" in text else []
    return [number for number, page in enumerate(pages, 1) if sum(map(str.isalpha, page)) < LETTERS_ON_A_PAGE]


def _require_within_length(characters: int, name: str) -> None:
    if characters > CHARACTERS:
        raise Invalid(Message("sources.text_too_long", file=name, most=CHARACTERS), code="limit_exceeded")


def _unreadable(name: str) -> Invalid:
    return Invalid(Message("sources.unreadable", file=name), code="bad_file")


def _plain_text(content: bytes, name: str) -> str:
    if content.startswith((_OLD_OFFICE, b"{\\rtf")):
        raise Invalid(Message("sources.old_format", file=name), code="bad_file")
    if content.startswith((b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")):
        raise Invalid(Message("sources.scan", file=name), code="no_text")
    try:
        text = decode(content)
    except UnicodeDecodeError:
        raise _unreadable(name) from None
    if len(_CONTROL.findall(text[:10_000])) * 50 > len(text[:10_000]):
        raise _unreadable(name)
    return text


def _pdf_text(content: bytes, name: str) -> str:
    import pypdfium2

    text = ""
    with _PDFIUM:
        try:
            with pypdfium2.PdfDocument(content) as document:
                count = len(document)
                if count > PAGES:
                    raise Invalid(Message("sources.too_many_pages", file=name, most=PAGES), code="limit_exceeded")
                for page in document:
                    characters = page.get_textpage()
                    _require_within_length(len(text) + characters.count_chars(), name)
                    # PDFium joins a line that ends in a hyphen to the next, be it a footer, and leaves a mark there.
                    text += re.sub("[\x02\ufffe]", "-\n", characters.get_text_range()).replace("\f", " ") + "\f"
                    page.close()
        except pypdfium2.PdfiumError as error:
            if error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD:
                raise Invalid(Message("sources.locked", file=name), code="bad_file") from None
            raise _unreadable(name) from None
    if len(pages_without_text(text)) * 2 > count:
        raise Invalid(Message("sources.scan", file=name), code="no_text")
    return text


def _word_text(content: bytes, name: str) -> str:
    import docx
    from docx.oxml import parse_xml

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
        if unpacked > UNPACKED_BYTES:
            message = Message("sources.unpacks_too_far", file=name, most=UNPACKED_BYTES // MEBIBYTE)
            raise Invalid(message, code="limit_exceeded")
        document = docx.Document(io.BytesIO(content))
        notes = [r.target_part.blob for r in document.part.rels.values() if r.reltype.endswith("notes")]
        parts = [document.element.body, *map(parse_xml, notes)]
        return "\n\n".join(block for part in parts for block in _word_blocks(part))
    except Invalid:
        raise
    except Exception:  # zipfile, zlib, lxml and python-docx each have errors of their own for a damaged file
        raise _unreadable(name) from None


def _word_blocks(holder: Any) -> Iterator[str]:
    """Paragraphs, and tables as rows with tabs. Tracked changes are read as accepted."""
    for element in holder:
        if element.tag == f"{_WORD}p":
            style = element.find(f"{_WORD}pPr/{_WORD}pStyle")
            is_heading = style is not None and re.match("(?i)heading|tit", style.get(f"{_WORD}val", ""))
            is_item = element.find(f"{_WORD}pPr/{_WORD}numPr") is not None
            yield ("### " if is_heading else "- " if is_item else "") + _word_run(element)
        elif element.tag == f"{_WORD}tr":
            yield "\t".join(_word_run(cell).strip() for cell in element if cell.tag != f"{_WORD}trPr")
        else:
            yield from _word_blocks(element)


def _word_run(element: Any) -> str:
    if element.tag in (f"{_WORD}pPr", f"{_WORD}moveFrom", _FALLBACK):
        return ""
    if element.tag == f"{_WORD}t":
        return str(element.text or "")
    inner = _WORD_MARKS.get(element.tag) or "".join(map(_word_run, element))
    return f"{inner} " if element.tag == f"{_WORD}p" else inner
