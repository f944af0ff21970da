"""The deadlines that are coming up, across certificates."""

from datetime import date

from starlette.responses import Response

from api.services.timeline import today
from api.web.desk.view import contract_titles
from api.web.page_context import PageContext, PageContextDep, pages

router = pages()


@router.get("/deadlines")
def list_deadlines(context: PageContextDep) -> Response:
    form, now = context.form, today(context.services.settings.time_zone)
    form.fill({"from": context.query("from") or now.isoformat(), **{n: context.query(n) for n in ("to", "contract")}})
    found = context.services.deadlines.search(
        context.actor,
        due_from=day_in(context, "from"),
        due_to=day_in(context, "to"),
        rulebook_id=form["contract"],
        paging=context.paging,
    )
    return context.page("desk/deadlines.html", deadlines=found, today=now, titles=contract_titles(context))


def day_in(context: PageContext, field: str) -> date | None:
    try:
        return date.fromisoformat(context.form[field]) if context.form[field] else None
    except ValueError:
        context.form.errors[field] = context.t("desk.choose_a_date")
        return None
