"""A version's way from draft to publication: the queue, the redline, comments, decisions and documents."""

from contextlib import suppress
from datetime import date

from starlette.responses import Response

from api.asgi.deadlines import check_deadline
from api.errors import Invalid, NotFound
from api.services.access import Permission
from api.services.timeline import today
from api.services.versions import State, rulebook_errors_as_invalid
from api.web.expectations import changed_examples
from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.page_context import GET_AND_POST, PageContextDep, pages
from api.web.reading import in_print_order
from engine import documents
from engine.diff import Change
from engine.editing import Effects, Unreadable, change_effects, effects_of
from engine.model import Message

router = pages()
_of_a_version = version_pages()

TABLE = "table:"  # before a table's name, where a comment would have a clause's id


@router.get("/reviews")
def list_queue(context: PageContextDep) -> Response:
    approved = context.services.registry.versions(context.actor, states=[State.APPROVED]).items
    return context.page("review/queue.html", queue=context.services.reviews.queue(context.actor), approved=approved)


@_of_a_version.get("/differences")
def read_differences(opened: OpenedVersionDep) -> Response:
    """The review fetches this once it is shown, since it can take seconds."""
    context, old = opened.context, opened.baseline_rulebook
    deadline = check_deadline(context.request, context.services.settings)
    return opened.page("review/differences.html", diff=old and change_effects(old, opened.rulebook, deadline=deadline))


@_of_a_version.api_route("/review", methods=GET_AND_POST)
def review(opened: OpenedVersionDep) -> Response:
    context, version = opened.context, opened.version
    if context.posted:
        with context.faults():
            _act(opened)
            kind, _, name = context.form["clause"].rpartition(":")
            place = f"#{'table' if kind else 'clause'}-{name}" if name.isidentifier() else ""
            return context.redirect(
                "/contracts" if context.form.action == "discard" else context.here + place, context.form.action
            )
    rulebook, effects = opened.rulebook, opened.effects(with_examples=True)
    commented = {comment.clause_id for comment in opened.comments}
    changes = {change.name: change for change in effects.diff.clauses} if effects.diff else {}
    is_whole = effects.diff is None or bool(context.query("whole"))
    clauses = [c for c in in_print_order(rulebook.contract) if is_whole or c.id in changes or c.id in commented]
    before = opened.baseline_rulebook.contract.clauses if opened.baseline_rulebook else {}
    clauses += [before[name] for name, change in changes.items() if change.status == "removed"]
    tables = _tables(opened, effects, is_whole, commented)
    shown = {clause.id for clause in clauses} | {TABLE + name for name in tables}
    context.form.fill(
        {"note": version.note, "effective_from": str(rulebook.effective_from or today(rulebook.contract.calendar.zone))}
    )
    return opened.page(
        "review/review.html",
        effects=effects,
        changes=changes,
        clauses=clauses,
        is_whole=is_whole,
        tables=tables,
        expectations=changed_examples(opened.baseline_rulebook, rulebook) if opened.baseline_rulebook else [],
        last_round=_since_last_round(opened),
        general_comments=[comment for comment in opened.comments if comment.clause_id not in shown],
        is_author=context.actor.name in version.authors,
    )


def _tables(
    opened: OpenedVersion, effects: Effects, is_whole: bool, commented: set[str | None]
) -> dict[str, tuple[str, Change | None]]:
    """The title of each to be shown, with its change."""
    changes = {change.name: (change.title, change) for change in effects.diff.tables} if effects.diff else {}
    tables = opened.rulebook.contract.tables.values()
    shown = (table for table in tables if (is_whole and not table.reads) or TABLE + table.name in commented)
    return {**{table.name: (table.title, None) for table in shown}, **changes}


def _since_last_round(opened: OpenedVersion) -> dict[str, object] | None:
    context, version, before = opened.context, opened.version, None
    with suppress(Invalid):  # a text that this release cannot compile has no redline
        before = None if version.published_at else context.services.reviews.last_reviewed(context.actor, version)
    if before is None:
        return None
    diff = effects_of(opened.rulebook, before, is_saved=True, with_examples=False).diff
    return {"diff": diff, "examples": changed_examples(before, opened.rulebook)}


def _act(opened: OpenedVersion) -> None:
    context, form, services = opened.context, opened.context.form, opened.context.services
    on = context.actor, opened.version.rulebook_id, opened.version.number
    passing_over = [int(word) for word in form["pass_over"].split() if word.isdecimal() and len(word) < 20]
    match form.action:
        case "submit":
            _submit(opened, passing_over)
        case "approve":
            services.reviews.approve(*on, form["digest"], form["comment"], passing_over)
        case "return":
            services.reviews.send_back(*on, form["comment"])
        case "withdraw":
            services.reviews.withdraw(*on)
        case "publish":
            context.actor.require(Permission.PUBLISH)
            services.publishing.publish(*on, _day(form["effective_from"]), supersede="supersede" in form)
        case "retire":
            services.publishing.retire(*on, form["reason"])
        case "discard":
            services.drafts.discard(*on)
        case "comment":
            services.reviews.comment(*on, form["text"], form["clause"] or None)
        case "resolve":
            comment_id = form.integer("comment_id")
            if not form["answer"] and any(c.id == comment_id and c.author != on[0].name for c in opened.comments):
                raise Invalid.at("/answer", context.t("review.write_an_answer"))
            services.reviews.resolve_comment(*on, comment_id, form["answer"])
        case _:
            raise NotFound(Message("pages.no_action"))


def _submit(opened: OpenedVersion, passing_over: list[int]) -> None:
    context, form, services = opened.context, opened.context.form, opened.context.services
    on = context.actor, opened.version.rulebook_id, opened.version.number
    if opened.rulebook.id != opened.version.rulebook_id:
        raise Unreadable("other_id", id=opened.version.rulebook_id)
    noted = services.drafts.save(*on, form.integer("revision"), {}, form["note"])
    opened.version.revision = noted.revision  # if it is refused, the page is of the draft with its note
    try:
        services.reviews.submit(*on, noted.revision, check_deadline(context.request, services.settings), passing_over)
    except Invalid as refusal:
        # The page checks the draft again and may then finish, so its findings would not explain this refusal.
        if [found.get("code") for found in refusal.errors] == ["check_incomplete"]:
            raise Unreadable("check_incomplete", seconds=services.settings.max_check_seconds) from None
        raise


def _day(written: str) -> date:
    try:
        return date.fromisoformat(written)
    except ValueError:
        raise Invalid.at("/effective_from", Message("forms.choose_a_date")) from None


@_of_a_version.get("/documents/{edition}.{extension}")
def download(opened: OpenedVersionDep, edition: str, extension: str) -> Response:
    diff = opened.effects(with_examples=True).diff if edition == "changes" else None
    if extension not in ("pdf", "docx") or (diff is None and edition not in documents.EDITIONS):
        raise NotFound(Message("pages.no_document"))
    with rulebook_errors_as_invalid():
        if diff is not None:
            content = documents.render_diff(diff, opened.rulebook, extension)
        else:
            context = opened.context
            content = context.services.documents.wording(context.actor, opened.version, extension, edition)
    return attachment(content, f"{opened.version.rulebook_id}-v{opened.version.number}-{edition}", extension)


def attachment(content: bytes, name: str, extension: str) -> Response:
    """`name` is of our own making, never a user's text."""
    headers = {"Content-Disposition": f'attachment; filename="{name}.{extension}"'}
    return Response(content, media_type=documents.MEDIA_TYPES[extension], headers=headers)


router.include_router(_of_a_version)
