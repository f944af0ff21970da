import json
import subprocess
import sys
from pathlib import Path

import pytest

SAMPLE = Path(__file__).parents[3] / "examples" / "great-lakes-liquidazione.json"


def clausola_eval(*arguments, stdin=None):
    command = [
        sys.executable,
        "-X",
        "utf8",
        "-c",
        "from api.cli.start import main; main()",
        "eval",
        *map(str, arguments),
    ]
    return subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=False)


def test_the_letter_opens_with_the_amount():
    done = clausola_eval("great-lakes-2016", "liquidazione", SAMPLE)
    assert done.stdout.startswith("Indennizzo totale: 2.900,00 euro\n")
    assert "10.000,00 × (49% − franchigia 20%) = 2.900,00 euro [Art. 13]" in " ".join(done.stdout.split())


def test_the_statement_shows_each_step_in_italian():
    done = clausola_eval("great-lakes-2016", "liquidazione", SAMPLE, "--steps")
    assert done.returncode == 0
    assert "Franchigia: 20%  [Art. 13, Franchigia SILVER]" in done.stdout
    assert "= Prodotto residuo (60%) × Coefficiente di qualità (15%)" in done.stdout
    assert done.stdout.endswith("Indennizzo totale: 2.900,00 euro\n")


def test_json_from_standard_input():
    done = clausola_eval("great-lakes-2016", "liquidazione", "-", "--json", stdin=SAMPLE.read_text(encoding="utf-8"))
    assert json.loads(done.stdout)["result"]["indennizzo"] == "2900.00"


def test_a_refusal_names_the_place_and_exits_with_1():
    request = SAMPLE.read_text(encoding="utf-8").replace('"quantita": 500', '"quantita": -5')
    done = clausola_eval("great-lakes-2016", "liquidazione", "-", stdin=request)
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr == "/certificato/partite/0/quantita: 'quantita': -5 is negative. [invalid_fact]\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["great-lakes", "liquidazione", SAMPLE], "Did you mean 'great-lakes-2016'?"),
        (["great-lakes-2016", "liquidazone", SAMPLE], "Did you mean 'liquidazione'?"),
        (["great-lakes-2016", "liquidazione", "absent.json"], "absent.json: No such file"),
        (["great-lakes-2016"], "usage: clausola eval"),
    ],
)
def test_a_wrong_call_exits_with_2(arguments, cause):
    done = clausola_eval(*arguments)
    assert done.returncode == 2
    assert cause in done.stderr
