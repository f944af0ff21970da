"""Python functions written at run time.

Nothing that a rulebook wrote is ever part of their source: names are generated, slots are integers, and every figure,
option and text is handed over as an object in the namespace.
"""

from collections.abc import Callable, Hashable
from typing import Any


class GiveUp(Exception):
    """The request is out of the ordinary, and is left to the code that can say why."""


def give_up() -> Any:
    raise GiveUp


class Module:
    def __init__(self) -> None:
        self.lines: list[str] = []
        self._namespace: dict[str, Any] = {"__builtins__": {}}
        self._names: dict[Hashable, str] = {}
        self._unwritten: list[tuple[str, str, Callable[[], list[str]]]] = []
        self.giving_up = f"{self.constant(give_up)}()"

    def constant(self, value: Any) -> str:
        name = self._names.setdefault(id(value), f"k{len(self._names)}")
        self._namespace[name] = value
        return name

    def function(self, key: Hashable, parameters: str, body: Callable[[], list[str]]) -> str:
        """The name of the function for `key`; its body is written later, so that functions can call each other."""
        if key not in self._names:
            self._names[key] = f"f{len(self._names)}"
            self._unwritten.append((self._names[key], parameters, body))
        return self._names[key]

    def compiled(self, parameters: str, body: Callable[[], list[str]]) -> Callable[..., Any]:
        """With every function that it calls. Those of an earlier call are not written again."""
        entry, written = self.function(body, parameters, body), len(self.lines)
        while self._unwritten:
            name, parameters, body = self._unwritten.pop()
            self.lines += [f"def {name}({parameters}):", *indented(body())]
        exec(compile("\n".join(self.lines[written:]), "<generated>", "exec"), self._namespace)
        function: Callable[..., Any] = self._namespace[entry]
        return function


def indented(lines: list[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def by_number(name: str, cases: list[list[str]], first: int = 0) -> list[str]:
    """Runs the case whose number is in `name`, found by halving."""
    if len(cases) == 1:
        return cases[0]
    half = len(cases) // 2
    lower, upper = by_number(name, cases[:half], first), by_number(name, cases[half:], first + half)
    return [f"if {name} < {first + half}:", *indented(lower), "else:", *indented(upper)]
