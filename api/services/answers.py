"""Answering questions: choosing the version, asking the engine, logging the decision."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from time import monotonic
from typing import Any, NamedTuple

from api.errors import Invalid, NotFound, TooLarge, Unavailable
from api.services import filing
from api.services.access import Actor, Permission
from api.services.compiled import frozen_rulebook
from api.services.decision_log import Answer, DecisionLog, Entry, Errors, IdempotentCall, Outcomes, new_decision_id
from api.services.filing import Facts
from api.services.registry import Registry
from api.services.releases import calendar_of
from api.services.requests import (
    errors_in,
    read_list,
    read_request,
    refusals,
    refused,
    require_small_list,
    require_small_request,
)
from api.services.timeline import MissingOrInvalidDate, Release, Timeline, suggestion
from api.settings import Settings
from api.store.database import Database
from engine import Refusal, Rulebook, dump_json
from engine.model import Message


@dataclass(frozen=True)
class AnswerOptions:
    """How to answer. A dry run is not logged, and so takes no notice of `idempotency_key`."""

    question: str
    trace: bool = True
    dry_run: bool = False
    idempotency_key: str | None = None


class Call(NamedTuple):
    actor: Actor
    rulebook_id: str
    options: AnswerOptions
    body: bytes
    version: str | None = None


# The version number and the compiled rulebook that answer a request.
Chooser = Callable[[Facts], tuple[int, Rulebook]]
Decide = Callable[[], Sequence[Answer | Errors]]


class Answers:
    def __init__(self, database: Database, settings: Settings, registry: Registry) -> None:
        self._database = database
        self._settings = settings
        self._registry = registry
        self._log = DecisionLog(database)

    def one(
        self, actor: Actor, rulebook_id: str, options: AnswerOptions, body: bytes, version: str | None = None
    ) -> Outcomes:
        """Answer one JSON request, or raise `Invalid` with the refusal's errors.

        `version` is a number or a digest; a dry run may name one that is not published.
        """
        (result,) = self.together([Call(actor, rulebook_id, options, body, version)])
        if isinstance(result, Exception):
            raise result
        return result

    def together(self, calls: Sequence[Call]) -> list[Outcomes | Exception]:
        """`one` for several callers, with one look at the registry and one commit. Each gets its own exception."""
        choosers: dict[object, Chooser] = {}
        results: list[Outcomes | Entry | Exception] = []

        def decide(call: Call) -> list[Answer]:
            asked = call.actor, call.rulebook_id, call.options.question, call.options.dry_run, call.version
            choose = choosers.get(asked) or choosers.setdefault(asked, self._chooser(*asked))
            request = read_request(call.body)
            return [self.answer(*choose(request), call.options, request)]

        for call in calls:
            try:
                call.actor.require(Permission.EVALUATE)
                repeats = ("one", call.rulebook_id, call.version, call.body)
                # Like every method that takes the actor first, it is confined to the actor's contracts.
                results.append(self._decided(call.actor, call.options, repeats, partial(decide, call)))
            except Unavailable:
                raise  # the others would each wait for the store in turn
            except Exception as error:
                results.append(error)
        kept = iter(self._log.keep([result for result in results if isinstance(result, Entry)]))
        return [next(kept) if isinstance(result, Entry) else result for result in results]

    def many(
        self, actor: Actor, rulebook_id: str, options: AnswerOptions, body: bytes, version: str | None = None
    ) -> Outcomes:
        """Answer each of `{"requests": [...]}` under its own version. One refusal does not stop the rest."""
        actor.require(Permission.EVALUATE)

        def decide() -> list[Answer | Errors]:
            choose = self._chooser(actor, rulebook_id, options.question, options.dry_run, version)
            requests = read_list(body)
            require_small_list(requests, self._settings, traced=options.trace)
            deadline = monotonic() + self._settings.max_list_seconds
            outcomes = []
            for request in requests:
                if monotonic() > deadline:
                    raise TooLarge(Message("answers.list_too_slow", seconds=self._settings.max_list_seconds))
                outcomes.append(self._outcome(choose, options, request))
            return outcomes

        return self.logged(actor, options, ("many", rulebook_id, version, body), decide)

    def answer(
        self,
        number: int,
        rulebook: Rulebook,
        options: AnswerOptions,
        request: Facts,
        certificate_revision: int | None = None,
    ) -> Answer:
        """For the other services: an answer that is not logged yet."""
        require_question(rulebook, options.question)
        written = dump_json(request)
        if written.count(b"{") > self._settings.max_request_objects:  # each object has one, and so may a text
            require_small_request(request, self._settings)
        with refusals():
            if options.trace:
                response, trace = rulebook.answer_with_json_trace(options.question, request)
            else:
                response, trace = rulebook.answer(options.question, request), None
        return Answer(
            decision_id=None if options.dry_run else new_decision_id(),
            rulebook_id=rulebook.id,
            version=number,
            digest=rulebook.digest,
            calendar=calendar_of(rulebook),
            question=options.question,
            request=written.decode(),
            response=dump_json(response).decode(),
            trace=trace,
            certificate_number=filing.certificate_number(rulebook.contract.roles, request),
            certificate_revision=certificate_revision,
        )

    def logged(self, actor: Actor, options: AnswerOptions, call: tuple[object, ...], decide: Decide) -> Outcomes:
        """For the other services: log what `decide` gives. `call` is what a retry must repeat."""
        decided = self._decided(actor, options, call, decide)
        result = self._log.keep([decided])[0] if isinstance(decided, Entry) else decided
        if isinstance(result, Exception):
            raise result
        return result

    def _decided(
        self, actor: Actor, options: AnswerOptions, call: tuple[object, ...], decide: Decide
    ) -> Outcomes | Entry:
        """An entry for the log; or, for a dry run or a retry, outcomes that can be sent as they are."""
        if options.dry_run:
            return Outcomes(decide())
        if options.idempotency_key is None:
            return Entry(actor, decide(), None)
        fingerprint = hashlib.sha256(ascii((options.question, options.trace, *call)).encode()).hexdigest()
        once = IdempotentCall(options.idempotency_key, fingerprint)
        return self._log.earlier(actor, once) or Entry(actor, decide(), once)

    def _outcome(self, choose: Chooser, options: AnswerOptions, request: Any) -> Answer | Errors:
        if not isinstance(request, dict):
            return [{"code": "invalid_fact", "path": "", "message": Message("answers.not_an_object")}]
        try:
            return self.answer(*choose(request), options, request)
        except (Invalid, NotFound, TooLarge) as error:
            about_the_request = error.errors and "path" in error.errors[0]
            return error.errors if about_the_request else [{"code": error.code, "path": "", "message": error.message}]

    def _chooser(self, actor: Actor, rulebook_id: str, question: str, dry_run: bool, version: str | None) -> Chooser:
        if version is not None:
            named = self._named(actor, rulebook_id, dry_run, version)
            require_question(named[1], question)
            return lambda _request: named
        timeline = Timeline.read(self._database, rulebook_id)
        if not any(question in self._compiled(r).questions for r in timeline.releases[::-1] if not r.abstract):
            require_question(self._compiled(timeline.releases[-1]), question)

        def choose(request: Facts) -> tuple[int, Rulebook]:
            release = self._release_for(timeline, question, request)
            return release.number, self._compiled(release)

        return choose

    def _named(self, actor: Actor, rulebook_id: str, dry_run: bool, name: str) -> tuple[int, Rulebook]:
        try:
            release = Timeline.read(self._database, rulebook_id).named(name)
        except NotFound:
            if not (dry_run and actor.can(Permission.READ_RULEBOOKS) and name.isdecimal() and len(name) < 10):
                raise
            return int(name), self._registry.rulebook(actor, self._registry.version(actor, rulebook_id, int(name)))
        return release.number, self._compiled(release)

    def _release_for(self, timeline: Timeline, question: str, request: Facts) -> Release:
        try:
            return timeline.answering(request)
        except MissingOrInvalidDate as fault:
            require_small_request(request, self._settings)
            offering = (self._compiled(release) for release in reversed(timeline.releases))
            # Asked only for its complaints, so that the caller gets every error at once.
            errors = _complaints(next(r for r in offering if question in r.questions), question, request)
            said = any(error["path"] == timeline.roles.date_path for error in errors)
            raise refused(errors if said else fault.errors + errors) from None

    def _compiled(self, release: Release) -> Rulebook:
        return frozen_rulebook(self._database, release.digest)


def _complaints(rulebook: Rulebook, question: str, request: Facts) -> Errors:
    try:
        rulebook.answer(question, request)
    except Refusal as refusal:
        return errors_in(refusal)
    return []


def require_question(rulebook: Rulebook, question: str) -> None:
    if rulebook.sources[rulebook.id].abstract:
        raise NotFound(Message("answers.shared_part", rulebook=rulebook.id))
    if question not in rulebook.questions:
        raise NotFound(
            Message(
                "answers.no_question",
                rulebook=rulebook.id,
                name=repr(question),
                hint=suggestion(question, rulebook.questions),
                questions=list(rulebook.questions),
            )
        )
