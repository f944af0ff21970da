"""A formula in a form that two rulebooks can share. Parameters, groups and tables stand by name."""

from typing import assert_never

from engine.model import expressions as ex


def canonical(formula: ex.Expression | ex.Collection | None) -> str:
    match formula:
        case None:
            return ""
        case ex.Constant():
            value = sorted(formula.value) if isinstance(formula.value, tuple) else formula.value
            return formula.parameter or formula.group or f"{value} {formula.type.unit_text}".removesuffix(" 1")
        case ex.Read():
            name = ".".join([f"${formula.frame}", *(s.key or s.target.name for s in formula.route), formula.field.name])
            return f"required({name})" if formula.required else name
        case ex.Collection():
            hops = [*(s.key or s.target.name for s in formula.route), *(hop.target.name for hop in formula.to_many)]
            return ".".join([f"${formula.frame}", *hops])
        case ex.Variable():
            return f"${formula.frame}"
        case ex.Aggregate():
            pieces = formula.body, formula.over, formula.where, formula.otherwise
            return f"{formula.function}({'; '.join(map(canonical, pieces))})"
        case ex.AlreadyFails():
            name = f"already fails {formula.finding.clause.id}"
        case ex.Call():
            name = formula.operation
        case ex.Logic():
            name = formula.operator
        case ex.Lookup():
            name = f"listed {formula.table.name}" if formula.only_listed else formula.table.name
        case ex.Given() | ex.Entry() | ex.Conditional() | ex.Undecided():
            name = type(formula).__name__.lower()
        case _:
            assert_never(formula)
    return f"{name}({', '.join(map(canonical, ex.parts(formula)))})"
