"""Removing a declaration, which waits until nothing depends on it."""

from collections.abc import Callable

from starlette.responses import Response

from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion
from engine import Rulebook
from engine.editing import Dependent, TableFile, Workcopy


def removed(
    opened: OpenedVersion, dependents: list[Dependent], remove: Callable[[Workcopy], object], then: str
) -> Response | None:
    """If that is the button that was pressed. None means: show the form."""
    context, form = opened.context, opened.context.form
    if form.action != "remove":
        return None
    if dependents:
        form.errors[GENERAL] = context.t("declaring.still_needed")
        return None
    copy = opened.workcopy()
    with context.faults(GENERAL):
        remove(copy)
    if opened.if_valid and not isinstance(rest := opened.compiled(copy.files), Rulebook):
        form.errors[GENERAL] = f"{context.t('declaring.still_needed')} {context.t.diagnostic(rest[0])}"
    form["do"] = "save"  # with any file that only a removed table named
    return opened.save(TableFile(copy, "").changes, f"{opened.url}/{then}", "saved")
