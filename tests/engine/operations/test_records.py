"""Generated from the records: each operation at its boundaries, in the interpreter, the fast path and the prover."""

from datetime import date
from itertools import product

import pytest
from gmpy2 import mpq

from engine.analyse.context import AnalysisContext
from engine.analyse.proofs.index import ContractIndex
from engine.analyse.proofs.solver import Query, Solver
from engine.analyse.proofs.symbolic import SymbolicEvaluator
from engine.analyse.proofs.terms import Terms
from engine.compile.codegen.figures import numerator_over
from engine.compile.codegen.formulas import FormulaWriter
from engine.compile.codegen.setting import Setting
from engine.compile.codegen.shape import Shape
from engine.compile.codegen.statements import Term
from engine.evaluate.interpreter import Interpreter
from engine.model.calendar import NEVER, day_of_year
from engine.model.expressions import Call, Constant, Variable
from engine.model.numbers import is_figure
from engine.model.problems import CannotCompute
from engine.model.types import BOOLEAN, CLOCK, DATE, DAY_OF_YEAR, DEADLINE, NUMBER, TEXT, TIME, Type
from engine.operations import OPERATIONS, Accepts
from engine.word.display import vocabulary
from tests.engine.parcels import asking

BOOK = asking("true")
INDEX = ContractIndex(AnalysisContext(BOOK))
OPTION, OPTIONS = Type("choice", choice="service"), Type("set", choice="service")
NO_VALUE = "no value"


def day(written):
    return date.fromisoformat(written).toordinal()


def time(written, minutes):
    return BOOK.contract.calendar.at(day(written), minutes)


BOUNDARIES = {
    NUMBER: [mpq(-5, 2), mpq(-1, 200), mpq(0), mpq(1), mpq(5, 2)],  # halves of a unit and of a cent, on both sides of 0
    BOOLEAN: [False, True],
    TEXT: ["Forlì", "FORLI", "12345670017"],
    OPTION: ["standard", "freight"],
    OPTIONS: [(), ("standard", "express")],
    # A leap day, the eve of Easter Sunday and Monday, the end of a month and of a year.
    DATE: [day("2024-02-29"), day("2025-04-19"), day("2025-04-20"), day("2025-01-31"), day("2025-12-31"), NEVER],
    # Both ends of a Friday, and the eves of both changes of the clocks.
    TIME: [time("2025-04-04", 0), time("2025-04-04", 1439), time("2025-03-29", 720), time("2025-10-25", 720), NEVER],
    CLOCK: [0, 720, 1440],
    DAY_OF_YEAR: [1, day_of_year(2, 28), day_of_year(2, 29), day_of_year(3, 1), 366],
}
NARROWER = {("of", 1): [mpq(2024), mpq(2025), mpq(2100)], ("well_formed", 1): ["it.iva"]}
TYPES = {
    Accepts.FIGURE: NUMBER,
    Accepts.ORDERED: NUMBER,
    Accepts.COMPARABLE: NUMBER,
    Accepts.SCALE: NUMBER,
    Accepts.DAY: DATE,
    Accepts.OPTION: OPTION,
    Accepts.OPTIONS: OPTIONS,
}


def boundaries(operation, position):
    accepted = operation.takes[position]
    if (operation.name, position) in NARROWER:
        return NARROWER[operation.name, position]
    if accepted is Accepts.SCALE:
        return [1, 100]
    found = TYPES.get(accepted, accepted)
    return [mpq(count) for count in (-1, 0, 1, 24)] if found.is_duration else BOUNDARIES[found]


def cases(operation):
    """Each as a call that reads its arguments from frames, and those frames."""
    types = [TYPES.get(accepted, accepted) for accepted in operation.takes]
    for values in product(*(boundaries(operation, at) for at in range(len(types)))):
        arguments = tuple(
            Constant(values[at], NUMBER) if accepted is Accepts.SCALE else Variable(at, types[at])
            for at, accepted in enumerate(operation.takes)
        )
        yield Call(operation.name, arguments, operation.type_given(*types)), values


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except (CannotCompute, ZeroDivisionError):
        return NO_VALUE


def interpreted(call, values):
    return outcome(Interpreter(BOOK.program).evaluate, values, call)


def generated(call, values, known):
    """`known` are the positions of the arguments that the code is told beforehand."""
    writer = FormulaWriter(Setting.of(BOOK.program, None, Shape()))
    names = [f"s{at}" for at in range(len(values))]
    overs = [100 if is_figure(value) else 1 for value in values]
    frames = [writer.constant(value) if at in known else Term(names[at], overs[at]) for at, value in enumerate(values)]

    def result():
        found = writer.formula(call, tuple(frames))
        return writer.fraction(found) if call.type.is_numeric else found

    writer.module.define("f", ", ".join(names), writer.block(result, {}).ending("return {}"))
    values = [numerator_over(100, value) if is_figure(value) else value for value in values]
    return outcome(*writer.module.compiled("f"), *values)


def pinned(prover, value, found, key):
    """An unknown and the claim that it has the value, so that the encoding is not folded into a constant."""
    constant = prover.facts.constant(value, found)
    if found == OPTIONS:
        return constant, True
    unknown = prover.terms.unknown("boolean" if found == BOOLEAN else "real", key)
    return unknown, prover.terms.equal(unknown, constant)


@pytest.mark.parametrize("name", OPERATIONS)
def test_the_fast_path_agrees_with_the_interpreter(name):
    for call, values in cases(OPERATIONS[name]):
        for known in ((), (0,), (1,), range(len(values))):
            assert repr(generated(call, values, known)) == repr(interpreted(call, values)), (values, known)


@pytest.mark.parametrize("name", OPERATIONS)
def test_the_prover_agrees_with_the_interpreter(name):
    operation, terms = OPERATIONS[name], Terms(10**6)
    prover, solver, claims = SymbolicEvaluator(INDEX, terms), Solver(terms), {}
    for call, values in cases(operation):
        if (exact := interpreted(call, values)) is not NO_VALUE:
            pins = [pinned(prover, v, call.arguments[at].type, (values, at)) for at, v in enumerate(values)]
            unknowns, premises = zip(*pins, strict=True)
            # The prover holds a deadline as the date or time that it was made from.
            expected = unknowns[0] if call.type == DEADLINE else prover.facts.constant(exact, call.type)
            claims[values] = terms.all(premises), terms.equal(prover.of(call, unknowns), expected)
    assert claims
    for values, (premise, agrees) in claims.items():
        assert Query(solver, premise, agrees).possible(), f"the exact value is ruled out for {values}"
    if not operation.only_bounded:
        differs = terms.any(terms.both(premise, terms.no(agrees)) for premise, agrees in claims.values())
        assert Query(solver, differs).possible() is False


@pytest.mark.parametrize("name", OPERATIONS)
def test_what_a_record_says_of_its_values_is_true(name):
    operation = OPERATIONS[name]
    for call, values in cases(operation):
        exact = interpreted(call, values)
        if operation.opposite:
            assert interpreted(Call(operation.opposite, call.arguments, BOOLEAN), values) is not exact
        are_whole = operation.whole == "if_arguments_are" and all(value.denominator == 1 for value in values)
        if exact is not NO_VALUE and (operation.whole == "always" or are_whole):
            assert exact.denominator == 1


@pytest.mark.parametrize("language", ["en", "it"])
def test_every_operation_has_its_phrases(language):
    keys = {key for found in OPERATIONS.values() for key in (found.phrasing.words, found.phrasing.of_dates) if key}
    assert keys <= vocabulary(language)["words"].keys()
