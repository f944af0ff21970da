"""Answers several requests together, where a rulebook says that some of them make one production.

Each request is given the others' shares as facts of its own. It can then be answered, logged, replayed and explained
by itself, like any other.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from engine.evaluate.fact_readers import reader_for
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.request import RequestReader
from engine.model import limits
from engine.model.contract import Contract, Question
from engine.model.messages import Message
from engine.model.numbers import HUNDRED, ONE, decimals, round_down
from engine.model.problems import INVALID_FACT, LIMIT_EXCEEDED, MISSING_FACT, Overworked, Refusal
from engine.model.production import Production, holder_key, shared_key
from engine.model.things import Fact
from engine.model.types import PERCENT
from engine.rulebook import Rulebook

Json = dict[str, Any]
PRODUCTION_INCOMPLETE = "production_incomplete"
_ROUNDS = 6  # a share may depend on the others' shares


@dataclass(frozen=True)
class Settled:
    """`request` is the one that was answered, with the others' shares. `others` are their positions."""

    request: Json
    others: tuple[int, ...] = ()
    response: Json | None = None
    refusal: Refusal | None = None


def answer_together(
    rulebook: Rulebook, question: str, requests: Sequence[Mapping[str, Any]], trace: bool = False
) -> list[Settled]:
    """One for each request, in order. A request that shares a production with no other is answered as it stands."""

    def answered(one: Settled) -> Settled:
        try:
            return (
                one if one.refusal else Settled(one.request, one.others, rulebook.answer(question, one.request, trace))
            )
        except Refusal as refusal:
            return Settled(one.request, one.others, refusal=refusal)

    return [answered(one) for one in joined(rulebook, question, requests)]


def production_keys(rulebook: Rulebook, question: str, request: Mapping[str, Any]) -> list[str]:
    """Requests with a key in common may be one production, and are to be handed to `answer_together` at once."""
    asked = rulebook.question(question)
    return keys_of(asked.production, _head(asked, request)) if asked.production else []


def keys_of(production: Production, facts: Mapping[str, Any]) -> list[str]:
    if any(facts.get(fact.name) is None for fact in production.same):
        return []
    same = "|".join([shared_key(fact, facts[fact.name]) for fact in production.same])
    holders = [(fact.name, holder_key(str(facts.get(fact.name) or ""))) for fact in production.holder]
    return [f"{same}|{name}={key}" for name, key in holders if key]


def joined(
    rulebook: Rulebook,
    question: str,
    requests: Sequence[Mapping[str, Any]],
    names: Sequence[str] = (),
    unread: frozenset[int] = frozenset(),
    as_one: bool = False,
) -> list[Settled]:
    """Not yet answered. `names` stand for the requests' numbers; those at `unread` are known only in part.

    With `as_one` they are one production, whatever they say.
    """
    asked, found = rulebook.question(question), [Settled(dict(request)) for request in requests]
    if asked.production is None:
        return found
    heads = [_head(asked, request) for request in requests]
    number = rulebook.contract.roles.number
    names = names or [str(head.get(number, f"#{at + 1}")) for at, head in enumerate(heads)]
    for members in [list(range(len(heads)))] if as_one else _productions(asked.production, heads, unread):
        joiner = _Joiner(rulebook, asked, asked.production, {at: found[at].request for at in members}, names)
        for at, outcome in joiner.outcomes(unread).items():
            others = tuple(other for other in members if other != at)
            is_refused = isinstance(outcome, Refusal)
            found[at] = Settled(found[at].request, others, refusal=outcome) if is_refused else Settled(outcome, others)
    return found


def _productions(production: Production, heads: list[Mapping[str, Any]], unread: frozenset[int]) -> Iterator[list[int]]:
    """Those of more than one request. Namesakes are told apart by the surest fact, where they all give it."""
    groups: list[set[int]] = [{at} for at in range(len(heads))]
    firsts: dict[str, int] = {}
    for at, head in enumerate(heads):
        # What could not be read may be anything, so it is tried as each of the others has it.
        fillings = (
            {f.name: other.get(f.name) for f in production.same} for other in (heads if at in unread else [head])
        )
        for key in {key for filling in fillings for key in keys_of(production, {**filling, **head})}:
            if (group := groups[firsts.setdefault(key, at)]) is not groups[at]:
                group |= groups[at]
                for member in groups[at]:
                    groups[member] = group
    for group in {id(group): group for group in groups if len(group) > 1}.values():
        by_holder = defaultdict(list)
        for at in sorted(group):
            by_holder[_surest(production, heads[at])].append(at)
        yield from [sorted(group)] if "" in by_holder else (own for own in by_holder.values() if len(own) > 1)


def _surest(production: Production, head: Mapping[str, Any]) -> str:
    return holder_key(str(head.get(production.holder[0].name) or ""))


def _head(question: Question, request: Mapping[str, Any]) -> Mapping[str, Any]:
    head = request.get(question.about.key) if isinstance(request, Mapping) else None
    return head if isinstance(head, Mapping) else {}


class _Joiner:
    """The requests of one production. Each method that can fail gives the refusal of every request at fault."""

    def __init__(
        self,
        rulebook: Rulebook,
        question: Question,
        production: Production,
        given: dict[int, Json],
        names: Sequence[str],
    ) -> None:
        self._rulebook, self._question, self._production = rulebook, question, production
        self._given, self._names = given, names
        self._heads = {at: _head(question, request) for at, request in given.items()}
        self._common: Json = {}
        self._shares: dict[int, list[Json]] = {at: [] for at in given}

    def outcomes(self, unread: frozenset[int]) -> dict[int, Any]:
        """For each, its request with the others' shares, or its Refusal."""
        if len(self._given) > limits.PRODUCTION_REQUESTS:
            message = Message("production.too_large", count=len(self._given), most=limits.PRODUCTION_REQUESTS)
            return dict.fromkeys(self._given, self._refusal(LIMIT_EXCEEDED, self._production.holder[-1], message))
        at_fault = {at: Refusal([]) for at in self._given if at in unread}
        if not (at_fault := at_fault or self._namesakes() or self._disagreeing() or self._share()):
            return {at: self._request(at) for at in self._given}
        message = Message("production.incomplete", others=[self._names[at] for at in at_fault], count=len(at_fault))
        incomplete = self._refusal(PRODUCTION_INCOMPLETE, self._production.holder[-1], message)
        return dict.fromkeys(self._given, incomplete) | at_fault

    def _namesakes(self) -> dict[int, Refusal]:
        codes = {at: _surest(self._production, head) for at, head in self._heads.items()}
        if len({*codes.values()} - {""}) < 2:
            return {}
        fact, others = self._production.holder[0], [self._names[at] for at in codes if codes[at]]
        refusal = self._refusal(MISSING_FACT, fact, Message("production.namesakes", others=others, fact=fact.label))
        return {at: refusal for at in codes if not codes[at]}

    def _disagreeing(self) -> dict[int, Refusal]:
        for fact in self._production.common:
            given = {at: head[fact.name] for at, head in self._heads.items() if head.get(fact.name) is not None}
            read = reader_for(fact, self._rulebook.contract)
            try:
                values = {read(value) for value in given.values()}
            except ValueError:
                continue  # reported with the request's other errors
            if len(values) > 1:
                message = Message("production.disagree", fact=fact.label, others=[self._names[at] for at in given])
                return dict.fromkeys(given, self._refusal(INVALID_FACT, fact, message))
            if given:
                self._common[fact.name] = next(iter(given.values()))
        return {}

    def _share(self) -> dict[int, Refusal]:
        for _ in range(_ROUNDS):
            shares, refusals = {}, {}
            for at in self._given:
                try:
                    shares[at] = self._shares_of(self._request(at))
                except Refusal as refusal:
                    refusals[at] = refusal
            if refusals or shares == self._shares:
                return refusals
            self._shares = shares
        return dict.fromkeys(self._given, Refusal.of("cannot_compute", "", Message("production.unsettled")))

    def _request(self, at: int) -> Json:
        others, production = [other for other in self._given if other != at], self._production
        names = ", ".join(self._names[other] for other in others)
        if len(names) > limits.TEXT_CHARACTERS:
            names = f"{names[: limits.TEXT_CHARACTERS - 1].rpartition(' ')[0]} …"
        shares = [share for other in others for share in self._shares[other]]
        head = {**self._heads[at], **self._common, production.named_in.name: names, production.into.key: shares}
        return self._given[at] | {self._question.about.key: head}

    def _shares_of(self, request: Json) -> list[Json]:
        root, unread = _reader(self._rulebook.contract, self._question.name)(request)
        if unread:
            raise Refusal(unread)
        interpreter, shares, found = Interpreter(self._rulebook.program), self._production.shares, []
        assert shares.over
        try:
            for item in interpreter.items(shares.over, (root[self._question.about.slot],)):
                if shares.where is None or interpreter.formula(shares.where, item):
                    kept = (o for o in shares.outputs if o.when is None or interpreter.formula(o.when, item))
                    values = {o.name: interpreter.formula(o.formula, item) for o in kept if o.formula}
                    found.append({name: _as_given(self._production.into.facts[name], v) for name, v in values.items()})
        except Overworked as error:
            raise error.refusal from None
        except RecursionError:
            raise Refusal.of(LIMIT_EXCEEDED, "", Message("request.values_too_deep")) from None
        return found

    def _refusal(self, code: str, fact: Fact, message: str) -> Refusal:
        return Refusal.of(code, f"/{self._question.about.key}/{fact.name}", message)


@lru_cache(maxsize=16)
def _reader(contract: Contract, question: str) -> Callable[[Any], Any]:
    return RequestReader(contract, contract.questions[question]).read


def _as_given(fact: Fact, value: Any) -> Any:
    """A figure that does not terminate is cut after the last decimal that a request can state."""
    if not fact.type.is_numeric:
        return value
    return decimals(round_down(value * (HUNDRED if fact.type == PERCENT else ONE), 10**limits.DECIMAL_DIGITS))
