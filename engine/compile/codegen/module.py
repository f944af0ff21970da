"""Python functions written at run time.

Nothing that a rulebook wrote is ever part of their source: names are generated, and every figure, option and text is
handed over as an object in the namespace.
"""

import re
from collections.abc import Callable, Hashable
from itertools import count
from typing import Any

from engine.model.numbers import ZERO

_FUNCTION = re.compile(r"\bf\d+(?=\()")
_KEPT_BY_VALUE = (str, int, type(ZERO), frozenset)


class GiveUp(Exception):
    """The request is out of the ordinary, and is left to the code that can say why."""


class Module:
    def __init__(self) -> None:
        self._namespace: dict[str, Any] = {"__builtins__": {}}
        self._names: dict[Hashable, str] = {}
        self._functions: dict[str, str] = {}
        self._numbers = count()
        self.giving_up = f"raise {self.constant(GiveUp)}"

    def name(self, letter: str, key: Hashable = None) -> str:
        """The same for the same key, and a new one each time without a key."""
        if key is None:
            return f"{letter}{next(self._numbers)}"
        if (letter, key) not in self._names:
            self._names[letter, key] = self.name(letter)
        return self._names[letter, key]

    def constant(self, value: Any) -> str:
        name = self.name("k", (type(value), value) if type(value) in _KEPT_BY_VALUE else id(value))
        self._namespace.setdefault(name, value)
        return name

    def define(self, name: str, parameters: str, lines: list[str]) -> None:
        self._functions[name] = "\n    ".join([f"def {name}({parameters}):", *lines])

    def source(self, *entries: str) -> str:
        """Of these functions and all that they call. Many others are written only to learn what they come to."""
        reached, waiting = dict[str, str](), list(entries)
        while waiting:
            if (name := waiting.pop()) not in reached:
                reached[name] = self._functions.get(name, "")
                waiting += _FUNCTION.findall(reached[name])
        return "\n".join(reached.values())

    def compiled(self, *entries: str) -> list[Callable[..., Any]]:
        exec(compile(self.source(*entries), "<generated>", "exec"), self._namespace)
        return [self._namespace[entry] for entry in entries]


def indented(lines: list[str]) -> list[str]:
    return [f"    {line}" for line in lines or ["pass"]]


def by_number(name: str, cases: list[list[str]], first: int = 0) -> list[str]:
    """Runs the case whose number is in `name`, found by halving."""
    if len(cases) == 1:
        return cases[0]
    half = len(cases) // 2
    lower, upper = by_number(name, cases[:half], first), by_number(name, cases[half:], first + half)
    return [f"if {name} < {first + half}:", *indented(lower), "else:", *indented(upper)]
