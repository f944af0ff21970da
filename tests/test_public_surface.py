import subprocess
import sys
from importlib import import_module
from importlib.resources import files
from pathlib import Path

import pytest

import clausola
import engine

EXAMPLES = Path(__file__).parents[1] / "examples"
SLOW = {"z3", "typst", "docx", "sqlalchemy", "fastapi", "jinja2", "xlsxwriter", "typer"}


def test_clausola_and_engine_give_the_same_typed_names():
    assert clausola.__all__ == engine.__all__
    assert all(getattr(clausola, name) is getattr(engine, name) for name in engine.__all__)
    assert all(files(package).joinpath("py.typed").is_file() for package in (clausola, engine))


@pytest.mark.parametrize(
    "stub", sorted(Path(engine.__file__).parent.glob("*/__init__.pyi")), ids=lambda p: p.parent.name
)
def test_every_lazily_imported_name_exists(stub):
    package = import_module(f"engine.{stub.parent.name}")
    assert [name for name in package.__all__ if not hasattr(package, name)] == []


def test_eval_imports_no_slow_library():
    code = "import sys, clausola; from api.cli.start import main; main(); print(*sys.modules, file=sys.stderr)"
    call = ["eval", EXAMPLES / "luggage", "settlement", EXAMPLES / "luggage-settlement.json"]
    done = subprocess.run([sys.executable, "-c", code, *call], capture_output=True, text=True, check=True)
    assert SLOW & set(done.stderr.split()) == set()
