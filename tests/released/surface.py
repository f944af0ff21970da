"""Everything that a program can be written against, one line for each.

Run with a checkout of a release, it wrote surface-3ef9ebb.txt:

cd CHECKOUT && PYTHONPATH=. python HERE/surface.py > HERE/surface-3ef9ebb.txt
"""

import inspect
import tempfile
from contextlib import closing
from importlib import import_module

from fastapi.testclient import TestClient
from typer.main import get_command

import engine
from api.cli.main import app
from api.services import Services
from api.settings import Settings


def python_names():
    for name in engine.__all__:
        exported = getattr(engine, name)
        own = vars(exported) if inspect.isclass(exported) else {}
        members = {f"{name}.{member}": getattr(exported, member) for member in own if not member.startswith("_")}
        for path, member in {name: exported, **members}.items():
            yield f"python {path}"
            if callable(member) and not (inspect.isclass(member) and "__init__" not in vars(member)):
                for position, argument in enumerate(inspect.signature(member).parameters):
                    yield f"python {path} {position} {argument}"


def flags(command, path="clausola"):
    yield path
    for parameter in command.params:
        if parameter.param_type_name == "option":
            yield from (f"{path} {flag}" for flag in (*parameter.opts, *parameter.secondary_opts))
    for name, inner in getattr(command, "commands", {}).items():
        yield from flags(inner, f"{path} {name}")


def routes(create_app):
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(database_url=f"sqlite:///{folder}/store.db")
        with closing(Services.open(settings, bundled=False)) as services:
            document = TestClient(create_app(services)).get("/openapi.json").json()
    for path, operations in document["paths"].items():
        for method, operation in operations.items():
            yield f"{method.upper()} {path}"
            yield f"{method.upper()} {path} operation {operation['operationId']}"
            yield from (f"{method.upper()} {path} {one['in']} {one['name']}" for one in operation.get("parameters", ()))


def surface(create_app):
    settings = (f"setting {name}" for name in Settings.model_fields)
    return {*python_names(), *flags(get_command(app)), *routes(create_app), *settings}


if __name__ == "__main__":
    print(*sorted(surface(import_module("api.http.app").create_app)), sep="\n")
