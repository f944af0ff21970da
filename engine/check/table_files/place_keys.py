"""The place of a row, from its code, its name or both, and from the area beside them."""

from engine.check.table_files.keys import Key
from engine.model.figures import plain_text
from engine.model.messages import Message
from engine.model.places import Location, Places
from engine.sheets.faults import BadCell, quoted


class BadPlace(BadCell):
    """`position` says which of the row's texts is at fault."""

    def __init__(self, message: str, position: int, code: str = "bad_cell") -> None:
        super().__init__(message, code)
        self.position = position


def place_key(places: Places, texts: tuple[str, ...], within: str) -> tuple[Key, list[BadPlace]]:
    """With what is doubtful about it. Raises BadPlace where it cannot be told which place is meant."""
    area = places.area(within) if within else None
    found = {at: places.find(text) for at, text in enumerate(texts) if text}
    if not found:
        raise BadPlace(Message("table_files.no_key"), 0)
    known = {at: candidates for at, candidates in found.items() if candidates}
    for at in found.keys() - known.keys():
        if texts[at].startswith("#"):
            raise BadPlace(Message("cells.spreadsheet_error"), at)
        if (rest := places.after_others(texts[at])) is not None:
            if known:
                raise BadPlace(Message("table_files.other_place", other=quoted(texts[min(known)])), at)
            return _key(places, _area_of_the_rest(places, rest, area, texts, at)), []
    unknown = Message("table_files.unknown_place", places=places.title)
    doubts = [BadPlace(unknown, at, "unknown_place") for at in found if at not in known]
    if not known:
        name = max(texts, key=lambda text: (bool(text) and not text.isdecimal(), len(text)))
        written = "|".join(dict.fromkeys([name, *filter(None, texts)]))
        return Key(tuple(map(plain_text, written.split("|"))), written), doubts[-1:]
    first, last = min(known), max(known)
    agreeing = [one for one in known[first] if all(one in candidates for candidates in known.values())]
    if not agreeing:
        raise BadPlace(Message("table_files.other_place", other=quoted(texts[first])), last)
    meant = places.inside(area, agreeing) or agreeing
    if len(meant) > 1:
        candidates = [f"{places.described(one)} {one.code}" for one in meant]
        raise BadPlace(Message("cells.ambiguous_option", options=candidates), last, "ambiguous_place")
    if area and not places.inside(area, meant):
        elsewhere = Message("table_files.other_area", place=places.described(meant[0]), area=area.name)
        doubts.append(BadPlace(elsewhere, last, "place_elsewhere"))
    return _key(places, meant[0]), doubts


def _area_of_the_rest(places: Places, named: str, beside: Location | None, texts: tuple[str, ...], at: int) -> Location:
    """It is named in the cell or beside it, or its code begins the row's, as 022 begins 022000."""
    area = places.area(named) if named else None
    if named and not area and not set(named.split()) <= places.kinds | places.spelling.optional_words:
        raise BadPlace(Message("table_files.no_area"), at)
    if area and beside and beside not in (area, *places.areas_of(area)) and area not in places.areas_of(beside):
        raise BadPlace(Message("table_files.other_place", other=quoted(beside.name)), at)
    coded = (places.area_of_code(text) for text in texts if text.isdecimal())
    if not (area := area or beside or next(coded, None)):
        raise BadPlace(Message("table_files.no_area"), at)
    return area


def _key(places: Places, location: Location) -> Key:
    written = places.described(location)
    return Key((written,), written, location)
