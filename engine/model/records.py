"""`@record`: a dataclass that is compared by value and never changed, at a third of the cost of a frozen one.

`dataclass(frozen=True)` compiles six methods for each class, which over the engine's hundred was an eighth of a cold
start, and sets each field of an instance through a call. Here only `__init__` is compiled, and it is mypy that refuses
an assignment. A class of the public surface stays frozen, since its users may not run mypy.
"""

from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

Class = TypeVar("Class", bound=type)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: Class) -> Class:
    cls.__doc__ = cls.__doc__ or cls.__name__  # or dataclass works out a signature to put there
    made: Any = dataclass(cls, repr=False, eq=False)
    compared = attrgetter(*(one.name for one in fields(made) if one.compare))

    def is_equal(self: object, other: object) -> Any:
        return compared(self) == compared(other) if other.__class__ is self.__class__ else NotImplemented

    methods = {"__eq__": is_equal, "__hash__": lambda self: hash(compared(self)), "__repr__": _written}
    for name, method in methods.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return cls


def _written(self: Any) -> str:
    shown = (f"{one.name}={getattr(self, one.name)!r}" for one in fields(self) if one.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
