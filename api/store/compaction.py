"""A database leaves the old bytes of a changed row in its files until they are rewritten."""

from api.store.database import Database

_WITH_PERSONAL_FACTS = "certificates, certificate_revisions, decisions, payments, receipts, deadlines, production_keys"


def compact(database: Database) -> bool:
    """Others wait meanwhile. False if one of them still reads the old rows, so that those had to stay."""
    with database.connect(patient=True) as connection:
        run = connection.exec_driver_sql
        if database.is_sqlite:
            run("VACUUM")
            return not run("PRAGMA wal_checkpoint(TRUNCATE)").one()[0]
        run(f"SET lock_timeout = {int(database.wait_seconds * 1000)}")
        run(f"VACUUM (FULL, ANALYZE) {_WITH_PERSONAL_FACTS}")
        run("VACUUM FULL pg_statistic")  # its samples are facts too; passed over unless the user owns the database
        return True
