"""Fields that each stand for one value of the draft.

A form carries what each field held when it was drawn. Only the fields that differ from that are applied, to the draft
as it is now, so two people's edits are both kept unless they are to the same field.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from api.errors import Invalid
from api.web.opened_version import OpenedVersion
from engine import Rulebook
from engine.editing import Effects, Path, Unreadable, Workcopy, remove_clause
from engine.model import Contract, as_written

WAS = "was:"


def required(text: str) -> str:
    if not text:
        raise Unreadable("required")
    return text


def one_line(value: object) -> str:
    return "" if value is None else " ".join(as_written(value).split())


@dataclass(frozen=True)
class Setting:
    name: str
    path: Path
    shown: str  # several ticked boxes are sorted, one to a line
    read: Callable[[str], Any] = required
    is_ticked: bool = False

    def typed(self, opened: OpenedVersion) -> str:
        form = opened.context.form
        return "\n".join(sorted(form.all(self.name))) if self.is_ticked else form[self.name]

    def show(self, opened: OpenedVersion) -> None:
        opened.context.form[self.name] = self.shown.splitlines() if self.is_ticked else self.shown
        opened.context.form[WAS + self.name] = self.shown


def apply_settings(opened: OpenedVersion, copy: Workcopy, settings: Iterable[Setting]) -> None:
    context, form = opened.context, opened.context.form
    for setting in settings:
        was, typed = form[WAS + setting.name], setting.typed(opened)
        if WAS + setting.name not in form or typed == was:
            if WAS + setting.name not in form or setting.shown != was:
                setting.show(opened)
            continue
        with context.faults(setting.name):
            copy.put(setting.path, setting.read(typed))
        if form.action == "save" and setting.shown not in (was, typed):
            who = context.t.who(opened.version.updated_by)
            form.errors[setting.name] = context.t("faults.changed_meanwhile", who=who, theirs=setting.shown)
            form[WAS + setting.name] = setting.shown


def known_contract(opened: OpenedVersion, without: str = "") -> Contract:
    """The names and types that a form offers. A draft that a clause broke still has them without that clause."""
    if opened.if_valid:
        return opened.if_valid.contract
    if without:
        copy = opened.workcopy()
        with suppress(Invalid):
            remove_clause(copy, without)
            copy.put(("abstract",), True)
            if isinstance(rest := opened.compiled(copy.files), Rulebook):
                return rest.contract
    return (opened.baseline_rulebook or opened.rulebook).contract


def effects_beside_fields(opened: OpenedVersion, copy: Workcopy, settings: Iterable[Setting]) -> Effects:
    """What the edit does, with each error of the rulebook put beside the field that it points into."""
    effects = opened.preview(copy.files)
    for setting in settings if effects.errors else ():
        if found := copy.about(setting.path, effects.errors):
            messages = dict.fromkeys(opened.context.t.diagnostic(one) for one in found)
            opened.context.form.errors.setdefault(setting.name, "\n".join(messages))
    return effects
