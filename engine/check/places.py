"""Reads the declarations of lists of places. A list's file is opened only when a place is looked for."""

from functools import lru_cache, partial

from engine.errors import Invalid
from engine.load.attachments import is_attachment, sheets_of
from engine.load.nodes import Map
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.places import Location, Places, Spelling
from engine.model.problems import CannotCompute

COLUMNS = ["code", "name", "within", "kind", "also"]


def read_places(document: Map, contract: Contract, report: Report) -> None:
    for name, spec, place in document.section("places").entries():
        text = attached(str(spec["file"]), spec.places["file"], report)
        short = spec.section("abbreviations")
        spelling = Spelling(
            {plain_text(str(word)): plain_text(form) for form in short for word, _ in short.listed(form)},
            frozenset(plain_text(str(word)) for word, _ in spec.listed("optional_words")),
            tuple(plain_text(str(words)) for words, _ in spec.listed("others")),
        )
        read = partial(_locations, str(spec["file"]), text or "")
        contract.places[name] = Places(str(spec["title"]), spelling, read, place, text or "")


def attached(name: str, place: Place, report: Report) -> str | None:
    """The file of that name beside the YAML that names it."""
    files = place.document.folder
    if is_attachment(name) and name in files:
        return files[name]
    report.error("bad_file", Message("loading.no_attachment", file=name), place)
    return None


@lru_cache(maxsize=4)  # every rulebook of a country, and every variant of each, names the same list
def _locations(name: str, text: str) -> list[Location]:
    found = []
    try:
        sheet = next(sheets_of(name, text, lambda cells: len(set(cells) & set(COLUMNS))), None)
        if sheet is None or next(sheet.rows, (0, []))[1] != COLUMNS:
            raise CannotCompute(Message("places.bad_header", file=name, columns=COLUMNS))
        for number, cells, fault in sheet.rows:
            code, title, within, kind, also, *more = *cells, *[""] * (len(COLUMNS) - len(cells))
            if code and title and not (fault or more or "\n" in title + also):
                found.append(Location(code, title, within, kind, tuple(also.split("|")) if also else ()))
            elif any(cells):
                raise CannotCompute(Message("places.bad_row", file=name, row=number))
    except Invalid as error:
        raise CannotCompute(error.message) from None
    return found
