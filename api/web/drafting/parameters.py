"""The rows of a clause's form in which parameters are added."""

from collections.abc import Container
from itertools import count
from typing import Any

from api.web.drafting.settings import required
from api.web.forms import Form
from api.web.page_context import PageContext
from engine.editing import Unreadable, name_from, read_parameter

_MOST = 30


def _fields(row: int) -> tuple[str, str]:
    return f"parameter_name:{row}", f"parameter_value:{row}"


def rows(form: Form) -> list[tuple[str, str]]:
    """The two fields of each row, down to an empty one."""
    used = [row for row in range(_MOST) if any(form[name] for name in _fields(row))]
    return [_fields(row) for row in range(min(max(used, default=-1) + 2, _MOST))]


def added_parameters(context: PageContext, existing: Container[str]) -> dict[str, tuple[str, Any]]:
    """By name: the field that holds it, and its value."""
    form, added = context.form, dict[str, tuple[str, Any]]()
    for name_field, value_field in rows(form):
        if form[name_field] or form[value_field]:
            with context.faults(name_field):
                name = required(name_from(form[name_field]))
                if name in existing or name in added:
                    raise Unreadable("name_taken", name=name)
                with context.faults(value_field):
                    added[name] = value_field, read_parameter(required(form[value_field]), "", context.t.language)
    return added


def add_row(form: Form, stem: str, figure: str, existing: Container[str]) -> str:
    """The name that the figure gets."""
    typed = {name_from(form[name_field]) for name_field, _ in rows(form)}
    names = (stem if n == 1 else f"{stem}_{n}" for n in count(1))
    name = next(name for name in names if name not in existing and name not in typed)
    name_field, value_field = rows(form)[-1]
    form[name_field], form[value_field] = name, figure
    return name
