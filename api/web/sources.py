"""Each clause beside its passage of the original, the report, and the reviewers' ticks."""

from collections import defaultdict
from pathlib import PureWindowsPath

from starlette.responses import Response

from api.asgi.downloads import original_file
from api.asgi.limits import body_limit
from api.errors import Invalid, NotFound
from api.services.access import Permission
from api.services.source_reviews import SourceReview
from api.services.text import line
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST
from engine import editing
from engine.documents import anchor
from engine.model import Message
from engine.sources import FILE_BYTES, Sourced, cited_items, departures_from_record, pointer_to

router = version_pages()
_FORM_BYTES = 1024 * 1024  # beside the file, so that one just too large is refused on its page
_LONGEST_REASON = 1000


@router.api_route("/sources", methods=GET_AND_POST)
@body_limit(FILE_BYTES + _FORM_BYTES)
def open_sources(opened: OpenedVersionDep) -> Response:
    context, rulebook = opened.context, opened.rulebook
    is_fragment = context.posted and "hx-request" in context.request.headers
    if context.posted:
        with context.faults("original" if context.form.action == "attach" else GENERAL):
            notice, key = _act(opened), context.form["item"]
            if not is_fragment:
                return context.redirect(context.here + (f"#{anchor('source', key)}" if key else ""), notice)
    review = context.services.source_reviews.find(context.actor, opened.version)
    may_tick = context.can(Permission.REVIEW) and context.actor.name not in opened.version.authors
    if is_fragment and review and context.form["item"] in review.report.items:
        sourced = review.report.items[context.form["item"]]
        return opened.page("sources/ticked.html", review=review, sourced=sourced, may_tick=may_tick)
    rows = list(review.report.items.values()) if review else [Sourced(item, ()) for item in cited_items(rulebook)]
    entries_of = defaultdict(list)
    for entry in review.report.entries if review else departures_from_record(rulebook):
        entries_of[entry.item.key if entry.item else ""].append(entry)
    if review and context.query("show") == "unticked":
        rows = [row for row in rows if row.item.key not in review.ticks]
    elif review and context.query("show") == "unexplained":
        rows = [row for row in rows if any(entry.is_unexplained for entry in entries_of[row.item.key])]
    return opened.page(
        "sources/sources.html",
        rulebook=rulebook,
        review=review,
        rows=rows,
        entries_of=entries_of,
        may_tick=may_tick,
        may_attach=context.can(Permission.REVIEW) or context.can(Permission.WRITE_RULEBOOKS),
        most_mebibytes=FILE_BYTES // 1024**2,
    )


@router.get("/sources/passages")
def read_original(opened: OpenedVersionDep) -> Response:
    review = opened.context.services.source_reviews.get(opened.context.actor, opened.version)
    uncovered = {e.passage.label: e for e in review.report.entries if e.passage and e.code == "uncovered_passage"}
    return opened.page("sources/passages.html", rulebook=opened.rulebook, review=review, uncovered=uncovered)


@router.get("/sources/original")
def download_original(opened: OpenedVersionDep) -> Response:
    originals, actor = opened.context.services.originals, opened.context.actor
    file = originals.get(actor, opened.version)
    return original_file(file.name, originals.content(actor, file))


def _act(opened: OpenedVersion) -> str:
    """Returns the notice."""
    form, services, on = opened.context.form, opened.context.services, (opened.context.actor, opened.version)
    match form.action:
        case "attach":
            upload = form.uploads.get("original")
            if not (upload and upload.filename):
                raise Invalid(Message("sources.choose_a_file"))
            name = PureWindowsPath(upload.filename).name[-200:]
            services.originals.attach(*on, name, upload.file.read(FILE_BYTES + 1))
            return "original_attached"
        case "detach":
            services.originals.detach(*on)
            return "original_detached"
        case "tick":
            services.source_reviews.tick(*on, form["item"], form["digest"])
        case "untick":
            services.source_reviews.untick(*on, form["item"])
        case "cite" | "uncite" | "explain":
            opened.context.actor.require(Permission.WRITE_RULEBOOKS)
            copy, version = opened.workcopy(), opened.version
            if form.action == "explain" and form["item"]:
                _explain_item(opened, copy)
            else:
                _edit(opened, copy, services.source_reviews.get(*on))
            services.drafts.save(on[0], version.rulebook_id, version.number, version.revision, copy.changes)
            return "saved"
        case _:
            raise NotFound(Message("pages.no_action"))
    return ""


def _explain_item(opened: OpenedVersion, copy: editing.Workcopy) -> None:
    """It needs no original."""
    form = opened.context.form
    item = next((item for item in cited_items(opened.rulebook) if item.key == form["item"]), None)
    if not item:
        raise NotFound(Message("sources.no_such_item", item=form["item"][:100]))
    why = line("/why", form["why"], _LONGEST_REASON)
    editing.explain_item(copy, item.section, item.name, why, form.all("figure"), "order" in form)


def _edit(opened: OpenedVersion, copy: editing.Workcopy, review: SourceReview) -> None:
    form = opened.context.form
    if form.action == "explain":
        why = line("/why", form["why"], _LONGEST_REASON)
        editing.explain_passage(copy, _pointer(form["label"], review), why, form.all("figure"))
        return
    if not (sourced := review.report.items.get(form["item"])):
        raise NotFound(Message("sources.no_such_item", item=form["item"][:100]))
    entry = copy, sourced.item.section, sourced.item.name
    if form.action == "cite":
        lost = [passage.pointer for passage in sourced.passages if passage.state == "lost"]
        editing.add_pointer(*entry, _pointer(form["label"], review), instead_of=lost)
    else:
        editing.remove_pointer(*entry, form["pointer"])


def _pointer(label: str, review: SourceReview) -> str:
    if pointer := pointer_to(" ".join(label[:300].split()), review.original):
        return pointer
    raise Invalid(Message("sources.cannot_point", label=label[:100]))
