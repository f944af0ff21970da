"""Where the data folders are: beside the code in a checkout, under clausola_data once installed."""

from pathlib import Path

_TOP = Path(__file__).resolve().parents[2]
_DATA = _TOP / "clausola_data" if (_TOP / "clausola_data").is_dir() else _TOP

RULEBOOKS = _DATA / "rulebooks"
SCHEMAS = _DATA / "schemas"
TEMPLATES = _DATA / "ui_templates"
