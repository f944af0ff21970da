"""The contracts, their versions, and starting a draft."""

from starlette.responses import Response

from api.errors import Invalid
from api.services.access import Permission
from api.services.registry import Listing
from api.services.versions import State
from api.store.tables import Version
from api.web.templates import version_url
from api.web.visit import GET_AND_POST, Visit, Visiting, pages
from engine.editing import name_from
from engine.load import is_examples_file
from engine.model import Contract, Message

router = pages("/contracts")

UNDER_WAY = (State.DRAFT, State.IN_REVIEW, State.APPROVED)


def shown_version(listing: Listing) -> Version:
    published = (version for version in listing.versions if version.state == State.PUBLISHED)
    return listing.in_force or next(published, listing.versions[0])


@router.get("")
def list_contracts(visit: Visiting) -> Response:
    listings = visit.services.registry.rulebooks(visit.actor)
    shown = [shown_version(listing) for listing in listings]
    under_way = [version for listing in listings for version in listing.versions if version.state in UNDER_WAY]
    return visit.page(
        "contracts/list.html",
        contracts=[(v, _contract(visit, v)) for v in shown if v.published_at and not v.abstract],
        shared=[version for version in shown if version.published_at and version.abstract],
        under_way=sorted(under_way, key=lambda version: version.updated_at, reverse=True),
    )


@router.get("/{rulebook_id}")
def list_versions(visit: Visiting, rulebook_id: str) -> Response:
    return visit.page("contracts/versions.html", listing=visit.services.registry.listing(visit.actor, rulebook_id))


@router.api_route("/{rulebook_id}/start", methods=GET_AND_POST)
def start_draft(visit: Visiting, rulebook_id: str) -> Response:
    """`then` is the page of the published version on which the user asked to edit."""
    visit.actor.require(Permission.WRITE_RULEBOOKS)
    form, listing = visit.form, visit.services.registry.listing(visit.actor, rulebook_id)
    if visit.posted:
        with visit.faults():
            if form["kind"] in ("edition", "appendix"):
                draft = _extension(visit, rulebook_id)
            else:
                draft = visit.services.drafts.start(
                    visit.actor, rulebook_id, form.integer("base") or None, form["note"]
                )
            return visit.redirect(f"{version_url(draft)}/{visit.query('then')}".rstrip("/"), "draft_started")
    else:
        newest = visit.services.registry.version(visit.actor, rulebook_id) if listing.timeline.releases else None
        base = visit.query("base") or str((newest or listing.versions[0]).number)
        form.fill({"kind": "version", "examples": "yes", "base": base})
    drafts = [version for version in listing.versions if version.state == State.DRAFT]
    return visit.page("contracts/start.html", listing=listing, drafts=drafts)


def _extension(visit: Visit, parent_id: str) -> Version:
    form, drafts = visit.form, visit.services.drafts
    if not form["title"]:
        raise Invalid.at("/title", Message("forms.write_a_title"))
    new_id = form["rulebook_id"] or name_from(form["title"]).replace("_", "-")
    draft = drafts.extend(visit.actor, new_id, parent_id, form["title"], form["edition"], form["note"])
    if "examples" not in form:
        return draft
    files = visit.services.registry.version(visit.actor, parent_id).files
    examples = {name: text for name, text in files.items() if is_examples_file(name)}
    return drafts.save(visit.actor, new_id, draft.number, draft.revision, examples)


def _contract(visit: Visit, version: Version) -> Contract | None:
    """One that this release can no longer compile must not hide the others."""
    try:
        return visit.services.registry.rulebook(visit.actor, version).contract
    except Invalid:
        return None
