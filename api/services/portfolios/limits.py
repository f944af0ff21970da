"""Stated limits of the portfolios that a server runs."""

from engine.model import MEBIBYTE

UPLOAD_BYTES = 100 * MEBIBYTE
RUNS_AT_ONCE = 2
RUNS_KEPT_FOR_EACH_OWNER = 50
RUN_SECONDS = 3_600
WAITING_SECONDS = 86_400  # for its owner to confirm an upload's columns
MAPPINGS_KEPT = 20  # for each owner, rulebook and question
