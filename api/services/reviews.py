"""From draft to approved, or back with comments."""

from collections.abc import Collection

from sqlmodel import Session, col, select

from api.errors import Conflict, Forbidden, Invalid, NotFound
from api.services.access import Actor, Permission
from api.services.audit import record
from api.services.compiled import draft_rulebook, frozen_rulebook, keep_frozen
from api.services.review_history import ReviewHistory, history_of
from api.services.text import line, paragraph
from api.services.versions import (
    LOCK,
    Ancestors,
    State,
    errors_of,
    find_version,
    freeze,
    note_action,
    require_revision,
    require_state,
    source_of,
    subject_of,
    without_files,
)
from api.store.database import Database
from api.store.tables import Comment, Version, now
from engine import Rulebook, Source
from engine.analyse import Deadline
from engine.editing import full_check
from engine.model import Message

MAX_COMMENTS = 1_000


class Reviews:
    def __init__(self, database: Database) -> None:
        self._database = database

    def submit(
        self,
        actor: Actor,
        rulebook_id: str,
        number: int,
        revision: int | None = None,
        deadline: Deadline | None = None,
        passing_over: Collection[int] | None = None,
    ) -> Version:
        """Check a draft and freeze it for review. If the check fails, `Invalid.errors` holds its diagnostics.

        With `passing_over`, those must be all the comments that are still open. The audit log names them either way.
        """
        actor.require(Permission.WRITE_RULEBOOKS)
        with self._database.read() as session:
            draft = find_version(session, rulebook_id, number)
            _passed_over(session, draft, passing_over)
        require_state(draft, State.DRAFT)
        require_revision(draft, draft.revision if revision is None else revision)
        # The check takes seconds, so it runs outside the transaction, which then makes sure that nothing changed.
        source, ancestors = source_of(draft), Ancestors(self._database)
        rulebook = _checked(source, ancestors, deadline or Deadline())
        if source.id != rulebook_id:
            raise Invalid(Message("registry.other_id", given=source.id, rulebook=rulebook_id), code="check_failed")
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            require_state(version, State.DRAFT)
            require_revision(version, draft.revision)
            numbers = {name: found[0] for name, found in ancestors.found.items()}
            freeze(session, version, rulebook.digest, rulebook.sources, numbers)
            version.title = rulebook.title  # it may be inherited
            version.state, version.submitted_at = State.IN_REVIEW, now()
            note_action(
                session, actor, "submit", version, digest=version.digest, **_passed_over(session, version, passing_over)
            )
        keep_frozen(rulebook)
        return version

    def queue(self, actor: Actor) -> list[Version]:
        """The versions in review, longest waiting first, without their `files`."""
        actor.require(Permission.READ_RULEBOOKS)
        query = without_files().where(Version.state == State.IN_REVIEW).order_by(col(Version.submitted_at))
        with self._database.read() as session:
            return list(session.exec(query))

    def approve(
        self,
        actor: Actor,
        rulebook_id: str,
        number: int,
        digest: str | None = None,
        comment: str = "",
        passing_over: Collection[int] | None = None,
    ) -> Version:
        """Nobody who wrote any of it may. `digest` makes sure that it is still the text that the reviewer read.

        `passing_over` is as in `submit`.
        """
        actor.require(Permission.REVIEW)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            require_state(version, State.IN_REVIEW)
            if actor.name in version.authors:
                raise Forbidden(Message("registry.own_work"), code="own_work")
            if digest is not None and digest != version.digest:
                raise Conflict(Message("registry.changed_meanwhile"), code="edit_conflict")
            left_open = _passed_over(session, version, passing_over)
            if comment.strip():
                _add_comment(session, actor, version, paragraph("/comment", comment), None)
            version.state, version.approved_at, version.approved_by = State.APPROVED, now(), actor.name
            note_action(session, actor, "approve", version, digest=version.digest, **left_open)
        return version

    def send_back(self, actor: Actor, rulebook_id: str, number: int, comment: str) -> Version:
        """A reviewer returns a version that is not published yet to its authors, saying why."""
        actor.require(Permission.REVIEW)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            _reopen(session, actor, "return", version)
            _add_comment(session, actor, version, paragraph("/comment", comment), None)
        return version

    def withdraw(self, actor: Actor, rulebook_id: str, number: int) -> Version:
        """An author takes back a version that is not published yet. Any approval is lost."""
        actor.require(Permission.WRITE_RULEBOOKS)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            _reopen(session, actor, "withdraw", version)
        return version

    def comment(self, actor: Actor, rulebook_id: str, number: int, text: str, clause_id: str | None = None) -> Comment:
        """On a clause, on `table:NAME`, or with no `clause_id` on the whole version. It may be of something removed."""
        actor.require(Permission.COMMENT)
        clause_id = None if clause_id is None else line("/clause_id", clause_id)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            if len(_comments_on(session, version)) >= MAX_COMMENTS:
                raise Conflict(Message("registry.too_many_comments", most=MAX_COMMENTS), code="too_many_comments")
            return _add_comment(session, actor, version, paragraph("/text", text), clause_id)

    def comments(self, actor: Actor, rulebook_id: str, number: int) -> list[Comment]:
        """Oldest first, from every round of review."""
        actor.require(Permission.READ_RULEBOOKS)
        with self._database.read() as session:
            return _comments_on(session, find_version(session, rulebook_id, number))

    def history(self, actor: Actor, version: Version) -> ReviewHistory:
        actor.require(Permission.READ_RULEBOOKS)
        with self._database.read() as session:
            return history_of(session, version)

    def last_reviewed(self, actor: Actor, version: Version) -> Rulebook | None:
        """The text on which a reviewer decided in the round before this one."""
        decision = self.history(actor, version).last_round
        return frozen_rulebook(self._database, decision.details["digest"]) if decision else None

    def resolve_comment(
        self, actor: Actor, rulebook_id: str, number: int, comment_id: int, answer: str = ""
    ) -> Comment:
        """Mark a comment as dealt with. It stays visible, and `answer` follows it as a comment that is resolved too."""
        actor.require(Permission.COMMENT)
        with self._database.write(LOCK) as session:
            version = find_version(session, rulebook_id, number)
            comment = session.get(Comment, comment_id)
            if comment is None or comment.version_id != version.id:
                raise NotFound(Message("registry.no_comment", id=comment_id))
            details = {"comment": comment.id}
            if answer:
                reply = _add_comment(session, actor, version, paragraph("/answer", answer), comment.clause_id)
                reply.resolved_at, reply.resolved_by, details["answer"] = now(), actor.name, reply.id
            if comment.resolved_at is None:
                comment.resolved_at, comment.resolved_by = now(), actor.name
                record(session, actor, "comment.resolve", subject_of(version), **details)
        return comment


def _passed_over(session: Session, version: Version, known: Collection[int] | None) -> dict[str, list[int]]:
    """The open comments, as details for the audit log."""
    left = [comment.id for comment in _comments_on(session, version) if comment.resolved_at is None]
    if known is not None and any(comment not in known for comment in left):
        raise Conflict.at("/pass_over", Message("registry.open_comments", count=len(left)), "open_comments")
    return {"passed_over": left} if left else {}


def _reopen(session: Session, actor: Actor, action: str, version: Version) -> None:
    require_state(version, State.IN_REVIEW, State.APPROVED)
    note_action(session, actor, action, version, digest=version.digest)
    version.state, version.digest, version.pins = State.DRAFT, None, []
    version.submitted_at = version.approved_at = version.approved_by = None


def _add_comment(session: Session, actor: Actor, version: Version, text: str, clause_id: str | None) -> Comment:
    comment = Comment(
        version_id=version.id, revision=version.revision, clause_id=clause_id, author=actor.name, text=text
    )
    session.add(comment)
    session.flush()
    record(session, actor, "comment.create", subject_of(version), comment=comment.id, clause=clause_id)
    return comment


def _comments_on(session: Session, version: Version) -> list[Comment]:
    return list(session.exec(select(Comment).where(Comment.version_id == version.id).order_by(col(Comment.id))))


def _checked(source: Source, ancestors: Ancestors, deadline: Deadline) -> Rulebook:
    """The review page checks the same text as it opens, and both share that one run."""
    try:
        rulebook = draft_rulebook(source, ancestors)
    except Invalid as error:
        errors = [found for found in error.errors if found["severity"] == "error"]
    else:
        report = full_check(rulebook, deadline=deadline)
        if report.passed:
            return rulebook
        errors = errors_of(found for found in report.diagnostics if found.severity == "error")
    raise Invalid(Message("registry.check_failed"), code="check_failed", errors=errors)
