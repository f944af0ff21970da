"""Runs the checks in order, going on past each error for as long as what follows can still be trusted."""

from zoneinfo import ZoneInfoNotFoundError

from engine.check.adjustments import read_adjustments
from engine.check.clauses import declare_clauses, read_rules
from engine.check.dependencies import check_dependencies
from engine.check.places import read_places
from engine.check.questions import declare_questions, read_questions
from engine.check.roles import read_roles
from engine.check.table_files.layout import Shape
from engine.check.tables import read_tables, shape_of
from engine.check.things import read_thing_formulas, read_things
from engine.check.vocabulary import read_articles, read_choices, read_groups, read_readings
from engine.load.merged import merged
from engine.load.nodes import Items, Map
from engine.load.schema import validate
from engine.load.source import Source
from engine.model.calendar import Calendar
from engine.model.contract import Contract
from engine.model.diagnostics import Report
from engine.model.figures import as_written, read_date
from engine.model.messages import Message, message_of
from engine.model.things import FIRST_FREE_SLOT, Thing

# How deep in each section an entry lies that can be set aside while the rest is checked.
_ENTRY_DEPTH = {"facts": 3, "values": 3} | dict.fromkeys(
    ("clauses", "tables", "groups", "readings", "articles", "questions", "glossary", "places"), 2
)


def validated_document(sources: list[Source], report: Report) -> Map:
    """Raises RulebookError where it is too broken to be checked further; lesser errors stay in `report`."""
    document = merged(sources, report)
    if any(found.code in ("yaml_syntax", "limit_exceeded") for found in report.diagnostics):
        report.raise_errors()  # a whole file is missing, so every name in it would be reported too
    absent = [key for key in ("format", "title", "version", "locale") if key not in document]
    for key in absent:
        report.error("missing_key", Message("declarations.key_needed", key=key), document.place)
    if not _set_aside(document, validate(document, "rulebook", report), report) or absent:
        report.raise_errors()
    return document


def build_contract(document: Map, switched: dict[str, str], report: Report) -> Contract:
    """Raises RulebookError. `switched` chooses other options of open readings."""
    contract = _header(document, report)
    read_choices(document, contract, report)
    read_groups(document, contract, report)
    read_places(document, contract, report)
    read_readings(document, switched, contract, report)
    read_articles(document, contract)
    read_things(document, contract, report)
    read_tables(document, contract, report)
    declare_questions(document, contract, report)
    declare_clauses(document, contract, report)
    read_thing_formulas(document, contract, report)
    read_rules(document, contract, report)
    read_questions(document, contract, report)
    read_roles(document, contract, report)
    read_adjustments(document, contract, report)
    check_dependencies(contract, document.get("abstract", False), report)
    report.raise_errors()
    return contract


def table_shape(document: Map, name: str) -> Shape:
    """What one table is read with, whatever is wrong elsewhere in the document. Raises RulebookError."""
    report, needed = Report(), Map(document.place)
    for key in document.keys() & {"id", "title", "version", "locale", "choices", "groups", "places"}:
        needed.take(document, key, document[key])
    spec, tables = document.section("tables").section(name).copy(), Map(document.place)
    spec.put("rows", Map(spec.place), spec.place, spec.place)
    tables.put(name, spec, spec.place, spec.place)
    needed.put("tables", tables, spec.place, spec.place)
    validate(needed, "rulebook", report)
    if absent := {"id", "title", "version", "locale"} - needed.keys():
        report.error("missing_key", Message("declarations.key_needed", key=min(absent)), document.place)
    report.raise_errors()
    contract = _header(needed, report)
    for read in (read_choices, read_groups, read_places):
        read(needed, contract, report)
    shape = shape_of(spec, contract, report)
    report.raise_errors()
    return shape


def with_supplied_rows(document: Map, tables: Map, report: Report) -> Map:
    """The document with rows in tables that are marked `supplied`."""
    supplied = {name: spec for name, spec in document.section("tables").items() if spec.get("supplied")}
    changed = document.copy()
    changed["tables"] = document.section("tables").copy()
    for name, rows, place in tables.entries():
        if name in supplied:
            changed["tables"][name] = supplied[name].copy()
            changed["tables"][name].put("rows", rows, place, place)
        else:
            report.unknown(Message("unknown.supplied_table"), name, supplied, place)
    return changed


def _set_aside(document: Map, unfit: list[tuple[str | int, ...]], report: Report) -> bool:
    """Takes out the entries that failed the schema. False if something failed that the rest cannot do without."""
    if any(len(path) < _ENTRY_DEPTH.get(str(path[0]), len(path) + 1) for path in unfit if path) or () in unfit:
        return False
    entries = {path[: _ENTRY_DEPTH[str(path[0])]] for path in unfit}
    for *parents, key in sorted(entries, reverse=True):
        holder = document
        for parent in parents:
            if isinstance(holder[str(parent)], Map | Items):  # other loads share it
                holder[str(parent)] = holder[str(parent)].copy()
            holder = holder[str(parent)]
        entry = holder.pop(key)  # type: ignore[arg-type]
        report.broken.add(str(entry.get("id") if isinstance(key, int) and isinstance(entry, Map) else key))
    return True


def _header(document: Map, report: Report) -> Contract:
    locale, effective_from = document["locale"], None
    try:
        calendar = Calendar(str(locale["time_zone"]), str(locale["holidays"]))
    except (ZoneInfoNotFoundError, ValueError, OSError):
        report.error("unknown_name", Message("unknown.time_zone", name=locale["time_zone"]), locale.places["time_zone"])
        calendar = Calendar("UTC", "")
    try:
        effective_from = read_date(document["effective_from"]) if "effective_from" in document else None
    except ValueError as error:
        report.error(
            "bad_figure",
            Message("declarations.not_a_date", reason=message_of(error)),
            document.places["effective_from"],
        )
    return Contract(
        str(document["id"]),
        str(document["title"]),
        as_written(document["version"]),
        str(document.get("issuer", "")),
        str(document.get("summary", "")).strip(),
        effective_from,
        str(locale["language"]),
        str(locale["currency"]),
        calendar,
        Thing("request", "", document.place),
        {term: str(meaning).strip() for term, meaning in document.section("glossary").items()},
        slots=FIRST_FREE_SLOT,
    )
