"""Tells a file's format from its content. The reader of a rare format is imported only when one is met."""

from collections.abc import Callable, Iterator
from typing import BinaryIO

from engine.model.messages import Message
from engine.sheets.archive import Archive
from engine.sheets.delimited import delimited_sheet
from engine.sheets.faults import undamaged, unreadable
from engine.sheets.rows import Sheet
from engine.sheets.text import encoding_of
from engine.sheets.workbook import Workbook

ZIP, COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_OPEN_DOCUMENT = b"application/vnd.oasis.opendocument.spreadsheet"


def open_sheets(
    file: BinaryIO, name: str, recognised: Callable[[list[str]], int]
) -> tuple[Iterator[Sheet], Callable[[], float]]:
    """Its sheets, and what tells the share of them read so far. `recognised` counts the known headings in a row."""
    start, size = file.read(8192), file.seek(0, 2)
    file.seek(0)
    if start.startswith(ZIP):
        with undamaged(name):
            archive = Archive(file, name)
            return _zipped(archive), lambda: archive.done / archive.size
    if start.startswith(COMPOUND):
        from engine.sheets.old_workbook import old_sheets

        return old_sheets(file, name), lambda: 1
    text = start.decode(encoding_of(start[:4]) or "latin-1", "ignore").lstrip()
    if text.startswith("<") and (sheets := _marked_up(file, name, text)):
        return sheets, lambda: file.tell() / size
    return iter([delimited_sheet(file, name, recognised)]), lambda: file.tell() / size


def _zipped(archive: Archive) -> Iterator[Sheet]:
    main = archive.related("").get("officeDocument", "") if "_rels/.rels" in archive.parts else ""
    if main.endswith("workbook.xml"):
        return Workbook(archive, main).sheets()
    if main.endswith("workbook.bin"):
        from engine.sheets.binary_workbook import BinaryWorkbook

        return BinaryWorkbook(archive, main).sheets()
    if "mimetype" in archive.parts and next(archive.blocks("mimetype"), b"").startswith(_OPEN_DOCUMENT):
        from engine.sheets.open_document import open_document_sheets

        return open_document_sheets(archive.blocks("content.xml", counted=True), archive.name)
    raise unreadable(archive.name, Message("portfolio.not_xlsx"))


def _marked_up(file: BinaryIO, name: str, start: str) -> Iterator[Sheet] | None:
    from engine.sheets.html_tables import html_sheets, is_html
    from engine.sheets.markup import text_blocks
    from engine.sheets.open_document import open_document_sheets
    from engine.sheets.xml_workbook import is_xml_workbook, xml_sheets

    utf8 = (block.encode() for block in text_blocks(file))
    if is_xml_workbook(start):
        return xml_sheets(utf8, name)
    if "<office:document" in start:
        return open_document_sheets(utf8, name)
    if is_html(start):
        return html_sheets(text_blocks(file), name)
    if start.startswith("<?xml"):
        raise unreadable(name, Message("portfolio.unknown_format"))
    return None
