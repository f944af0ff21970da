"""A holder's personal data. The holder is named in the body, which no log keeps."""

from datetime import date
from typing import Any, Self

from fastapi import APIRouter, Response
from pydantic import Field, model_validator

from api.http.dependencies import CallerDep, ServicesDep
from api.http.models import RequestModel, ResponseModel, json_response
from engine.model import Message

router = APIRouter(tags=["Privacy"])

_HOLDER = "A name, or a code such as the tax code."
_LEFT = "Revisions and decisions that were passed over: a namesake's, perhaps, or with a result that needs the facts."


class ExportOrder(RequestModel):
    holder: str = Field(description=_HOLDER)
    rulebook_id: str | None = Field(None, description="Under this contract alone.")


class Export(ResponseModel):
    holder: str
    exported_at: str
    certificates: list[dict[str, Any]] = Field(description="Each with its revisions and payments.")
    decisions: list[dict[str, Any]]
    portfolio_runs: list[dict[str, Any]] = Field(description="Those whose files mention the holder.")
    left: int = Field(description=_LEFT)


class ErasureOrder(RequestModel):
    holder: str | None = Field(None, description=_HOLDER)
    inactive_since: date | None = Field(None, description="Instead, every holder with nothing recorded from this day.")
    rulebook_id: str | None = Field(None, description="Under this contract alone.")
    dry_run: bool = Field(False, description="Only count.")
    compact: bool = Field(True, description="Rewrite the database's files, which keeps other calls waiting.")

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        if (self.holder is None) == (self.inactive_since is None):
            raise ValueError(Message("privacy.holder_or_day"))
        return self


class Erased(ResponseModel):
    holders: int
    certificates: int
    revisions: int
    decisions: int
    portfolio_runs: int
    left: int = Field(description=_LEFT)
    compacted: bool = Field(description="The old bytes have left the database's files.")


@router.post("/holders/export", response_model=Export)
def export_holder(services: ServicesDep, actor: CallerDep, body: ExportOrder) -> Response:
    return json_response(services.privacy.export(actor.within(body.rulebook_id), body.holder))


@router.post("/holders/erase", response_model=Erased)
def erase_holders(services: ServicesDep, actor: CallerDep, body: ErasureOrder) -> object:
    """Replaces personal facts with pseudonyms, for good. Amounts stay, and decisions still replay."""
    actor, how = actor.within(body.rulebook_id), {"dry_run": body.dry_run, "compacting": body.compact}
    if body.inactive_since:
        return services.privacy.erase_inactive(actor, body.inactive_since, **how)
    return services.privacy.erase(actor, body.holder or "", **how)
