"""The rulebooks that ship with the product.

One that the store has never had is published, for every date. One that a new release has changed waits in the review
queue: an upgrade alters no answer and overwrites no edit.
"""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from sqlmodel import Session, col, select

from api.errors import Invalid
from api.services.access import SYSTEM
from api.services.compiled import draft_rulebook, family_of, keep_frozen
from api.services.tokens import hashed
from api.services.versions import LOCK, State, explained, freeze, next_number, note_action, take_files
from api.store.database import Database
from api.store.tables import Version, now
from engine import Rulebook, Source

_UPGRADE_NOTE = "Shipped with a new release of Clausola. It has none of the edits made in this registry."


def install_bundled(database: Database, sources: Mapping[str, Source]) -> list[Version]:
    """Add what the store has not seen yet, and return it. Compiles nothing when there is nothing new."""
    families = {}
    for name, source in sources.items():
        with _left_out_if_broken(name):
            families[name] = family_of(source, sources.get)
    bundles = {name: hashed(" ".join(member.digest for member in family)) for name, family in families.items()}
    with database.read() as session:
        installed = _installed(session)
    # Ancestors first: theirs are the smaller families.
    new = sorted((name for name in families if bundles[name] not in installed), key=lambda name: len(families[name]))
    rulebooks = {}
    for name in new:
        with _left_out_if_broken(name):
            rulebooks[name] = draft_rulebook(sources[name], sources.get)
    if not rulebooks:
        return []
    added = []
    with database.write(LOCK) as session:
        installed = _installed(session)
        for name, rulebook in rulebooks.items():
            ancestors = {ancestor.id: bundles[ancestor.id] for ancestor in families[name][1:]}
            if bundles[name] not in installed and installed.keys() >= set(ancestors.values()):
                numbers = {ancestor: installed[bundle] for ancestor, bundle in ancestors.items()}
                added.append(_add(session, rulebook, bundles[name], numbers))
                installed[bundles[name]] = added[-1].number
                keep_frozen(rulebook)
    return added


@contextmanager
def _left_out_if_broken(name: str) -> Iterator[None]:
    """In a checkout the bundled folders can be half edited; the server still starts, with the others."""
    try:
        with explained():
            yield
    except Invalid as error:
        logging.getLogger("clausola").warning("%s, and whatever extends it, is left out. %s", name, error.message)


def _installed(session: Session) -> dict[str | None, int]:
    return dict(session.exec(select(Version.bundle, Version.number).where(col(Version.bundle).is_not(None))).all())


def _add(session: Session, rulebook: Rulebook, bundle: str, numbers: Mapping[str, int]) -> Version:
    version = Version(
        rulebook_id=rulebook.id,
        number=next_number(session, rulebook.id),
        state=State.IN_REVIEW,
        files={},
        title=rulebook.id,
        bundle=bundle,
        authors=[SYSTEM.name],
        updated_by=SYSTEM.name,
    )
    take_files(version, rulebook.sources[rulebook.id])
    freeze(session, version, rulebook, numbers)
    if version.number == 1:
        version.state, version.published_at, version.published_by = State.PUBLISHED, now(), SYSTEM.name
    else:
        version.submitted_at, version.note = now(), _UPGRADE_NOTE
    session.add(version)
    note_action(session, SYSTEM, "publish" if version.number == 1 else "submit", version, digest=version.digest)
    return version
