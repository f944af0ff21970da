"""Why a request gets no answer."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from engine.model import limits
from engine.model.messages import ENGLISH, Message, in_language

MISSING_FACT = "missing_fact"
INVALID_FACT = "invalid_fact"
UNKNOWN_FACT = "unknown_fact"
LIMIT_EXCEEDED = "limit_exceeded"


@dataclass(frozen=True)
class Problem:
    code: str
    path: str  # a JSON Pointer into the request
    message: str

    def as_json(self, language: str = ENGLISH) -> dict[str, str]:
        return {"code": self.code, "path": self.path, "message": str(in_language(self.message, language))}


class Refusal(Exception):
    """A request that cannot be answered, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__(self.problems)

    @classmethod
    def of(cls, code: str, path: str, message: str) -> "Refusal":
        return cls([Problem(code, path, message)])

    @property
    def only_missing_facts(self) -> bool:
        return all(problem.code == MISSING_FACT for problem in self.problems)

    @property
    def listed(self) -> list[Problem]:
        """As many as a response holds."""
        shown = self.problems[: limits.REPORTED_PROBLEMS]
        if left_out := len(self.problems) - len(shown):
            shown.append(Problem(LIMIT_EXCEEDED, "", Message("request.more_errors", count=left_out)))
        return shown

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {"errors": [problem.as_json(language) for problem in self.listed]}

    def as_text(self, language: str = ENGLISH) -> str:
        return "\n".join(f"{e['path'] or '/'}: {e['message']} [{e['code']}]" for e in self.as_json(language)["errors"])

    def __str__(self) -> str:
        return self.as_text()


class CannotCompute(Exception):
    """An operation with no result, such as a division by zero. The evaluator adds the clause and the place."""


class Overworked(Exception):
    """Ends an evaluation at once, where a Refusal would let it go on to find the other problems."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.refusal = Refusal.of(LIMIT_EXCEEDED, "", message)


def pointer(parent: str, key: object) -> str:
    return f"{parent}/{str(key).replace('~', '~0').replace('/', '~1')}"
