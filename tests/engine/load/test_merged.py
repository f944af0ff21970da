"""What one load leaves for the next changes nothing in it."""

import pytest

from engine import Rulebook, RulebookError, Source
from engine.load import merged, source
from engine.load.nodes import plain
from tests.engine.editing.orchards import ORCHARD


def loaded(files):
    try:
        rulebook = Rulebook.from_source(Source(files, "orchard"))
    except RulebookError as error:
        return str(error)
    return plain(rulebook.document), [str(clause.place) for clause in rulebook.contract.clauses.values()]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("quota: 10%", "quota: 15%"),
        ("clauses:\n", "\n\nclauses:\n"),
        ("clauses:\n", "clauses:\n  - {id: rotta, title: [1]}\n"),  # it is taken out, to check the rest
        ("outside: nearest", "outside: [nearest]"),
        ("quota: 10%", "quota: 10%, quota: 15%"),
    ],
)
def test_a_load_after_others_is_as_a_first_one(old, new):
    files = {name: text.replace(old, new, 1) for name, text in ORCHARD.files.items()}
    assert files != ORCHARD.files
    loaded(ORCHARD.files)
    later = [loaded(files), loaded(files)]
    merged._merged.cache_clear()
    source._parsed.cache_clear()
    assert later == [loaded(files)] * 2
