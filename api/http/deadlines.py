"""The deadlines of the stored certificates."""

from datetime import date
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import Field

from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.models import Page, ResponseModel

router = APIRouter(tags=["Certificates"])


class Deadline(ResponseModel):
    due: str = Field(description="A day or, where the term is in hours, a time with its offset.")
    name: str = Field(description="Its name in the answer.")
    label: str
    subject: str = Field(description="What it is about, in the rulebook's words; empty for the whole certificate.")
    rulebook_id: str
    certificate_number: str
    claim_id: str | None


@router.get("/deadlines", response_model=Page[Deadline])
def list_deadlines(
    services: ServicesDep,
    actor: CallerDep,
    paging: PagingDep,
    due_from: Annotated[date | None, Query(description="Included. By default, today.")] = None,
    due_to: Annotated[date | None, Query(description="Included.")] = None,
    rulebook_id: str | None = None,
    certificate_number: str | None = None,
) -> object:
    """Soonest first."""
    page = services.deadlines.search(
        actor, due_from=due_from, due_to=due_to, rulebook_id=rulebook_id, number=certificate_number, paging=paging
    )
    items = [one.deadline.model_dump() | {"certificate_number": one.number} for one in page.items]
    return {"items": items, "next_cursor": page.next_cursor}
