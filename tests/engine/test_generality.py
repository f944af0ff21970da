import re
from pathlib import Path

import engine
from engine import bundled_sources, load_rulebook

TERMS = "franchigi|scopert|partit[ae]\\b|certificat[oi]\\b|sinistr|indenni|perizi"
TERMS += "|polizz|avversit|deductible|hail|crop|peril"
INSURERS = "great.lakes|allianz|generali\\b|reale.mutua|vh.italia"


def test_the_engine_names_no_insurer_crop_peril_or_contract_term():
    contracts = [load_rulebook(name).contract for name, source in bundled_sources().items() if not source.abstract]
    choices = [contract.choices.get(name) for contract in contracts for name in ("prodotto", "avversita")]
    options = {option for choice in choices if choice for option in choice.options} - {"more"}  # also an English word
    named = re.compile(rf"\b({TERMS}|{INSURERS}|({'|'.join(options)})\b)", re.IGNORECASE)
    files = Path(engine.__file__).parent.rglob("*.py")
    assert [(file.name, found[0]) for file in files for found in named.finditer(file.read_text(encoding="utf-8"))] == []
