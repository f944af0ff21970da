"""What a case needs and what it gets, so that a form never asks for more than the engine reads."""

from dataclasses import dataclass, field
from typing import Any

from engine import Problem, Refusal, Rulebook
from engine.evaluate import Consulted, facts_consulted
from engine.model import MISSING_FACT


@dataclass
class TrialOutcome:
    consulted: Consulted = field(default_factory=Consulted)
    missing: set[str] = field(default_factory=set)  # by JSON Pointer
    problems: list[Problem] = field(default_factory=list)  # every other reason for a refusal
    response: dict[str, Any] | None = None  # with its trace


def try_request(rulebook: Rulebook, question: str, request: dict[str, Any]) -> TrialOutcome:
    needs = TrialOutcome(facts_consulted(rulebook.program, rulebook.question(question), request))
    try:
        needs.response = rulebook.answer(question, request, trace=True)
    except Refusal as refusal:
        needs.missing = {problem.path for problem in refusal.problems if problem.code == MISSING_FACT}
        needs.problems = [problem for problem in refusal.problems if problem.code != MISSING_FACT]
    return needs
