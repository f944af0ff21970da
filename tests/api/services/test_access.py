from datetime import timedelta

import pytest
from sqlmodel import SQLModel

from api.errors import Conflict, Forbidden, Invalid, NotSignedIn, Throttled
from api.services import Services, keys, sessions, users
from api.services.access import OPERATOR, Permission
from api.settings import Settings
from api.store.tables import now
from tests.api.office import PASSWORD


def travel(monkeypatch, module, **later):
    monkeypatch.setattr(module, "now", lambda: now() + timedelta(**later))


def everything_stored(services):
    with services.database.connect() as connection:
        return repr([connection.execute(table.select()).all() for table in SQLModel.metadata.sorted_tables])


def test_signing_in_and_out(services):
    services.users.create(OPERATOR, "Prova", ["underwriter"], PASSWORD)
    signed_in = services.sessions.sign_in(" PROVA ", PASSWORD)
    assert services.authenticate(signed_in.token).name == "user:prova"
    stored = everything_stored(services)
    assert "$argon2id$" in stored
    assert PASSWORD not in stored
    assert signed_in.token not in stored
    services.sessions.sign_out(signed_in.actor, signed_in.token)
    with pytest.raises(NotSignedIn):
        services.authenticate(signed_in.token)


def test_sign_in_does_not_reveal_whether_a_user_exists(services):
    messages = set()
    for username in ("nobody", "underwriter"):
        with pytest.raises(NotSignedIn) as refusal:
            services.sessions.sign_in(username, "")
        messages.add(refusal.value.message)
    assert len(messages) == 1


def test_failures_are_throttled_until_the_window_passes(office, monkeypatch):
    office.services.users.update(OPERATOR, "underwriter", password=PASSWORD)
    door = sessions.Sessions(office.services.database, Settings(sign_in_attempts=2))
    for _ in range(2):
        with pytest.raises(NotSignedIn):
            door.sign_in("underwriter", "wrong", "first address")
    with pytest.raises(Throttled) as refusal:
        door.sign_in("underwriter", PASSWORD, "first address")
    assert 800 < refusal.value.retry_after <= 901
    assert door.sign_in("underwriter", PASSWORD, "second address").actor.username == "underwriter"
    travel(monkeypatch, sessions, minutes=16)
    assert door.sign_in("underwriter", PASSWORD, "first address").actor.username == "underwriter"


@pytest.mark.parametrize(("name", "address", "allowed"), [("same", "address {}", 4), ("name {}", "same", 10)])
def test_changing_the_address_or_the_name_does_not_escape_the_throttle(services, monkeypatch, name, address, allowed):
    monkeypatch.setattr(sessions, "password_matches", lambda *_: False)
    door = sessions.Sessions(services.database, Settings(sign_in_attempts=1))
    for attempt in range(allowed + 1):
        with pytest.raises(NotSignedIn if attempt < allowed else Throttled):
            door.sign_in(name.format(attempt), "wrong", address.format(attempt))


def test_a_session_ends_when_idle_and_at_its_age(office, monkeypatch):
    busy, idle = office.tokens["underwriter"], office.tokens["administrator"]
    for hour in range(1, 12):
        travel(monkeypatch, sessions, hours=hour)
        assert office.services.authenticate(busy).username == "underwriter"
    with pytest.raises(NotSignedIn):
        office.services.authenticate(idle)
    travel(monkeypatch, sessions, hours=12)
    with pytest.raises(NotSignedIn):
        office.services.authenticate(busy)


def test_roles_apply_at_once_and_deactivation_ends_sessions(office, services):
    token = office.tokens["underwriter"]
    services.users.update(office.administrator, "underwriter", roles=["product-manager"])
    assert services.authenticate(token).can(Permission.WRITE_RULEBOOKS)
    assert not services.authenticate(token).can(Permission.READ_CERTIFICATES)
    services.users.update(office.administrator, "underwriter", active=False, password=PASSWORD)
    with pytest.raises(NotSignedIn):
        services.sessions.sign_in("underwriter", PASSWORD)
    services.users.update(office.administrator, "underwriter", active=True)
    with pytest.raises(NotSignedIn):
        services.authenticate(token)


def test_changing_a_password_needs_the_old_one_and_ends_other_sessions(services):
    services.users.update(OPERATOR, "underwriter", password=PASSWORD)
    first = services.sessions.sign_in("underwriter", PASSWORD)
    with pytest.raises(Invalid, match="current password"):
        services.sessions.change_password(first.actor, "wrong", "another long password")
    second = services.sessions.change_password(first.actor, PASSWORD, "another long password")
    assert services.authenticate(second.token) == first.actor
    with pytest.raises(NotSignedIn):
        services.authenticate(first.token)


@pytest.mark.parametrize("change", [{"active": False}, {"roles": ["underwriter"]}])
def test_the_last_administrator_stays(office, change):
    with pytest.raises(Conflict, match="last administrator"):
        office.services.users.update(office.administrator, "administrator", **change)
    assert not office.services.users.needs_setup()


def test_bad_users_are_refused_at_their_field(services):
    for username, roles, password, path in [
        ("with space", ["underwriter"], None, "/username"),
        ("Underwriter", ["underwriter"], None, "/username"),
        ("new", ["king"], None, "/roles"),
        ("new", [], None, "/roles"),
        ("new", ["underwriter"], "short", "/password"),
    ]:
        with pytest.raises((Invalid, Conflict)) as refusal:
            services.users.create(OPERATOR, username, roles, password)
        assert refusal.value.errors[0]["path"] == path


def test_only_the_operator_opens_a_session_without_a_password(office):
    with pytest.raises(Forbidden):
        office.services.sessions.open_for(office.administrator, "compliance-reviewer")


def test_the_setup_token_works_once_and_only_the_last_one(database_url, monkeypatch):
    services = Services.open(Settings(database_url=database_url), bundled=False)
    stale, token = services.users.start_setup(), services.users.start_setup()
    with pytest.raises(Forbidden):
        services.users.finish_setup(stale, "admin", PASSWORD)
    with monkeypatch.context() as patch, pytest.raises(Forbidden):
        travel(patch, users, hours=25)
        services.users.finish_setup(token, "admin", PASSWORD)
    with pytest.raises(Invalid):
        services.users.finish_setup(token, "admin", "short")
    assert services.users.finish_setup(token, "admin", PASSWORD).roles == ["administrator"]
    with pytest.raises(Forbidden):
        services.users.finish_setup(token, "second", PASSWORD)
    assert services.users.start_setup() is None
    services.close()


def test_a_key_is_hashed_scoped_and_revocable(office, services):
    key, secret = services.keys.create(office.administrator, "system", ["decisions:read"])
    assert secret.rsplit(key.key_id)[-1] not in everything_stored(services)
    assert services.authenticate(secret).permissions == {Permission.READ_DECISIONS}
    with pytest.raises(Forbidden, match="scope rulebooks:read"):
        services.registry.rulebooks(services.authenticate(secret))
    services.keys.revoke(office.administrator, key.key_id)
    with pytest.raises(NotSignedIn):
        services.authenticate(secret)


def test_a_key_expires(services, monkeypatch):
    _, secret = services.keys.create(OPERATOR, "system", days=1)
    assert services.authenticate(secret).display_name == "system"
    travel(monkeypatch, keys, hours=25)
    with pytest.raises(NotSignedIn):
        services.authenticate(secret)


def test_no_key_can_approve_or_grant_access(services):
    for scope in ("rulebooks:review", "access:manage"):
        with pytest.raises(Invalid):
            services.keys.create(OPERATOR, "system", [scope])
