"""API keys for systems: scoped, stored as hashes, revocable."""

import secrets
from collections.abc import Sequence
from datetime import timedelta

from sqlalchemy import bindparam
from sqlmodel import select

from api.errors import Invalid, NotFound, NotSignedIn
from api.services.access import DEFAULT_KEY_SCOPES, KEY_SCOPES, Actor, Permission
from api.services.audit import record
from api.services.confinement import ALL, GivenContracts, known_contracts, require_confinable
from api.services.text import line
from api.services.tokens import KEY_PREFIX, hashed, new_token
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.prepared import Prepared
from api.store.tables import ApiKey, now, table_of
from engine.model import Message

MAX_DAYS = 3650

_keys = table_of(ApiKey)
_BY_SECRET = Prepared(
    _keys.select()
    .with_only_columns(*_keys.c["key_id", "name", "scopes", "contracts", "created_by", "expires_at"])
    .where(_keys.c.secret_hash == bindparam("secret_hash"), _keys.c.revoked_at.is_(None))
)


class Keys:
    def __init__(self, database: Database) -> None:
        self._database = database

    def create(
        self,
        actor: Actor,
        name: str,
        scopes: Sequence[str] = DEFAULT_KEY_SCOPES,
        days: int | None = None,
        contracts: GivenContracts = ALL,
    ) -> tuple[ApiKey, str]:
        """The stored key and its secret, which cannot be shown again. With no `days` it lasts until revoked."""
        actor.require(Permission.MANAGE_ACCESS)
        if not scopes or not set(scopes) <= set(KEY_SCOPES):
            raise Invalid.at("/scopes", Message("access.no_scopes", scopes=list(KEY_SCOPES)))
        if days is not None and not 1 <= days <= MAX_DAYS:
            raise Invalid.at("/days", Message("access.key_days", most=MAX_DAYS))
        key_id = secrets.token_hex(6)
        secret = new_token(f"{KEY_PREFIX}{key_id}_")
        key = ApiKey(
            key_id=key_id,
            name=line("/name", name),
            secret_hash=hashed(secret),
            scopes=[scope.value for scope in KEY_SCOPES if scope in scopes],
            created_by=actor.name,
            expires_at=None if days is None else now() + timedelta(days=days),
        )
        with self._database.write("access") as session:
            key.contracts = known_contracts(session, contracts)
            require_confinable(key.contracts, map(Permission, key.scopes))
            session.add(key)
            confined = {"contracts": key.contracts} if key.contracts else {}
            record(session, actor, "key.create", f"key:{key_id}", name=key.name, scopes=key.scopes, **confined)
        return key, secret

    def search(self, actor: Actor, paging: Paging = FIRST_PAGE) -> Page[ApiKey]:
        actor.require(Permission.MANAGE_ACCESS)
        with self._database.read() as session:
            return page_of(session, ApiKey, select(ApiKey), paging)

    def revoke(self, actor: Actor, key_id: str) -> ApiKey:
        """Takes effect on the next call, in every worker."""
        actor.require(Permission.MANAGE_ACCESS)
        with self._database.write("access") as session:
            key = session.exec(select(ApiKey).where(ApiKey.key_id == key_id)).first()
            if key is None:
                raise NotFound(Message("access.no_key"))
            if key.revoked_at is None:
                key.revoked_at = now()
                record(session, actor, "key.revoke", f"key:{key_id}")
        return key

    def authenticate(self, secret: str) -> Actor:
        with self._database.connect() as connection:
            found = _BY_SECRET.rows(connection, secret_hash=hashed(secret))
        for key_id, title, scopes, contracts, created_by, expires_at in found:
            if expires_at is None or expires_at > now():
                name, permissions = f"key:{key_id}", frozenset(map(Permission, scopes))
                reach = contracts and frozenset(contracts)
                return Actor(name, title, permissions, pseudonym=name, sponsor=created_by, contracts=reach)
        raise NotSignedIn(Message("access.bad_key"), code="invalid_key")
