"""What a question reads of a request, whether or not it can answer. A form can then ask for just that."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from engine.compile.program import Program
from engine.evaluate.interpreter import Interpreter
from engine.evaluate.ordered_lists import Frames
from engine.evaluate.request import RequestReader
from engine.evaluate.results import interpreted_result
from engine.model.clauses import Finding
from engine.model.contract import Question
from engine.model.expressions import Aggregate, Collection, Entry, Expression, Fold, Given, Read, Share
from engine.model.problems import Overworked, Refusal, pointer
from engine.model.things import PATH, Fact, Instance, Thing


@dataclass
class Consulted:
    """Facts and entries are named by their JSON Pointers."""

    facts: set[str] = field(default_factory=set)  # read, or asked whether they are given
    entries: set[str] = field(default_factory=set)  # of a mapping, looked up by their key
    traversed: set[str] = field(default_factory=set)  # the sets and mappings that a formula goes through
    lists: set[Thing] = field(default_factory=set)  # the things that a formula goes through


def consulted(program: Program, question: Question, request: Any) -> Consulted:
    """A fact that could only get the request refused is left out: the answer never needs it."""
    found = Consulted()
    with suppress(Refusal, Overworked, RecursionError):  # answering reports each of these
        root, unread = RequestReader(program.contract, question).read(request)
        watcher = _Watcher(program, frozenset(problem.path for problem in unread), found)
        interpreted_result(watcher, replace(question, refusals=()), root, unread)
    return found


class _Watcher(Interpreter):
    def __init__(self, program: Program, unreadable: frozenset[str], found: Consulted) -> None:
        super().__init__(program, None, unreadable)
        self._found = found

    def evaluate(self, frames: Frames, expression: Expression) -> Any:
        match expression:
            case (Read(field=Fact()) as read) | Given(fact=read):
                self._found.facts.add(self._path(read, frames))
            case Entry(map=read, key=key):
                with suppress(Refusal):
                    self._found.entries.add(pointer(self._path(read, frames), self.evaluate(frames, key)))
            case Aggregate(over=Collection() as over) | Fold(over=over) | Share(over=over):
                self._found.lists.update(hop.target for hop in over.to_many)
            case Aggregate(over=Read(field=Fact()) as read):
                self._found.traversed.add(self._path(read, frames))
        return super().evaluate(frames, expression)

    def already_failing(self, finding: Finding, root: Instance) -> list[Instance]:
        """A heeded check asks for no fact, so what it reads is not noted."""
        noted, self._found = self._found, Consulted()
        try:
            return super().already_failing(finding, root)
        finally:
            self._found = noted

    def _path(self, read: Read, frames: Frames) -> str:
        return pointer(self._owner(read, frames)[PATH], read.field.name)
