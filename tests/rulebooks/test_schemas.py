import json
from decimal import Decimal

import pytest
from jsonschema import Draft202012Validator

from engine import load_rulebook
from engine.load.nodes import plain
from engine.model.data import SCHEMAS
from tests.rulebooks.claims import CERTIFICATES


@pytest.mark.parametrize("name", CERTIFICATES)
def test_the_published_schema_accepts_each_bundled_rulebook(name):
    schema = json.loads((SCHEMAS / "rulebook.schema.json").read_text(encoding="utf-8"), parse_float=Decimal)
    Draft202012Validator.check_schema(schema)
    assert list(Draft202012Validator(schema).iter_errors(plain(load_rulebook(name).document))) == []
