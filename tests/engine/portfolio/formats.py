"""Rows saved in the formats that XlsxWriter does not write. A float is a number, and a Formatted one has a format."""

import io
import struct
import zipfile
from html import escape

from tests.engine.portfolio.files import Formatted

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_ODF = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
)


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def rezipped(content, old, new):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    return zipped({name: part.replace(old, new) for name, part in parts.items()})


def _shown(cell):
    return f"{cell.value * 100:.0f}%" if "%" in cell.code else f"{cell.value:.0f}{cell.code[1:].strip(chr(34))}"


def as_ods(rows, hidden=()):
    def cell(one):
        if isinstance(one, str):
            return f'<table:table-cell office:value-type="string"><text:p>{escape(one)}</text:p></table:table-cell>'
        one = one if isinstance(one, Formatted) else Formatted(one, "0")
        kind = "percentage" if "%" in one.code else "float"
        note = "<office:annotation><text:p>vedi 2016</text:p></office:annotation>"
        start = f'<table:table-cell office:value-type="{kind}" office:value="{one.value}">'
        return f"{start}{note}<text:p>{_shown(one)}</text:p></table:table-cell>"

    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    lines = [
        f'<table:table-row table:visibility="{"filter" if at in hidden else "visible"}">'
        f"{''.join(map(cell, cells))}{rest}</table:table-row>"
        for at, cells in enumerate(rows)
    ]
    lines.append(f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>')
    table = f'<table:table table:name="Dati">{"".join(lines)}</table:table>'
    body = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": "<manifest/>",
            "content.xml": f"<office:document-content {_ODF}>{body}</office:document-content>",
        }
    )


def as_html(rows, hidden=()):
    def cell(one):
        if isinstance(one, Formatted):
            return f'<td x:num="{one.value}">{_shown(one)}'
        return f"<td>{escape(one) or '&nbsp;' if isinstance(one, str) else one}"

    lines = (
        f"<tr{' style=display:none' * (at in hidden)}>{''.join(map(cell, cells))}" for at, cells in enumerate(rows)
    )
    head = '<meta charset="iso-8859-1"><style>td {color: black}</style>'
    return f"\r\n<html>{head}<table>{''.join(lines)}</table></html>".encode("cp1252")


def as_excel_xml(rows, hidden=()):
    codes = list({cell.code: None for cells in rows for cell in cells if isinstance(cell, Formatted)})

    def cell(at, one):
        style = f' ss:StyleID="s{codes.index(one.code)}"' if isinstance(one, Formatted) else ""
        kind, value = ("String", escape(one)) if isinstance(one, str) else ("Number", getattr(one, "value", one))
        return f'<Cell ss:Index="{at}"{style}><Data ss:Type="{kind}">{value}</Data></Cell>' if one != "" else ""

    styles = (
        f'<Style ss:ID="s{at}"><NumberFormat ss:Format="{escape(code)}"/></Style>' for at, code in enumerate(codes)
    )
    lines = (
        f'<Row ss:Hidden="{int(number in hidden)}">{"".join(cell(*pair) for pair in enumerate(cells, 1))}</Row>'
        for number, cells in enumerate(rows)
    )
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    sheet = f'<Worksheet ss:Name="Dati"><Table>{"".join(lines)}</Table></Worksheet>'
    book = f'<Workbook xmlns="{space}" xmlns:ss="{space}"><Styles>{"".join(styles)}</Styles>{sheet}</Workbook>'
    return f'<?xml version="1.0"?>\n{book}'.encode()


def as_xlsb(rows, hidden=()):
    def variable(number):
        return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + variable(number >> 7)

    def record(kind, *parts):
        return variable(kind) + variable(len(data := b"".join(parts))) + data

    def wide(text):
        return struct.pack("<I", len(text)) + text.encode("utf-16-le")

    def relations(**targets):
        one = '<Relationship Id="{0}" Type="{1}/{0}" Target="{2}"/>'
        return f"<Relationships>{''.join(one.format(k, _RELATIONS, t) for k, t in targets.items())}</Relationships>"

    codes = ["General", *{cell.code: None for cells in rows for cell in cells if isinstance(cell, Formatted)}]
    texts = list({cell: None for cells in rows for cell in cells if isinstance(cell, str)})
    sheet = [record(129), record(148, struct.pack("<4I", 0, len(rows) - 1, 0, len(rows[0]) - 1)), record(145)]
    for number, cells in enumerate(rows):
        sheet.append(record(0, struct.pack("<IIHBBBI", number, 0, 300, 0, 0x10 * (number in hidden), 0, 0)))
        for at, cell in enumerate(cells):
            value, style = (cell.value, codes.index(cell.code)) if isinstance(cell, Formatted) else (cell, 0)
            start = struct.pack("<II", at, style)
            if isinstance(value, str):
                sheet.append(record(7, start, struct.pack("<I", texts.index(value))))
            elif isinstance(value, int):
                sheet.append(record(2, start, struct.pack("<i", value << 2 | 2)))
            else:
                sheet.append(record(5, start, struct.pack("<d", value)))
    count = struct.pack("<I", len(codes))
    styles = [record(615, count), *(record(44, struct.pack("<H", 164 + at), wide(c)) for at, c in enumerate(codes))]
    styles += [record(616), record(617, count)]
    styles += [record(47, struct.pack("<HH", 0, 164 + at), bytes(12)) for at in range(len(codes))]
    shared = [record(159, struct.pack("<II", *[len(texts)] * 2)), *(record(19, b"\0", wide(text)) for text in texts)]
    listed = record(156, struct.pack("<II", 0, 1), wide("worksheet"), wide("Dati"))
    return zipped(
        {
            "_rels/.rels": relations(officeDocument="xl/workbook.bin"),
            "xl/_rels/workbook.bin.rels": relations(
                worksheet="worksheets/sheet1.bin", styles="styles.bin", sharedStrings="sharedStrings.bin"
            ),
            "xl/workbook.bin": record(131) + record(143) + listed + record(144) + record(157, bytes(26)) + record(132),
            "xl/worksheets/sheet1.bin": b"".join([*sheet, record(146), record(130)]),
            "xl/styles.bin": b"".join([*styles, record(618)]),
            "xl/sharedStrings.bin": b"".join([*shared, record(160)]),
        }
    )
