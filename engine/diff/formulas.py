"""A formula as two rulebooks can share it. Parameters, groups, tables and named formulas stand by name."""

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
        case ex.Fold(stretch=stretch):
            end = (
                f"{'up to' if stretch.includes_own else 'before'} ${stretch.frame} {canonical(stretch.window)}"
                if stretch
                else ""
            )
            asked = formula.body, formula.over, formula.where, formula.otherwise, formula.rank
            return f"{formula.function}({'; '.join(map(canonical, asked))}; {end})"
        case ex.Share():
            return f"share({'; '.join(map(canonical, (formula.amount, formula.over, formula.weight, formula.where)))})"
        case ex.Expansion(source, arguments):
            return f"expanded {source.name}({', '.join(map(canonical, arguments))})"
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
