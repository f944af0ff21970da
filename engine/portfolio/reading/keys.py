"""Tells a request's key from what else may stand in its column."""

import re
from collections.abc import Callable

from engine.portfolio.layout import Layout
from engine.portfolio.reading.spellings import exact_key, placeholders
from engine.sheets.cells import is_error

_NAMES_SOMETHING = re.compile(r"[^\W_]")


class Keys:
    """Of one table. A `key` is the `exact_key` of a cell's `text`."""

    def __init__(self, layout: Layout, headings: list[str], has_total: Callable[[str], object]) -> None:
        self._headings, self._has_total = {*map(exact_key, headings)}, has_total
        self._placeholders = {*map(exact_key, placeholders(layout))}

    def is_name(self, key: str, text: str) -> bool:
        is_word = key.isalnum() or (_NAMES_SOMETHING.search(key) and not is_error(text.strip()))
        return bool(is_word) and key not in self._placeholders

    def may_be_label(self, key: str) -> bool:
        """That of a repeated header, or of a total."""
        return key in self._headings or bool(self._has_total(key))

    def of_column(self, texts: list[str]) -> list[str] | None:
        """None unless each is a name, and none may be a label."""
        if all(texts) and (joined := "".join(texts)).isdecimal():  # digits have no case and no spaces
            is_plain = self._headings.isdisjoint(texts) and self._placeholders.isdisjoint(texts)
            return texts if is_plain and not self._has_total(joined) else None
        keys = list(map(exact_key, texts))
        return keys if all(map(self.is_name, keys, texts)) and not any(map(self.may_be_label, keys)) else None
