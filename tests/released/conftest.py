import json
import lzma
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from engine import Source

STORE = Path(__file__).with_name("store-3ef9ebb.db.xz")


@pytest.fixture(scope="session")
def released_bytes():
    return lzma.decompress(STORE.read_bytes())


@pytest.fixture(scope="session")
def released_rows(released_bytes):
    """Each table's rows as the release wrote them."""
    with closing(sqlite3.connect(":memory:")) as store:
        store.deserialize(released_bytes)
        store.row_factory = sqlite3.Row
        tables = [row["name"] for row in store.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {table: [dict(row) for row in store.execute(f"SELECT * FROM {table}")] for table in tables}


@pytest.fixture(scope="session")
def released_sources(released_rows):
    return {row["rulebook_id"]: Source(json.loads(row["files"])) for row in released_rows["versions"]}
