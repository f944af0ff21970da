"""What a form holds, with what is wrong in it, so that a page can always be shown again as it was sent."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from starlette.datastructures import UploadFile

GENERAL = ""  # the key of an error that belongs to no field
CSRF_FIELD = "csrf"


class Form:
    def __init__(self, pairs: Iterable[tuple[str, str | UploadFile]] = ()) -> None:
        self._values: dict[str, list[str]] = defaultdict(list)
        self.uploads: dict[str, UploadFile] = {}
        self.errors: dict[str, str] = {}
        for name, value in pairs:
            if isinstance(value, str):
                self._values[name].append(value.replace("\r\n", "\n"))
            else:
                self.uploads[name] = value

    def __getitem__(self, name: str) -> str:
        """The field's text, trimmed; empty if it was not sent."""
        return self.raw(name).strip()

    def __setitem__(self, name: str, value: str | list[str]) -> None:
        self._values[name] = [value] if isinstance(value, str) else value

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._values))

    def __delitem__(self, name: str) -> None:
        self._values.pop(name, None)

    def raw(self, name: str) -> str:
        return next(reversed(self.all(name)), "")

    def all(self, name: str) -> list[str]:
        return self._values.get(name, [])

    def pairs(self) -> list[tuple[str, str]]:
        return [(name, value) for name, values in self._values.items() for value in values]

    def fill(self, values: Mapping[str, str | list[str]]) -> None:
        """Gives a value to the fields that have none."""
        for name, value in values.items():
            if name not in self:
                self[name] = value

    def integer(self, name: str, default: int = 0) -> int:
        return int(self[name]) if self[name].isdecimal() and len(self[name]) < 10 else default

    @property
    def action(self) -> str:
        """The button that was pressed."""
        return self["do"]
