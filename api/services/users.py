"""People and their roles. A user is deactivated, never deleted or renamed, because the logs name them."""

import re
from collections.abc import Sequence
from datetime import timedelta
from typing import NamedTuple

from sqlmodel import Session, col, delete, select

from api.errors import Conflict, Forbidden, Invalid, NotFound
from api.services.access import SYSTEM, Actor, Permission, Role, permissions_of
from api.services.audit import record
from api.services.confinement import ALL, GivenContracts, known_contracts, require_confinable
from api.services.passwords import hash_password
from api.services.text import folded, line
from api.services.tokens import SETUP_PREFIX, hashed, new_token
from api.store.database import Database
from api.store.paging import FIRST_PAGE, Page, Paging, page_of
from api.store.tables import SetupToken, SignInAttempt, User, UserSession, now
from engine.model import Message

SETUP_HOURS = 24
_USERNAME = re.compile(r"[a-z0-9][a-z0-9._@+-]{0,99}")


def canonical(username: str) -> str:
    return username.strip().lower()


def find_user(session: Session, username: str) -> User | None:
    return session.exec(select(User).where(User.username == canonical(username))).first()


class ExternalUser(NamedTuple):
    """As an identity provider vouches for them. With no `contracts`, an administrator chooses those."""

    external_id: str
    username: str
    display_name: str
    roles: list[str]
    contracts: GivenContracts | None


def admit(session: Session, external: ExternalUser) -> User | None:
    """Made at the first sign-in and brought up to date at each. None for one who is not let in, whose sessions end."""
    user = session.exec(select(User).where(User.external_id == external.external_id)).first()
    if not external.roles or external.contracts == [] or (user and not user.active):
        if user:
            session.exec(delete(UserSession).where(col(UserSession.user_id) == user.id))
            record(session, SYSTEM, "session.refuse", f"user:{user.username}")
        return None
    stated: dict[str, object] = {"roles": _known_roles(external.roles)}
    if name := "".join(filter(str.isprintable, external.display_name)).strip()[:200]:
        stated["display_name"] = name
    if external.contracts is not None:
        stated["contracts"] = None if external.contracts == ALL else list(external.contracts)
    if user is None:
        # A name proves nothing: it never leads to an account that is there already.
        username = re.sub("[^a-z0-9._@+-]+", "-", folded(external.username)).lstrip("._@+-")[:90] or "user"
        if find_user(session, username):
            username += f"-{hashed(external.external_id)[:8]}"
        user = _new_user(username, external.roles, None, "")
        user.sqlmodel_update(stated | {"external_id": external.external_id})
        _add(session, SYSTEM, user)
        session.flush()
    elif changes := {name: value for name, value in stated.items() if getattr(user, name) != value}:
        user.sqlmodel_update(changes)
        record(session, SYSTEM, "user.update", f"user:{user.username}", **changes)
    return user


class Users:
    def __init__(self, database: Database) -> None:
        self._database = database

    def create(
        self,
        actor: Actor,
        username: str,
        roles: Sequence[str],
        password: str | None,
        display_name: str = "",
        contracts: GivenContracts = ALL,
    ) -> User:
        """With no `password` the user cannot sign in until one is set."""
        actor.require(Permission.MANAGE_ACCESS)
        user = _new_user(username, roles, password, display_name)
        with self._database.write("access") as session:
            user.contracts = known_contracts(session, contracts)
            require_confinable(user.contracts, permissions_of(user.roles))
            _add(session, actor, user)
        return user

    def get(self, actor: Actor, username: str) -> User:
        actor.require(Permission.MANAGE_ACCESS)
        with self._database.read() as session:
            return _existing(session, username)

    def search(self, actor: Actor, paging: Paging = FIRST_PAGE) -> Page[User]:
        actor.require(Permission.MANAGE_ACCESS)
        with self._database.read() as session:
            return page_of(session, User, select(User), paging)

    def update(
        self,
        actor: Actor,
        username: str,
        *,
        roles: Sequence[str] | None = None,
        display_name: str | None = None,
        active: bool | None = None,
        password: str | None = None,
        contracts: GivenContracts | None = None,
    ) -> User:
        """Change what is given. A new password or deactivation ends the user's sessions; roles apply at once."""
        actor.require(Permission.MANAGE_ACCESS)
        changes: dict[str, object] = {}
        if roles is not None:
            changes["roles"] = _known_roles(roles)
        if display_name is not None:
            changes["display_name"] = line("/display_name", display_name)
        if active is not None:
            changes["active"] = active
        password_hash = None if password is None else hash_password(password)
        with self._database.write("access") as session:
            user = _existing(session, username)
            had_administrator = _has_administrator(session)
            if password_hash is not None and user.external_id:
                raise Invalid.at("/password", Message("access.external_user"))
            if contracts is not None and (known := known_contracts(session, contracts)) != user.contracts:
                changes["contracts"] = known
            user.sqlmodel_update(changes)
            if user.active:
                require_confinable(user.contracts, permissions_of(user.roles))
            if had_administrator and not _has_administrator(session):
                raise Conflict(Message("access.last_administrator"), code="last_administrator")
            if password_hash is not None:
                user.password_hash = password_hash
                session.exec(delete(SignInAttempt).where(col(SignInAttempt.name_hash) == hashed(user.username)))
            if password_hash is not None or not user.active:
                session.exec(delete(UserSession).where(col(UserSession.user_id) == user.id))
            record(session, actor, "user.update", f"user:{user.username}", **changes, new_password=bool(password))
        return user

    def needs_setup(self) -> bool:
        """True until there is an administrator."""
        with self._database.read() as session:
            return not _has_administrator(session)

    def start_setup(self) -> str | None:
        """A token for `finish_setup`, to show at the server's console alone; None once there is an administrator."""
        with self._database.write("access") as session:
            session.exec(delete(SetupToken))
            if _has_administrator(session):
                return None
            token = new_token(SETUP_PREFIX)
            session.add(SetupToken(token_hash=hashed(token), expires_at=now() + timedelta(hours=SETUP_HOURS)))
        return token

    def finish_setup(self, token: str, username: str, password: str, display_name: str = "") -> User:
        """Create the first administrator. The token works once."""
        with self._database.read() as session:
            _require_setup_token(session, token)
        user = _new_user(username, [Role.ADMINISTRATOR], password, display_name)
        with self._database.write("access") as session:
            _require_setup_token(session, token)
            session.exec(delete(SetupToken))
            _add(session, SYSTEM, user)
        return user


def _new_user(username: str, roles: Sequence[str], password: str | None, display_name: str) -> User:
    username = canonical(username)
    if not _USERNAME.fullmatch(username):
        raise Invalid.at("/username", Message("access.bad_username"))
    return User(
        username=username,
        display_name=line("/display_name", display_name.strip() or username),
        roles=_known_roles(roles),
        password_hash=None if password is None else hash_password(password),
    )


def _known_roles(roles: Sequence[str]) -> list[str]:
    if not roles or not set(roles) <= set(Role):
        raise Invalid.at("/roles", Message("access.no_roles", roles=list(Role)))
    return [role.value for role in Role if role in roles]


def _add(session: Session, actor: Actor, user: User) -> None:
    if find_user(session, user.username) is not None:
        raise Conflict.at("/username", Message("access.user_exists", name=user.username), "already_exists")
    session.add(user)
    confined = {"contracts": user.contracts} if user.contracts else {}
    record(session, actor, "user.create", f"user:{user.username}", roles=user.roles, **confined)


def _existing(session: Session, username: str) -> User:
    user = find_user(session, username)
    if user is None:
        raise NotFound(Message("access.no_user", name=repr(username)))
    return user


def _has_administrator(session: Session) -> bool:
    unconfined = select(User.roles).where(col(User.active), col(User.contracts).is_(None))
    return any(Role.ADMINISTRATOR in roles for roles in session.exec(unconfined))


def _require_setup_token(session: Session, token: str) -> None:
    valid = select(SetupToken).where(SetupToken.token_hash == hashed(token), SetupToken.expires_at > now())
    if session.exec(valid).first() is None or _has_administrator(session):
        raise Forbidden(
            Message("access.bad_setup_token"),
            code="invalid_setup_token",
        )
