import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest
from typer.testing import CliRunner

from api.cli.main import app
from tests.engine.portfolio.files import GREAT_LAKES, as_lines, claims, request, row, sheets_of

SAMPLE = Path(__file__).parents[3] / "examples" / "great-lakes-sinistri.csv"
COMMAND = [Path(sys.executable).with_name("clausola"), "batch", GREAT_LAKES, "liquidazione"]
on_posix = pytest.mark.skipif(os.name != "posix", reason="it needs signals and a terminal")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def batch(*arguments, stdin=None):
    return CliRunner().invoke(app, ["batch", GREAT_LAKES, "liquidazione", *map(str, arguments)], input=stdin)


def test_the_sample_is_answered_whole():
    result = batch(SAMPLE, "-o", "out.xlsx", "--summary", "summary.json")
    assert result.exit_code == 0
    assert "30 answered, 0 refused." in result.stderr
    assert json.loads(Path("summary.json").read_text())["answered"] == 30
    assert sheets_of(Path("out.xlsx").read_bytes())["Risultati"][1][:5:4] == ["00001", "Calcolato"]


def test_a_refused_row_is_reported_with_its_place_and_remedy():
    Path("in.csv").write_bytes(claims(row("1"), row("2", quantita="1.234")))
    result = batch("in.csv", "-o", "out.csv")
    assert result.exit_code == 1
    assert "Refused 2: in.csv, row 3, column J (Quantità assicurata (q)): '1.234' is ambiguous" in result.stderr
    assert "give --decimal comma" in result.stderr
    assert result.stderr.endswith("1 answered, 1 refused.\nIndennizzo totale: 3.000,00 EUR\n")
    settled = batch("in.csv", "-o", "out.csv", "--decimal", "comma")
    assert (settled.exit_code, settled.stderr.splitlines()[-1]) == (0, "Indennizzo totale: 10.404,00 EUR")


def test_from_standard_input_to_standard_output_with_the_steps():
    result = batch("-", "--trace", stdin=as_lines(request("1"), request("2", 60)))
    responses = [json.loads(line) for line in result.stdout.splitlines()]
    assert [response["result"]["indennizzo"] for response in responses] == ["3000.00", "4000.00"]
    assert all(response["trace"] for response in responses)


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["-o", "in.csv"], 2, "is the portfolio itself"),
        (["-o", "out.pdf"], 2, "cannot be written as .pdf"),
        (["-o", "no/out.csv"], 2, "cannot be written"),
        (["-o", "out.csv", "--trace"], 2, "--trace needs JSON Lines"),
        (["-o", "out.csv"], 1, "in.csv: none of the first 50 rows is a header"),
    ],
)
def test_a_run_that_cannot_start_writes_nothing(arguments, status, said):
    Path("in.csv").write_text("a;b\n")
    result = batch("in.csv", *arguments)
    assert (result.exit_code, said in result.stderr) == (status, True)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("in.csv", "a;b\n")]


@on_posix
@pytest.mark.parametrize("how", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupted_run_leaves_no_output(how):
    Path("in.jsonl").write_bytes(as_lines(request("1")) * 60_000)
    with subprocess.Popen([*COMMAND, "in.jsonl", "-o", "out.jsonl", "--workers", "2"], stderr=subprocess.PIPE) as run:
        while run.poll() is None and not any(path.stat().st_size for path in Path().glob(".*.partial")):
            time.sleep(0.02)
        run.send_signal(getattr(signal, how))
        said = run.stderr.read()  # it ends only once the workers have, too
    left = {path.suffix for path in Path().iterdir() if path.name != "in.jsonl"}
    if how == "SIGKILL":
        assert left == {".partial"}
    else:
        assert (run.returncode, said, left) == (130, b"Interrupted: no output file was written.\n", set())


@on_posix
def test_a_terminal_shows_progress():
    terminal, its_end = os.openpty()
    shown = b""
    with subprocess.Popen([*COMMAND, SAMPLE, "-o", "out.csv"], stderr=its_end, env=os.environ | {"TERM": "xterm"}):
        os.close(its_end)
        with os.fdopen(terminal, "rb", buffering=0) as screen, suppress(OSError):
            while block := screen.read(4096):
                shown += block
    assert all(word in shown for word in (b"Reading", b"Answering", b"100%", b"30 answered"))
