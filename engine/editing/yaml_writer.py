"""New YAML, in the style of the bundled rulebooks: short things on one line, long texts folded."""

import json
import re
import textwrap
from typing import Any

from engine.editing.outline import read_plain
from engine.model.figures import as_written

WIDTH = 120
_ENTRIES_ON_A_LINE = 6
_NOT_TEXT = re.compile(r"true|false|null|~|[-+]?[0-9]+(\.[0-9]+)?", re.IGNORECASE)
_NEEDS_ESCAPE = re.compile(r"[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_ALWAYS_IN_BLOCK = ("amends", "clauses", "examples", "rows", "options")


def key_text(key: str, in_flow: bool) -> str:
    """Keys are always text, so 31 needs no quotes."""
    sample = f"{{{key}: x}}" if in_flow else f"{key}: x"
    return key if key and key.isprintable() and read_plain(sample) == {key: "x"} else _quoted(key)


def inline(value: Any, in_flow: bool = False) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key_text(key, True)}: {inline(item, True)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(inline(item, True) for item in value) + "]"
    if not isinstance(value, str):
        return "~" if value is None else as_written(value)
    value = value.rstrip("\n")
    sample = f"k: [{value}]" if in_flow else f"k: {value}"
    is_plain = value.isprintable() and read_plain(sample) == {"k": [value] if in_flow else value}
    return value if value and is_plain and not _NOT_TEXT.fullmatch(value) else _quoted(value)


def entry_text(key: str | None, value: Any, indent: int, style: str = "") -> str:
    """A key with its value or, with no key, an item with its dash. `style` is that of the text that it replaces."""
    lead = "-" if key is None else f"{key_text(key, False)}:"
    margin = "\n" + " " * (indent + 2)
    line = f"{lead} {inline(value)}"
    fits = indent + len(line) <= WIDTH
    if isinstance(value, str):
        block = _block_scalar(value.rstrip("\n"), margin, fold=style == ">" or not fits)
        return f"{lead} {block}" if block else line
    if not value or not isinstance(value, dict | list):
        return line
    pairs = list(value.items()) if isinstance(value, dict) else [(None, item) for item in value]
    is_flat = isinstance(value, list) or (len(value) <= _ENTRIES_ON_A_LINE and "text" not in value)
    if fits and is_flat and indent > 2 and key not in _ALWAYS_IN_BLOCK:
        return line
    if key is not None and isinstance(value, list) and not any(isinstance(item, dict | list) for item in value):
        short = all(len(inline(item)) < 40 for item in value)
        if fits and short:
            return line
    body = margin.join(entry_text(name, item, indent + 2) for name, item in pairs)
    return f"{lead}{' ' if key is None else margin}{body}"


def _block_scalar(text: str, margin: str, fold: bool) -> str | None:
    """None where a block would not read back as the very same text."""
    lines = text.split("\n")
    if len(lines) > 1:
        block = "|" + "".join(margin + line if line else "\n" for line in lines)
    elif fold:
        wrapped = textwrap.wrap(text, WIDTH - len(margin) + 1, break_long_words=False, break_on_hyphens=False)
        block = ">" + "".join(margin + line for line in wrapped)
    else:
        return None
    return block if read_plain(f"k: {block}\n") == {"k": text + "\n"} and text == text.rstrip() else None


def _quoted(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
