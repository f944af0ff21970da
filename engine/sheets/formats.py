"""A workbook's number as the text that a person means by it, which depends on the cell's format."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from decimal import Decimal
from functools import partial
from math import isfinite

EXCEL_EPOCH, EXCEL_1904_EPOCH = datetime(1899, 12, 30), datetime(1904, 1, 1)
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General', re.I)
_SHOWN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[\$(?P<sign>[^-\]]*)[^\]]*\]|\[[^\]]*\]'
    r"|(?P<digits>General|Standard|[0#?@][0#?.,]*(E[-+]0+)?)",
    re.I,
)
_NO_UNIT = re.compile(r"([-+−\s().,€]|euro?)*", re.I)
_DATES = (*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59))
BUILT_IN = {9: "0%", 10: "0.00%"} | dict.fromkeys(_DATES, "dd/mm/yyyy")
_LAST_DAY = 2_950_000
_EXACT_DIGITS = 15


def number_reader(code: str, epoch: datetime) -> Callable[[float], str]:
    bare = _LITERALS.sub("", code).partition(";")[0]
    if "%" in bare:
        return _percentage
    if re.search("[dmyhs]", bare, re.I):
        return partial(_date, epoch)
    digits = partial(_padded, len(bare)) if re.fullmatch("0{2,30}", bare) else _number
    shown = _SHOWN.sub(_literal, code).partition(";")[0]
    before, after = _around(shown)
    return (lambda value: f"{before}{digits(value)}{after}") if before or after else digits


def as_shown(value: float, shown: str) -> str:
    """For a file that keeps a number with the text that displays it, and not with its format."""
    if "%" in shown:
        return _percentage(value)
    if re.fullmatch("0[0-9]{1,29}", shown) and value == int(shown):
        return shown
    before, after = _around(re.sub("[0-9]", "\0", shown))
    return f"{before}{_number(value)}{after}"


def _literal(token: re.Match[str]) -> str:
    """What a piece of a format shows, with a null for the digits."""
    return "\0" if token["digits"] else (token["quoted"] or token["escaped"] or token["sign"] or "").replace(";", "")


def _around(shown: str) -> tuple[str, str]:
    """The words before and after a figure, since they may be its unit. The euro sign alone is put on anything."""
    if "\0" not in shown:
        return "", ""
    before, after = shown.partition("\0")[0], shown.rpartition("\0")[2]
    return "" if _NO_UNIT.fullmatch(before) else before.lstrip(), "" if _NO_UNIT.fullmatch(after) else after.rstrip()


def _number(value: float, scale: int = 0) -> str:
    """Excel keeps 15 digits of what is typed and shows no more of what it computes: the rest is binary noise."""
    if not isfinite(value):
        return "#NUM!"
    if abs(value) >= 10**_EXACT_DIGITS:
        return f"{value:.14E}"
    if not scale and value.is_integer():
        return str(int(value))
    text = format(Decimal(f"{value:.{_EXACT_DIGITS}g}").scaleb(scale), "f")
    # With a fourth decimal, 1.234 cannot be taken for a thousand and more.
    return f"{text}0" if text[-4:-3] == "." else text


def _percentage(value: float) -> str:
    return f"{_number(value, 2)}%"


def _date(epoch: datetime, value: float) -> str:
    return from_serial(value, epoch) if 0 <= value < _LAST_DAY else _number(value)


def _padded(digits: int, value: float) -> str:
    return _number(value).zfill(digits)


def from_serial(days: float, epoch: datetime) -> str:
    """A whole number is a day with no hour: Excel cannot tell that from midnight, and the hour may decide a claim."""
    moment = epoch + timedelta(seconds=round(days * 86_400))
    return moment.isoformat(" ").removesuffix(" 00:00:00")
