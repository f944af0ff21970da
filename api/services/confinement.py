"""Confines services to their caller's contracts, and checks the contracts that a key or a user is given."""

import inspect
from collections.abc import Callable, Iterable, Sequence
from functools import cache, wraps
from typing import Any, Literal

from sqlmodel import Session, select

from api.errors import Invalid
from api.services.access import OF_THE_WHOLE_STORE, Actor, Permission
from api.store.confinement import confined_to, in_reach
from api.store.tables import Version
from engine import bundled_sources
from engine.model import Message, did_you_mean, nearest

ALL: Literal["all"] = "all"
GivenContracts = Sequence[str] | Literal["all"]


def confine(service: object) -> None:
    """Each of its methods that takes the actor first then sees the store as if it held only that actor's contracts."""
    kind: type = type(service)
    for name in _methods_for_an_actor(kind):
        setattr(service, name, _confined(getattr(service, name)))


@cache
def _methods_for_an_actor(kind: type) -> list[str]:
    methods = inspect.getmembers(kind, inspect.isfunction)
    return [name for name, method in methods if list(inspect.signature(method).parameters)[1:2] == ["actor"]]


def _confined(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def call(actor: Actor | None, *arguments: Any, **options: Any) -> Any:
        contracts = actor.contracts if actor else None
        if contracts == in_reach():
            return method(actor, *arguments, **options)
        with confined_to(contracts):
            return method(actor, *arguments, **options)

    return call


def known_contracts(session: Session, given: GivenContracts) -> list[str] | None:
    """As they are stored: None for all. An empty list is refused, since it could be meant as all or as none."""
    if given == ALL:
        return None
    if not given:
        raise Invalid.at("/contracts", Message("access.no_contracts"))
    require_known(session, given, "/contracts")
    return sorted(set(given))


def require_known(session: Session, contracts: Iterable[str], path: str) -> None:
    known = {*session.exec(select(Version.rulebook_id).distinct()), *bundled_sources()}
    for name in contracts:
        if name not in known:
            hint = did_you_mean(nearest(name[:100], known))
            raise Invalid.at(path, Message("registry.no_rulebook", rulebook=repr(name[:100]), hint=hint))


def require_confinable(contracts: list[str] | None, permissions: Iterable[Permission]) -> None:
    if contracts is not None and OF_THE_WHOLE_STORE & set(permissions):
        raise Invalid.at("/contracts", Message("access.not_confinable"))
