"""The only module that touches durable-rules. It says which rules have all their tests true.

Only the low-level extension is used: the library's `Host` starts timer threads that can steal a match.
"""

import json
import threading
import weakref
from collections.abc import Callable, Container, Iterator, Sequence
from functools import lru_cache

try:
    import durable_rules_engine as durable
except ImportError as error:
    raise ImportError(
        "durable-rules is not installed, or was built without the flag that Python 3.13 needs. Run: "
        "CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject pip install --force-reinstall --no-cache-dir durable-rules"
    ) from error

# durable-rules fails when 64 sibling tests are true at once, and takes at most 252 properties in a fact.
_RULES_PER_RULESET, _TESTS_PER_RULESET = 60, 240
_SHARED_MATCHERS, _KEPT_MATCHES = 512, 64
_MATCHED, _GUARD = 0, "g"


class Matcher:
    """`rules` lists each rule's tests, by number. Safe to share between threads."""

    def __init__(self, rules: Sequence[Sequence[int]]) -> None:
        self._rulesets = [_Ruleset(chunk) for chunk in _chunks(rules)]

    def match(self, true_tests: Container[int]) -> set[int]:
        return {rule for ruleset in self._rulesets for rule in ruleset.match(true_tests)}


@lru_cache(maxsize=_SHARED_MATCHERS)
def matching(rules: tuple[tuple[int, ...], ...]) -> Callable[[frozenset[int]], list[int]]:
    """From the true tests to the rules, in order. Most values have one of a few patterns of rules, and share this."""
    matcher = Matcher(rules)
    return lru_cache(_KEPT_MATCHES)(lambda true_tests: sorted(matcher.match(true_tests)))


def _chunks(rules: Sequence[Sequence[int]]) -> Iterator[dict[int, list[int]]]:
    chunk: dict[int, list[int]] = {}
    tests: set[int] = set()
    for number, rule in enumerate(rules):
        if len(chunk) == _RULES_PER_RULESET or len(tests.union(rule)) > _TESTS_PER_RULESET:
            yield chunk
            chunk, tests = {}, set()
        chunk[number] = sorted(set(rule))
        tests.update(rule)
    if chunk:
        yield chunk


class _Ruleset:
    def __init__(self, rules: dict[int, list[int]]) -> None:
        # Property names are matched by hash, so they come from a short list that is known to have no collision.
        self._names = {test: f"t{i}" for i, test in enumerate(sorted({t for rule in rules.values() for t in rule}))}
        definition = {
            str(number): {"all": [{"m": {"$and": [{_GUARD: 1}, *({self._names[test]: True} for test in rule)]}}]}
            for number, rule in rules.items()
        }
        definition["-1"] = {"all": [{"m": {"$and": [{_GUARD: 0}]}}]}
        self._lock = threading.Lock()
        self._handle = durable.create_ruleset("clauses", json.dumps(definition))
        self._fire({_GUARD: 0})  # deleting the state of a ruleset that never fired crashes the process
        weakref.finalize(self, _unload, self._handle).atexit = False

    def match(self, true_tests: Container[int]) -> list[int]:
        return self._fire({_GUARD: 1, **{name: test in true_tests for test, name in self._names.items()}})

    def _fire(self, properties: dict[str, int]) -> list[int]:
        fact, fired = json.dumps(properties), list[int]()
        with self._lock:
            code, state = durable.assert_fact(self._handle, fact)
            try:
                first = durable.start_action_for_state(self._handle, state) if code == _MATCHED else None
                action = first and first[1]
                while action:
                    fired += map(int, json.loads(action))
                    action = durable.complete_and_start_action(self._handle, state)
            finally:
                durable.retract_fact(self._handle, fact)
        return fired


def _unload(handle: int) -> None:
    durable.delete_state(handle, "0")
    durable.delete_ruleset(handle)
