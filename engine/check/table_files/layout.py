"""What a table is read with, and how its file is laid out."""

from collections.abc import Mapping
from typing import Any

from engine.model.contract import Contract
from engine.model.figures import as_written
from engine.model.records import record
from engine.model.tables import Axis
from engine.model.types import Type


@record
class Shape:
    contract: Contract  # its choices, groups and lists of places are all that need have been read
    title: str
    axes: tuple[Axis, ...]
    label: str
    type: Type
    whole: bool


@record
class Layout:
    """A column is named by its heading, by one row of a heading that takes several, or by its letter as `F:F`."""

    sheet: str
    keys: Mapping[str, list[str]]  # by an axis's label, the columns that hold its key
    within: str  # the column that says which area a place is in
    value: str  # the one column of cells, where every axis has a column of keys
    headings: Mapping[str, list[str]]  # by column, its key on each of the other axes
    codes: Mapping[str, Mapping[str, str]]  # by an axis's label, the key that each code stands for; "" for none
    ignore: list[str]
    decimal: str
    bounds: Mapping[str, str]

    @classmethod
    def of(cls, spec: Mapping[str, Any]) -> "Layout":
        return cls(
            as_written(spec.get("sheet", "")),
            {label: _texts(names) for label, names in spec.get("keys", {}).items()},
            as_written(spec.get("within", "")),
            as_written(spec.get("value", "")),
            {name: _texts(keys) for name, keys in spec.get("headings", {}).items()},
            {
                label: {code: "" if key is None else as_written(key) for code, key in codes.items()}
                for label, codes in spec.get("codes", {}).items()
            },
            _texts(spec.get("ignore", [])),
            {"comma": ",", "point": "."}.get(spec.get("decimal", ""), ""),
            {end: as_written(spec[end]) for end in ("min", "max") if end in spec},
        )


def _texts(written: Any) -> list[str]:
    return [as_written(item) for item in (written if isinstance(written, list) else [written])]
