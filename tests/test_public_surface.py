import subprocess
import sys
from importlib.resources import files
from pathlib import Path

import clausola
import engine

EXAMPLES = Path(__file__).parents[1] / "examples"
SLOW = {"z3", "typst", "docx", "sqlalchemy", "fastapi", "jinja2", "xlsxwriter", "typer"}


def test_clausola_and_engine_give_the_same_typed_names():
    assert clausola.__all__ == engine.__all__
    assert all(getattr(clausola, name) is getattr(engine, name) for name in engine.__all__)
    assert all(files(package).joinpath("py.typed").is_file() for package in (clausola, engine))


def test_eval_imports_no_slow_library():
    code = "import sys, clausola; from api.cli.start import main; main(); print(*sys.modules, file=sys.stderr)"
    call = ["eval", EXAMPLES / "luggage", "settlement", EXAMPLES / "luggage-settlement.json"]
    done = subprocess.run([sys.executable, "-c", code, *call], capture_output=True, text=True, check=True)
    assert SLOW & set(done.stderr.split()) == set()
