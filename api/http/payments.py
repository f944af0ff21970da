"""Payments, and what is left to pay."""

import re
from datetime import date as Day
from datetime import datetime
from decimal import Decimal
from typing import Annotated, Any

from fastapi import APIRouter, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BeforeValidator, Field, PlainSerializer, ValidationError, WithJsonSchema

from api.asgi.requests import in_asked_language
from api.http.certificate_views import if_numbered
from api.http.dependencies import CallerDep, CallerWithinDep, PagingDep, RawBody, ServicesDep
from api.http.models import Items, Page, RequestModel, ResponseModel, json_body
from api.http.problems import Fault
from api.services.access import Permission
from api.services.requests import read_request
from engine.model import Message

router = APIRouter()

ONE = "/certificates/{number:path}"
_AMOUNT = r"^-?[0-9]{1,12}(\.[0-9]{1,2})?$"

Money = Annotated[Decimal, PlainSerializer("{:.2f}".format), WithJsonSchema({"type": "string", "examples": ["10.00"]})]


def _amount(written: object) -> Decimal:
    """Three decimals are refused even if they are zeros: 1.000 may have meant a thousand."""
    if not (isinstance(written, str | int | Decimal) and re.fullmatch(_AMOUNT, str(written))):
        raise ValueError(Message("desk.write_an_amount"))
    return Decimal(written)


def _day(written: object) -> str:
    if not (isinstance(written, str) and re.fullmatch("[0-9]{4}-[0-9]{2}-[0-9]{2}", written)):
        raise ValueError(Message("forms.write_a_date"))
    return written


def _id(written: object) -> object:
    return str(written) if type(written) is int else written


class NewPayment(RequestModel):
    id: Annotated[str, BeforeValidator(_id)] = Field(description="Your own, unique on this certificate.")
    amount: Annotated[Decimal, BeforeValidator(_amount), WithJsonSchema({"type": "string", "pattern": _AMOUNT})] = (
        Field(description="Negative for a recovery.")
    )
    date: Annotated[Day, BeforeValidator(_day)]
    reason: str | None = Field(
        None, description="Needed to pay a held settlement, or more than is due. It is kept for good: name nobody."
    )


class Payment(ResponseModel):
    id: str = Field(validation_alias="payment_id")
    amount: Money
    date: Day = Field(validation_alias="paid_on")
    reason: str | None
    actor: str
    certificate_revision: int = Field(description="The certificate's revision when it was recorded.")
    created_at: datetime


class Balance(ResponseModel):
    due: Money | None = Field(description="What the present facts settle at; null if they give no settlement.")
    paid: Money = Field(description="Payments less recoveries.")
    balance: Money | None = Field(description="Due less paid. Negative when there is something to recover.")
    currency: str
    held: bool = Field(description="A blocking finding holds the settlement.")
    revision: int
    decision_id: str | None = Field(description="The logged settlement of the present facts, if there is one.")
    errors: list[Fault] = Field(description="Why `due` is null.")


class BalanceTotal(ResponseModel):
    rulebook_id: str
    paid: Money
    to_pay: Money = Field(description="Without what is held.")
    held: Money
    to_recover: Money
    unknown: int = Field(description="How many certificates have facts that give no settlement.")


@router.post(
    f"{ONE}/payments",
    status_code=201,
    response_model=Payment,
    responses={200: {"model": Payment, "description": "The very same was already recorded."}},
    openapi_extra=json_body(NewPayment.model_json_schema()),
)
def record_payment(
    services: ServicesDep, actor: CallerWithinDep, body: RawBody, response: Response, number: str
) -> object:
    """Record a payment or a recovery, once. The same id with another amount or date is a 409."""
    actor.require(Permission.WRITE_CERTIFICATES)
    new = _read(read_request(body))
    payment, is_new = services.payments.record(actor, number, new.id, new.amount, new.date, new.reason)
    response.status_code = 201 if is_new else 200
    if is_new or actor.can(Permission.READ_CERTIFICATES):
        return payment
    return payment.model_dump() | {"reason": None}  # the stored one may be another caller's, and name the holder


@router.get(f"{ONE}/payments", response_model=Page[Payment])
def list_payments(services: ServicesDep, actor: CallerWithinDep, paging: PagingDep, number: str) -> object:
    return if_numbered(services, actor, f"{number}/payments") or services.payments.of(actor, number, paging)


@router.get(f"{ONE}/balance", response_model=Balance, response_model_exclude_unset=True)
def get_balance(request: Request, services: ServicesDep, actor: CallerWithinDep, number: str) -> object:
    if certificate := if_numbered(services, actor, f"{number}/balance"):
        return certificate
    account = services.payments.account(actor, number)
    return {
        **{name: getattr(account.balance, name) for name in ("due", "paid", "balance", "held")},
        "currency": account.currency,
        "revision": account.certificate.revision,
        "decision_id": account.settlements[0].decision.decision_id if account.is_settled else None,
        "errors": in_asked_language(request, account.errors),
    }


@router.get("/balances", response_model=Items[BalanceTotal])
def list_balance_totals(services: ServicesDep, actor: CallerDep, rulebook_id: str | None = None) -> object:
    """What is still to pay under each rulebook. `/certificates?outstanding=true` lists the certificates."""
    return {"items": [total._asdict() for total in services.payments.totals(actor, rulebook_id)]}


def _read(body: dict[str, Any]) -> NewPayment:
    """Here and not by FastAPI, which would read an amount as a float."""
    try:
        return NewPayment.model_validate(body)
    except ValidationError as error:
        raise RequestValidationError([{**one, "loc": ("body", *one["loc"])} for one in error.errors()]) from None
