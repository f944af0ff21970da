"""What the templates may ask about portfolios. The review page reaches it as `portfolios(context)`."""

from decimal import Decimal
from typing import Any

from markupsafe import Markup

from api.services.portfolios.folder import Job, terms_digest
from api.services.portfolios.kept_requests import FILTERS
from api.services.portfolios.limits import UPLOAD_BYTES
from api.services.portfolios.service import Portfolios
from api.web.opened_version import OpenedVersion
from api.web.page_context import PageContext
from api.web.portfolios.charts import bars
from engine.model import MEBIBYTE, in_language
from engine.portfolio import cited, growth, words_in, written

Json = dict[str, Any]
_BARS = 10


class PortfolioView:
    upload_limit = UPLOAD_BYTES
    upload_mebibytes = UPLOAD_BYTES // MEBIBYTE
    cited = staticmethod(cited)

    def __init__(self, context: PageContext) -> None:
        self._context, self._t, self._portfolios = context, context.t, Portfolios(context.services)
        self.days = self._portfolios.days

    def impacts(self, opened: OpenedVersion) -> list[Job]:
        """Those of this version that the visitor may see, newest first."""
        wanted = "impact", opened.version.rulebook_id, opened.version.number
        jobs = self._portfolios.search(self._context.actor)
        return [job for job in jobs if (job.order.kind, job.order.rulebook_id, job.order.version) == wanted]

    def is_current(self, job: Job, opened: OpenedVersion) -> bool:
        """False once the draft, or what it replaces, is no longer what was measured."""
        sides = opened.baseline_rulebook, opened.if_valid
        return job.order.digests == [book and terms_digest(book) for book in sides]

    def said(self, message: str) -> str:
        return in_language(message, self._t.language)

    def figure(self, figure: str | int, signed: bool = False) -> str:
        return written(figure, self._t.language, signed)

    def plain(self, value: str | bool | None) -> str:
        return words_in(self._t.language)["yes" if value else "no"] if isinstance(value, bool) else value or ""

    def filters(self, report: Json) -> list[tuple[str, str]]:
        counts = report | {"differing": report["difference_count"]}
        return [(name, self._t(f"portfolios.only.{name}")) for name in FILTERS if counts[name]]

    def growth(self, counted: Json) -> str:
        return growth(counted, self._t.language)

    def group_name(self, group: Json) -> str:
        return (
            self._t("portfolios.others")
            if group["value"] is None
            else group["value"] or self._t("portfolios.not_given")
        )

    def outcomes_chart(self, report: Json) -> Markup:
        rows = [
            (self._t(f"portfolios.outcome.{n}"), report["outcomes"][n]["count"], n) for n in ("gain", "lose", "same")
        ]
        return self._chart(self._t("portfolios.who"), rows)

    def breakdown_chart(self, breakdown: Json) -> Markup:
        groups = [group for group in breakdown["groups"] if group["gain"] or group["lose"]] or breakdown["groups"]
        rows = [(self.group_name(group), group["difference"], _tone(group)) for group in groups[:_BARS]]
        return self._chart(breakdown["label"], rows, signed=True)

    def _chart(self, title: str, rows: list[tuple[str, Any, str]], signed: bool = False) -> Markup:
        return Markup(bars(title, rows, self._t.language, signed).svg)


def _tone(counted: Json) -> str:
    difference = Decimal(counted["difference"])
    return "gain" if difference > 0 else "lose" if difference < 0 else "same"
