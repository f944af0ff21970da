"""The page on which a version opens: its main terms, its payment curve and what it changes."""

from typing import Any

from gmpy2 import mpq
from starlette.responses import Response

from api.web.opened_version import OpenedVersion, OpenedVersionDep, version_pages
from api.web.trying.curve import cases_of, curve_of
from api.web.trying.plot import plot
from api.web.trying.trial import examples_in
from engine.documents import main_sections, main_terms

router = version_pages()

_CASES_OFFERED, _CASES_TRIED = 8, 3


@router.get("")
def read_overview(opened: OpenedVersionDep) -> Response:
    context, rulebook, version = opened.context, opened.rulebook, opened.version
    if context.query("q") or version.abstract:
        return context.redirect(f"{opened.url}/clauses?{context.request.url.query}".rstrip("?"))
    is_appendix = opened.baseline is not None and opened.baseline.rulebook_id != version.rulebook_id
    diff = opened.effects().diff if is_appendix or version.published_at is None else None
    return opened.page(
        "version/overview.html",
        terms=main_terms(rulebook),
        sections=main_sections(rulebook),
        changes=[(kind, one) for kind in ("clauses", "tables") for one in getattr(diff, kind, ())],
        **_chart(opened),
    )


def _chart(opened: OpenedVersion) -> dict[str, Any]:
    """Of the case that was asked for; otherwise of the first that pays something."""
    context, rulebook = opened.context, opened.rulebook
    cases = cases_of(rulebook, examples_in(rulebook) or examples_in(opened.baseline_rulebook))[:_CASES_OFFERED]
    asked = [case for case in cases if case.example.name == context.query("case")]
    for case in asked or cases[:_CASES_TRIED]:
        curve, gap = curve_of(rulebook, case.scenario, case.example.request)
        if asked or any(point and point[1] for point in curve):
            break
    if not cases:
        return {"case": None}
    display = rulebook.program.display
    marks = {points: display.number(mpq(case.scenario.up_to * points, 100)) for points in range(0, 101, 20)}
    says_something = any(point and (point[1] or not gap) for point in curve)
    drawn = plot([curve], display) if says_something else None
    return {"case": case, "cases": cases, "curve": curve, "gap": gap, "marks": marks, "plot": drawn}
