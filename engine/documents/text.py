"""What no format may be given."""

import re
from typing import Any

from markupsafe import Markup

# Controls, lone surrogates and non-characters break XML; direction overrides would reorder the figures after them.
_UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff\u202a-\u202e\u2066-\u2069]")
_BREAK = re.compile("[\t-\r\x85\u2028\u2029]+")


def one_line(value: Any) -> Any:
    """Leaves alone what is not text, and the markup that a template has already made."""
    if not isinstance(value, str) or isinstance(value, Markup):
        return value
    return _UNPRINTABLE.sub("\ufffd", _BREAK.sub(" ", value))


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]
