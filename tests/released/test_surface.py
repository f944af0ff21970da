from pathlib import Path

from api.app import create_app
from tests.released.surface import surface


def test_every_released_name_flag_route_and_setting_is_still_there():
    released = Path(__file__).with_name("surface-3ef9ebb.txt").read_text(encoding="utf-8").splitlines()
    assert set(released) - surface(create_app) == set()
