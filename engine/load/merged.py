"""The merged document of some sources, kept: a form merges its edit to read it, and again to compile it."""

from dataclasses import field
from functools import lru_cache

from engine.load.extension import merged_document
from engine.load.nodes import Map
from engine.load.source import Source
from engine.model.diagnostics import Diagnostic, Report
from engine.model.records import record


@record
class _Lineage:
    content: tuple[tuple[str, str], ...]
    sources: list[Source] = field(compare=False)


def merged(sources: list[Source], report: Report) -> Map:
    """The top mapping is the caller's own. What it holds is shared, so it must be copied to be changed."""
    document, diagnostics = _merged(_Lineage(tuple((one.origin, one.digest) for one in sources), sources))
    report.diagnostics += diagnostics
    return document.copy()


@lru_cache(maxsize=8)
def _merged(lineage: _Lineage) -> tuple[Map, list[Diagnostic]]:
    report = Report()
    return merged_document(lineage.sources, report), report.diagnostics
