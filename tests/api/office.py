"""A store with the small rulebook `prova` published and one user for each role.

`prova` pays the losses less a share of 20%, up to 5,000 euro, so a loss of 1,000 euro gives 800.
"""

import json
from datetime import date
from pathlib import Path

from api.services import Services
from api.services.access import OPERATOR, Role
from api.services.answers import AnswerOptions
from api.services.bundled import install_bundled
from api.settings import Settings
from engine import Source

RULEBOOKS = Path(__file__).parent / "rulebooks"
SOURCES = {name: Source.from_path(RULEBOOKS / name, name) for name in ("prova", "prova-base")}
PASSWORD = "a long enough password"


def claim(notified="2020-03-01", number="1", loss=1000):
    return {"certificato": {"numero": number, "data_notifica": notified}, "sinistri": [{"id": "S1", "importo": loss}]}


def with_share(share):
    """The files of `prova` with another share, and its example put right."""
    files = SOURCES["prova"].files
    return {
        "rulebook.yaml": files["rulebook.yaml"].replace("quota: 20%", f"quota: {share}%"),
        "examples.yaml": files["examples.yaml"].replace("indennizzo: 800", f"indennizzo: {1000 - 10 * share}"),
    }


class Office:
    def __init__(self, database_url, **settings):
        self.database_url = database_url
        self.services = Services.open(Settings(database_url=database_url, **settings), bundled=False)
        install_bundled(self.services.database, SOURCES)
        self.tokens = {}
        self.manager, self.reviewer, self.underwriter, self.administrator = (self.hire(role, role) for role in Role)

    def hire(self, username, *roles):
        self.services.users.create(OPERATOR, str(username), roles, None)
        signed_in = self.services.sessions.open_for(OPERATOR, username)
        self.tokens[username] = signed_in.token
        return signed_in.actor

    def headers(self, username):
        return {"Authorization": f"Bearer {self.tokens[username]}"}

    def draft(self, share):
        return self.services.drafts.create(self.manager, with_share(share))

    def approve(self, draft):
        self.services.reviews.submit(self.manager, draft.rulebook_id, draft.number)
        return self.services.reviews.approve(self.reviewer, draft.rulebook_id, draft.number)

    def publish(self, draft, effective_from):
        self.approve(draft)
        day = date.fromisoformat(effective_from)
        return self.services.publishing.publish(self.manager, draft.rulebook_id, draft.number, day)

    def ask(self, request, rulebook_id="prova", version=None, question="liquidazione", **how):
        body = json.dumps(request).encode()
        return self.services.answers.one(
            self.underwriter, rulebook_id, AnswerOptions(question, **how), body, version
        ).items[0]

    def paid(self, request, rulebook_id="prova", version=None):
        return json.loads(self.ask(request, rulebook_id, version).response)["result"]["indennizzo"]

    def close(self):
        self.services.close()
