"""Plain dictionaries, lists and strings that know where they were written."""

from collections.abc import Iterator
from typing import Any

from engine.model.diagnostics import Place


class Text(str):
    place: Place
    source: str  # as in the file, with its quotes or block header and its line breaks

    def place_at(self, offset: int) -> Place:
        """Folding changes only white space, so the n-th visible character is the same in the text and in the file."""
        start = 1 if self.source[:1] in ("'", '"') else self.source.find("\n") + 1 if self.source[:1] in "|>" else 0
        skipped = sum(not character.isspace() for character in self[:offset])
        visible = [index for index in range(start, len(self.source)) if not self.source[index].isspace()]
        before = self.source[: visible[skipped] if skipped < len(visible) else len(self.source.rstrip())]
        lines = before.count("\n")
        column = len(before) - before.rfind("\n") if lines else self.place.column + len(before)
        return Place(self.place.document, self.place.line + lines, column)


class Map(dict[str, Any]):
    is_as_read: bool = False  # it is a file's own node, which every load of that text shares and none may change
    conforms_to: object = None  # of such a node: the part of a schema that it is known to keep to

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.key_places: dict[str, Place] = {}
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: Any, key_place: Place, place: Place) -> None:
        self[key], self.key_places[key], self.places[key] = value, key_place, place

    def take(self, other: "Map", key: str, value: Any) -> None:
        """Puts `value` under `key`, at the place where `other` has that key."""
        self.put(key, value, other.key_places[key], other.places[key])

    def copy(self) -> "Map":
        twin = Map(self.place)
        twin.update(self)
        twin.key_places, twin.places = self.key_places.copy(), self.places.copy()
        for removed in self.places.keys() - self.keys() if len(self.places) != len(self) else ():
            del twin.key_places[removed], twin.places[removed]
        return twin

    def section(self, key: str) -> "Map":
        found = self.get(key)
        return found if isinstance(found, Map) else Map(self.place)

    def entries(self) -> Iterator[tuple[str, Any, Place]]:
        return ((key, value, self.key_places[key]) for key, value in self.items())

    def listed(self, key: str) -> list[tuple[Any, Place]]:
        """The items under a key that takes either one item or a list."""
        found = self.get(key)
        if isinstance(found, Items):
            return list(zip(found, found.places, strict=True))
        return [] if found is None else [(found, self.places[key])]


class Items(list[Any]):
    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: list[Place] = []

    def add(self, value: Any, place: Place) -> None:
        self.append(value)
        self.places.append(place)

    def copy(self) -> "Items":
        twin = Items(self.place)
        twin.extend(self)
        twin.places = self.places.copy()
        return twin


def plain(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: plain(value) for key, value in node.items()}
    if isinstance(node, list):
        return [plain(item) for item in node]
    return str(node) if isinstance(node, str) else node
