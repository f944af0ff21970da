"""The page on which the owner of an upload says what its columns mean."""

from contextlib import suppress

from starlette.responses import Response

from api.errors import Invalid, Throttled
from api.services.portfolios.folder import Job
from api.services.portfolios.mappings import KeptMappings
from api.services.portfolios.service import Portfolios
from api.web.forms import GENERAL
from api.web.opened_version import OpenedVersion
from api.web.page_context import PageContext
from api.web.portfolios.mapping_form import MappingForm
from engine.portfolio import Layout, Mapping, Proposal, propose_mapping


def start_if_clear(context: PageContext, job: Job, is_asked: bool) -> None:
    """Otherwise the upload goes on waiting, and its page shows the columns."""
    layout, mapping = Layout(job.rulebook, job.order.question), None
    with suppress(Invalid):  # JSON Lines has no columns, and the run says what is wrong with a damaged file
        proposal = KeptMappings(context.services.database, context.actor, layout).proposal(job.inputs)
        if is_asked or proposal.needs_a_person:
            return
        mapping = proposal.mapping if proposal.kept.columns else None
    Portfolios(context.services).resume(context.actor, job.id, mapping)


def columns_page(opened: OpenedVersion, job: Job) -> Response:
    context, layout = opened.context, Layout(job.rulebook, job.order.question)
    kept, form = (
        KeptMappings(context.services.database, context.actor, layout),
        MappingForm(layout, context.form, context.t),
    )
    proposal = kept.proposal(job.inputs)
    if context.posted:
        sent = form.sent(proposal)
        proposal = propose_mapping(layout, job.inputs, sent)
        if (mapping := form.checked(sent)) and context.form.action == "confirm":
            if not _asks_nothing_new(proposal, sent):
                context.form.errors[GENERAL] = context.t("portfolios.more_to_check")
            elif _started(context, job, proposal, mapping, layout):
                kept.keep(mapping)
                return context.redirect(f"/portfolios/{job.id}")
    form.show(proposal)
    return opened.page("portfolios/columns.html", job=job, proposal=proposal, mapping=form)


def _asks_nothing_new(proposal: Proposal, sent: Mapping) -> bool:
    """A corrected column may have codes or a factor that its owner has not yet seen."""
    shown = sent.by_heading()
    return all(
        meaning.times == shown[heading].times and meaning.codes.keys() <= shown[heading].codes.keys()
        for heading, meaning in proposal.mapping.by_heading().items()
        if heading in shown
    )


def _started(context: PageContext, job: Job, proposal: Proposal, mapping: Mapping, layout: Layout) -> bool:
    with context.faults(GENERAL):
        proposal.require_readable(mapping, layout)
        try:
            Portfolios(context.services).resume(context.actor, job.id, mapping)
            return True
        except Throttled:
            context.form.errors[GENERAL] = context.t("portfolios.busy")
    return False
