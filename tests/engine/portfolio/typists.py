"""Lays requests out in a template's columns, as a person would type them."""

from datetime import date, datetime
from decimal import Decimal

from engine.portfolio.layout import lineage


def on_sheets(layout, requests):
    """Each sheet's header and rows. `requests` maps keys to requests."""
    sheets = {}
    for name, columns in layout.sheets().items():
        owner = max((column.fact.thing for column in columns), key=lambda thing: len(lineage(thing)), default=None)
        owner = owner and next((thing for thing in lineage(owner) if thing.many), None)
        rows = [
            _row(layout, columns, key, about)
            for key, request in requests.items()
            for about in _each(layout, owner, request)
        ]
        sheets[name] = [_header(layout, columns), *rows]
    return sheets


def on_one_sheet(layout, requests):
    """A row for each item of each list, with all that holds it or that it names repeated."""
    columns, rows = layout.single_sheet(), []
    for key, request in requests.items():
        found = []
        for owner in (None, *(thing for thing in layout.things if thing.many)):
            found += [_with_targets(layout, about, request) for about in _each(layout, owner, request)]
        held = [{id(thing) for thing in about.values()} for about in found]
        rows += [
            _row(layout, columns, key, about)
            for about, own in zip(found, held, strict=True)
            if not any(own < other for other in held)
        ]
    return [_header(layout, columns), *rows]


def _header(layout, columns):
    return [layout.key_label, *map(layout.heading, columns)]


def _each(layout, owner, request):
    """For each item of the list, the things that its row speaks of."""
    found = [{layout.contract.request: request}]
    for thing in reversed(lineage(owner)) if owner else ():
        found = [
            about | {thing: item}
            for about in found
            for item in (about[thing.parent].get(thing.key, []) if thing.many else [about[thing.parent][thing.key]])
        ]
    for about in found:
        for thing in layout.things:
            if not thing.many and thing.key in about.get(thing.parent, {}):
                about[thing] = about[thing.parent][thing.key]
    return found


def _with_targets(layout, about, request):
    for thing, facts in list(about.items()):
        for fact in (fact for fact in thing.facts.values() if thing.many and fact.link and fact.name in facts):
            name = fact.link.identifier.name
            named = (other for other in _each(layout, fact.link, request) if other[fact.link][name] == facts[fact.name])
            about = next(named, {fact.link: {name: facts[fact.name]}}) | about
    return about


def _row(layout, columns, key, about):
    return [key, *(_cell(layout, column, about.get(column.fact.thing, {}).get(column.fact.name)) for column in columns)]


def _cell(layout, column, value):
    found = column.type
    if column.option and value:
        value = value.get(column.option)
    if value is None:
        return None
    if found.is_numeric:
        return Decimal(str(value))
    if found.kind == "boolean":
        return "Sì" if value else "No"
    if found.kind in ("date", "time"):
        moment = datetime.fromisoformat(str(value))
        if len(str(value)) == len("2025-07-31"):
            return moment.date()
        # A workbook's date holds no offset, and does not tell midnight from no hour.
        return str(value) if moment.tzinfo or not (moment.hour or moment.minute) else moment
    if found.choice:
        labels = layout.contract.choices[found.choice].options
        return ", ".join(labels[option] for option in (value if found.kind == "set" else [value]))
    return str(value)


def typed(cell):
    """As an Italian spreadsheet saves it in CSV."""
    if isinstance(cell, date):
        return cell.strftime("%d/%m/%Y %H:%M:%S" if isinstance(cell, datetime) else "%d/%m/%Y")
    return format(cell, "f").replace(".", ",") if isinstance(cell, Decimal) else cell or ""
