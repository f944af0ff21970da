"""Signing in. A session is an opaque token: the API takes it as a bearer token, the pages keep it in a cookie."""

import hmac
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, delete, or_, select, update

from api.errors import Forbidden, Invalid, NotFound, NotSignedIn, Throttled, Unavailable
from api.services.access import OPERATOR, SYSTEM, Actor, person
from api.services.audit import record
from api.services.passwords import hash_password, password_matches
from api.services.tokens import SESSION_PREFIX, hashed, new_token
from api.services.users import ExternalUser, admit, canonical, find_user
from api.settings import Settings
from api.store.database import Database
from api.store.tables import SignInAttempt, User, UserSession, now
from engine.model import Message

# One address may fail for several names (an office), and one name from several addresses, before either is held up:
# a stranger's failures alone should not lock a person out.
_ATTEMPTS_FOR_A_NAME = 4
_ATTEMPTS_FOR_AN_ADDRESS = 10
_SEEN_PRECISION = timedelta(seconds=30)


@dataclass(frozen=True)
class SignedIn:
    """`token` is shown here once; only its hash is stored."""

    token: str = field(repr=False)
    expires_at: datetime
    actor: Actor


def csrf_token(session_token: str) -> str:
    """A value for a form's hidden field, which only the holder of the session cookie can know."""
    return hmac.new(session_token.encode(errors="replace"), b"csrf", "sha256").hexdigest()


class Sessions:
    def __init__(self, database: Database, settings: Settings) -> None:
        self._database = database
        self._settings = settings

    def sign_in(self, username: str, password: str, address: str = "") -> SignedIn:
        """`address` is the client's, for throttling. Raises `NotSignedIn` or `Throttled`."""
        if not self._settings.password_sign_in:
            raise NotSignedIn(Message("access.no_passwords"), code="no_passwords")
        user = self._prove(username, password, address)
        if user is not None:
            with self._database.write("access") as session:
                current = session.get_one(User, user.id)
                # The password may have been replaced while the old one was being checked.
                if current.active and current.password_hash == user.password_hash:
                    return self._open(session, current, _actor(current))
        raise NotSignedIn(Message("access.wrong_credentials"), code="wrong_credentials")

    def sign_in_external(self, external: ExternalUser) -> SignedIn:
        """For one whom `api.services.openid` has verified."""
        with self._database.write("access") as session:
            if user := admit(session, external):
                return self._open(session, user, _actor(user))
        raise NotSignedIn(Message("access.oidc_not_let_in"), code="oidc_refused")

    def has_password(self, actor: Actor) -> bool:
        with self._database.read() as session:
            user = find_user(session, _require_person(actor))
        return bool(user and not user.external_id)

    def open_for(self, actor: Actor, username: str) -> SignedIn:
        """A session without a password, which only `OPERATOR` can ask for: demonstrations and tests."""
        if actor is not OPERATOR:
            raise Forbidden(Message("access.operator_only"))
        with self._database.write("access") as session:
            user = find_user(session, username)
            if user is None or not user.active:
                raise NotFound(Message("access.no_active_user", name=repr(username)))
            return self._open(session, user, actor)

    def authenticate(self, token: str) -> Actor:
        """The person whose session this is. Raises `NotSignedIn` if it is unknown, expired or idle for too long."""
        moment = now()
        query = select(UserSession, User).join(User).where(UserSession.token_hash == hashed(token), col(User.active))
        with self._database.read() as session:
            found = session.exec(query.where(~self._ended(moment))).first()
        if found is None:
            raise NotSignedIn(Message("access.session_ended"), code="session_ended")
        opened, user = found
        if moment - opened.last_seen_at > _SEEN_PRECISION:
            # A store that takes no writes can still be read.
            with suppress(Unavailable), self._database.transaction() as connection:
                connection.execute(
                    update(UserSession).where(col(UserSession.id) == opened.id).values(last_seen_at=moment)
                )
        return _actor(user)

    def sign_out(self, actor: Actor, token: str) -> None:
        _require_person(actor)
        with self._database.write("access") as session:
            session.exec(delete(UserSession).where(col(UserSession.token_hash) == hashed(token)))
            record(session, actor, "session.close", actor.name)

    def change_password(self, actor: Actor, current: str, password: str, address: str = "") -> SignedIn:
        """Change one's own password. All of one's sessions end, and a new one is returned."""
        username = _require_person(actor)
        password_hash = hash_password(password)
        proven = self._prove(username, current, address)
        if proven is None:
            raise Invalid.at("/current_password", Message("access.wrong_password"), "wrong_credentials")
        with self._database.write("access") as session:
            user = session.get_one(User, proven.id)
            user.password_hash = password_hash
            session.exec(delete(UserSession).where(col(UserSession.user_id) == user.id))
            record(session, actor, "user.update", actor.name, new_password=True)
            return self._open(session, user, actor)

    def _prove(self, username: str, password: str, address: str) -> User | None:
        """The attempt counts as failed until it succeeds, so guesses sent together cannot slip under the limit."""
        attempt = SignInAttempt(name_hash=hashed(canonical(username)), address_hash=hashed(address))
        with self._database.write("sign-in") as session:
            self._throttle(session, attempt)
            session.add(attempt)
            user = find_user(session, username)
        matches = password_matches(password, user.password_hash if user else None)
        if user is None:
            return None
        with self._database.write("sign-in") as session:
            if not (matches and user.active):
                record(session, SYSTEM, "session.refuse", f"user:{user.username}")
                return None
            session.exec(
                delete(SignInAttempt).filter_by(name_hash=attempt.name_hash, address_hash=attempt.address_hash)
            )
        return user

    def _throttle(self, session: Session, attempt: SignInAttempt) -> None:
        window = timedelta(minutes=self._settings.sign_in_window_minutes)
        session.exec(delete(SignInAttempt).where(col(SignInAttempt.created_at) <= now() - window))
        same_name = col(SignInAttempt.name_hash) == attempt.name_hash
        same_address = col(SignInAttempt.address_hash) == attempt.address_hash
        limits = (
            (same_name & same_address, 1),
            (same_name, _ATTEMPTS_FOR_A_NAME),
            (same_address, _ATTEMPTS_FOR_AN_ADDRESS),
        )
        for condition, factor in limits:
            latest = select(SignInAttempt.created_at).where(condition).order_by(col(SignInAttempt.id).desc())
            at_limit = session.exec(latest.offset(self._settings.sign_in_attempts * factor - 1).limit(1)).first()
            if at_limit is not None:
                seconds = int((at_limit + window - now()).total_seconds()) + 1
                raise Throttled(Message("access.too_many_attempts", seconds=seconds), retry_after=seconds)

    def _open(self, session: Session, user: User, by: Actor) -> SignedIn:
        token = new_token(SESSION_PREFIX)
        expires_at = now() + timedelta(hours=self._settings.session_hours)
        session.exec(delete(UserSession).where(self._ended(now())))
        session.add(UserSession(token_hash=hashed(token), user_id=user.id, expires_at=expires_at))
        record(session, by, "session.open", f"user:{user.username}")
        return SignedIn(token, expires_at, _actor(user))

    def _ended(self, moment: datetime) -> ColumnElement[bool]:
        idle_since = moment - timedelta(minutes=self._settings.session_idle_minutes)
        return or_(col(UserSession.expires_at) <= moment, col(UserSession.last_seen_at) <= idle_since)


def _actor(user: User) -> Actor:
    return person(user.id, user.username, user.display_name, user.roles, user.contracts)


def _require_person(actor: Actor) -> str:
    if actor.username is None:
        raise Forbidden(Message("access.people_only"))
    return actor.username
