"""What a certificate's facts must be like to be stored, and how they become a request."""

import re
from datetime import date
from typing import NamedTuple

from api.errors import Invalid
from api.services import fixed_facts
from api.services.fixed_facts import CERTIFICATE, CLAIM_ID, CLAIMS, Facts
from api.services.requests import refused
from engine import Refusal, Rulebook

_ABOUT_THE_FACTS = ("invalid_fact", "unknown_fact", "limit_exceeded")
# Numbers such as 2025/17 go in a URL as they are, so they cannot hold what would end the number there.
_NOT_FOR_A_URL = re.compile(r"/(claims|history|answers)(/|$)|(^|/)\.{0,2}(/|$)")
_LONGEST_NAME = 100


class Particulars(NamedTuple):
    number: str
    notified_on: date
    holder: str


def particulars_of(facts: Facts) -> Particulars:
    """What the store files a certificate under. It needs these even where a question would not."""
    if not isinstance(facts[CERTIFICATE], dict):
        raise Invalid.at(f"/{CERTIFICATE}", "Give the certificate, as an object.", "missing_fact")
    if not isinstance(facts[CLAIMS], list) or not all(isinstance(claim, dict) for claim in facts[CLAIMS]):
        raise Invalid.at(f"/{CLAIMS}", "The claims are a list of objects.", "invalid_fact")
    number = _addressable(fixed_facts.NUMBER_PATH, fixed_facts.certificate_number(facts))
    for position, claim in enumerate(facts[CLAIMS]):
        _addressable(f"/{CLAIMS}/{position}/{CLAIM_ID}", fixed_facts.as_name(claim.get(CLAIM_ID)))
    try:
        notified_on = fixed_facts.notified_on(facts)
    except ValueError:
        raise Invalid.at(fixed_facts.NOTIFIED_ON_PATH, "Write a date, as 2025-03-31.", "invalid_fact") from None
    if notified_on is None:
        raise Invalid.at(fixed_facts.NOTIFIED_ON_PATH, "A stored certificate needs this date.", "missing_fact")
    return Particulars(number, notified_on, fixed_facts.holder(facts))


def require_valid(rulebook: Rulebook, facts: Facts) -> None:
    """Refuse wrong and undeclared facts. Missing ones may come later, and are asked for when an answer needs them."""
    questions = [name for name in rulebook.questions if CERTIFICATE in _takes(rulebook, name)]
    if not questions:
        raise Invalid.at("/rulebook_id", f"{rulebook.id} has no question about certificates.")
    taken = {name for question in questions for name in _takes(rulebook, question)}
    errors = [
        {"code": "unknown_fact", "path": f"/{name}", "message": "Only a certificate and its claims are stored."}
        for name, value in facts.items()
        if name not in (CERTIFICATE, CLAIMS) or (value and name not in taken)
    ]
    for question in questions:
        try:
            rulebook.answer(question, request_for(rulebook, question, facts, {}))
        except Refusal as refusal:
            errors += [e for e in refusal.as_json()["errors"] if e["code"] in _ABOUT_THE_FACTS and e not in errors]
    if errors:
        raise refused(errors)


def request_for(rulebook: Rulebook, question: str, stored: Facts, others: Facts) -> Facts:
    takes = _takes(rulebook, question)
    if CERTIFICATE not in takes:
        raise Invalid(f"The question {question} is not about a certificate.")
    for name in (CERTIFICATE, CLAIMS):
        if name in others:
            raise Invalid.at(f"/{name}", "This comes from the store. To change it, amend it.", "invalid_fact")
    return {name: stored[name] for name in (CERTIFICATE, CLAIMS) if name in takes} | others


def _takes(rulebook: Rulebook, question: str) -> list[str]:
    return [thing.key for thing in rulebook.questions[question].takes]


def _addressable(path: str, name: str | None) -> str:
    if name is None:
        raise Invalid.at(path, "It cannot be stored without this, as one line of text.", "missing_fact")
    if len(name) > _LONGEST_NAME or _NOT_FOR_A_URL.search(name):
        message = (
            f"This goes in a URL: it has at most {_LONGEST_NAME} characters, "
            "and a slash only between two parts, none of them . .. claims history answers"
        )
        raise Invalid.at(path, message, "invalid_fact")
    return name
