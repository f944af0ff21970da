"""The life cycle from review to retirement, and comments."""

from datetime import date, datetime

from fastapi import APIRouter, Request
from pydantic import Field, field_validator

from api.asgi.deadlines import check_deadline
from api.asgi.requests import VersionNumber
from api.http.dependencies import CallerDep, ServicesDep
from api.http.models import Items, RequestModel, ResponseModel
from api.http.versions import VERSION, VersionSummary
from engine.model import Message

router = APIRouter(tags=["Review and publication"])


class Submission(RequestModel):
    revision: int | None = Field(None, description="Refuse if the draft is no longer at this revision.")


class Approval(RequestModel):
    digest: str | None = Field(None, description="Refuse if this is no longer the version's digest.")
    comment: str = ""


class Return(RequestModel):
    comment: str


class Publication(RequestModel):
    effective_from: date = Field(description="It answers for certificates notified on this day or later.")
    supersede: bool = Field(False, description="Publish even if another version was published while this was written.")

    @field_validator("effective_from", mode="before")
    @classmethod
    def _not_a_timestamp(cls, written: object) -> date:
        try:
            return date.fromisoformat(written if isinstance(written, str) else "")
        except ValueError:
            raise ValueError(Message("forms.write_a_date")) from None


class Retirement(RequestModel):
    reason: str = ""


class NewComment(RequestModel):
    text: str
    clause_id: str | None = Field(None, description="`table:NAME` for a table; left out for the whole version.")


class Comment(ResponseModel):
    id: int
    clause_id: str | None
    text: str
    author: str
    revision: int
    created_at: datetime
    resolved_at: datetime | None
    resolved_by: str | None


@router.get("/reviews", response_model=Items[VersionSummary])
def get_review_queue(services: ServicesDep, actor: CallerDep) -> object:
    """The versions in review, longest waiting first."""
    return {"items": services.reviews.queue(actor)}


@router.post(f"{VERSION}/submit", response_model=VersionSummary)
def submit_version(
    request: Request,
    services: ServicesDep,
    actor: CallerDep,
    rulebook_id: str,
    number: VersionNumber,
    body: Submission | None = None,
) -> object:
    """Draft → in review, if its check passes. From here on its content cannot change."""
    return services.reviews.submit(
        actor, rulebook_id, number, body.revision if body else None, check_deadline(request, services.settings)
    )


@router.post(f"{VERSION}/withdraw", response_model=VersionSummary)
def withdraw_version(services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber) -> object:
    """In review or approved → draft, by a product manager."""
    return services.reviews.withdraw(actor, rulebook_id, number)


@router.post(f"{VERSION}/approve", response_model=VersionSummary)
def approve_version(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, body: Approval | None = None
) -> object:
    """In review → approved, by a reviewer who is not among its authors. The audit log names open comments."""
    body = body or Approval.model_validate({})
    return services.reviews.approve(actor, rulebook_id, number, body.digest, body.comment)


@router.post(f"{VERSION}/return", response_model=VersionSummary)
def return_version(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, body: Return
) -> object:
    """In review or approved → draft, by a reviewer, with a comment."""
    return services.reviews.send_back(actor, rulebook_id, number, body.comment)


@router.post(f"{VERSION}/publish", response_model=VersionSummary)
def publish_version(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, body: Publication
) -> object:
    """Approved → published."""
    return services.publishing.publish(actor, rulebook_id, number, body.effective_from, supersede=body.supersede)


@router.post(f"{VERSION}/retire", response_model=VersionSummary)
def retire_version(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, body: Retirement | None = None
) -> object:
    """Published → retired. Its stored certificates and its decisions still use it."""
    return services.publishing.retire(actor, rulebook_id, number, body.reason if body else "")


@router.get(f"{VERSION}/comments", response_model=Items[Comment])
def list_comments(services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber) -> object:
    return {"items": services.reviews.comments(actor, rulebook_id, number)}


@router.post(f"{VERSION}/comments", status_code=201, response_model=Comment)
def add_comment(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, body: NewComment
) -> object:
    return services.reviews.comment(actor, rulebook_id, number, body.text, body.clause_id)


@router.post(f"{VERSION}/comments/{{comment_id}}/resolve", response_model=Comment)
def resolve_comment(
    services: ServicesDep, actor: CallerDep, rulebook_id: str, number: VersionNumber, comment_id: int
) -> object:
    return services.reviews.resolve_comment(actor, rulebook_id, number, comment_id)
