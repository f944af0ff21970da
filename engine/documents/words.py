"""The documents' fixed words. Reading them loads no template engine, so that `clausola eval` starts quickly."""

from functools import cache
from typing import Any

import yaml

from engine.model.data import TEMPLATES

FOLDER = TEMPLATES / "documents"
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@cache
def words_in(language: str) -> Any:
    return yaml.load((FOLDER / "words" / f"{language}.yaml").read_text(encoding="utf-8"), _Loader)
