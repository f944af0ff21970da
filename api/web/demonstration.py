"""What `clausola demo` puts in its store. No other server has the route that signs in by a link."""

import secrets
from contextlib import suppress
from itertools import count

from starlette.responses import Response

from api.errors import Invalid, NotFound
from api.services import Services
from api.services.access import OPERATOR, Actor, Permission, Role
from api.services.answers import AnswerOptions
from api.web.page_context import PublicPageContextDep, pages
from api.web.signing_in import with_session
from api.web.words import LANGUAGES, Words
from engine import Rulebook
from engine.model import Message

_CERTIFICATES_OF_A_CONTRACT = 4
_SCOPES = (
    Permission.EVALUATE,
    Permission.READ_RULEBOOKS,
    Permission.READ_CERTIFICATES,
    Permission.WRITE_CERTIFICATES,
    Permission.READ_DECISIONS,
)


class Demonstration:
    def __init__(self, services: Services) -> None:
        self._services, self._numbers = services, count(1)
        self._words = Words(LANGUAGES[0])
        self._roles = {secrets.token_urlsafe(16): role for role in Role}
        self.links = {role: f"/demo/{secret}" for secret, role in self._roles.items()}
        self.password = secrets.token_hex(8)
        for role in Role:
            services.users.create(OPERATOR, role, [role], self.password, self._words(f"admin.role.{role}"))
        _, self.key = services.keys.create(OPERATOR, self._words("demo.system"), _SCOPES)
        system = services.authenticate(self.key)
        for listing in services.registry.rulebooks(OPERATOR):
            if not listing.abstract:
                self._issue_samples(
                    system, services.registry.rulebook(OPERATOR, services.registry.version(OPERATOR, listing.id))
                )
        self.router = pages()
        self.router.add_api_route("/demo/{secret}", self._sign_in)

    def _sign_in(self, context: PublicPageContextDep, secret: str) -> Response:
        if secret not in self._roles:
            raise NotFound(Message("pages.other_demonstration"))
        return with_session(
            context, context.redirect("/"), self._services.sessions.open_for(OPERATOR, self._roles[secret])
        )

    def _issue_samples(self, actor: Actor, rulebook: Rulebook) -> None:
        """The claims of its own examples, each stored as a certificate and settled."""
        roles, certificates = rulebook.contract.roles, self._services.certificates
        claims = [e for e in rulebook.examples if e.question == roles.question and "errors" not in e.expect]
        for example in sorted(claims, key=lambda example: not example.show)[:_CERTIFICATES_OF_A_CONTRACT]:
            serial = next(self._numbers)
            number, holder = f"DEMO-{serial:04}", self._words("demo.holder", n=serial)
            certificate = {**example.request.get(roles.certificate, {}), roles.number: number, roles.holder: holder}
            with suppress(Invalid):  # an example need not have what a stored certificate must
                certificates.issue(actor, rulebook.id, {**example.request, roles.certificate: certificate})
                certificates.answer(actor, number, AnswerOptions(roles.question))
