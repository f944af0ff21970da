"""Everything that Clausola does with stored data. The API, the pages and the command line are thin ways in.

    services = Services.open(settings)
    actor = services.authenticate(token)
    draft = services.drafts.start(actor, rulebook_id)

Each method takes the actor first and checks its permission itself, is one transaction, blocks (call it from a thread,
as a plain `def` route is), and says no by raising an `api.errors.ClausolaError`. It returns rows of `api.store.tables`
that are detached from the store: changing one changes nothing. It finds only rows of the actor's contracts.
"""

from functools import cached_property
from pathlib import Path
from typing import Self

from api.services.access import Actor
from api.services.answers import Answers
from api.services.audit import Audit
from api.services.bundled import install_bundled
from api.services.certificates import Certificates
from api.services.changes import Changes
from api.services.claims import Claims
from api.services.confinement import confine
from api.services.deadlines import Deadlines
from api.services.decisions import Decisions
from api.services.documents import Documents
from api.services.drafts import Drafts
from api.services.keys import Keys
from api.services.letters import Letters
from api.services.offers import Offers
from api.services.originals import Originals
from api.services.payments import Payments
from api.services.portfolio_folder import portfolio_folder_of
from api.services.privacy.service import Privacy
from api.services.publishing import Publishing
from api.services.receipts import Receipts
from api.services.registry import Registry
from api.services.reviews import Reviews
from api.services.sessions import Sessions
from api.services.source_reviews import SourceReviews
from api.services.standings import refresh_standings
from api.services.tokens import SESSION_PREFIX
from api.services.users import Users
from api.settings import Settings
from api.store.database import Database
from api.store.migrate import migrate
from api.store.state import require_writable
from engine import bundled_sources


class Services:
    def __init__(self, settings: Settings) -> None:
        """Over a store that is already prepared; `open` prepares one."""
        self.settings = settings
        self.database = database = Database(
            settings.database_url, settings.database_connections, settings.database_wait_seconds
        )
        self.users = Users(database)
        self.sessions = Sessions(database, settings)
        self.keys = Keys(database)
        self.audit = Audit(database)
        self.registry = Registry(database)
        self.offers = Offers(database)
        self.originals = Originals(database)
        self.source_reviews = SourceReviews(database, self.registry, self.originals)
        self.documents = Documents(self.registry, self.source_reviews, settings)
        self.drafts = Drafts(database)
        self.reviews = Reviews(database)
        self.publishing = Publishing(database)
        self.answers = Answers(database, settings, self.registry)
        self.decisions = Decisions(database)
        self.certificates = Certificates(database, settings, self.answers)
        self.claims = Claims(self.certificates)
        self.payments = Payments(database)
        self.deadlines = Deadlines(database, settings)
        self.letters = Letters(database, settings, self.decisions, self.payments)
        self.changes = Changes(database)
        self.receipts = Receipts(database)
        self.privacy = Privacy(database, settings, lambda: self.portfolio_folder)
        for service in vars(self).values():
            confine(service)

    @classmethod
    def open(cls, settings: Settings, *, bundled: bool = True) -> Self:
        """Create or migrate the store and, unless `bundled` is false, add the bundled rulebooks that it lacks."""
        services = cls(settings)
        migrate(services.database)
        if bundled:
            install_bundled(services.database, bundled_sources())
        refresh_standings(services.database)
        return services

    def authenticate(self, token: str) -> Actor:
        """The holder of a session token or of an API key. Raises `NotSignedIn`."""
        return (self.sessions if token.startswith(SESSION_PREFIX) else self.keys).authenticate(token)

    def require_ready(self) -> None:
        """Raises `Unavailable` if the store does not take writes."""
        require_writable(self.database)

    @cached_property
    def portfolio_folder(self) -> Path:
        return portfolio_folder_of(self.settings, self.database)

    def close(self) -> None:
        self.database.close()
