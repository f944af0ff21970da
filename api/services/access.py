"""Who may do what. Every service method takes the `Actor` first and checks it before anything else."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from api.errors import Forbidden
from engine.model import Message


class Permission(StrEnum):
    """The values are also the scopes of API keys."""

    EVALUATE = "evaluate"
    READ_RULEBOOKS = "rulebooks:read"
    WRITE_RULEBOOKS = "rulebooks:write"
    COMMENT = "rulebooks:comment"
    REVIEW = "rulebooks:review"
    PUBLISH = "rulebooks:publish"
    READ_CERTIFICATES = "certificates:read"
    WRITE_CERTIFICATES = "certificates:write"
    READ_DECISIONS = "decisions:read"
    READ_AUDIT = "audit:read"
    READ_METRICS = "metrics:read"
    MANAGE_ACCESS = "access:manage"
    MANAGE_PRIVACY = "privacy:manage"


class Role(StrEnum):
    PRODUCT_MANAGER = "product-manager"
    COMPLIANCE_REVIEWER = "compliance-reviewer"
    UNDERWRITER = "underwriter"
    ADMINISTRATOR = "administrator"


_EVERYONE = {Permission.EVALUATE, Permission.READ_RULEBOOKS}

ROLE_PERMISSIONS: dict[Role, frozenset[Permission]] = {
    Role.PRODUCT_MANAGER: frozenset({*_EVERYONE, Permission.WRITE_RULEBOOKS, Permission.COMMENT, Permission.PUBLISH}),
    Role.COMPLIANCE_REVIEWER: frozenset(
        {
            *_EVERYONE,
            Permission.COMMENT,
            Permission.REVIEW,
            Permission.PUBLISH,
            Permission.READ_CERTIFICATES,
            Permission.READ_DECISIONS,
            Permission.READ_AUDIT,
        }
    ),
    Role.UNDERWRITER: frozenset(
        {*_EVERYONE, Permission.READ_CERTIFICATES, Permission.WRITE_CERTIFICATES, Permission.READ_DECISIONS}
    ),
    Role.ADMINISTRATOR: frozenset(
        {
            *_EVERYONE,
            Permission.MANAGE_ACCESS,
            Permission.MANAGE_PRIVACY,
            Permission.READ_AUDIT,
            Permission.READ_METRICS,
        }
    ),
}

# Approving a contract, granting access and erasing are for people, so that a name answers for them.
KEY_SCOPES = tuple(
    p for p in Permission if p not in (Permission.REVIEW, Permission.MANAGE_ACCESS, Permission.MANAGE_PRIVACY)
)
DEFAULT_KEY_SCOPES = (Permission.EVALUATE, Permission.READ_RULEBOOKS)
# Whoever is confined to some contracts has none of these.
OF_THE_WHOLE_STORE = frozenset({Permission.MANAGE_ACCESS, Permission.MANAGE_PRIVACY, Permission.READ_METRICS})


@dataclass(frozen=True)
class Actor:
    """A signed-in person, a key, or the operator. `name` is what the audit and decision logs record."""

    name: str
    display_name: str
    permissions: frozenset[Permission]
    roles: tuple[Role, ...] = ()
    # Names nobody outside the store, so it can go in the server's logs.
    pseudonym: str = ""
    # Whoever made a key counts as an author of what the key writes.
    sponsor: str | None = None
    # The only rulebooks that it may reach; None for all.
    contracts: frozenset[str] | None = None

    @property
    def username(self) -> str | None:
        return self.name.removeprefix("user:") if self.name.startswith("user:") else None

    def reaches(self, rulebook_id: str) -> bool:
        return self.contracts is None or rulebook_id in self.contracts

    def within(self, rulebook_id: str | None) -> Self:
        """Confined further, to say which contract's certificate a number means."""
        if not rulebook_id:
            return self
        return replace(self, contracts=frozenset([rulebook_id] if self.reaches(rulebook_id) else []))

    def can(self, permission: Permission) -> bool:
        return permission in self.permissions

    def require(self, *permissions: Permission) -> None:
        for permission in permissions:
            if permission in self.permissions:
                continue
            if self.username is None and permission in KEY_SCOPES:
                raise Forbidden(Message("access.needs_scope", scope=permission))
            roles = [role for role, granted in ROLE_PERMISSIONS.items() if permission in granted]
            raise Forbidden(Message("access.needs_role", roles=roles))


def permissions_of(roles: Iterable[str]) -> frozenset[Permission]:
    return frozenset(permission for role in roles for permission in ROLE_PERMISSIONS[Role(role)])


def person(
    user_id: int, username: str, display_name: str, roles: Iterable[str], contracts: Iterable[str] | None = None
) -> Actor:
    held = tuple(Role(role) for role in roles)
    actor = Actor(f"user:{username}", display_name, permissions_of(held), held, pseudonym=f"user#{user_id}")
    if contracts is None:
        return actor
    return replace(actor, permissions=actor.permissions - OF_THE_WHOLE_STORE, contracts=frozenset(contracts))


# Whoever can run the command line against the store, and so could open it with any other tool.
OPERATOR = Actor("command-line", "Command line", frozenset(Permission) - {Permission.REVIEW})
SYSTEM = Actor("system", "Clausola", frozenset())
