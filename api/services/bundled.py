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
from api.services.compiled import draft_rulebook, keep_frozen
from api.services.versions import LOCK, State, freeze, next_number, note_action, rulebook_errors_as_invalid, take_files
from api.store.database import Database
from api.store.tables import Version, now
from engine import Source
from engine.load import digest_of, lineage
from engine.model import Report

_UPGRADE_NOTE = "Shipped with a new release of Clausola. It has none of the edits made in this registry."


def install_bundled(database: Database, sources: Mapping[str, Source]) -> list[Version]:
    """Add what the store has not seen yet, and return it. Compiles nothing when there is nothing new."""
    lineages = {}
    for name, source in sources.items():
        with _left_out_if_broken(name):
            lineages[name] = lineage(source, sources.get, Report())
    digests = {name: digest_of([member.digest for member in members]) for name, members in lineages.items()}
    # A shared part is new only if its own files are: it answers nothing, so what it pins does not matter.
    bundles = {name: sources[name].digest if sources[name].abstract else digests[name] for name in lineages}
    with database.read() as session:
        installed = _installed(session)
    new = []
    for name in sorted(lineages, key=lambda name: len(lineages[name])):  # ancestors first
        if bundles[name] not in installed:
            with _left_out_if_broken(name):
                # A shared part is proved by the contracts that extend it.
                if not sources[name].abstract:
                    keep_frozen(draft_rulebook(sources[name], sources.get))
                new.append(name)
    added = []
    with database.write(LOCK) as session:
        installed = _installed(session)
        for name in new:
            if bundles[name] not in installed:
                numbers = {ancestor.id: installed[bundles[ancestor.id]] for ancestor in lineages[name][:-1]}
                added.append(_add(session, lineages[name], digests[name], bundles[name], numbers))
                installed[bundles[name]] = added[-1].number
    return added


@contextmanager
def _left_out_if_broken(name: str) -> Iterator[None]:
    """In a checkout the bundled folders can be half edited; the server still starts, with the others."""
    try:
        with rulebook_errors_as_invalid():
            yield
    except Invalid as error:
        logging.getLogger("clausola").warning("The bundled rulebook %s is left out. %s", name, error.message)


def _installed(session: Session) -> dict[str | None, int]:
    return dict(session.exec(select(Version.bundle, Version.number).where(col(Version.bundle).is_not(None))).all())


def _add(session: Session, members: list[Source], digest: str, bundle: str, numbers: Mapping[str, int]) -> Version:
    own = members[-1]
    version = Version(
        rulebook_id=own.id,
        number=next_number(session, own.id),
        state=State.IN_REVIEW,
        files={},
        title=own.id,
        bundle=bundle,
        authors=[SYSTEM.name],
        updated_by=SYSTEM.name,
    )
    take_files(version, own)
    freeze(session, version, digest, {member.id: member for member in members}, numbers)
    if version.number == 1:
        version.state, version.published_at, version.published_by = State.PUBLISHED, now(), SYSTEM.name
    else:
        version.submitted_at, version.note = now(), _UPGRADE_NOTE
    session.add(version)
    note_action(session, SYSTEM, "publish" if version.number == 1 else "submit", version, digest=digest)
    return version
