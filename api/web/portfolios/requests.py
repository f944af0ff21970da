"""One request of a run: its explanation and its letter."""

from typing import Annotated

from fastapi import Path
from starlette.responses import Response

from api.errors import NotFound
from api.services.portfolios.kept_requests import KeptRequests
from api.services.portfolios.service import Portfolios
from api.services.requests import refusals
from api.web.desk.view import in_words
from api.web.explanation import explain
from api.web.opened_version import OpenedVersion
from api.web.page_context import PageContextDep, pages
from api.web.reviews import attachment
from engine import documents
from engine.model import Message

router = pages("/portfolios/{run_id}/requests")
Position = Annotated[int, Path(ge=1, le=10**9)]


@router.get("/{position}")
def show_request(context: PageContextDep, run_id: str, position: Position) -> Response:
    """Under the rulebook as it was for the run, even if that was a draft which has since changed."""
    job = Portfolios(context.services).get(context.actor, run_id)
    listed, content = KeptRequests(job).get(position)
    rulebook, question, request = job.rulebook, job.order.question, content["request"]
    version = context.services.registry.version(context.actor, job.order.rulebook_id, job.order.version)
    with refusals():
        response = None if content["faults"] else rulebook.answer(question, request, trace=True)
    return OpenedVersion(context, version).page(
        "portfolios/request.html",
        job=job,
        listed=listed,
        content=content,
        facts=response and in_words(rulebook, rulebook.question(question), request),
        explanation=response and explain(rulebook, response, request),
    )


@router.get("/{position}/letter.{extension}")
def download_letter(context: PageContextDep, run_id: str, position: Position, extension: str) -> Response:
    """It has no number, since a run logs no decision."""
    job = Portfolios(context.services).get(context.actor, run_id)
    _, content = KeptRequests(job).get(position)
    if extension not in ("pdf", "docx") or content["faults"]:
        raise NotFound(Message("pages.no_document"))
    settings = context.services.settings
    with refusals():
        letter = documents.render_letter(
            job.rulebook,
            extension,
            job.order.question,
            content["request"],
            date=job.created_at.astimezone(settings.time_zone).date(),
            letterhead=settings.letterhead,
        )
    return attachment(letter, f"letter-{position}", extension)
