"""The few names in a request that the registry must know. Every other fact belongs to the rulebooks alone."""

from datetime import date
from decimal import Decimal
from typing import Any

CERTIFICATE = "certificato"
CLAIMS = "sinistri"
CLAIM_ID = "id"
_NUMBER = "numero"
_NOTIFIED_ON = "data_notifica"
_HOLDER = "assicurato"

NUMBER_PATH = f"/{CERTIFICATE}/{_NUMBER}"
NOTIFIED_ON_PATH = f"/{CERTIFICATE}/{_NOTIFIED_ON}"

Facts = dict[str, Any]


def certificate_number(request: Facts) -> str | None:
    return as_name(_of_certificate(request, _NUMBER))


def holder(request: Facts) -> str:
    return as_name(_of_certificate(request, _HOLDER)) or ""


def notified_on(request: Facts) -> date | None:
    """None if the request gives no date. Raises ValueError if it gives one that is not a date."""
    written = _of_certificate(request, _NOTIFIED_ON)
    return None if written is None else date.fromisoformat(str(written).strip())


def as_name(value: object) -> str | None:
    """A number or a name as it is stored and searched for: 42 and "42" are the same."""
    if isinstance(value, bool) or not isinstance(value, str | int | Decimal):
        return None
    name = " ".join(str(value).split())
    return name if name.isprintable() and 0 < len(name) <= 500 else None


def _of_certificate(request: Facts, name: str) -> object:
    certificate = request.get(CERTIFICATE)
    return certificate.get(name) if isinstance(certificate, dict) else None
