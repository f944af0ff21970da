"""The documents' templates and fixed words. A rulebook's text reaches a template only as data."""

from collections.abc import Callable
from functools import cache
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from engine.documents.model import STANDING_OUT, letters
from engine.documents.words import FOLDER as FOLDER
from engine.documents.words import words_in as words_in


@cache
def palette() -> Any:
    return yaml.safe_load((FOLDER / "palette.yaml").read_text(encoding="utf-8"))


def environment(finalize: Callable[[Any], Any], autoescape: bool = False) -> Environment:
    """`finalize` sees everything that a template prints, so that no template can forget to escape."""
    made = Environment(
        loader=FileSystemLoader(FOLDER),
        undefined=StrictUndefined,
        autoescape=autoescape,
        finalize=finalize,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    made.filters |= {"sort_of": lambda block: type(block).__name__.lower(), "letters": letters}
    made.globals |= {"palette": palette(), "standing_out": STANDING_OUT}
    return made
