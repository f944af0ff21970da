"""Joins two people's changes to one text, where they touch different lines."""

from difflib import SequenceMatcher

Change = tuple[int, int, tuple[str, ...]]  # the lines of the base that it replaces, and with what


def merged(base: str, mine: str, theirs: str) -> str | None:
    """None if both changed the same lines, or added lines at the same place."""
    lines = base.splitlines(keepends=True)
    result: list[str] = []
    done, last_start = 0, -1
    for start, end, replacement in sorted({*_changes(lines, mine), *_changes(lines, theirs)}):
        if start < done or start == last_start:
            return None
        result += [*lines[done:start], *replacement]
        done, last_start = end, start
    return "".join([*result, *lines[done:]])


def _changes(base: list[str], text: str) -> list[Change]:
    lines = text.splitlines(keepends=True)
    opcodes = SequenceMatcher(None, base, lines).get_opcodes()
    return [(start, end, tuple(lines[first:last])) for tag, start, end, first, last in opcodes if tag != "equal"]
