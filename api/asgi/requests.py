"""What both ways in read from a request."""

import re
from typing import Annotated, Any

from fastapi import Depends, Path, Request

from engine.model import ENGLISH, LANGUAGES, all_in_language

_LANGUAGE_RANGE = re.compile(r"([a-z]{2})(?:-[a-z0-9-]+)?(?:\s*;\s*q=([01](?:\.[0-9]{0,3})?))?")

VersionNumber = Annotated[int, Path(ge=1, le=10**9)]


def client_address(request: Request) -> str:
    return request.client.host if request.client else ""


def asked_language(request: Request) -> str:
    """Of those that Clausola speaks, the one that Accept-Language weighs most; empty if it names none."""
    weights: dict[str, float] = {}
    for part in request.headers.get("accept-language", "")[:1000].lower().split(","):
        if (found := _LANGUAGE_RANGE.fullmatch(part.strip())) and found[1] in LANGUAGES and float(found[2] or 1):
            weights[found[1]] = max(float(found[2] or 1), weights.get(found[1], 0))
    return max(weights, key=weights.__getitem__, default="")


def language_of_messages(request: Request) -> str:
    return asked_language(request) or ENGLISH


def in_asked_language(request: Request, data: Any) -> Any:
    """JSON data with its messages worded for the caller: in English, unless another language is asked for."""
    return all_in_language(data, language_of_messages(request))


LanguageDep = Annotated[str, Depends(language_of_messages)]
