"""Exporting and erasing a holder's data. An erasure is counted first, and then confirmed."""

from datetime import date

from starlette.responses import Response

from api.asgi.downloads import original_file
from api.errors import Invalid
from api.services.access import Permission
from api.services.privacy.service import Erased
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages

router = pages("/admin")


@router.api_route("/privacy", methods=GET_AND_POST)
def manage_holders(context: PageContextDep) -> Response:
    context.actor.require(Permission.MANAGE_PRIVACY)
    form, erased = context.form, None
    if context.posted:
        with context.faults():
            if form.action == "export":
                exported = context.services.privacy.export(context.actor.within(form["contract"]), form["holder"])
                return original_file("holder.json", exported)
            erased = _erase(context)
    listings = context.services.registry.rulebooks(context.actor)
    contracts = [(listing.id, listing.title) for listing in listings if not listing.abstract]
    return context.page("admin/privacy.html", erased=erased, is_done=form.action == "erase", contracts=contracts)


def _erase(context: PageContext) -> Erased:
    form, privacy = context.form, context.services.privacy
    actor, dry_run = context.actor.within(form["contract"]), form.action != "erase"
    if "inactive_since" not in form:
        return privacy.erase(actor, form["holder"], dry_run=dry_run)
    try:
        since = date.fromisoformat(form["inactive_since"])
    except ValueError:
        raise Invalid.at("/inactive_since", context.t("desk.choose_a_date")) from None
    return privacy.erase_inactive(actor, since, dry_run=dry_run)
