"""Stated limits of the portfolios that a server runs."""

from engine.model import MEBIBYTE

UPLOAD_BYTES = 100 * MEBIBYTE
RUNS_AT_ONCE = 2
RUNS_KEPT_FOR_EACH_OWNER = 50
RUN_SECONDS = 3_600
