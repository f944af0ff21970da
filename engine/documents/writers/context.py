"""What every format's template is given."""

from base64 import b64encode
from functools import cache
from typing import Any

from engine.documents.model import Document, Heading, anchors_in
from engine.documents.templates import FOLDER, palette, words_in


def context_of(document: Document) -> dict[str, Any]:
    logo = document.logo
    return {
        "logo_url": f"data:image/{logo.format};base64,{b64encode(logo.content).decode()}" if logo else "",
        "document": document,
        "words": words_in(document.language),
        "anchors": anchors_in(document.blocks),
        "contents": [b for b in document.blocks if isinstance(b, Heading) and b.level <= 2 and b.anchor],
    }


@cache
def icon(section: str) -> str:
    """The SVG that heads a section of the DIP."""
    return (
        (FOLDER / "icons" / f"{section}.svg")
        .read_text(encoding="utf-8")
        .replace("currentColor", palette()["sections"][section]["colour"])
    )
