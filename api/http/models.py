"""Bases for the bodies that come in and go out."""

from collections.abc import Mapping
from typing import Any, Generic, TypeVar

import orjson
from fastapi import Response
from pydantic import BaseModel, ConfigDict, Field

T = TypeVar("T")

# In a write's response, for a caller who may write certificates but not read them.
WITHHELD: dict[str, Any] = {"holder": "", "facts": {}}


class RequestModel(BaseModel):
    model_config = ConfigDict(extra="forbid")


class ResponseModel(BaseModel):
    """Takes from a stored row the fields that it declares, and no others."""

    model_config = ConfigDict(from_attributes=True)


class Items(ResponseModel, Generic[T]):
    items: list[T]


class Page(ResponseModel, Generic[T]):
    items: list[T]
    next_cursor: str | None = Field(description="Pass it as `cursor` for the next page; null on the last.")


def verbatim(shape: type[ResponseModel], row: object, *json_texts: str) -> dict[str, Any]:
    """`row` as `shape`, plus its fields that hold JSON text. Those go out as stored, so no number becomes a float."""
    fields = shape.model_validate(row).model_dump(mode="json")
    return fields | {name: orjson.Fragment(getattr(row, name)) for name in json_texts}


def json_response(content: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    body = content if isinstance(content, bytes) else orjson.dumps(content)
    return Response(body, status, headers, media_type="application/json")


def json_body(schema: dict[str, Any], *, required: bool = True) -> dict[str, Any]:
    """`openapi_extra` for a route that reads its own body."""
    return {"requestBody": {"required": required, "content": {"application/json": {"schema": schema}}}}
