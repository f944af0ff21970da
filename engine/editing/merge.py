"""Joins two people's changes to one text, where an unchanged line lies between them."""

from difflib import SequenceMatcher

Change = tuple[int, int, tuple[str, ...]]  # the lines of the base that it replaces, and with what


def merged(base: str, mine: str, theirs: str) -> str | None:
    """None if their changes touch or adjoin: a line added after a clause that the other deleted would join another."""
    lines = base.splitlines(keepends=True)
    result: list[str] = []
    done = -1
    for start, end, replacement in sorted({*_changes(lines, mine), *_changes(lines, theirs)}):
        if start <= done:
            return None
        result += [*lines[max(done, 0) : start], *replacement]
        done = end
    return "".join([*result, *lines[max(done, 0) :]])


def _changes(base: list[str], text: str) -> list[Change]:
    lines = text.splitlines(keepends=True)
    opcodes = SequenceMatcher(None, base, lines).get_opcodes()
    return [(start, end, tuple(lines[first:last])) for tag, start, end, first, last in opcodes if tag != "equal"]
