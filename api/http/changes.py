"""The change feed."""

from datetime import datetime
from typing import Any

from fastapi import APIRouter
from pydantic import Field

from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.models import ResponseModel
from api.store.desk_tables import Change

router = APIRouter(tags=["Changes"])

_REFERS_TO = {"decision": "decision_id", "payment": "payment_id", "certificate": "claim_id", "version": "version"}


class FeedItem(ResponseModel):
    cursor: str = Field(description="Names this item, and resumes the feed after it.")
    kind: str = Field(
        description="`decision`, `payment`, `balance`, `version.publish`, `version.retire`, or `certificate.` and then "
        "`issue`, `amend`, `add_claim`, `amend_claim`, `withdraw_claim` or `erase`. "
        "Pass over a kind that you do not know."
    )
    created_at: datetime
    actor: str
    rulebook_id: str
    certificate_number: str | None
    certificate_revision: int | None = Field(description="Null for a decision on a request that was not stored.")
    decision_id: str | None = None
    payment_id: str | None = None
    claim_id: str | None = None
    version: int | None = Field(None, description="The one that was published or retired.")


class Feed(ResponseModel):
    items: list[FeedItem]
    next_cursor: str = Field(description="Never null: keep it, and ask with it again, now or later.")
    has_more: bool = Field(description="False once you have caught up.")


@router.get("/changes", response_model=Feed)
def list_changes(services: ServicesDep, actor: CallerDep, paging: PagingDep) -> object:
    """Every change and decision, once, in the order of commit. Without a cursor, from the very first."""
    page = services.changes.after(actor, paging)
    return {"items": list(map(_item, page.items)), "next_cursor": page.next_cursor, "has_more": page.has_more}


def _item(change: Change) -> dict[str, Any]:
    reference = _REFERS_TO.get(change.kind.partition(".")[0], "reference")
    return change.model_dump() | {"cursor": str(change.position), reference: change.reference}
