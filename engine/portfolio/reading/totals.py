"""Tells a row of totals from a row of data."""

import re
from decimal import Decimal

from engine.model.figures import plain_text
from engine.portfolio.layout import Layout
from engine.portfolio.reading.headers import Binding
from engine.portfolio.reading.spellings import as_typed

_FIGURE = re.compile(r"[0-9]{1,15}(?:[.,][0-9]{1,2})?")


class Totals:
    def __init__(self, layout: Layout, binding: Binding) -> None:
        words, self._key = layout.words["reading"]["totals"], binding.key
        self._words = {*words}
        things = [plain_text(thing.label) for thing in layout.things if thing.identifier or thing is layout.head]
        alone = [*words, *(f"{word} {thing}" for word in words for thing in things)]
        self.labels = as_typed([f"{label}{end}" for label in alone for end in ("", ".", ":")])
        self.in_key = re.compile("|".join(word for word in words if " " not in word))  # of a key in lower case
        columns = binding.columns.items()
        self._figures = [at for at, c in columns if c.type.is_numeric and c.fact.thing is not layout.head]
        # A total may say whose it is, but has no date and names nothing in a list.
        self._particulars = [
            at
            for at, c in columns
            if not c.type.is_numeric and (c.fact.thing is not layout.head or c.type.kind == "date")
        ]
        self._whose = [at for at, column in columns if column.fact.thing is layout.head]

    def is_labelled(self, cells: list[str], current: str) -> bool:
        """`current` is the key of the rows above."""
        labels = {at: words for at, cell in enumerate(cells) if (words := self._label(cell))}
        if not labels:
            return False
        key = cells[self._key].strip() if self._key is not None else ""
        first = self._key if key else next(at for at, cell in enumerate(cells) if cell.strip())
        if first in labels:
            rest = " ".join(word for word in labels[first] if word not in self._words)
            if " ".join(labels[first]) in self._words or (rest and rest.endswith(plain_text(current) or "\n")):
                return True
        if key and self._key not in labels and not any(cells[at] in self.labels for at in labels):
            return False
        if key and self._key not in labels and not any(cells[at].strip() for at in self._figures):
            return False
        passed = {*labels, *(self._whose if labels.keys() - {self._key, *self._whose} else ())}
        return not any(cells[at].strip() for at in self._particulars if at not in passed)

    def is_sum(self, cells: list[str], above: list[list[str]]) -> bool:
        """With no label: only figures, one of which is the sum of those above it."""
        if any(cells[at].strip() for at in (*self._particulars, *self._whose)):
            return False
        return any(
            _figure(cells[at]) and _figure(cells[at]) == sum(_figure(row[at]) for row in above)
            for at in self._figures
            if len(above) > 1
        )

    def _label(self, cell: str) -> list[str]:
        words = plain_text(cell[:100]).split() if self.in_key.search(cell[:100].casefold()) else []
        is_label = words and not self._words.isdisjoint((words[0], words[-1], "".join(words[:2])))
        return words if is_label else []


def _figure(cell: str) -> Decimal:
    text = re.sub(r"[.,](?=[0-9]{3}(?![0-9]))", "", cell.strip())
    return Decimal(text.replace(",", ".")) if _FIGURE.fullmatch(text) else Decimal(0)
