from contextlib import closing

import pytest
from fastapi.testclient import TestClient

from api.app import create_app
from tests.api.office import Office


@pytest.fixture
def office(database_url):
    with closing(Office(database_url)) as office:
        yield office


@pytest.fixture
def client(office):
    """Signed in as the underwriter."""
    with TestClient(create_app(office.services), headers=office.headers("underwriter")) as client:
        yield client
