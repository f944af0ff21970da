"""What both ways in read from a request."""

from typing import Annotated

from fastapi import Path, Request

VersionNumber = Annotated[int, Path(ge=1, le=10**9)]


def client_address(request: Request) -> str:
    return request.client.host if request.client else ""
