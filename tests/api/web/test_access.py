import re
from datetime import timedelta

import pytest
from fastapi.routing import iter_route_contexts

from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings
from api.store.tables import now
from api.web.page_context import SESSION_COOKIE
from tests.api.office import PASSWORD
from tests.api.web.visitors import Page

CLAUSE = "/contracts/orchard/2/clauses/franchigia_uva"
OPEN_TO_ALL = {"/sign-in", "/sign-in/oidc", "/sign-in/oidc/callback", "/setup", "/language"}


def page_routes(app):
    found = [r for r in iter_route_contexts(app.routes) if getattr(r.endpoint, "__module__", "").startswith("api.web")]
    assert len(found) > 30
    return [(method, re.sub(r"\{\w+\}", "1", route.path_format)) for route in found for method in route.methods]


def test_every_page_asks_for_a_sign_in(one_app, visitor):
    stranger = visitor()
    token = stranger.open("/sign-in").value("csrf")
    for method, path in page_routes(one_app):
        if path not in OPEN_TO_ALL:
            response = stranger.client.request(method, path, data={"csrf": token} if method == "POST" else None)
            assert 'action="/sign-in"' in response.text, (method, path)


def test_every_form_needs_its_token(one_app, manager):
    manager.open("/contracts")
    for method, path in page_routes(one_app):
        if method == "POST":
            assert manager.client.post(path, data={"csrf": "stale"}).status_code == 403, path


@pytest.mark.parametrize("header", [{"Sec-Fetch-Site": "cross-site"}, {"Origin": "https://elsewhere.example"}])
def test_a_form_from_another_site_is_refused(manager, draft, header):
    page, before = manager.open(CLAUSE), draft()
    manager.client.headers.update(header)
    assert page.press("save", {"parameters:quota": "15"}).status == 403
    assert draft() == before


def test_signing_in_leads_to_the_page_that_was_asked_for_and_signing_out_ends_the_session(office, visitor):
    office.services.users.update(OPERATOR, "underwriter", password=PASSWORD)
    browser = visitor()
    door = browser.open("/decisions")
    refused = door.send("username", username="underwriter", password="not the password")
    assert (refused.status, refused.value("username"), refused.value("password")) == (422, "underwriter", "")
    inside = refused.send("username", password=PASSWORD)
    cookie = inside.response.history[0].headers["set-cookie"]
    assert inside.path == "/decisions" and "HttpOnly" in cookie and "SameSite=lax" in cookie
    token = browser.client.cookies[SESSION_COOKIE]
    browser.client.post("/sign-out", data={"csrf": inside.value("csrf")})
    assert browser.client.get("/api/v1/me", headers={"Authorization": f"Bearer {token}"}).status_code == 401


@pytest.mark.parametrize("address", ["https://elsewhere.example/", "//elsewhere.example", "/\\elsewhere.example"])
def test_a_redirect_stays_on_this_site(manager, address):
    data = {"csrf": manager.open("/contracts").value("csrf"), "language": "it", "next": address}
    assert manager.client.post("/language", data=data, follow_redirects=False).headers["location"] == "/"
    assert manager.open("/contracts").text("//h1") == "Contratti"


def test_an_unsaved_edit_survives_session_expiry(office, visitor, draft, monkeypatch):
    office.services.users.update(OPERATOR, "product-manager", password=PASSWORD)
    editing = visitor().open(CLAUSE).send("username", username="product-manager", password=PASSWORD)
    monkeypatch.setattr("api.services.sessions.now", lambda: now() + timedelta(hours=3))
    door = editing.press("save", {"parameters:quota": "15"})
    assert door.status == 401 and "is not lost" in door.text()
    monkeypatch.undo()
    saved = door.send("username", username="product-manager", password=PASSWORD).send("parameters:quota")
    assert "saved in the draft" in saved.text()
    assert "{quota: 15%}" in draft()["clauses.yaml"]


@pytest.mark.parametrize(
    ("path", "allowed"),
    [
        ("/contracts/orchard/start", {"product-manager"}),
        ("/certificates", {"underwriter", "compliance-reviewer"}),
        ("/decisions", {"underwriter", "compliance-reviewer"}),
        ("/admin/users", {"administrator"}),
        ("/admin/keys", {"administrator"}),
        ("/admin/audit", {"administrator", "compliance-reviewer"}),
    ],
)
def test_each_role_sees_its_own_pages(office, visitor, path, allowed):
    statuses = {role: visitor(role).open(path).status for role in office.tokens}
    assert statuses == {role: 200 if role in allowed else 403 for role in office.tokens}


def test_only_a_manager_edits(visitor, manager, draft):
    before, reviewer = draft(), visitor("compliance-reviewer")
    page = reviewer.open(CLAUSE)
    assert not page.html.xpath("//*[@name='parameters:quota']")
    data = manager.open(CLAUSE).fields("save") | {"csrf": page.value("csrf"), "parameters:quota": "0", "do": "save"}
    assert reviewer.client.post(CLAUSE, data=data).status_code == 403
    assert draft() == before


def test_an_administrator_manages_users_and_keys_and_reads_the_log(visitor):
    administrator = visitor("administrator")
    new_user = {"username": "second", "roles": ["underwriter"]}
    weak = administrator.open("/admin/users").send("username", new_user, password="short")
    assert "12 to 256" in weak.error("password")
    assert "second" in weak.send("username", password=PASSWORD).text("//table")
    administrator.open("/admin/users/second").send("display_name", active=[])
    assert "wrong" in visitor().open("/").send("username", username="second", password=PASSWORD).text()
    last = administrator.open("/admin/users/administrator").send("display_name", roles=["underwriter"])
    assert "last administrator" in last.text()

    keys = administrator.open("/admin/keys").send("days", name="Portale")
    bearer = {"Authorization": f"Bearer {keys.text('//code[@id]')}"}
    assert administrator.client.get("/api/v1/rulebooks", headers=bearer).status_code == 200
    keys.send("revoke", revoke=keys.html.xpath("//*[@name='revoke']/@value")[0])
    assert administrator.client.get("/api/v1/rulebooks", headers=bearer).status_code == 401
    log = administrator.open("/admin/audit", by="administrator", action="key").text("//tbody")
    assert "Key revoked" in log and "User created" not in log


def test_the_first_administrator_is_created_with_the_printed_token(one_app, visitor, tmp_path):
    services = one_app.state.services = Services.open(
        Settings(database_url=f"sqlite:///{tmp_path}/new.db"), bundled=False
    )
    token, page = services.users.start_setup(), visitor().open("/setup")
    assert "wrong" in page.send("token", token="cl1_other", username="admin", password=PASSWORD).error("token")
    door = page.send("token", token=token, username="admin", password=PASSWORD)
    assert door.send("username", username="admin", password=PASSWORD).path == "/admin/users"
    assert visitor().open("/setup").path == "/sign-in"
    services.close()


def test_a_person_changes_their_own_password(office, visitor):
    office.services.users.update(OPERATOR, "underwriter", password=PASSWORD)
    account = visitor().open("/account").send("username", username="underwriter", password=PASSWORD)
    assert "wrong" in account.send("password", current_password="x", password=PASSWORD * 2).error("current_password")
    assert "is changed" in account.send("password", current_password=PASSWORD, password=PASSWORD * 2).text()


def test_an_unknown_address_is_a_page_and_the_api_still_answers_in_json(manager):
    assert "Page not found" in Page(manager.client, manager.client.get("/nowhere")).text()
    assert manager.open("/contracts/orchard/9").status == manager.open("/contracts/orchard/x").status == 404
    assert manager.client.get("/api/v1/nowhere").json()["status"] == 404
    assert manager.open("/demo/anything").status == 404
