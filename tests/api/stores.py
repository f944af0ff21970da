"""Empty stores for tests: SQLite always, and PostgreSQL too under `.ci/postgres`."""

import os
import secrets
from contextlib import contextmanager

import psycopg

POSTGRES_URL = os.environ.get("CLAUSOLA_TEST_POSTGRES_URL")
BACKENDS = ["sqlite", "postgresql"] if POSTGRES_URL else ["sqlite"]


@contextmanager
def empty_store(backend, folder):
    """Its URL. On PostgreSQL it is a schema of its own, which is much quicker to make than a database."""
    if backend == "sqlite":
        yield f"sqlite:///{folder}/clausola.db"
        return
    schema = f"test_{secrets.token_hex(8)}"
    with psycopg.connect(POSTGRES_URL, autocommit=True) as connection:
        connection.execute(f"CREATE SCHEMA {schema}")
        try:
            yield f"{POSTGRES_URL}?options=-csearch_path%3D{schema}"
        finally:
            connection.execute(f"DROP SCHEMA {schema} CASCADE")
