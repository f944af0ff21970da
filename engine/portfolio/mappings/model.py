"""A mapping, in the names that its file uses, so that it can be held against any version of a rulebook."""

from dataclasses import dataclass, field

from engine.model.figures import plain_text


@dataclass(frozen=True)
class Meaning:
    """Of one column. With neither `fact` nor `compare`, the column is ignored. Both are written `thing.name`."""

    fact: str = ""
    compare: str = ""
    option: str = ""
    times: str = ""
    codes: dict[str, str] = field(default_factory=dict)  # one that is not yet translated is empty


@dataclass(frozen=True)
class Mapping:
    """schemas/mapping.schema.json describes each part."""

    columns: dict[str, Meaning] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    ignored_sheets: tuple[str, ...] = ()
    decimal: str = ""

    def by_heading(self) -> dict[str, Meaning]:
        return {heading_key(heading): meaning for heading, meaning in self.columns.items()}


def heading_key(heading: str, sheet: str = "") -> str:
    """The same whatever the case, accents and spaces. `Sheet!Heading` is that heading on one sheet alone."""
    text = f"{sheet}!{heading}" if sheet else heading
    return plain_text(text).replace(" ", "") + "".join(sign for sign in "%€!#" if sign in text)
