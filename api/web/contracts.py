"""The contracts, their versions, and starting a draft."""

from starlette.responses import Response

from api.errors import Invalid
from api.services.access import Permission
from api.services.registry import Listing
from api.services.versions import State
from api.store.tables import Version
from api.web.opened_version import OpenedVersion
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages
from api.web.templates import version_url
from engine.editing import name_from
from engine.load import is_examples_file
from engine.model import Contract, Message

router = pages("/contracts")

UNDER_WAY = (State.DRAFT, State.IN_REVIEW, State.APPROVED)


def shown_version(listing: Listing) -> Version:
    published = (version for version in listing.versions if version.state == State.PUBLISHED)
    return listing.in_force or next(published, listing.versions[0])


@router.get("")
def list_contracts(context: PageContextDep) -> Response:
    listings = context.services.registry.rulebooks(context.actor)
    shown = [shown_version(listing) for listing in listings]
    under_way = [version for listing in listings for version in listing.versions if version.state in UNDER_WAY]
    return context.page(
        "contracts/list.html",
        contracts=[(v, _contract(context, v)) for v in shown if v.published_at and not v.abstract],
        shared=[version for version in shown if version.published_at and version.abstract],
        under_way=sorted(under_way, key=lambda version: version.updated_at, reverse=True),
    )


@router.get("/{rulebook_id}")
def list_versions(context: PageContextDep, rulebook_id: str) -> Response:
    return context.page(
        "contracts/versions.html", listing=context.services.registry.listing(context.actor, rulebook_id)
    )


@router.api_route("/{rulebook_id}/start", methods=GET_AND_POST)
def start_draft(context: PageContextDep, rulebook_id: str) -> Response:
    """`then` is the page of the published version on which the user asked to edit."""
    context.actor.require(Permission.WRITE_RULEBOOKS)
    form, listing = context.form, context.services.registry.listing(context.actor, rulebook_id)
    if context.posted:
        with context.faults():
            if form["kind"] in ("edition", "appendix"):
                draft = _extension(context, rulebook_id)
            else:
                draft = context.services.drafts.start(
                    context.actor, rulebook_id, form.integer("base") or None, form["note"]
                )
            return context.redirect(f"{version_url(draft)}/{context.query('then')}".rstrip("/"), "draft_started")
    else:
        newest = context.services.registry.version(context.actor, rulebook_id) if listing.timeline.releases else None
        base = context.query("base") or str((newest or listing.versions[0]).number)
        form.fill({"kind": "version", "examples": "yes", "base": base})
    drafts = [version for version in listing.versions if version.state == State.DRAFT]
    return context.page("contracts/start.html", listing=listing, drafts=[(d, _way_into(context, d)) for d in drafts])


def _way_into(context: PageContext, draft: Version) -> str:
    """To the clause or table that the user came from, if this draft still has it."""
    opened = OpenedVersion(context, context.services.registry.version(context.actor, draft.rulebook_id, draft.number))
    wanted = f"{opened.url}/{context.query('then')}"
    return wanted if context.query("then") and wanted in opened.links.values() else opened.url


def _extension(context: PageContext, parent_id: str) -> Version:
    form, drafts = context.form, context.services.drafts
    if not form["title"]:
        raise Invalid.at("/title", Message("forms.write_a_title"))
    new_id = form["rulebook_id"] or name_from(form["title"]).replace("_", "-")
    draft = drafts.extend(context.actor, new_id, parent_id, form["title"], form["edition"], form["note"])
    if "examples" not in form:
        return draft
    files = context.services.registry.version(context.actor, parent_id).files
    examples = {name: text for name, text in files.items() if is_examples_file(name)}
    return drafts.save(context.actor, new_id, draft.number, draft.revision, examples)


def _contract(context: PageContext, version: Version) -> Contract | None:
    """One that this release can no longer compile must not hide the others."""
    try:
        return context.services.registry.rulebook(context.actor, version).contract
    except Invalid:
        return None
