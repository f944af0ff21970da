"""What routes ask for: `services: ServicesDep`, `actor: CallerDep`, `paging: PagingDep`, `body: RawBody`."""

from collections.abc import Iterator
from typing import Annotated

from fastapi import Depends, Query, Request
from fastapi.dependencies.models import Dependant
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from api.errors import Invalid, NotSignedIn
from api.services import Services
from api.services.access import Actor
from api.services.timeline import suggestion
from api.store.paging import DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, Paging
from engine.model import Message

API = "/api/v1"
HOW_TO_GET_A_KEY = Message("http.how_to_get_a_key")

# The API reads no cookie, so another site cannot make a browser call it.
bearer = HTTPBearer(
    auto_error=False,
    scheme_name="bearer",
    description="An API key (`clausola keys create NAME`), or the token from `POST /api/v1/sessions`.",
)
Credentials = Annotated[HTTPAuthorizationCredentials | None, Depends(bearer)]


async def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


async def required_token(credentials: Credentials) -> str:
    if credentials is None:
        raise NotSignedIn(Message("http.needs_a_key", advice=HOW_TO_GET_A_KEY))
    return credentials.credentials


ServicesDep = Annotated[Services, Depends(_services)]
Token = Annotated[str, Depends(required_token)]


def identify(request: Request, token: str) -> Actor:
    """The token's holder, noted for the request's log line."""
    services: Services = request.app.state.services
    actor = request.state.actor = services.authenticate(token)
    return actor


def _caller(request: Request, token: Token) -> Actor:
    return identify(request, token)


async def _paging(
    limit: Annotated[int, Query(ge=1, le=MAX_PAGE_SIZE)] = DEFAULT_PAGE_SIZE,
    cursor: Annotated[str | None, Query(description="The `next_cursor` of the page before.")] = None,
) -> Paging:
    return Paging(limit, cursor)


async def _raw_body(request: Request) -> bytes:
    return await request.body()


async def refuse_unknown_parameters(request: Request) -> None:
    """Left alone, a misspelt `version` would be answered by another version, and a misspelt `dry_run` logged."""
    known = list(_query_names(request.scope["route"].dependant))
    for name in request.query_params:
        if name not in known:
            message = Message("http.no_parameter", name=repr(name[:100]), hint=suggestion(name, known))
            raise Invalid(message, errors=[{"code": "invalid", "parameter": name[:100], "message": message}])


def _query_names(dependant: Dependant) -> Iterator[str]:
    yield from (parameter.alias for parameter in dependant.query_params)
    for dependency in dependant.dependencies:
        yield from _query_names(dependency)


CallerDep = Annotated[Actor, Depends(_caller)]
PagingDep = Annotated[Paging, Depends(_paging)]
# For bodies that hold amounts, which FastAPI would read as floats.
RawBody = Annotated[bytes, Depends(_raw_body)]


async def _caller_within(
    actor: CallerDep,
    rulebook_id: Annotated[str | None, Query(description="Needed where several contracts have this number.")] = None,
) -> Actor:
    return actor.within(rulebook_id)


# For a route that finds a certificate by its number.
CallerWithinDep = Annotated[Actor, Depends(_caller_within)]
