"""In a process of their own, since a test runner has threads and then nothing is forked."""

import subprocess
import sys

import pytest

from tests.engine.analyse.books import HERE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only there does a check fork")


def printed(script, *arguments):
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments], capture_output=True, text=True, cwd=HERE.parents[2]
    )
    assert done.stderr == ""
    return done.stdout


def test_a_forked_check_gives_the_same_report():
    script = """
import sys
from engine import check_source
from tests.engine.analyse.books import part, source_of
for folder in sys.argv[1:]:
    source, resolve = source_of(folder), part
    here, forked = (check_source(source, resolve, may_fork=may) for may in (False, True))
    assert here.as_json("it") == forked.as_json("it"), folder
    assert [one.response for one in here.outcomes] == [one.response for one in forked.outcomes], folder
    print(len(here.diagnostics))
"""
    folders = [*sorted((HERE / "bad").iterdir())[::4], HERE / "good" / "tables"]
    assert sum(map(int, printed(script, *folders).split())) > len(folders)


def test_the_work_of_a_fork_that_dies_is_done_here():
    script = """
import os
from engine.analyse.beside import in_a_fork
parent = os.getpid()
print(in_a_fork(os.getpid)() != parent, in_a_fork(lambda: os.getpid() == parent or os._exit(1))())
"""
    assert printed(script) == "True True\n"
