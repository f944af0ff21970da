import re

import pytest

from engine import bundled_sources, load_rulebook
from engine.compile.fast_path import FastPath
from engine.evaluate.quick_reader import QuickReader

PYTHON = "def lambda return if elif else for in not and or is while break None True False"
OWN = "append add applied assumed counted found_at get probe setdefault winner applying"
LOCALS = "every item items key keys read root slot target value"


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_nothing_that_a_rulebook_wrote_is_in_the_generated_source(name):
    book = load_rulebook(name)
    for question in book.questions.values():
        source = "\n".join(FastPath(book.program, question).lines + QuickReader(book.contract, question).lines)
        words = set(re.findall(r"[^\W\d]\w*", source)) - {*PYTHON.split(), *OWN.split(), *LOCALS.split()}
        assert [word for word in words if not re.fullmatch(r"([a-z]|all|list|named)\d*", word)] == []
        assert '"' not in source
