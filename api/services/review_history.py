"""What has happened to a version in review. The audit log already has it, so nothing else stores it."""

from dataclasses import dataclass, field

from sqlmodel import Session, col, select

from api.services.versions import State, subject_of
from api.store.tables import AuditEntry, Version

_SUBMIT, _RETURN, _APPROVE, _RESOLVE = "version.submit", "version.return", "version.approve", "comment.resolve"


@dataclass
class ReviewHistory:
    returned: AuditEntry | None = None  # if it is a draft because a reviewer sent it back
    last_round: AuditEntry | None = None  # the decision on the text that came before this one, with its digest
    answers: dict[int, int] = field(default_factory=dict)  # for a comment, the one that answers it
    passed_over: dict[int, AuditEntry] = field(default_factory=dict)  # for a comment, the last step that left it open


def history_of(session: Session, version: Version) -> ReviewHistory:
    actions = col(AuditEntry.action).in_((_SUBMIT, _RETURN, _APPROVE, _RESOLVE))
    query = select(AuditEntry).where(AuditEntry.subject == subject_of(version), actions).order_by(col(AuditEntry.id))
    history, decided = ReviewHistory(), None
    for entry in session.exec(query):
        history.passed_over |= dict.fromkeys(entry.details.get("passed_over", ()), entry)
        if entry.action == _SUBMIT:
            history.returned, history.last_round = None, decided
        elif entry.action != _RESOLVE:
            history.returned, decided = entry if entry.action == _RETURN else None, entry
        elif "answer" in entry.details:
            history.answers[entry.details["comment"]] = entry.details["answer"]
    if version.state == State.DRAFT:
        history.last_round = decided
    else:
        history.returned = None
    return history
