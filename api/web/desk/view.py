"""What the desk's pages share."""

from decimal import Decimal
from typing import Any
from urllib.parse import quote

from api.store.tables import Certificate, Decision
from api.web.opened_version import OpenedVersion
from api.web.page_context import PageContext
from api.web.templates import environment
from engine import Rulebook
from engine.documents import Given, given_facts
from engine.editing import unit_shown
from engine.evaluate import RequestReader
from engine.model import Question
from engine.portfolio import written


def certificate_url(certificate: Certificate, page: str = "") -> str:
    """A number may hold slashes, so it comes last."""
    start = f"/desk/{page}" if page else "/certificates"
    return f"{start}/{quote(certificate.number, safe='')}?of={certificate.rulebook_id}"


def money(amount: Decimal | None, language: str, currency: str = "", signed: bool = False) -> str:
    if amount is None:
        return "—"
    return f"{written(amount, language, signed)}\N{NO-BREAK SPACE}{currency and unit_shown(currency, language)}".strip()


environment().filters |= {"certificate_url": certificate_url, "money": money}


def version_of(context: PageContext, record: Certificate | Decision) -> OpenedVersion:
    return OpenedVersion(context, context.services.registry.version(context.actor, record.rulebook_id, record.version))


def contract_titles(context: PageContext) -> dict[str, str]:
    listings = context.services.registry.rulebooks(context.actor)
    return {listing.id: listing.title for listing in listings if listing.timeline.releases and not listing.abstract}


def in_words(rulebook: Rulebook, question: Question, request: dict[str, Any]) -> list[Given]:
    root, _ = RequestReader(rulebook.contract, question).read(taken_by(question, request))
    return list(given_facts(rulebook, root))


def taken_by(question: Question, facts: dict[str, Any]) -> dict[str, Any]:
    return {thing.key: facts[thing.key] for thing in question.takes if thing.key in facts}


def changed_facts(before: list[Given], after: list[Given]) -> list[tuple[str, str, str, str]]:
    """Each with its subject and label, as it was and as it is."""
    old, new = ({(subject, label): text for subject, own in side for label, text in own} for side in (before, after))
    return [(*key, old.get(key, "—"), new.get(key, "—")) for key in new | old if old.get(key) != new.get(key)]
