"""Values as a rulebook's author would type them, for messages."""

from typing import Any

from engine.model.calendar import NEVER, as_date, is_endless, month_and_day
from engine.model.figures import MONTHS, as_written
from engine.model.numbers import HUNDRED, decimals
from engine.model.types import PERCENT, Type


def spelt(value: Any, found: Type) -> str:
    if found == PERCENT:
        return f"{decimals(value * HUNDRED)}%"
    if found.is_numeric:
        return f"{decimals(value)} {found.unit_text}" if found.unit else decimals(value)
    match found.kind:
        case "date" | "time" if is_endless(value):
            return "never" if value >= NEVER else "long_ago"
        case "date":
            return as_date(value).isoformat()
        case "day_of_year":
            month, day = month_and_day(value)
            return f"{day} {MONTHS[month - 1]}"
        case "clock":
            return "{:02}:{:02}".format(*divmod(value, 60))
        case "set":
            return f"[{', '.join(value)}]"
        case "text":
            return f'"{value}"'
    return as_written(value)
