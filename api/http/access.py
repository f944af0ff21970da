"""Users and keys."""

from datetime import datetime
from typing import Annotated, Literal

from fastapi import APIRouter
from pydantic import Field

from api.http.dependencies import CallerDep, PagingDep, ServicesDep
from api.http.models import Page, RequestModel, ResponseModel
from api.services.access import DEFAULT_KEY_SCOPES, Permission, Role
from api.services.confinement import ALL

router = APIRouter(tags=["Users and keys"])

Contracts = Annotated[list[str] | None, Field(description="The only rulebooks that it may reach; null for all.")]


class User(ResponseModel):
    username: str
    display_name: str
    roles: list[Role]
    contracts: Contracts
    active: bool
    created_at: datetime


class NewUser(RequestModel):
    username: str
    password: str
    roles: list[Role]
    display_name: str = ""
    contracts: Contracts = None


class UserChange(RequestModel):
    roles: list[Role] | None = None
    display_name: str | None = None
    active: bool | None = None
    password: str | None = None
    contracts: list[str] | Literal["all"] | None = Field(None, description="`all` lifts a confinement.")


class Key(ResponseModel):
    key_id: str
    name: str
    scopes: list[Permission]
    contracts: Contracts
    created_by: str
    created_at: datetime
    expires_at: datetime | None
    revoked_at: datetime | None


class KeyWithSecret(Key):
    secret: str = Field(description="The key itself. It is not stored and cannot be shown again.")


class NewKey(RequestModel):
    name: str
    scopes: list[Permission] = Field(list(DEFAULT_KEY_SCOPES), description="Reviewing and access are for people only.")
    days: int | None = Field(None, description="How long it lasts; until revoked if left out.")
    contracts: Contracts = None


@router.get("/users", response_model=Page[User])
def list_users(services: ServicesDep, actor: CallerDep, paging: PagingDep) -> object:
    return services.users.search(actor, paging)


@router.post("/users", status_code=201, response_model=User)
def create_user(services: ServicesDep, actor: CallerDep, body: NewUser) -> object:
    contracts = ALL if body.contracts is None else body.contracts
    return services.users.create(actor, body.username, body.roles, body.password, body.display_name, contracts)


@router.get("/users/{username}", response_model=User)
def get_user(services: ServicesDep, actor: CallerDep, username: str) -> object:
    return services.users.get(actor, username)


@router.patch("/users/{username}", response_model=User)
def change_user(services: ServicesDep, actor: CallerDep, username: str, body: UserChange) -> object:
    """A new password or `active: false` ends the user's sessions."""
    return services.users.update(actor, username, **body.model_dump())


@router.get("/keys", response_model=Page[Key])
def list_keys(services: ServicesDep, actor: CallerDep, paging: PagingDep) -> object:
    return services.keys.search(actor, paging)


@router.post("/keys", status_code=201)
def create_key(services: ServicesDep, actor: CallerDep, body: NewKey) -> KeyWithSecret:
    contracts = ALL if body.contracts is None else body.contracts
    key, secret = services.keys.create(actor, body.name, body.scopes, body.days, contracts)
    return KeyWithSecret(**Key.model_validate(key).model_dump(), secret=secret)


@router.delete("/keys/{key_id}", response_model=Key)
def revoke_key(services: ServicesDep, actor: CallerDep, key_id: str) -> object:
    return services.keys.revoke(actor, key_id)
