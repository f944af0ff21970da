"""The few names that the charts and the comparison must know, read from ui_templates/workbench/claims.yaml."""

from dataclasses import dataclass
from functools import cache
from typing import Any

from api.web.words import FOLDER
from engine.editing import data_of


@dataclass(frozen=True)
class ClaimNames:
    question: str
    payment: str
    damage: str
    damaged_value: str
    varied: str
    likeness: str
    scenario: dict[str, Any]


@cache
def claim_names() -> ClaimNames:
    return ClaimNames(**data_of((FOLDER / "claims.yaml").read_text(encoding="utf-8")) or {})
