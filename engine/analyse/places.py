"""Lists of places that cannot be read, and names in formulas and tables that are not in them."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext, formulas_of
from engine.model.diagnostics import Diagnostic, Place
from engine.model.expressions import Constant, walk
from engine.model.figures import plain_text
from engine.model.messages import Message, message_of
from engine.model.places import PlaceName, Places
from engine.model.problems import CannotCompute
from engine.model.tables import Table


def broken_lists(context: AnalysisContext) -> Iterator[Diagnostic]:
    for places in context.contract.places.values():
        try:
            codes = {one.code for one in places.locations if one.kind}
        except CannotCompute as error:
            yield Diagnostic("bad_file", message_of(error), places.place)
            continue
        if lost := next((one for one in places.locations if one.within and one.within not in codes), None):
            yield Diagnostic("bad_file", Message("places.no_area", name=lost.name, area=lost.within), places.place)
        for table in context.contract.tables.values():
            if table.reads and table.axes[0].type.places is places:
                yield from _unreadable(table, places)


def _unreadable(table: Table, places: Places) -> Iterator[Diagnostic]:
    known = ["code", "name", "matches", *sorted(places.kinds)]
    if table.reads not in known:
        yield Diagnostic("unknown_name", Message("places.no_kind", kind=table.reads, known=known), table.place)
    for area in places.locations if table.type.choice else ():
        if area.kind == table.reads and plain_text(area.name) not in table.options:
            message = Message("places.no_option", choice=table.type.choice, name=area.name)
            yield Diagnostic("unknown_place", message, table.place, "warning")


def compared_names(context: AnalysisContext) -> Iterator[Diagnostic]:
    for clause in context.contract.clauses.values():
        for node in (node for formula in formulas_of(clause) for node in walk(formula)):
            if isinstance(node, Constant) and isinstance(node.value, PlaceName) and not node.is_implied:
                yield from name_faults(node.value, node.value.places, clause.place)


def name_faults(text: str, places: Places, place: Place) -> Iterator[Diagnostic]:
    found = places.find(text)
    if len(found) > 1:
        yield Diagnostic("ambiguous_place", places.ambiguous(text).message, place, "warning")
    elif not found:
        yield Diagnostic("unknown_place", Message("places.unknown", text=text, places=places.title), place, "warning")
