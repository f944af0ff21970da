"""A small rulebook that a test can edit, and the claim of its first example."""

from functools import cache
from pathlib import Path

from engine import Rulebook, Source

FOLDER = Path(__file__).parent


def edited_source(*edits):
    """Each edit is a text that occurs once in the rulebook or its examples, and what replaces it."""
    files = dict(Source.from_path(FOLDER).files)
    for old, new in edits:
        assert sum(text.count(old) for text in files.values()) == 1, old
        files = {name: text.replace(old, new) for name, text in files.items()}
    return Source(files, "frutteto")


@cache
def orchard(*edits):
    return Rulebook.from_source(edited_source(*edits))


def frost_claim(**certificate):
    return {
        "certificato": {"prodotto": "mele", "assicurate": ["grandine", "gelo"], "valore": 10000, **certificate},
        "sinistri": [{"id": "S1", "avversita": "gelo", "danno": 50}],
    }
