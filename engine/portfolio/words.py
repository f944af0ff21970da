"""The words in ui_templates/portfolios."""

from functools import cache
from typing import Any

import yaml

from engine.model.data import TEMPLATES

DECIMAL_MARKS = {"comma": ",", "point": ".", "": ""}


@cache
def words_in(language: str) -> Any:
    return yaml.safe_load((TEMPLATES / "portfolios" / f"{language}.yaml").read_text(encoding="utf-8"))
