from contextlib import closing

import pytest

from api.app import create_app
from api.services.bundled import install_bundled
from tests.api.office import Office
from tests.api.web.visitors import Visitor
from tests.engine.editing.orchards import ORCHARD


@pytest.fixture(scope="package")
def one_app(tmp_path_factory):
    """Building the routes takes longer than most tests, so they share them and swap the store beneath."""
    with closing(Office(f"sqlite:///{tmp_path_factory.mktemp('web')}/clausola.db")) as office:
        yield create_app(office.services)


@pytest.fixture
def office(one_app, tmp_path):
    with closing(Office(f"sqlite:///{tmp_path}/clausola.db")) as office:
        install_bundled(office.services.database, {"orchard": ORCHARD})
        one_app.state.services = office.services
        yield office


@pytest.fixture
def visitor(one_app, office):
    return lambda username=None, language="en": Visitor(one_app, office.tokens.get(username), language)


@pytest.fixture
def manager(visitor):
    return visitor("product-manager")


@pytest.fixture
def colleague(office, visitor):
    office.hire("colleague", "product-manager")
    return visitor("colleague")


@pytest.fixture
def draft(office):
    """Starts version 2 of `orchard`; calling the result gives its files as they are now."""
    office.services.drafts.start(office.manager, "orchard")
    return lambda: office.services.registry.version(office.manager, "orchard", 2).files
