"""Starting and saving drafts. A draft may be invalid; only its file names and its size are checked."""

import json
import re
from collections.abc import Mapping

from sqlmodel import Session, select

from api.errors import Conflict, Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.text import line, paragraph
from api.services.versions import (
    LOCK,
    State,
    find_version,
    make_source,
    newest_published,
    next_number,
    note_action,
    require_revision,
    require_state,
    rulebook_errors_as_invalid,
    source_of,
    take_files,
)
from api.store.database import Database
from api.store.tables import Version
from engine import Source
from engine.load import MAIN_FILE, is_examples_file
from engine.model import Message

_RULEBOOK_ID = re.compile(r"[a-z0-9][a-z0-9-]{0,63}")


class Drafts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def start(self, actor: Actor, rulebook_id: str, from_version: int | None = None, note: str = "") -> Version:
        """The next version of a rulebook, as a copy of `from_version` or of its newest published version."""
        actor.require(Permission.WRITE_RULEBOOKS)
        with self._database.write(LOCK) as session:
            if from_version is None:
                base = _published(session, rulebook_id)
            else:
                base = find_version(session, rulebook_id, from_version)
            # Copying unreviewed work must not let its authors approve it.
            if base.approved_at is None and base.published_at is None:
                return _add(session, actor, rulebook_id, source_of(base), base.number, note, base.authors)
            return _add(session, actor, rulebook_id, _accepted(source_of(base)), base.number, note, [])

    def extend(
        self, actor: Actor, rulebook_id: str, parent_id: str, title: str, edition: str = "1", note: str = ""
    ) -> Version:
        """A new rulebook that extends `parent_id` and changes nothing yet: next year's edition, or an appendix.

        It starts with a copy of the parent's examples, so that each change shows which answers it moves.
        """
        actor.require(Permission.WRITE_RULEBOOKS)
        _require_id(rulebook_id)
        header = {"id": rulebook_id, "title": line("/title", title), "version": line("/edition", edition, 50)}
        with self._database.write(LOCK) as session:
            parent = source_of(_published(session, parent_id))
            if not _all_discarded(session, rulebook_id):
                raise Conflict.at(
                    "/rulebook_id", Message("registry.rulebook_exists", rulebook=rulebook_id), "already_exists"
                )
            keys = {"format": parent.header.get("format"), **header, "extends": [parent_id]}
            text = "".join(f"{key}: {_as_yaml(value)}\n" for key, value in keys.items() if value is not None)
            examples = {name: file for name, file in parent.files.items() if is_examples_file(name)}
            return _add(session, actor, rulebook_id, make_source({MAIN_FILE: text, **examples}), None, note, [])

    def create(self, actor: Actor, files: Mapping[str, str], rulebook_id: str | None = None, note: str = "") -> Version:
        """A draft from the texts of a rulebook folder. Its id, new or not, is read from rulebook.yaml unless given."""
        actor.require(Permission.WRITE_RULEBOOKS)
        source = make_source(files, rulebook_id or "")
        if rulebook_id is None:
            with rulebook_errors_as_invalid():
                rulebook_id = source.id
        _require_id(rulebook_id)
        with self._database.write(LOCK) as session:
            base = newest_published(session, rulebook_id)
            return _add(session, actor, rulebook_id, source, base.number if base else None, note, [])

    def save(
        self,
        actor: Actor,
        rulebook_id: str,
        number: int,
        revision: int,
        changes: Mapping[str, str | None],
        note: str | None = None,
    ) -> Version:
        """Write the files in `changes` (None deletes one) and keep the others.

        `revision` is the one that the edit was made on. If somebody has saved since, this raises `Conflict` with the
        code `edit_conflict` and changes nothing.
        """
        actor.require(Permission.WRITE_RULEBOOKS)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            require_state(version, State.DRAFT)
            require_revision(version, revision)
            files = {name: text for name, text in {**version.files, **changes}.items() if text is not None}
            source = make_source(files, rulebook_id)
            changed = sorted(name for name in changes if source.files.get(name) != version.files.get(name))
            note = version.note if note is None else paragraph("/note", note, required=False)
            if changed or note != version.note:
                take_files(version, source)
                version.note, version.revision = note, version.revision + 1
                version.authors = _with_author(version.authors, actor)
                note_action(session, actor, "save", version, revision=version.revision, files=changed)
        return version

    def discard(self, actor: Actor, rulebook_id: str, number: int) -> Version:
        """Put a draft out of sight. Its files stay, and `start(from_version=...)` brings them back."""
        actor.require(Permission.WRITE_RULEBOOKS)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            require_state(version, State.DRAFT)
            version.state = State.DISCARDED
            note_action(session, actor, "discard", version)
        return version


def _add(
    session: Session,
    actor: Actor,
    rulebook_id: str,
    source: Source,
    based_on: int | None,
    note: str,
    authors: list[str],
) -> Version:
    version = Version(
        rulebook_id=rulebook_id,
        number=next_number(session, rulebook_id),
        state=State.DRAFT,
        files={},
        title=rulebook_id,
        note=paragraph("/note", note, required=False),
        based_on=based_on,
        authors=_with_author(authors, actor),
        updated_by=actor.name,
    )
    take_files(version, source)
    session.add(version)
    note_action(session, actor, "create", version, based_on=based_on)
    return version


def _accepted(source: Source) -> Source:
    """What a reviewer has approved is the baseline of the next draft."""
    from engine.analyse import BASELINE, baseline_of

    return Source({**source.files, **baseline_of(source)}, source.origin) if BASELINE.is_in(source) else source


def _with_author(authors: list[str], actor: Actor) -> list[str]:
    return list(dict.fromkeys([*authors, actor.name, *([actor.sponsor] if actor.sponsor else [])]))


def _published(session: Session, rulebook_id: str) -> Version:
    version = newest_published(session, rulebook_id)
    if version is None:
        raise NotFound(Message("registry.nothing_to_extend", rulebook=repr(rulebook_id)))
    return version


def _all_discarded(session: Session, rulebook_id: str) -> bool:
    states = session.exec(select(Version.state).where(Version.rulebook_id == rulebook_id))
    return set(states) <= {State.DISCARDED}


def _require_id(rulebook_id: str) -> None:
    if not _RULEBOOK_ID.fullmatch(rulebook_id):
        message = Message("registry.bad_id")
        raise Invalid.at("/rulebook_id", message)


def _as_yaml(value: object) -> str:
    """JSON is YAML, and its quotes keep a title such as `no: #1` a text."""
    return json.dumps(value, ensure_ascii=False) if isinstance(value, str | list) else str(value)
