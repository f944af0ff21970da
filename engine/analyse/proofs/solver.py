"""Asks Z3 whether terms can hold together. Each Solver has its own context, so checks can run side by side."""

from collections.abc import Iterable
from typing import Any

import z3
from gmpy2 import mpq

from engine.analyse.proofs.terms import OutOfBudget, Symbolic, Term, Terms

# Z3's own count of its steps, so that a verdict does not depend on the machine's speed.
QUICK, THOROUGH = 200_000, 1_500_000  # for one answer
_STEPS_FOR_ONE_CHECK = 20_000_000
_BACKSTOP_MILLISECONDS = 10_000
_VARIADIC = {"and": z3.Z3_mk_and, "or": z3.Z3_mk_or, "+": z3.Z3_mk_add, "*": z3.Z3_mk_mul}
_FIXED = {"not": z3.Z3_mk_not, "if": z3.Z3_mk_ite, "<": z3.Z3_mk_lt, "==": z3.Z3_mk_eq}


class Solver:
    def __init__(self, terms: Terms, most_steps: int = _STEPS_FOR_ONE_CHECK) -> None:
        self.terms, self.context = terms, z3.Context()
        self.steps, self.most_steps = 0, most_steps
        self._translated: dict[Term, Any] = {}
        self._numbers: dict[Any, Any] = {}
        self._truths = z3.BoolVal(False, self.context), z3.BoolVal(True, self.context)

    def translated(self, term: Symbolic) -> Any:
        if isinstance(term, bool):
            return self._truths[term]
        if not isinstance(term, Term):
            if term not in self._numbers:
                self._numbers[term] = z3.RealVal(str(term), self.context)
            return self._numbers[term]
        if term not in self._translated:
            new, pending = {term}, [term]
            while pending:
                for argument in pending.pop().arguments:
                    if isinstance(argument, Term) and argument not in self._translated and argument not in new:
                        new.add(argument)
                        pending.append(argument)
            for part in sorted(new, key=lambda part: part.number):
                self._translated[part] = self._built(part)
        return self._translated[term]

    def _built(self, term: Term) -> Any:
        """Through the C interface: the operators of Z3's Python classes take ten times as long."""
        context, operation = self.context, term.operation
        if not term.arguments:
            unknown = {"boolean": z3.Bool, "integer": z3.Int, "real": z3.Real}[operation](term.number, context)
            return z3.ToReal(unknown) if operation == "integer" else unknown
        if operation == "floor":
            return z3.ToReal(z3.ToInt(z3.ArithRef(self.translated(term.arguments[0]).ast, context)))
        arguments = [self.translated(argument).ast for argument in term.arguments]
        if operation in _FIXED:
            return z3.ExprRef(_FIXED[operation](context.ref(), *arguments), context)
        array = (z3.Ast * len(arguments))(*arguments)
        return z3.ExprRef(_VARIADIC[operation](context.ref(), len(arguments), array), context)


class Query:
    """Terms that must all hold, with the axioms of every unknown in them."""

    def __init__(self, solver: Solver, *terms: Symbolic, effort: int = THOROUGH, blurs: bool = False) -> None:
        self._shown = solver.terms.blurred if blurs else lambda term: term
        self._solver, self._z3 = solver, z3.SimpleSolver(ctx=solver.context)
        self._z3.set(rlimit=min(effort, solver.most_steps), timeout=_BACKSTOP_MILLISECONDS)
        self._seen: set[Term] = set()
        self._model: Any = None
        self._assumed: list[Term] = []
        self.unknowns: list[Term] = []
        self.require(terms)

    def require(self, terms: Iterable[Symbolic]) -> None:
        asserted = list(map(self._shown, terms))
        pending = [term for term in asserted if isinstance(term, Term)]
        while pending:
            if (term := pending.pop()) not in self._seen:
                self._seen.add(term)
                axiom = self._shown(term.axiom)
                pending += [part for part in (*term.arguments, axiom) if isinstance(part, Term)]
                self.unknowns += [] if term.arguments else [term]
                asserted.append(axiom)
        self._solver.terms.spend(len(asserted) // 4)
        context = self._solver.context.ref()
        for term in dict.fromkeys(asserted):
            if term is not True:
                z3.Z3_solver_assert(context, self._z3.solver, self._solver.translated(term).ast)

    def mentions(self, term: Symbolic) -> bool:
        return isinstance(term, Term) and term in self._seen

    def possible(self, assuming: Iterable[Term] = ()) -> bool | None:
        """None where the solver gave up."""
        solver = self._solver
        solver.terms.deadline.check()
        if solver.steps > solver.most_steps:
            raise OutOfBudget
        self._assumed = list(assuming)
        array = (z3.Ast * len(self._assumed))(*(solver.translated(term).ast for term in self._assumed))
        verdict = z3.Z3_solver_check_assumptions(solver.context.ref(), self._z3.solver, len(array), array)
        statistics = self._z3.statistics()
        if "rlimit count" in statistics.keys():  # noqa: SIM118 - not a dictionary
            solver.steps = statistics.get_key_value("rlimit count")
        if verdict == z3.Z3_L_TRUE:
            self._model = self._z3.model()
        return None if verdict == z3.Z3_L_UNDEF else bool(verdict == z3.Z3_L_TRUE)

    def culprits(self) -> list[Term]:
        """After an impossible verdict: assumptions that cannot all hold."""
        core = {found.get_id() for found in self._z3.unsat_core()}
        return [term for term in self._assumed if self._solver.translated(term).get_id() in core]

    def value(self, term: Symbolic) -> Any:
        """In the last case found possible."""
        if isinstance(term, dict):
            return tuple(option for option, member in term.items() if self.value(member))
        if not isinstance(term, Term):
            return term
        found = self._model.eval(self._solver.translated(term), model_completion=True)
        if z3.is_bool(found):
            return z3.is_true(found)
        found = found.approx(12) if z3.is_algebraic_value(found) else found
        return mpq(found.as_string()) if z3.is_rational_value(found) else mpq(0)
