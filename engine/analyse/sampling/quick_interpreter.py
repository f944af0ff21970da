"""The interpreter without its trace, with the commonest formulas turned into closures once.

A check puts the same formulas to thousands of requests that differ too much for generated code.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias
from weakref import WeakKeyDictionary

from engine.compile.program import Program
from engine.evaluate.interpreter import Frames, Interpreter
from engine.evaluate.navigation import settled_by
from engine.model import expressions as ex
from engine.model.numbers import ZERO
from engine.model.places import AmbiguousPlace
from engine.model.problems import CannotCompute, Refusal
from engine.model.things import Value

_Closure: TypeAlias = Callable[["QuickInterpreter", Frames], Any]
_CLOSURES: WeakKeyDictionary[Program, dict[int, tuple[_Closure, ex.Expression]]] = WeakKeyDictionary()
_MOST_KEPT = 50_000  # steering makes formulas of its own, without end


class QuickInterpreter(Interpreter):
    """Whatever fails is left to `Interpreter`, which words the refusal."""

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self._closures = _CLOSURES.setdefault(program, {})  # with its formula, so that the id stays that formula's

    def evaluate(self, frames: Frames, expression: ex.Expression) -> Any:
        if (known := self._closures.get(id(expression))) is None:
            if len(self._closures) > _MOST_KEPT:
                self._closures.clear()
            known = self._closures[id(expression)] = _closure(expression, self.program.operations), expression
        return known[0](self, frames)

    def is_given(self, read: ex.Read, frames: Frames) -> bool:
        return read.field.slot in self._owner(read, frames)


def _closure(expression: ex.Expression, operations: Any) -> _Closure:
    match expression:
        case ex.Constant(value):
            return lambda _, frames: value
        case ex.Read():
            return _read(expression)
        case ex.Given(read):
            return lambda self, frames: self.is_given(read, frames)
        case ex.Call(operation, arguments):
            return _call(expression, operations[operation], [_closure(part, operations) for part in arguments])
        case ex.Logic(operator, arguments):
            return _logic(operator == "or", [_closure(part, operations) for part in arguments])
        case ex.Conditional():
            test, then, otherwise = (_closure(part, operations) for part in ex.parts(expression))
            return lambda self, frames: (then if test(self, frames) else otherwise)(self, frames)
        case ex.Expansion(body=body):
            return _closure(body, operations)
        case ex.Aggregate("any" | "all" as function, over):
            return _quantified(function == "any", over, _closure(ex.for_one(expression), operations))
        case ex.Aggregate("sum", _, body, where):
            return _total(expression, _closure(body, operations), _closure(where, operations) if where else None)
        case ex.Aggregate():
            return lambda self, frames: self._aggregate(expression, frames)
    return lambda self, frames: Interpreter.evaluate(self, frames, expression)


def _read(read: ex.Read) -> _Closure:
    field, slot, frame, route = read.field, read.field.slot, read.frame, read.route

    def found(self: QuickInterpreter, frames: Frames) -> Any:
        instance = self.navigator.follow(frames[frame], route) if route else frames[frame]
        if slot in instance:
            return instance[slot]
        return self.value(field, instance) if isinstance(field, Value) else self._read(read, frames)

    return found


def _call(call: ex.Call, operation: Callable[..., Any], parts: list[_Closure]) -> _Closure:
    def result(self: QuickInterpreter, frames: Frames) -> Any:
        arguments, problems = [], None
        for part in parts:
            try:
                arguments.append(part(self, frames))
            except Refusal as refusal:  # every missing fact is reported at once
                problems = [*(problems or ()), *refusal.problems]
        if problems is not None:
            raise Refusal(dict.fromkeys(problems))
        try:
            return operation(*arguments)
        except (ZeroDivisionError, AmbiguousPlace):
            return self._call(call, frames)

    return result


def _logic(decisive: bool, parts: list[_Closure]) -> _Closure:
    def result(self: QuickInterpreter, frames: Frames) -> bool:
        for position, part in enumerate(parts):
            try:
                if part(self, frames) == decisive:
                    return decisive
            except (CannotCompute, Refusal) as error:
                rest: list[_Closure] = [partial(_raise, error), *parts[position + 1 :]]
                return settled_by(decisive, lambda later: later(self, frames), rest)
        return not decisive

    return result


def _total(total: ex.Aggregate, body: _Closure, where: _Closure | None) -> _Closure:
    def result(self: QuickInterpreter, frames: Frames) -> Any:
        found = ZERO
        for item in self.items(total.over, frames):
            inner = *frames, item
            try:
                if where is None or where(self, inner):
                    found += body(self, inner)
            except Refusal:
                return self._aggregate(total, frames)
        return found

    return result


def _quantified(decisive: bool, over: ex.Collection | ex.Expression, test: _Closure) -> _Closure:
    return lambda self, frames: settled_by(decisive, lambda item: test(self, (*frames, item)), self.items(over, frames))


def _raise(error: Exception, *_: Any) -> None:
    raise error
