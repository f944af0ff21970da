"""Markdown, as CommonMark with GitHub's tables. A chart is an image held in the file itself."""

import re
from base64 import b64encode
from functools import cache
from typing import Any

from jinja2 import Template
from markupsafe import Markup

from engine.documents.model import Document
from engine.documents.templates import environment
from engine.documents.text import one_line
from engine.documents.writers.context import context_of

# Markup anywhere, a list or heading at the start, and what a viewer would turn into a link.
_MEANINGFUL = re.compile(r"[\\`*_\[\]<>|~&#$@{}]|^[-+=]|!$|:(?=//)|(?<=www)\.", re.IGNORECASE)
_NUMBERED = re.compile(r"^(\d+)([.)])(?!\d)")


def _escaped(value: Any) -> Any:
    if not isinstance(value, str) or isinstance(value, Markup):
        return value
    return Markup(_NUMBERED.sub(r"\1\\\2", _MEANINGFUL.sub(r"\\\g<0>", one_line(value))))


def _between(text: str, opening: str, closing: str | None = None) -> Markup:
    """Emphasis does not count if a space is just inside it."""
    before, after = " " * text.startswith(" "), " " * text.endswith(" ")
    return Markup(f"{before}{opening}{_escaped(text.strip())}{closing or opening}{after}" if text.strip() else after)


@cache
def _template() -> Template:
    made = environment(_escaped)
    made.filters["between"] = _between
    made.filters["base64"] = lambda text: b64encode(text.encode()).decode()
    return made.get_template("document.md.j2")


def write_markdown(document: Document) -> bytes:
    return re.sub(r"\n{3,}", "\n\n", _template().render(context_of(document))).encode()
