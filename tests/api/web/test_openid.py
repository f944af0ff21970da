"""Signing in against a provider on loopback, which signs real tokens and checks the client's secret and PKCE."""

import base64
import hashlib
import json
import threading
import time
from contextlib import closing
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest
from joserfc import jwt
from joserfc.jwk import ECKey, OctKey

from api.errors import Invalid, NotSignedIn
from api.services.access import OPERATOR
from api.settings import Settings
from api.web.page_context import SESSION_COOKIE
from tests.api.office import PASSWORD, Office
from tests.api.web.visitors import Page, Visitor

KEY, OTHER_KEY = (ECKey.generate_key("P-256", {"kid": "1"}) for _ in range(2))
SECRET = "a client secret that is long enough"
ANNA = {"sub": "17", "preferred_username": "Anna", "name": "Anna", "groups": ["desk"]}


class Provider(BaseHTTPRequestHandler):
    def do_GET(self):
        url = self.server.url
        endpoints = {f"{name}_endpoint": f"{url}/{name}" for name in ("authorization", "token", "userinfo")}
        answers = {"/keys": {"keys": [KEY.as_dict(private=False)]}, "/userinfo": ANNA}
        self.answer(200, answers.get(self.path, {"issuer": url, "jwks_uri": f"{url}/keys", **endpoints}))

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        asked, token = self.server.grants.pop(form["code"], ({}, None))
        challenge = base64.urlsafe_b64encode(hashlib.sha256(form["code_verifier"].encode()).digest()).rstrip(b"=")
        is_client = base64.b64decode(self.headers["Authorization"][6:]).startswith(b"clausola:a")
        if is_client and (asked.get("code_challenge"), asked.get("redirect_uri")) == (
            challenge.decode(),
            form["redirect_uri"],
        ):
            return self.answer(200, {"access_token": "a", "token_type": "Bearer", "id_token": token})
        return self.answer(400, {"error": "invalid_grant"})

    def answer(self, status, body):
        self.send_response(status)
        self.send_header("Content-Type", "application/json")
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())


@pytest.fixture
def provider(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Provider) as server:
        server.url, server.grants = f"http://127.0.0.1:{server.server_port}", {}
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def office(one_app, database_url, provider):
    settings = {
        "oidc_issuer": provider.url,
        "oidc_client_id": "clausola",
        "oidc_client_secret": SECRET,
        "oidc_roles": {"desk": ["underwriter"], "it": ["administrator"], "guests": ["underwriter"]},
        "oidc_contracts": {"desk": ["prova"], "it": ["*"]},
    }
    with closing(Office(database_url, **settings)) as office:
        one_app.state.services = office.services
        yield office


@pytest.fixture
def sign_in(one_app, office, provider):
    def sign_in(key=KEY, state=None, **changes):
        """The page that it ends on, and the actor if there is one."""
        client = (visitor := Visitor(one_app)).client
        (link,) = visitor.open("/decisions").html.xpath("//a[contains(@href, 'oidc')]/@href")
        asked = dict(parse_qsl(urlsplit(client.get(link, follow_redirects=False).headers["Location"]).query))
        claims = {"iss": provider.url, "aud": "clausola", "iat": int(time.time()), "exp": int(time.time()) + 600}
        claims = {name: v for name, v in (claims | ANNA | {"nonce": asked["nonce"]} | changes).items() if v is not None}
        algorithm = "HS256" if isinstance(key, OctKey) else "ES256"
        provider.grants["code"] = asked, jwt.encode({"alg": algorithm, "kid": "1"}, claims, key)
        page = Page(
            client, client.get(asked["redirect_uri"], params={"code": "code", "state": state or asked["state"]})
        )
        token = client.cookies.get(SESSION_COOKIE)
        office.tokens["last"] = token or office.tokens.get("last")
        return page, token and office.services.authenticate(token)

    return sign_in


def test_roles_and_contracts_follow_the_groups(office, sign_in):
    page, actor = sign_in()
    assert (page.path, actor.name, actor.roles, actor.contracts) == (
        "/decisions",
        "user:anna",
        ("underwriter",),
        {"prova"},
    )
    assert sign_in(groups=None)[1].roles == ("underwriter",)  # from the userinfo endpoint
    actor = sign_in(groups=["it", "other"], preferred_username="renamed")[1]
    assert (actor.name, actor.roles, actor.contracts) == ("user:anna", ("administrator",), None)
    for groups in ([], ["guests"]):  # no role; no contract
        page, actor = sign_in(groups=groups)
        assert (page.status, actor) == (401, None) and "none of your groups" in page.text()
    with pytest.raises(NotSignedIn):
        office.services.authenticate(office.tokens["last"])


def test_a_token_that_is_not_for_this_sign_in_is_refused(sign_in):
    for fault in (
        {"key": OTHER_KEY},
        {"key": OctKey.import_key(SECRET)},
        {"state": "another browser's"},
        {"nonce": "another"},
        {"nonce": None},
        {"aud": "another-client"},
        {"iss": "https://other.example"},
        {"exp": int(time.time()) - 3600},
    ):
        page, actor = sign_in(**fault)
        assert (page.status, actor) == (401, None), fault


def test_local_accounts_stay_apart_and_keep_their_passwords(office, sign_in):
    users = office.services.users
    users.create(OPERATOR, "anna", ["administrator"], PASSWORD)
    actor = sign_in()[1]
    assert actor.username.startswith("anna-") and actor.roles == ("underwriter",)
    assert office.services.sessions.sign_in("anna", PASSWORD).actor.roles == ("administrator",)
    with pytest.raises(Invalid, match="no password here"):
        users.update(OPERATOR, actor.username, password=PASSWORD)
    users.update(OPERATOR, actor.username, active=False)
    assert sign_in()[1] is None


def test_a_provider_that_is_down_is_a_503(one_app, office, provider):
    provider.shutdown()
    provider.server_close()
    assert Visitor(one_app).open("/sign-in/oidc").status == 503


def test_half_a_configuration_is_refused():
    with pytest.raises(Invalid, match="CLAUSOLA_OIDC_CLIENT_ID and CLAUSOLA_OIDC_ROLES"):
        Settings(oidc_issuer="https://id.example")
    with pytest.raises(Invalid, match="https"):
        Settings(oidc_issuer="http://id.example", oidc_client_id="c", oidc_roles={"g": ["underwriter"]})
