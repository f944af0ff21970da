"""One version of a rulebook, open in the workbench. It may be a draft that does not compile."""

import re
from collections.abc import Mapping
from functools import cached_property
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request
from starlette.responses import Response

from api.asgi.requests import VersionNumber
from api.errors import Invalid
from api.services.access import Permission
from api.services.review_history import ReviewHistory
from api.services.versions import State
from api.store.tables import Comment, Version
from api.web.forms import GENERAL
from api.web.page_context import PageContext, PageContextDep, pages
from api.web.paths import Paths, paths_in
from api.web.templates import version_url
from engine import Diagnostic, Rulebook, RulebookError
from engine.documents import anchor
from engine.editing import Effects, Workcopy, effects_of, effects_of_edit, name_from


def version_pages() -> APIRouter:
    return pages("/contracts/{rulebook_id}/{number:int}")


class InvalidDraft(Exception):
    """The page cannot be drawn from this draft as it stands."""

    def __init__(self, opened: "OpenedVersion") -> None:
        self.opened = opened


class OpenedVersion:
    def __init__(self, context: PageContext, version: Version) -> None:
        self.context, self.version, self.url = context, version, version_url(version)
        self.is_editable = version.state == State.DRAFT and context.can(Permission.WRITE_RULEBOOKS)
        self._registry = context.services.registry

    @property
    def shows_form(self) -> bool:
        """A form that was sent is shown again even if the draft has been frozen since, so that nothing is lost."""
        if self.context.posted:
            self.context.actor.require(Permission.WRITE_RULEBOOKS)
        return self.is_editable or self.context.posted

    def compiled(self, files: Mapping[str, str] | None = None) -> Rulebook | list[Diagnostic]:
        try:
            return self._registry.rulebook(self.context.actor, self.version, files)
        except Invalid as error:
            if not isinstance(error.__cause__, RulebookError):
                raise
            return error.__cause__.diagnostics

    @cached_property
    def _as_saved(self) -> Rulebook | list[Diagnostic]:
        return self.compiled()

    @property
    def if_valid(self) -> Rulebook | None:
        return self._as_saved if isinstance(self._as_saved, Rulebook) else None

    @property
    def rulebook(self) -> Rulebook:
        if self.if_valid is None:
            raise InvalidDraft(self)
        return self.if_valid

    @cached_property
    def name(self) -> str:
        """A short one: its id, spelt as its issuer and title spell those words. vh-italia-2025 is VH Italia 2025."""
        if name_from(self.version.title) == self.version.rulebook_id.replace("-", "_"):
            return self.version.title
        issuer = self.if_valid.contract.issuer if self.if_valid else ""
        spelt = {word.lower(): word for word in reversed(re.findall(r"\w+", f"{issuer} {self.version.title}"))}
        name = " ".join(spelt.get(word, word) for word in self.version.rulebook_id.split("-"))
        return name[:1].upper() + name[1:]

    @cached_property
    def baseline_name(self) -> str:
        return OpenedVersion(self.context, self.baseline).name if self.baseline else ""

    @cached_property
    def baseline(self) -> Version | None:
        return self._registry.baseline(self.context.actor, self.version)

    @cached_property
    def baseline_rulebook(self) -> Rulebook | None:
        return OpenedVersion(self.context, self.baseline).if_valid if self.baseline else None

    @cached_property
    def comments(self) -> list[Comment]:
        return self.context.services.reviews.comments(self.context.actor, self.version.rulebook_id, self.version.number)

    @property
    def unresolved_comments(self) -> list[Comment]:
        return [comment for comment in self.comments if not comment.resolved_at]

    @cached_property
    def history(self) -> ReviewHistory:
        return self.context.services.reviews.history(self.context.actor, self.version)

    def workcopy(self) -> Workcopy:
        sources = self._registry.sources(self.context.actor, self.version)
        copy = Workcopy(sources[self.version.rulebook_id], sources.get)
        try:
            copy.get("id")
        except Invalid:
            raise InvalidDraft(self) from None
        return copy

    def effects(self, with_examples: bool = False) -> Effects:
        """Of the version as it is saved. Its examples can take seconds."""
        return effects_of(self._as_saved, self.baseline_rulebook, True, with_examples)

    def preview(self, files: Mapping[str, str]) -> Effects:
        """Of a form's edit. A page that is drawn without the examples sends its form again to ask for them."""
        form = self.context.form
        if files == self.version.files:
            return effects_of(self._as_saved, self.baseline_rulebook, not form.errors, form.action == "examples")
        return effects_of_edit(self.compiled(files), self.if_valid, self.baseline_rulebook, form.action == "examples")

    def forms_of(self, diagnostics: list[Diagnostic]) -> dict[Diagnostic, str]:
        """The page on which each can be mended, where there is one."""
        if not (diagnostics and self.is_editable):
            return {}
        try:
            copy = self.workcopy()
        except InvalidDraft:
            return {}
        entries = [(section, name) for section in ("clauses", "tables", "guarantees") for name in copy.section(section)]
        filed = {
            spec.get("rows"): name
            for name, spec in copy.section("tables").items()
            if isinstance(spec, dict) and isinstance(spec.get("rows"), str)
        }
        in_files = {d: f"tables/{filed[d.place.document.name]}" for d in diagnostics if d.place.document.name in filed}
        return in_files | {found: "/".join(path) for path in entries for found in copy.about(path, diagnostics)}

    def save(self, changes: Mapping[str, str | None], then: str = "", notice: str = "saved") -> Response | None:
        """If that is the button that was pressed and no field is wrong. None means: show the form again."""
        context, version = self.context, self.version
        if context.form.action == "save" and not context.form.errors:
            with context.faults(GENERAL):
                context.services.drafts.save(
                    context.actor, version.rulebook_id, version.number, version.revision, changes
                )
                return context.redirect(then or context.here, notice)
        return None

    @cached_property
    def links(self) -> dict[str, str]:
        """The page of each thing that a clause's wording can refer to."""
        if self.if_valid is None:
            return {}
        contract = self.if_valid.contract
        return {
            **{anchor("clause", name): f"{self.url}/clauses/{name}" for name in contract.clauses},
            **{anchor("table", name): f"{self.url}/tables/{name}" for name in contract.tables},
            **{anchor("reading", name): f"{self.url}/readings#{name}" for name in contract.readings},
            **{anchor("article", name): f"{self.url}/clauses#{anchor('article', name)}" for name in contract.articles},
        }

    @property
    def paths(self) -> Paths:
        return paths_in(self.rulebook.contract)

    def page(self, template: str, /, **values: Any) -> Response:
        return self.context.page(template, opened=self, version=self.version, **values)


def show_invalid_draft(_request: Request, error: InvalidDraft) -> Response:
    return error.opened.page("version/broken.html", effects=error.opened.effects(with_examples=True))


def _opened(context: PageContextDep, rulebook_id: str, number: VersionNumber) -> OpenedVersion:
    return OpenedVersion(context, context.services.registry.version(context.actor, rulebook_id, number))


OpenedVersionDep = Annotated[OpenedVersion, Depends(_opened)]
