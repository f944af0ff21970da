"""The letter that tells the insured what was decided."""

import json

from api.services.access import Actor, Permission
from api.services.certificate_facts import request_for
from api.services.compiled import frozen_rulebook
from api.services.decisions import Decisions
from api.services.payments import Payments
from api.services.requests import read_request, refusals
from api.services.standings import present_facts
from api.settings import Settings
from api.store.database import Database
from api.store.tables import Decision
from engine import documents


class Letters:
    """`format` is one of `engine.documents.FORMATS`."""

    def __init__(self, database: Database, settings: Settings, decisions: Decisions, payments: Payments) -> None:
        self._database, self._settings, self._decisions, self._payments = database, settings, decisions, payments

    def of_decision(self, actor: Actor, decision_id: str, format: str) -> bytes:
        """Refused, with `result_differs`, if it would contradict the log."""
        return self._numbered(self._decisions.get(actor, decision_id), format)

    def of_certificate(self, actor: Actor, number: str, format: str) -> bytes:
        """That of its settlement. Until the present facts have been settled, it has neither number nor date."""
        actor.require(Permission.EVALUATE, Permission.READ_CERTIFICATES)
        account = self._payments.account(actor, number)
        rulebook = frozen_rulebook(self._database, account.certificate.digest)
        question = rulebook.contract.roles.question
        with refusals():
            rulebook.question(question)
            request = request_for(rulebook, question, present_facts(self._database, account.certificate), {})
            if account.is_settled and read_request(account.settlements[0].decision.request) == request:
                return self._numbered(account.settlements[0].decision, format)
            return documents.render_letter(rulebook, format, question, request, letterhead=self._settings.letterhead)

    def _numbered(self, decision: Decision, format: str) -> bytes:
        with refusals():
            return documents.render_letter(
                frozen_rulebook(self._database, decision.digest),
                format,
                decision.question,
                read_request(decision.request),
                number=decision.decision_id,
                date=decision.created_at.astimezone(self._settings.time_zone).date(),
                letterhead=self._settings.letterhead,
                result=json.loads(decision.response)["result"],
            )
