"""Storing a portfolio's requests as certificates and claims, one transaction for each certificate.

A file adds to what is stored and never removes anything. What it has said before, it may say again to no effect.
"""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from typing import Any, Literal, NamedTuple

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor
from api.services.certificate_rows import facts_of
from api.services.certificates import Certificates
from api.services.filing import Facts, action_between, as_name, certificate_number, claims_by_id
from api.services.redelivery import same
from api.store.tables import Certificate
from engine import Rulebook, dump_json
from engine.model import Fact, Message, Roles, Thing

DIFFERS = "differs_from_stored"


class Imported(NamedTuple):
    outcome: Literal["new", "changed", "unchanged"]
    version: int
    new_claims: int


@dataclass(frozen=True)
class Importer:
    """`amend` lets the file replace a stored fact. A `preview` checks everything and stores nothing."""

    certificates: Certificates
    actor: Actor
    rulebook: Rulebook
    amend: bool
    preview: bool

    def take(self, request: Facts) -> Imported:
        """Raises a ClausolaError if it is refused."""
        certificates, actor = self.certificates, self.actor
        try:
            stored = certificates.get(actor, certificate_number(self.rulebook.contract.roles, request) or "")
        except NotFound:
            if self.preview:
                new = certificates.to_issue(actor, self.rulebook.id, request)
            else:
                new, _ = certificates.issue(actor, self.rulebook.id, request)
            return Imported("new", new.version, new.claim_count)
        try:
            return self._added_to(stored, request)
        except (
            Invalid
        ) as error:  # its paths lead into the merged facts, where items may stand elsewhere than in the file
            raise Invalid(error.message, errors=[fault | {"path": ""} for fault in error.errors]) from error

    def _added_to(self, stored: Certificate, request: Facts) -> Imported:
        rulebook = self.certificates.rulebook_of(stored)

        def edit(roles: Roles, facts: Facts, states: Callable[[], list[Facts]]) -> Facts:
            return self._merged(rulebook, facts, states(), request)

        _, changed = self.certificates.to_change(self.actor, stored.number, stored.revision, edit)
        if changed is None:
            return Imported("unchanged", stored.version, 0)
        if not self.preview:
            action = action_between(rulebook.contract.roles, facts_of(stored), facts_of(changed))
            self.certificates.change(self.actor, stored.number, stored.revision, action, edit)
        return Imported("changed", stored.version, changed.claim_count - stored.claim_count)

    def _merged(self, rulebook: Rulebook, facts: Facts, states: list[Facts], request: Facts) -> Facts:
        roles, merge = rulebook.contract.roles, _Merge()
        things = {thing.key: thing for thing in rulebook.contract.request.children}
        thing, given = things[roles.certificate], request[roles.certificate]
        merged = request | facts
        if not any(_says_nothing_new(thing, state[roles.certificate], given) for state in states):
            merged[roles.certificate] = merge.thing(thing, facts[roles.certificate], given, f"/{roles.certificate}")
        if roles.claims:
            reported, claims = request.get(roles.claims) or [], claims_by_id(roles, facts)
            if not _are_objects(reported):
                raise Invalid.at(f"/{roles.claims}", Message("certificates.claims_not_a_list"), "invalid_fact")
            earlier = [claims_by_id(roles, state) for state in states]
            for position, claim in enumerate(reported):
                name, path = as_name(claim.get(roles.claim_id)), f"/{roles.claims}/{position}"
                past = [state[name] for state in earlier if name in state]
                if not any(_says_nothing_new(things[roles.claims], one, claim) for one in past):
                    if past and name not in claims:
                        merge.differs(path, Message("desk.import_withdrawn", id=str(name)))
                    claims[name] = merge.thing(things[roles.claims], claims.get(name, {}), claim, path)
            merged[roles.claims] = list(claims.values())
        if merge.replaced and not self.amend:
            raise Conflict(merge.replaced[0]["message"], code=DIFFERS, errors=merge.replaced)
        return merged


class _Merge:
    """Lays a file's facts over the stored ones, and notes each one that it replaces."""

    def __init__(self) -> None:
        self.replaced: list[dict[str, Any]] = []

    def differs(self, path: str, message: Message) -> None:
        self.replaced.append({"code": DIFFERS, "path": path, "message": message})

    def thing(self, thing: Thing, stored: Facts, given: Facts, path: str) -> Facts:
        merged, children = dict(stored), {child.key: child for child in thing.children}
        for key, value in given.items():
            old, child, at = stored.get(key), children.get(key), f"{path}/{key}"
            if value is None or (child and value == []):
                continue
            if child and isinstance(old, dict) and isinstance(value, dict):
                merged[key] = self.thing(child, old, value, at)
            elif child and (identity := child.identifier or child.distinct) and _are_objects(old, value):
                merged[key] = self._items(child, identity.name, stored[key], value, at)
            elif not _agrees(thing.facts.get(key), old, value):
                merged[key] = value
                if old not in (None, []):
                    self.differs(at, Message("desk.import_differs", stored=dump_json(old).decode()[:100]))
        return merged

    def _items(self, thing: Thing, identity: str, stored: list[Facts], given: list[Facts], path: str) -> list[Facts]:
        merged, places = list(stored), {as_name(item.get(identity)): at for at, item in enumerate(stored)}
        for position, item in enumerate(given):
            if (at := places.pop(as_name(item.get(identity)), None)) is None:
                merged.append(item)
            else:
                merged[at] = self.thing(thing, stored[at], item, f"{path}/{position}")
        return merged


def _says_nothing_new(thing: Thing, stored: Facts, given: Facts) -> bool:
    return _Merge().thing(thing, stored, given, "") == stored


def _are_objects(*lists: Any) -> bool:
    return all(isinstance(one, list) and all(isinstance(item, dict) for item in one) for one in lists)


def _agrees(fact: Fact | None, stored: Any, given: Any) -> bool:
    """A spreadsheet may spell a figure, or order a set, otherwise."""
    if fact and fact.type.kind == "set" and isinstance(stored, list) and isinstance(given, list):
        return sorted(map(str, stored)) == sorted(map(str, given))
    if fact and isinstance(stored, dict) and isinstance(given, dict):
        return stored.keys() == given.keys() and all(_same_figure(stored[key], given[key]) for key in stored)
    return _same_figure(stored, given) if fact and fact.type.is_numeric else same(stored, given)


def _same_figure(stored: Any, given: Any) -> bool:
    try:
        return Decimal(str(stored)) == Decimal(str(given))
    except InvalidOperation:
        return same(stored, given)
