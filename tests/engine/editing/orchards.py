"""The rulebook `orchard`, an appendix that extends it, and what an edit did to their lines."""

from difflib import ndiff
from pathlib import Path

from engine import Rulebook, Source
from engine.editing.workcopy import Workcopy

ORCHARD = Source.from_path(Path(__file__).parent / "orchard", "orchard")
APPENDIX = Source(
    {"rulebook.yaml": 'format: 1\nid: annex\ntitle: Appendice\nversion: "1"\nextends: orchard\n'}, "annex"
)
RESOLVE = {"orchard": ORCHARD}.get


def workcopy(source=ORCHARD):
    return Workcopy(source, RESOLVE)


def changed_lines(before, after):
    """`before` and `after` are texts, or files by name."""
    if not isinstance(before, str):
        return [line for name in after for line in changed_lines(before.get(name, ""), after[name])]
    return [line for line in ndiff(before.splitlines(), after.splitlines()) if line[0] in "+-"]


def paid(copy, **facts):
    rulebook = Rulebook.from_source(Source(copy.files), RESOLVE)
    return rulebook.answer("liquidazione", {"certificato": facts})["result"]["indennizzo"]
