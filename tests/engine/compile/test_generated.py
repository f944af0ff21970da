import re

import pytest

from engine import bundled_sources, load_rulebook
from engine.compile.fast_path import FastPath
from engine.evaluate.explainer import Explainer
from engine.evaluate.quick_reader import QuickReader
from engine.evaluate.tracing_path import TracingPath

PYTHON = "def lambda return if elif else for in not and or is while break None True False"
OWN = "append add applied assumed counted found_at get probe setdefault winner applying"
TRACING = "trace open close step branched paused untraced"
LOCALS = "every item items key keys read root slot target value"


@pytest.mark.parametrize("name", [name for name, source in bundled_sources().items() if not source.abstract])
def test_nothing_that_a_rulebook_wrote_is_in_the_generated_source(name):
    book = load_rulebook(name)
    for question in book.questions.values():
        paths = FastPath(book.program, question), TracingPath(Explainer(book.program), question)
        for path in paths:
            path.answering()
        source = "\n".join(line for module in (*paths, QuickReader(book.contract, question)) for line in module.lines)
        words = set(re.findall(r"[^\W\d]\w*", source)) - {
            *PYTHON.split(),
            *OWN.split(),
            *TRACING.split(),
            *LOCALS.split(),
        }
        assert [word for word in words if not re.fullmatch(r"([a-z]|all|list|named)\d*", word)] == []
        assert '"' not in source
