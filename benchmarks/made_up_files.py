"""Made-up requests as files. The tables have a row for each loss, and one for each plot that had none."""

import csv
import json
import random
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from itertools import chain, islice
from pathlib import Path
from string import ascii_uppercase
from typing import Any
from xml.sax.saxutils import escape

Json = dict[str, Any]
_ROWS_IN_A_SHEET = 1_048_576
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN, _RELATED = f"{_SCHEMAS}/spreadsheetml/2006/main", f"{_SCHEMAS}/officeDocument/2006/relationships"


def write_lines(made: Iterable[Json], path: Path) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.writelines(json.dumps(request, ensure_ascii=False) + "\n" for request in made)


def write_csv(made: Iterable[Json], path: Path, piles: int = 8) -> None:
    """As an Italian office saves it. A certificate's rows are scattered over `piles` parts of the file."""
    chance, rows = random.Random(1), _table(made, _typed)
    with ExitStack() as stack, path.open("w", encoding="cp1252", newline="") as whole:
        csv.writer(whole, delimiter=";").writerow(next(rows))
        files = [stack.enter_context(tempfile.TemporaryFile("w+", encoding="cp1252", newline="")) for _ in range(piles)]
        writers = [csv.writer(file, delimiter=";") for file in files]
        for row in rows:
            chance.choice(writers).writerow(row)
        for file in files:
            file.seek(0)
            shutil.copyfileobj(file, whole)


def write_workbook(made: Iterable[Json], path: Path) -> None:
    """With shared texts, as Excel saves it; a library would take minutes. A full sheet goes on in another."""
    texts: dict[str, int] = {}

    def text(written: str) -> str:
        return f' t="s"><v>{texts.setdefault(written, len(texts))}</v></c>'

    def cell(name: str, value: Any) -> str:
        return f"><v>{value}</v></c>" if isinstance(value, int | float) else text(_typed(name, value))

    rows, count = _table(made, cell), 0
    header = list(map(text, next(rows)))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as book:
        for count, first in enumerate(rows, 1):
            with book.open(f"xl/worksheets/sheet{count}.xml", "w") as sheet:
                sheet.write(f'<worksheet xmlns="{_MAIN}"><sheetData>'.encode())
                for number, row in enumerate(islice(chain([header, first], rows), _ROWS_IN_A_SHEET), 1):
                    end = f'{number}"'
                    cells = [f'<c r="{ascii_uppercase[at]}{end}{one}' for at, one in enumerate(row) if one]
                    sheet.write(f'<row r="{end} spans="1:{len(header)}">{"".join(cells)}</row>'.encode())
                sheet.write(b"</sheetData></worksheet>")
        shared = "".join(f"<si><t>{escape(written)}</t></si>" for written in texts)
        book.writestr("xl/sharedStrings.xml", f'<sst xmlns="{_MAIN}">{shared}</sst>')
        _write_index(book, range(1, count + 1))


def _write_index(book: zipfile.ZipFile, numbers: range) -> None:
    def relationships(parts: list[tuple[str, str]]) -> str:
        listed = (
            f'<Relationship Id="r{at}" Type="{_RELATED}/{kind}" Target="{name}"/>'
            for at, (kind, name) in enumerate(parts, 1)
        )
        return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(listed)}</Relationships>'

    parts = [*(("worksheet", f"worksheets/sheet{n}.xml") for n in numbers), ("sharedStrings", "sharedStrings.xml")]
    sheets = "".join(f'<sheet name="Sheet{n}" sheetId="{n}" r:id="r{n}"/>' for n in numbers)
    types = '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    for kind, name in [("sheet.main", "workbook.xml"), *parts]:
        content = f"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"
        types += f'<Override PartName="/xl/{name}" ContentType="{content}"/>'
    book.writestr("[Content_Types].xml", f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">{types}</Types>')
    book.writestr("_rels/.rels", relationships([("officeDocument", "xl/workbook.xml")]))
    book.writestr("xl/_rels/workbook.xml.rels", relationships(parts))
    workbook = f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATED}"><sheets>{sheets}</sheets></workbook>'
    book.writestr("xl/workbook.xml", workbook)


def _table(made: Iterable[Json], cell: Callable[[str, Any], str]) -> Iterator[list[Any]]:
    """The header, and then the rows."""
    rows = (row for request in made for row in _rows(request, cell))
    first = next(rows)
    yield (columns := list(first | {"partita.quantita_indennizzabile": ""} if "partita.quantita" in first else first))
    yield from (list(map(row.get, columns)) for row in chain([first], rows))


def _rows(request: Json, cell: Callable[[str, Any], str]) -> Iterator[Json]:
    def named(thing: str, facts: Json, *left_out: str) -> Json:
        return {f"{thing}.{name}": cell(name, value) for name, value in facts.items() if name not in left_out}

    head = named("certificato", request["certificato"], "partite")
    plots = {plot["id"]: head | named("partita", plot) for plot in request["certificato"]["partite"]}
    spared = dict(plots)
    for event in request["sinistri"]:
        own = named("sinistro", event, "danni")
        for loss in event["danni"]:
            spared.pop(loss["partita"], None)
            row = plots[loss["partita"]] | own | named("danno", loss, "partita", "voci")
            yield from (row | named("voce", item) for item in loss.get("voci", [{}]))
    yield from spared.values()


def _typed(name: str, value: Any) -> str:
    if name.startswith("data"):
        return f"{value[8:10]}/{value[5:7]}/{value[:4]} {value[11:]}".strip()
    return ", ".join(value) if isinstance(value, list) else str(value).replace(".", ",")
