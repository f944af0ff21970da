"""Wrote store-3ef9ebb.db.xz. It uses that release's modules, so it runs with a checkout of that commit:

cd CHECKOUT && PYTHONPATH=. python HERE/write_store.py HERE/store-3ef9ebb.db.xz
"""

import json
import lzma
import sqlite3
import sys
import tempfile
from pathlib import Path

from api.http.app import create_app
from fastapi.testclient import TestClient

from api.services import Services
from api.services.access import OPERATOR, Role
from api.settings import Settings
from engine import Source, bundled_sources, dump_json, load_rulebook

PASSWORD = "a long enough password"
APPENDIX = """\
format: 1
id: appendice
title: Appendice del consorzio
version: "2017"
extends: great-lakes-2016
amends:
  scoperto_catastrofali:
    parameters: {quota: 15%}
"""


def main(target):
    folder = tempfile.mkdtemp()
    services = Services.open(Settings(database_url=f"sqlite:///{folder}/store.db"))
    client, tokens = TestClient(create_app(services)), {}
    for role in Role:
        services.users.create(OPERATOR, str(role), [role], PASSWORD)
        tokens[str(role)] = services.sessions.open_for(OPERATOR, str(role)).token

    def call(role, method, path, body=None, **headers):
        headers |= {"Authorization": f"Bearer {tokens[role]}", "Content-Type": "application/json"}
        response = client.request(method, f"/api/v1{path}", content=body and dump_json(body), headers=headers)
        assert response.is_success, response.text
        return response.json()

    for name in (name for name, source in bundled_sources().items() if not source.abstract):
        for example in load_rulebook(name).examples[::2]:
            if not (example.readings or example.tables or "errors" in example.expect):
                call("underwriter", "POST", f"/rulebooks/{name}/{example.question}?trace=false", example.request)

    claim = json.loads(Path("examples/great-lakes-liquidazione.json").read_text())
    claim["certificato"] |= {"assicurato": "Azienda di prova", "comune": "Reggio Emilia"}
    example = {"name": "Grandine", "question": "liquidazione", "request": claim, "expect": {"indennizzo": 2900}}
    files = {"rulebook.yaml": APPENDIX, "examples.yaml": json.dumps({"examples": [example]})}
    call("product-manager", "POST", "/drafts", {"rulebook_id": "appendice", "files": files})
    version = "/rulebooks/appendice/versions/1"
    call("product-manager", "POST", f"{version}/submit")
    call("compliance-reviewer", "POST", f"{version}/comments", {"text": "Va bene così."})
    call("compliance-reviewer", "POST", f"{version}/approve")
    call("product-manager", "POST", f"{version}/publish", {"effective_from": "2017-01-01"})
    for name in ("luggage", "reale-mutua-tariffario"):
        source = Source.from_path(f"examples/{name}")
        call("product-manager", "POST", "/drafts", {"rulebook_id": source.id, "files": dict(source.files)})

    certificate = "/certificates/2017-0042"
    second = {
        "id": "S2",
        "avversita": "grandine",
        "data": "2017-06-12",
        "danni": [{"partita": "1", "quantita_persa": 5}],
    }
    call("underwriter", "POST", "/certificates?rulebook_id=appendice", claim)
    call("underwriter", "POST", f"{certificate}/claims", second)
    call("underwriter", "DELETE", f"{certificate}/claims/S2?revision=2")
    call("underwriter", "POST", f"{certificate}/answers/liquidazione")
    call("underwriter", "POST", "/rulebooks/appendice/liquidazione", claim, **{"Idempotency-Key": "first"})
    call("administrator", "POST", "/keys", {"name": "underwriting"})
    services.close()
    sqlite3.connect(f"{folder}/store.db").execute(f"VACUUM INTO '{folder}/whole.db'")
    Path(target).write_bytes(lzma.compress(Path(folder, "whole.db").read_bytes(), preset=9))


if __name__ == "__main__":
    main(sys.argv[1])
