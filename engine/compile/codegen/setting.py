"""What the writers of one module share."""

from dataclasses import dataclass

from engine.compile.codegen.module import Module
from engine.compile.codegen.records import Records
from engine.compile.codegen.shape import Shape
from engine.compile.program import Program
from engine.model.contract import Question


@dataclass(frozen=True)
class Setting:
    program: Program
    question: Question
    shape: Shape
    module: Module
    records: Records

    @classmethod
    def of(cls, program: Program, question: Question, shape: Shape) -> "Setting":
        module = Module()
        return cls(program, question, shape, module, Records(module))
