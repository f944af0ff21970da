import pytest

from tests.api.stores import BACKENDS, empty_store


@pytest.fixture(params=BACKENDS)
def database_url(request, tmp_path):
    with empty_store(request.param, tmp_path) as url:
        yield url
