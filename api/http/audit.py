"""The audit log."""

from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Query

from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.models import Page, ResponseModel

router = APIRouter(tags=["Audit"])


class AuditEntry(ResponseModel):
    id: int
    created_at: datetime
    actor: str
    action: str
    subject: str
    details: dict[str, Any]


@router.get("/audit", response_model=Page[AuditEntry])
def list_audit_entries(
    services: ServicesDep,
    actor: CallerDep,
    paging: PagingDep,
    by: Annotated[str | None, Query(alias="actor", description="`user:NAME` or `key:ID`.")] = None,
    action: Annotated[str | None, Query(description="`version.publish`, or `version` for all its kind.")] = None,
    subject: Annotated[str | None, Query(description="`rulebook:ID`, `rulebook:ID/2`, `certificate:NUMBER`…")] = None,
) -> object:
    return services.audit.search(actor, by=by, action=action, subject=subject, paging=paging)
