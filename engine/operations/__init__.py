"""One record for each operation of the formula language.

The type checker, the interpreter, the fast path, the prover and the phraser all read these records, and a test
generated from them holds the three evaluators equal. A function takes one record, and its phrase in each language.
"""

from engine.operations import comparisons, dates, figures
from engine.operations.record import Accepts, Binding, Operation, Phrasing
from engine.operations.solver import Encoder, Symbolic

__all__ = ["FUNCTIONS", "OPERATIONS", "Accepts", "Binding", "Encoder", "Operation", "Phrasing", "Symbolic"]

OPERATIONS: dict[str, Operation] = {
    operation.name: operation for operation in (*figures.RECORDS, *comparisons.RECORDS, *dates.RECORDS)
}
FUNCTIONS = {name: operation for name, operation in OPERATIONS.items() if operation.is_function}
