"""What a certificate's facts come to: the amount due and the deadlines. Stored, so that lists need no engine."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from sqlmodel import Session, select

from api.errors import Invalid
from api.services.certificate_facts import request_for
from api.services.filing import Facts, as_name, claims_in
from api.services.releases import CLAUSOLA_VERSION, HOLIDAYS
from api.services.requests import refusals
from api.store.desk_tables import LARGEST_AMOUNT, Balance, Deadline
from api.store.tables import Certificate
from engine import Rulebook
from engine.model import Message, Output, amounts_of, is_held

WORKED_OUT_BY = f"{CLAUSOLA_VERSION}, {HOLIDAYS}"
_DATED = ("date", "time", "deadline")


class Term(NamedTuple):
    due: str
    name: str
    label: str
    claim_id: str | None
    subject: str


@dataclass(frozen=True)
class Standing:
    due: Decimal | None
    held: bool
    terms: list[Term]


def standing_of(rulebook: Rulebook, facts: Facts, to_settle: Facts | None) -> Standing:
    """`to_settle` are the facts with the shares of its production, or None if those cannot be told."""
    due, held = None, False
    if to_settle is not None:
        with suppress(Invalid):
            due, held = settled(rulebook, to_settle)
    return Standing(due, held, _terms(rulebook, facts))


def settled(rulebook: Rulebook, facts: Facts) -> tuple[Decimal, bool]:
    """The amount, and whether it is held. Raises `Invalid` with the reasons why there is none."""
    result = _result(rulebook, rulebook.contract.roles.question, facts)
    return amount_in(rulebook, result), is_held(rulebook.contract, result)


def amount_in(rulebook: Rulebook, settlement: dict[str, Any]) -> Decimal:
    """An amount that a result leaves out is none due."""
    amounts = amounts_of(rulebook.contract, rulebook.question(rulebook.contract.roles.question))
    if not amounts:
        raise Invalid(Message("desk.no_amount", rulebook=rulebook.id))
    amount = Decimal(settlement.get(amounts[0].name) or "0.00")
    if abs(amount) > LARGEST_AMOUNT:
        raise Invalid(Message("desk.amount_too_large", most=str(LARGEST_AMOUNT)))
    return amount


def keep_standing(session: Session, certificate: Certificate, standing: Standing) -> bool:
    """Says whether a stored amount or hold changed. A deadline that stays keeps its row, and so its place in a list."""
    own: dict[str, Any] = {"certificate_id": certificate.id, "rulebook_id": certificate.rulebook_id}
    balance = session.exec(select(Balance).filter_by(certificate_id=certificate.id)).first() or Balance(**own)
    is_changed = balance.id is not None and (balance.due, balance.held) != (standing.due, standing.held)
    balance.due, balance.held, balance.worked_out_by = standing.due, standing.held, WORKED_OUT_BY
    session.add(balance)
    wanted = dict.fromkeys(standing.terms)
    for row in session.exec(select(Deadline).filter_by(certificate_id=certificate.id)).all():
        if (term := Term(row.due, row.name, row.label, row.claim_id, row.subject)) in wanted:
            del wanted[term]
        else:
            session.delete(row)
    session.add_all(Deadline(**own, **term._asdict(), day=date.fromisoformat(term.due[:10])) for term in wanted)
    return is_changed


def _result(rulebook: Rulebook, question: str, facts: Facts) -> dict[str, Any]:
    with refusals():
        rulebook.question(question)
        result: dict[str, Any] = rulebook.answer(question, request_for(rulebook, question, facts, {}))["result"]
    return result


def _terms(rulebook: Rulebook, facts: Facts) -> list[Term]:
    """A claim that lacks a fact does not hide the deadlines of the others."""
    roles = rulebook.contract.roles
    try:
        result = _result(rulebook, roles.deadlines, facts)
    except Invalid as refusal:
        places = {tuple(error.get("path", "").split("/")[1:3]) for error in refusal.errors}
        claims = claims_in(roles, facts)
        others = [claim for position, claim in enumerate(claims) if (roles.claims, str(position)) not in places]
        return _terms(rulebook, {**facts, roles.claims: others}) if len(others) < len(claims) else []
    return list(_dated(rulebook.question(roles.deadlines).outputs, result, roles.claims, None, ""))


def _dated(
    outputs: tuple[Output, ...], result: dict[str, Any], claims: str, claim_id: str | None, subject: str
) -> Iterator[Term]:
    for output in outputs:
        value = result.get(output.name)
        if value and output.formula and output.formula.type.kind in _DATED:
            yield Term(value, output.name, output.label, claim_id, subject)
        elif value and output.kind == "list":
            naming = next((o for o in output.outputs if o.formula and o.formula.type.kind not in _DATED), None)
            for number, item in enumerate(value, 1):
                name = as_name(item.get(naming.name)) if naming else None
                named = f"{naming.label} {name}" if naming and name else f"{output.label} {number}"
                of_claim = name if output.name == claims else claim_id
                yield from _dated(output.outputs, item, claims, of_claim, f"{subject} · {named}" if subject else named)
