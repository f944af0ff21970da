"""Looks, in a small world, for a request on which the engine really meets a fault."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import combinations
from typing import Any, TypeAlias

from engine.analyse.naming import shown
from engine.analyse.proofs.cases import Case, Fault, deciding
from engine.analyse.proofs.definedness import Definedness
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.proofs.ordered_lists import in_order
from engine.analyse.proofs.preferences import settle
from engine.analyse.proofs.reachability import ReachabilityEncoder
from engine.analyse.proofs.requests import RequestBuilder, usual_year
from engine.analyse.proofs.solver import Query, Solver
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Symbolic, Term
from engine.analyse.proofs.world import Frames
from engine.model import expressions as ex
from engine.model.calendar import is_endless
from engine.model.contract import Question
from engine.model.messages import Message, Named
from engine.model.problems import MISSING_FACT, Problem, Refusal
from engine.model.things import Fact, Field
from engine.model.types import Type
from engine.rulebook import Rulebook
from engine.word.display import Display

_REPLAYS = 25  # each adds the facts that the last one found missing
_FACTS_SHOWN = 6
_HOLES = ("no_clause", "conflicting_clauses")
_Test: TypeAlias = Callable[[list[Problem]], bool]


@dataclass(frozen=True)
class Witness:
    question: str
    readings: dict[str, str]
    request: dict[str, Any]
    facts: list[Message]  # those that decide, in words


class CounterexampleSearch:
    def __init__(
        self,
        index: ContractIndex,
        solver: Solver,
        variant: Callable[[dict[str, str]], Rulebook],
        usual: dict[Fact, Any],
    ) -> None:
        self.index, self.solver, self.terms, self.variant, self.usual = index, solver, solver.terms, variant, usual
        self.obstacle = ""
        self.is_masked = False  # another hole stood in the way, and is to be mended first
        self._symbolic = cache(self._small_world)

    def _small_world(self, size: int, in_any_year: bool) -> SymbolicEvaluator:
        """The calendar of an unknown year is slow to reason about, so the examples' year is tried first."""
        symbolic = SymbolicEvaluator(self.index, self.terms, size)
        if not in_any_year:
            years = (fact for fact in self.index.contract.facts if fact in self.index.years and fact.whole)
            symbolic.facts.fixed = {fact: self.usual.get(fact) or usual_year(fact) for fact in years}
        return symbolic

    def witness(self, fault: Fault, size: int, in_any_year: bool, omitting_facts: bool = False) -> Witness | None:
        """Where there is none, `obstacle` may say why. `omitting_facts` lets it get past a refusal in that way."""
        reachability = ReachabilityEncoder(Definedness(self._symbolic(size, in_any_year), omitting_facts), fault)
        for question in self.index.contract.questions.values():
            if found := self._found(question, reachability, lambda problems: any(map(fault.is_shown_by, problems))):
                return found
        return None

    def request_for(self, case: Case, question: Question, size: int) -> dict[str, Any] | None:
        """One that is answered, and in which the case should arise."""
        reachability = ReachabilityEncoder(Definedness(self._symbolic(size, False), exact=False), case)
        found = self._found(question, reachability, lambda problems: not problems)
        return found.request if found else None

    def _found(self, question: Question, reachability: ReachabilityEncoder, shows: _Test) -> Witness | None:
        terms, symbolic = self.terms, reachability.symbolic
        ways = zip(reachability.of_question(question), (False, True), strict=True)
        met = terms.any(terms.both(way, reachability.unrefused(question, lax)) for way, lax in ways if way is not False)
        if met is False:
            return None
        query = Query(self.solver, met, *_distinct(symbolic), *in_order(symbolic))
        return self._replayed(shows, question, RequestBuilder(symbolic, query, self.usual), reachability)

    def _replayed(
        self, shows: _Test, question: Question, builder: RequestBuilder, reachability: ReachabilityEncoder
    ) -> Witness | None:
        query, found, is_stale = builder.query, None, True
        for _ in range(_REPLAYS):
            if is_stale and not (verdict := settle(builder, reachability.symbolic)):
                self.obstacle = self.obstacle or (Message("proofs.too_hard") if verdict is None else "")
                break
            position = int(query.value(reachability.symbolic.switch))
            readings, request = dict(self.index.alternatives[position - 1 : position]), builder.written()
            problems = _problems(self.variant(readings), question, request)
            if shows(problems):
                node, frames = reachability.sites[int(query.value(reachability.site))]
                facts = _described(
                    deciding(reachability.case, self.index, node), frames, reachability.symbolic, builder
                )
                found = Witness(question.name, readings, request, facts)
            else:
                self.is_masked = any(problem.code in _HOLES for problem in problems)
                self.obstacle = (
                    Message("proofs.refused_first", said=problems[0].message)
                    if problems
                    else Message("proofs.answered")
                )
            missing = [
                builder.at_path[p.path] for p in problems if p.code == MISSING_FACT and p.path in builder.at_path
            ]
            if not (missing or found):  # a result with `if_known` does not say what it misses
                missing = builder.unstated()
            if not (missing := [given for given in missing if given not in builder.needed]):
                break
            builder.needed.update(dict.fromkeys(missing))
            is_stale = any(query.mentions(given) and not query.value(given) for given in missing)
            query.require(filter(query.mentions, missing))
        return found


def _distinct(symbolic: SymbolicEvaluator) -> Iterator[Symbolic]:
    terms = symbolic.terms
    for holder in (symbolic.world.root, *symbolic.world.items):
        for thing in holder.thing.children:
            if (fact := thing.distinct) and not fact.link and not thing.derived:
                for first, second in combinations(holder.lists[thing.slot], 2):
                    same = terms.equal(symbolic.facts.stated(first, fact), symbolic.facts.stated(second, fact))
                    yield terms.no(terms.both(first.present, second.present, same))


def _problems(rulebook: Rulebook, question: Question, request: dict[str, Any]) -> list[Problem]:
    try:
        rulebook.answer(question.name, request)
    except Refusal as refusal:
        return refusal.problems
    return []


def _described(
    formulas: list[ex.Expression], frames: Frames, symbolic: SymbolicEvaluator, builder: RequestBuilder
) -> list[Message]:
    query, said = builder.query, dict[Field | str, str | Named]()
    reads = [node for formula in formulas for node in ex.walk(formula) if isinstance(node, ex.Read | ex.Variable)]
    for read in sorted(reads, key=lambda read: read.type.kind != "choice"):
        if read.frame >= len(frames):
            continue
        about, term = read.field if isinstance(read, ex.Read) else read.type.choice, symbolic.of(read, frames)
        given = (
            isinstance(read, ex.Read)
            and isinstance(about, Fact)
            and symbolic.facts.given(symbolic.owner(read, frames), about)
        )
        if query.mentions(given) and not query.value(given):
            said[about] = Message("proofs.not_given")
        elif not isinstance(term, Term) or query.mentions(term):
            said[about] = _solved(query.value(term), read.type, builder, symbolic.index.display)
        elif query.mentions(given):
            said[about] = Message("proofs.given")
    names = [about if isinstance(about, str) else about.name for about in said]
    choices = symbolic.world.contract.choices
    labels = [choices[about].label if isinstance(about, str) else about.label for about in said]
    return [
        Message("proofs.fact_is", fact=Named(name if names.count(name) == 1 else str(about), label), value=words)
        for name, label, (about, words) in zip(names, labels, said.items(), strict=True)
    ][:_FACTS_SHOWN]


def _solved(value: Any, found: Type, builder: RequestBuilder, display: Display) -> Named:
    if found.kind in ("set", "map"):
        return Named(f"[{', '.join(value)}]", display.value(value, Type("set", choice=found.choice)))
    if found.kind in ("choice", "text") or (found.kind == "time" and not is_endless(value)):
        written = str(builder.as_json(value, found))
        return Named(written, display.value(written, found) if found.choice else written.replace("T", " "))
    value = value if found.is_numeric or found.kind == "boolean" else int(value)
    return shown(value, found, display)
