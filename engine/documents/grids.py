"""Sizes a table's columns from what is in them, so that every format breaks its lines alike."""

from collections.abc import Iterable, Sequence

from engine.documents.model import Cell, Grid

PAGE = 104  # the characters of a table's type that fit across a page
_PADDING, _LONGEST = 3, 60
_NARROWEST = 0.45


def sized(title: str, head: Iterable[Sequence[Cell]], rows: Iterable[Sequence[Cell]], anchor: str = "") -> Grid:
    top, body = tuple(map(tuple, head)), tuple(map(tuple, rows))
    least, wanted = measured(top, body)
    if sum(wanted) <= PAGE:
        scale = max(1.15, _NARROWEST * PAGE / sum(wanted)) if sum(wanted) < 0.65 * PAGE else PAGE / sum(wanted)
        widths = [width * scale for width in wanted]
    elif sum(least) >= PAGE:
        widths = [width * PAGE / sum(least) for width in least]
    else:
        share = (PAGE - sum(least)) / (sum(wanted) - sum(least))
        widths = [low + (high - low) * share for low, high in zip(least, wanted, strict=True)]
    return Grid(title, top, body, tuple(int(width / PAGE * 1000) / 1000 for width in widths), anchor)


def measured(head: Sequence[Sequence[Cell]], rows: Sequence[Sequence[Cell]]) -> tuple[list[int], list[int]]:
    """For each column, the width under which words would break, and the width that its cells would like."""
    count = sum(cell.columns for cell in (*head, *rows)[0])
    least, wanted = [_PADDING] * count, [_PADDING] * count
    for index, row in enumerate((*head, *rows)):
        column = 0
        for cell in row:
            if cell.columns == 1:
                text = cell.text
                word = min(max(map(len, text.split()), default=0) + cell.header, _LONGEST // 3)
                whole = len(text) if index >= len(head) else (len(text) + 1) // 2  # a heading may take two lines
                is_figure = cell.align != "left" and whole <= _LONGEST // 3 and index >= len(head)
                least[column] = max(least[column], (whole if is_figure else word) + _PADDING)
                wanted[column] = max(wanted[column], least[column], min(whole, _LONGEST) + _PADDING)
            column += cell.columns
    return least, wanted
