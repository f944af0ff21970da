"""Signing in and out, and creating the first administrator."""

from datetime import datetime

from fastapi import APIRouter, Request
from pydantic import Field

from api.asgi.limits import body_limit
from api.asgi.requests import client_address
from api.http.access import Contracts, User
from api.http.dependencies import CallerDep, ServicesDep, Token
from api.http.models import RequestModel, ResponseModel
from api.services.access import Permission, Role

router = APIRouter(tags=["Signing in"])

_OPEN_ROUTE_BYTES = 8 * 1024


class SignIn(RequestModel):
    username: str
    password: str


class Setup(SignIn):
    token: str = Field(description="Printed when the server starts, while there is no administrator.")
    display_name: str = ""


class PasswordChange(RequestModel):
    current_password: str
    password: str


class Session(ResponseModel):
    token: str = Field(description="Send it as `Authorization: Bearer TOKEN`.")
    expires_at: datetime


class Identity(ResponseModel):
    name: str
    display_name: str
    roles: list[Role]
    permissions: list[Permission]
    contracts: Contracts


@router.post("/setup", status_code=201, response_model=User)
@body_limit(_OPEN_ROUTE_BYTES)
def create_first_administrator(services: ServicesDep, body: Setup) -> object:
    """Works once, with the printed token."""
    return services.users.finish_setup(body.token, body.username, body.password, body.display_name)


@router.post("/sessions", status_code=201, response_model=Session)
@body_limit(_OPEN_ROUTE_BYTES)
def sign_in(request: Request, services: ServicesDep, body: SignIn) -> object:
    """Repeated failures get a 429 with `Retry-After`."""
    return services.sessions.sign_in(body.username, body.password, client_address(request))


@router.delete("/sessions/current", status_code=204)
def sign_out(services: ServicesDep, actor: CallerDep, token: Token) -> None:
    services.sessions.sign_out(actor, token)


@router.get("/me")
def get_identity(actor: CallerDep) -> Identity:
    """Who the token or key belongs to, and what it may do."""
    return Identity(
        name=actor.name,
        display_name=actor.display_name,
        roles=list(actor.roles),
        permissions=sorted(actor.permissions),
        contracts=None if actor.contracts is None else sorted(actor.contracts),
    )


@router.put("/me/password", response_model=Session)
def change_password(request: Request, services: ServicesDep, actor: CallerDep, body: PasswordChange) -> object:
    """Ends all of the caller's sessions and opens a new one."""
    return services.sessions.change_password(actor, body.current_password, body.password, client_address(request))
