"""Every route that the application has under /api/v1, with each role, with keys, and with nothing."""

import re
from contextlib import closing

import pytest
from fastapi.routing import iter_route_contexts
from fastapi.testclient import TestClient

from api.app import create_app
from api.services.access import KEY_SCOPES, OPERATOR
from tests.api.http.route_permissions import EVERY_ROLE, OPEN, PATH_VALUES, WHO_MAY
from tests.api.office import Office, claim


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with closing(Office(f"sqlite:///{tmp_path_factory.mktemp('roles')}/clausola.db")) as office:
        office.services.certificates.issue(office.underwriter, "prova", claim())
        yield office


@pytest.fixture(scope="module")
def client(office):
    with TestClient(create_app(office.services)) as client:
        yield client


@pytest.fixture(scope="module")
def routes(client):
    found = iter_route_contexts(client.app.routes)
    under_api = [route for route in found if (route.path_format or "").startswith("/api/v1")]
    return {f"{method} {route.path_format.removeprefix('/api/v1')}" for route in under_api for method in route.methods}


def call(client, route, token):
    method, template = route.split()
    path = re.sub(r"\{(\w+)\}", lambda name: PATH_VALUES.get(name[1], "1"), template)
    headers = {"Authorization": f"Bearer {token}"} if token else {}
    return client.request(method, f"/api/v1{path}", headers=headers, **WHO_MAY.get(route, [{}])[-1])


def let_in(response):
    assert response.status_code < 500
    assert response.status_code != 401
    return response.status_code != 403


def test_permission_table_lists_every_route(routes):
    assert routes == WHO_MAY.keys() | OPEN, "say who may call each new route, in who_may.py"


@pytest.mark.parametrize("token", [None, "clk_made_up", "cls_made_up"])
def test_routes_not_listed_as_open_need_authentication(client, routes, token):
    for route in routes - OPEN:
        response = call(client, route, token)
        assert (route, response.status_code, response.headers["www-authenticate"]) == (route, 401, "Bearer")


@pytest.mark.parametrize("route", WHO_MAY)
def test_each_role_reaches_exactly_its_routes(office, client, route):
    sessions = {role: office.services.sessions.open_for(OPERATOR, role).token for role in EVERY_ROLE}
    assert {role for role, token in sessions.items() if let_in(call(client, route, token))} == WHO_MAY[route][0]


@pytest.mark.parametrize("route", WHO_MAY)
def test_a_key_needs_exactly_its_scopes(office, client, route):
    def lets_in(scopes):
        return let_in(call(client, route, office.services.keys.create(OPERATOR, "test", list(scopes))[1]))

    needed = WHO_MAY[route][1]
    if needed is None:
        assert not lets_in(KEY_SCOPES)
    else:
        assert lets_in(needed or ["metrics:read"])
        assert not any(lets_in(set(KEY_SCOPES) - {scope}) for scope in needed)
