"""The parts of a compiled rulebook that every request shares. Each is built when first needed, then kept."""

from collections import defaultdict
from functools import cache, cached_property
from typing import Any

from engine.compile.decision import Decision
from engine.compile.heeding import heeding_guard
from engine.compile.lookup import TableReader
from engine.compile.sequences import Sequences
from engine.compile.serializers import serializer
from engine.model import limits
from engine.model.clauses import Clause
from engine.model.contract import Contract
from engine.model.messages import Message
from engine.model.numbers import Number
from engine.model.problems import Overworked
from engine.model.things import Fact
from engine.operations import OPERATIONS
from engine.word.display import Display
from engine.word.phrases import Phraser


class Program:
    def __init__(self, contract: Contract) -> None:
        self.contract = contract
        self.operations = {name: operation.exact(contract.calendar) for name, operation in OPERATIONS.items()}
        self.decision = cache(Decision)
        self.heeding_guard = cache(heeding_guard)
        self.table = cache(TableReader)
        self.serializer = cache(lambda found: serializer(found, contract.calendar))

    @cached_property
    def display(self) -> Display:
        return Display(self.contract)

    @cached_property
    def working_phraser(self) -> Phraser:
        return Phraser(self.display, spells_out=True)

    @cached_property
    def phraser(self) -> Phraser:
        return Phraser(self.display)


class Run:
    """What one evaluation notes on its way, besides the values themselves."""

    __slots__ = ("_sequences", "applied", "assumed", "steps", "work")

    def __init__(self) -> None:
        self.assumed: dict[Fact, list[str]] = defaultdict(list)  # the pointer of each default used
        self.applied: set[Clause] = set()  # those that rest on a reading
        self.steps: list[dict[str, Any]] | None = None  # of the trace, if one is asked for
        self.work = 0
        self._sequences: Sequences | None = None

    @property
    def sequences(self) -> Sequences:
        self._sequences = self._sequences or Sequences()
        return self._sequences

    @sequences.setter
    def sequences(self, kept: Sequences) -> None:
        self._sequences = kept

    def counted(self, items: list[Any]) -> list[Any]:
        self.spend(len(items))
        return items

    def spend(self, items: int) -> None:
        self.work += items
        if self.work > limits.AGGREGATED_ITEMS:
            raise Overworked(Message("request.too_many_items", most=limits.AGGREGATED_ITEMS))


def is_too_long(number: Number) -> bool:
    return bool(number.numerator.bit_length() + number.denominator.bit_length() > limits.VALUE_BITS)


def check_size(number: Number) -> None:
    if is_too_long(number):
        raise Overworked(Message("request.value_too_long"))
