from contextlib import closing

import pytest

from tests.api.office import Office


@pytest.fixture
def office(database_url):
    with closing(Office(database_url)) as office:
        yield office


@pytest.fixture
def services(office):
    return office.services
