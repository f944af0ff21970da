"""Which of a rulebook's names the store, the charts and portfolios rely on. No answer depends on them."""

import json
from functools import cache
from typing import Any

from engine.model import data
from engine.model.records import record


@record
class Scenario:
    """The claim on which contracts are compared. The chart takes the fact at `varied` from 0 to `up_to`."""

    request: dict[str, Any]
    varied: str
    up_to: int = 100
    likeness: str = ""


@record
class Roles:
    """schemas/rulebook.schema.json describes each. A default may name what the rulebook lacks."""

    certificate: str
    number: str
    holder: str
    date: str
    claims: str  # empty where claims are not stored apart from the certificate
    question: str
    quote: str
    deadlines: str
    payable: str
    payment: str
    damage: str
    damaged_value: str
    breakdowns: tuple[str, ...]
    personal: tuple[str, ...]
    comparison: Scenario
    amount: str = ""
    claim_id: str = "id"

    @property
    def number_path(self) -> str:
        return f"/{self.certificate}/{self.number}"

    @property
    def date_path(self) -> str:
        return f"/{self.certificate}/{self.date}"


@cache
def default_roles() -> Roles:
    """The defaults are contract terms, so they are in the schema and not here."""
    schema = json.loads((data.SCHEMAS / "rulebook.schema.json").read_bytes())["properties"]["roles"]
    given = {name: spec["default"] for name, spec in schema["properties"].items() if "default" in spec}
    lists = {name: tuple(value) for name, value in given.items() if isinstance(value, list)}
    return Roles(**given | lists | {"comparison": Scenario(**given["comparison"])})
