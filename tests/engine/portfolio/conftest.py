from functools import partial

import pytest

from tests.engine.portfolio.files import Batch


@pytest.fixture
def batch(tmp_path):
    return partial(Batch, tmp_path)
