"""What a certificate's facts must be like to be stored, and how they become a request."""

import re
from datetime import date
from typing import NamedTuple

from api.errors import Invalid
from api.services import filing
from api.services.filing import Facts, claims_in
from api.services.requests import errors_in, refused
from engine import Refusal, Rulebook
from engine.model import Message, Roles

_ABOUT_THE_FACTS = ("invalid_fact", "unknown_fact", "limit_exceeded")
# Numbers such as 2025/17 go in a URL as they are, so they cannot hold what would end the number there.
_NOT_FOR_A_URL = re.compile(r"/(claims|history|answers)(/|$)|(^|/)\.{0,2}(/|$)")
_ENDS_AS_A_ROUTE = re.compile(r"/(payments|balance|letter)$")
_LONGEST_NAME = 100


class Particulars(NamedTuple):
    number: str
    notified_on: date
    holder: str


def to_store(roles: Roles, request: Facts) -> Facts:
    """With a list of claims, even where the request has none yet."""
    return {roles.certificate: None, **({roles.claims: []} if roles.claims else {}), **request}


def particulars_of(roles: Roles, facts: Facts) -> Particulars:
    """What the store files a certificate under. It needs these even where a question would not."""
    if not isinstance(facts[roles.certificate], dict):
        raise Invalid.at(f"/{roles.certificate}", Message("certificates.not_an_object"), "missing_fact")
    claims = claims_in(roles, facts)
    if not isinstance(claims, list) or not all(isinstance(claim, dict) for claim in claims):
        raise Invalid.at(f"/{roles.claims}", Message("certificates.claims_not_a_list"), "invalid_fact")
    number = _addressable(roles.number_path, filing.certificate_number(roles, facts))
    for position, claim in enumerate(claims):
        _addressable(f"/{roles.claims}/{position}/{roles.claim_id}", filing.as_name(claim.get(roles.claim_id)))
    try:
        notified_on = filing.notified_on(roles, facts)
    except ValueError:
        raise Invalid.at(roles.date_path, Message("forms.write_a_date"), "invalid_fact") from None
    if notified_on is None:
        raise Invalid.at(roles.date_path, Message("certificates.needs_date"), "missing_fact")
    return Particulars(number, notified_on, filing.holder(roles, facts))


def require_new_number(roles: Roles, number: str) -> None:
    if ending := _ENDS_AS_A_ROUTE.search(number):
        raise Invalid.at(roles.number_path, Message("desk.number_ends_as_a_route", ending=ending[0]), "invalid_fact")


def require_valid(rulebook: Rulebook, facts: Facts) -> None:
    """Refuse wrong and undeclared facts. Missing ones may come later, and are asked for when an answer needs them."""
    roles = rulebook.contract.roles
    questions = [name for name in rulebook.questions if roles.certificate in _takes(rulebook, name)]
    if not questions:
        raise Invalid.at("/rulebook_id", Message("certificates.no_question", rulebook=rulebook.id))
    taken = {name for question in questions for name in _takes(rulebook, question)}
    errors = [
        {"code": "unknown_fact", "path": f"/{name}", "message": Message("certificates.not_stored")}
        for name, value in facts.items()
        if name not in _stored_keys(roles) or (value and name not in taken)
    ]
    productions = (rulebook.questions[question].production for question in questions)
    errors += [
        {"code": "invalid_fact", "path": f"/{roles.certificate}/{key}", "message": Message("desk.filled_by_the_store")}
        for key in sorted({key for one in productions if one for key in (one.into.key, one.named_in.name)})
        if facts[roles.certificate].get(key)
    ]
    for question in questions:
        try:
            rulebook.answer(question, request_for(rulebook, question, facts, {}))
        except Refusal as refusal:
            errors += [e for e in errors_in(refusal) if e["code"] in _ABOUT_THE_FACTS and e not in errors]
    if errors:
        raise refused(errors)


def request_for(rulebook: Rulebook, question: str, stored: Facts, others: Facts) -> Facts:
    roles, takes = rulebook.contract.roles, _takes(rulebook, question)
    if roles.certificate not in takes:
        raise Invalid(Message("certificates.other_question", question=question))
    for name in _stored_keys(roles):
        if name in others:
            raise Invalid.at(f"/{name}", Message("certificates.comes_from_the_store"), "invalid_fact")
    return {name: stored[name] for name in _stored_keys(roles) if name in takes} | others


def _stored_keys(roles: Roles) -> list[str]:
    return [key for key in (roles.certificate, roles.claims) if key]


def _takes(rulebook: Rulebook, question: str) -> list[str]:
    return [thing.key for thing in rulebook.questions[question].takes]


def _addressable(path: str, name: str | None) -> str:
    if name is None:
        raise Invalid.at(path, Message("certificates.needs_name"), "missing_fact")
    if len(name) > _LONGEST_NAME or _NOT_FOR_A_URL.search(name):
        message = Message("certificates.not_for_a_url", most=_LONGEST_NAME)
        raise Invalid.at(path, message, "invalid_fact")
    return name
