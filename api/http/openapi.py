"""The OpenAPI document: the fixed routes, and a typed pair of routes for each question of each published rulebook."""

import copy
import re
from typing import Any

from fastapi import APIRouter, FastAPI, Request, Response
from fastapi.openapi.utils import get_openapi

from api.http.answers import QUESTION, list_of
from api.http.dependencies import API, Credentials, ServicesDep, identify
from api.http.idempotency import HEADER, is_a_write
from api.http.models import json_response
from api.http.problems import MEDIA_TYPE, Problem
from api.services.offers import Example, Offer
from engine import dump_json

Json = dict[str, Any]

router = APIRouter(include_in_schema=False)

_DESCRIPTION = """Insurance contract conditions as rulebooks: ask a question, get the amount and its explanation.

Calls need a key: run `clausola keys create my-first-key`, press **Authorize** and paste it. Without a key this
document describes only the bundled rulebooks. Every error is an RFC 9457 problem document."""
_REFERENCE = "#/components/schemas/"
_BINARY = {"schema": {"type": "string", "format": "binary"}}
_IDEMPOTENCY_KEY = {
    "name": HEADER,
    "in": "header",
    "required": False,
    "description": "A retry with the same key gets the first response, and changes nothing.",
    "schema": {"type": "string"},
}


@router.get("/openapi.json")
def openapi_document(request: Request, services: ServicesDep, credentials: Credentials) -> Response:
    listings = services.offers.visible_to(identify(request, credentials.credentials) if credentials else None)
    in_force = [release.digest for listing in listings if (release := listing.timeline.current())]
    contents = (*in_force, *((version.id, version.state) for listing in listings for version in listing.versions))
    # Anybody may ask, so the answer must be cheap: it is made again only after a publication.
    made: dict[bool, tuple[object, bytes]] = request.app.state.openapi_documents
    last = made.get(credentials is None)
    if last is None or last[0] != contents:
        document = _fixed_routes(request.app)
        _add_questions(document, [offer for listing in listings for offer in services.offers.of(listing)])
        last = made[credentials is None] = contents, dump_json(document)
    return json_response(last[1])


def _fixed_routes(app: FastAPI) -> Json:
    document = get_openapi(title=app.title, version=app.version, description=_DESCRIPTION, routes=app.routes)
    document["paths"] = {path: item for path, item in document["paths"].items() if path.startswith(API)}
    schemas = document["components"]["schemas"]
    for fastapi_error in ("HTTPValidationError", "ValidationError"):
        schemas.pop(fastapi_error, None)
    schemas["Problem"] = Problem.model_json_schema(ref_template=_REFERENCE + "{model}")
    schemas |= schemas["Problem"].pop("$defs")
    for path, item in document["paths"].items():
        for method, operation in item.items():
            operation["responses"] |= _problems(secured="security" in operation)
            _downloads_as_bytes(operation)
            body = operation.get("requestBody", {}).get("content", {}).get("application/json", {})
            if title := body.get("schema", {}).get("title"):  # a route that reads its own body gives it inline
                schemas[title], body["schema"] = body["schema"], _reference(title)
            if is_a_write(method, path) and all(one["name"] != HEADER for one in operation.get("parameters", ())):
                operation["parameters"] = [*operation.get("parameters", ()), _IDEMPOTENCY_KEY]
    _open_objects(document)
    return document


def _downloads_as_bytes(operation: Json) -> None:
    """A generated client reads a download by its first media type, and may take it for text, or not know it."""
    content = operation["responses"].get("200", {}).get("content", {})
    if _BINARY in content.values() or "application/yaml" in content:
        operation["responses"]["200"]["content"] = {"application/octet-stream": _BINARY, **content}


def _open_objects(part: Any) -> None:
    """An object takes any member unless it says otherwise, but openapi-typescript wants to be told."""
    if isinstance(part, dict) and part.get("type") == "object" and "properties" not in part:
        part.setdefault("additionalProperties", True)
    for inner in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        _open_objects(inner)


def _problems(*, secured: bool) -> Json:
    meanings = {"401": "No valid key or session.", "403": "The role or the scope is missing."} if secured else {}
    meanings |= {"422": "Refused; `errors` has each fault.", "4XX": "Another refusal.", "5XX": "The server failed."}
    content = {MEDIA_TYPE: {"schema": _reference("Problem")}}
    return {status: {"description": meaning, "content": content} for status, meaning in meanings.items()}


def _add_questions(document: Json, offers: list[Offer]) -> None:
    schemas, paths = document["components"]["schemas"], {}
    one, many = (document["paths"][API + QUESTION + ending]["post"] for ending in ("", "/batch"))
    for offer in offers:
        name = _unused_name(offer, schemas)
        schemas |= _schemas(offer, name)
        path = API + QUESTION.format(rulebook_id=offer.rulebook_id, question=offer.question)
        request, response = _example(offer.example) if offer.example else (None, None)
        listed = (request and {"requests": [request]}, response and {"results": [response]})
        paths[path] = {"post": _operation(one, offer, name, (request, response), "")}
        paths[f"{path}/batch"] = {"post": _operation(many, offer, f"{name}List", listed, ", for a list")}
    document["paths"] = paths | document["paths"]
    titles = {offer.rulebook_id: offer.rulebooks[0].title for offer in offers}
    document["tags"] = [{"name": name, "description": title} for name, title in titles.items()]


def _example(example: Example) -> tuple[Json, Json]:
    note = {
        "id": "0" * 32,
        "version": example.version,
        "certificate_revision": None,
        "created_at": "2025-03-31T10:00:00Z",
    }
    return example.request, example.response | {"decision": note}


def _unused_name(offer: Offer, schemas: Json) -> str:
    name = "".join(word.capitalize() for word in re.findall("[A-Za-z0-9]+", f"{offer.rulebook_id} {offer.question}"))
    while f"{name}Request" in schemas or f"{name}ListRequest" in schemas:
        name += "X"
    return name


def _schemas(offer: Offer, name: str) -> Json:
    requests = [_letters_as_keys(rulebook.request_schema(offer.question)) for rulebook in offer.rulebooks]
    responses = [_with_decision(rulebook.response_schema(offer.question)) for rulebook in offer.rulebooks]
    results = {"type": "array", "items": {"oneOf": [_reference(f"{name}Response"), _reference("Refused")]}}
    schemas = {
        f"{name}Request": _any_of(requests),
        f"{name}Response": _any_of(responses),
        f"{name}ListRequest": list_of(_reference(f"{name}Request")),
        f"{name}ListResponse": {"type": "object", "properties": {"results": results}, "required": ["results"]},
    }
    # Client generators name a class after its title.
    return {title: {**schema, "title": title} for title, schema in schemas.items()}


def _letters_as_keys(schema: Any) -> Any:
    """Rows lettered a, b, c… as the equivalent map: a field called `d` breaks openapi-python-client's models."""
    if not isinstance(schema, dict):
        return schema
    schema = {key: _letters_as_keys(value) for key, value in schema.items()}
    fields = schema.get("properties", {})
    if "d" in fields and schema.get("additionalProperties") is False and all(f == fields["d"] for f in fields.values()):
        del schema["properties"]
        schema |= {"propertyNames": {"enum": list(fields)}, "additionalProperties": fields["d"]}
    return schema


def _with_decision(response: Json) -> Json:
    properties = {**response["properties"], "decision": _reference("DecisionNote")}
    return {**response, "properties": properties, "required": [*response["required"], "decision"]}


def _any_of(schemas: list[Json]) -> Json:
    """The date chooses the version, so a route has the shapes of all of them. Most versions change no shape."""
    distinct: dict[bytes, Json] = {}
    for schema in schemas:
        distinct.setdefault(dump_json(_shape(schema)), {k: v for k, v in schema.items() if k != "$schema"})
    first, *others = distinct.values()
    if not others:
        return first
    return {
        "anyOf": [{**schema, "title": f"Shape{n}"} for n, schema in enumerate(reversed(distinct.values()), 1)][::-1]
    }


def _shape(schema: Any) -> Any:
    if not isinstance(schema, dict):
        return schema
    prose = ("title", "description")
    return {key: _shape(value) for key, value in schema.items() if not (key in prose and isinstance(value, str))}


def _operation(generic: Json, offer: Offer, name: str, examples: tuple[Json | None, Json | None], ending: str) -> Json:
    operation = copy.deepcopy(generic)
    messages = {"Request": operation["requestBody"], "Response": operation["responses"]["200"]}
    for (kind, message), example in zip(messages.items(), examples, strict=True):
        shown = {"example": example} if example else {}
        message["content"]["application/json"] = {"schema": _reference(name + kind), **shown}
    for parameter in operation["parameters"]:
        if parameter["name"] == "version" and offer.example and offer.example.names_version:
            parameter["example"] = str(offer.example.version)
    return operation | {
        "operationId": name[0].lower() + name[1:],
        "summary": offer.rulebooks[0].questions[offer.question].label + ending,
        "tags": [offer.rulebook_id],
        "parameters": [parameter for parameter in operation["parameters"] if parameter["in"] != "path"],
    }


def _reference(name: str) -> Json:
    return {"$ref": _REFERENCE + name}
