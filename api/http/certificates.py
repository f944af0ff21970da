"""Stored certificates and their claims."""

from datetime import date, datetime
from typing import Annotated, Any
from urllib.parse import quote

from fastapi import APIRouter, Query, Request, Response

from api.http import letters, payments
from api.http.answers import AnyAnswer, DryRun, IdempotencyKey, NamedVersion, Trace
from api.http.certificate_views import Certificate, CertificateSummary, whole
from api.http.dependencies import API, CallerDep, CallerWithinDep, PagingDep, RawBody, ServicesDep
from api.http.models import Page, ResponseModel, json_body, json_response, verbatim
from api.http.outcomes import one_answer
from api.services.answers import AnswerOptions
from api.services.requests import read_request
from engine import dump_json
from engine.model import default_roles

router = APIRouter(tags=["Certificates"])

# A number may hold slashes, so the longer routes come first.
ONE = "/certificates/{number:path}"
CLAIM = f"{ONE}/claims/{{claim_id:path}}"

Revision = Annotated[int, Query(description="The certificate's revision as last read; 409 if it has changed since.")]

_OBJECT: dict[str, Any] = {"type": "object", "additionalProperties": True}
_USUAL = default_roles()
_ALONE = _OBJECT | {
    "description": "A rulebook's `roles` may give other keys.",
    "properties": {_USUAL.certificate: _OBJECT},
}
_WITH_CLAIMS = _ALONE | {
    "properties": {_USUAL.certificate: _OBJECT, _USUAL.claims: {"type": "array", "items": _OBJECT}}
}


class Change(ResponseModel):
    revision: int
    action: str
    actor: str
    created_at: datetime


class CertificateRevision(Change):
    facts: dict[str, Any]


class Claims(ResponseModel):
    revision: int
    items: list[dict[str, Any]]


class Claim(ResponseModel):
    revision: int
    claim: dict[str, Any]


@router.get("/certificates", response_model=Page[CertificateSummary])
def list_certificates(
    services: ServicesDep,
    actor: CallerDep,
    paging: PagingDep,
    q: Annotated[str | None, Query(description="Words of the number or of the holder's name.")] = None,
    rulebook_id: str | None = None,
    notified_from: date | None = None,
    notified_to: date | None = None,
    outstanding: Annotated[bool, Query(description="Only those whose balance is not zero, or not known.")] = False,
) -> object:
    return services.certificates.search(
        actor,
        text=q,
        rulebook_id=rulebook_id,
        notified_from=notified_from,
        notified_to=notified_to,
        outstanding=outstanding,
        paging=paging,
    )


@router.post(
    "/certificates",
    status_code=201,
    response_model=Certificate,
    responses={200: {"model": Certificate, "description": "It had been stored before, and nothing changes."}},
    openapi_extra=json_body(_WITH_CLAIMS),
)
def issue_certificate(
    services: ServicesDep, actor: CallerDep, body: RawBody, rulebook_id: str, version: NamedVersion = None
) -> Response:
    """The body is a request, as for a question. The certificate keeps the version that it is stored under."""
    certificate, is_new = services.certificates.issue(actor, rulebook_id, read_request(body), version)
    response = whole(actor, certificate, 201 if is_new else 200)
    which = f"?rulebook_id={rulebook_id}" if services.certificates.shares_its_number(actor, certificate) else ""
    response.headers["Location"] = f"{API}/certificates/{quote(certificate.number)}{which}"
    return response


@router.post(f"{ONE}/answers/{{question}}", response_model=AnyAnswer, openapi_extra=json_body(_OBJECT, required=False))
def answer_for_certificate(
    request: Request,
    services: ServicesDep,
    actor: CallerWithinDep,
    body: RawBody,
    number: str,
    question: str,
    trace: Trace = True,
    dry_run: DryRun = False,
    idempotency_key: IdempotencyKey = None,
) -> Response:
    """Settle a stored certificate, or ask any other question about it. A body adds what else the question takes."""
    options = AnswerOptions(question, trace, dry_run, idempotency_key)
    return one_answer(request, services.certificates.answer(actor, number, options, body))


@router.get(f"{ONE}/claims", response_model=Claims)
def list_claims(services: ServicesDep, actor: CallerWithinDep, number: str) -> Response:
    certificate, claims = services.claims.of(actor, number)
    return json_response(dump_json({"revision": certificate.revision, "items": claims}))


@router.post(f"{ONE}/claims", status_code=201, response_model=Certificate, openapi_extra=json_body(_OBJECT))
def add_claim(services: ServicesDep, actor: CallerWithinDep, body: RawBody, number: str) -> Response:
    """The body is one claim. One that has been stored before changes nothing, even if it was withdrawn.

    An error's path points into the certificate's `facts`.
    """
    return whole(actor, services.claims.add(actor, number, read_request(body)), 201)


@router.get(CLAIM, response_model=Claim)
def get_claim(services: ServicesDep, actor: CallerWithinDep, number: str, claim_id: str) -> Response:
    certificate, claim = services.claims.get(actor, number, claim_id)
    return json_response(dump_json({"revision": certificate.revision, "claim": claim}))


@router.put(CLAIM, response_model=Certificate, openapi_extra=json_body(_OBJECT))
def amend_claim(
    services: ServicesDep, actor: CallerWithinDep, body: RawBody, number: str, claim_id: str, revision: Revision
) -> Response:
    return whole(actor, services.claims.amend(actor, number, revision, claim_id, read_request(body)))


@router.delete(CLAIM, response_model=Certificate)
def withdraw_claim(
    services: ServicesDep, actor: CallerWithinDep, number: str, claim_id: str, revision: Revision
) -> Response:
    """It no longer counts, and stays in the history."""
    return whole(actor, services.claims.withdraw(actor, number, revision, claim_id))


@router.get(f"{ONE}/history", response_model=Page[CertificateRevision])
def get_certificate_history(services: ServicesDep, actor: CallerWithinDep, paging: PagingDep, number: str) -> Response:
    page = services.certificates.history(actor, number, paging)
    items = [verbatim(Change, revision, "facts") for revision in page.items]
    return json_response({"items": items, "next_cursor": page.next_cursor})


# After the claims, one of which may be called "payments"; before the routes that take all the rest for a number.
router.include_router(payments.router)
router.include_router(letters.router)


@router.get(ONE, response_model=Certificate)
def get_certificate(services: ServicesDep, actor: CallerWithinDep, number: str) -> Response:
    return whole(actor, services.certificates.get(actor, number))


@router.put(ONE, response_model=Certificate, openapi_extra=json_body(_ALONE | {"maxProperties": 1}))
def amend_certificate(
    services: ServicesDep, actor: CallerWithinDep, body: RawBody, number: str, revision: Revision
) -> Response:
    """Replace the certificate's own facts. Its number, its version and its claims stay."""
    return whole(actor, services.certificates.amend(actor, number, revision, read_request(body)))
