"""A stored certificate as a response."""

from datetime import date, datetime
from typing import Any

from fastapi import Response
from pydantic import Field

from api.errors import NotFound
from api.http.models import WITHHELD, ResponseModel, json_response, verbatim
from api.services import Services
from api.services.access import Actor, Permission
from api.store import tables


class CertificateSummary(ResponseModel):
    number: str
    holder: str
    notified_on: date
    rulebook_id: str
    version: int = Field(description="The version that it was issued with, and is settled under.")
    digest: str
    revision: int = Field(description="Goes up with each change to it or to its claims.")
    claim_count: int
    created_at: datetime
    updated_at: datetime


class Certificate(CertificateSummary):
    facts: dict[str, Any] = Field(
        description="The certificate and its claims, as in a request. Empty without `certificates:read`."
    )


def whole(actor: Actor, certificate: tables.Certificate, status: int = 200) -> Response:
    withheld = {} if actor.can(Permission.READ_CERTIFICATES) else WITHHELD
    return json_response(verbatim(CertificateSummary, certificate, "facts") | withheld, status)


def if_numbered(services: Services, actor: Actor, number: str) -> Response | None:
    """The first release stored numbers that end as a route does, such as 17/balance. Each keeps its address."""
    try:
        return whole(actor, services.certificates.get(actor, number))
    except NotFound:
        return None
