from .deadline import Deadline
from .examples import Outcome, differences
from .mutants.report import MutantReport
from .mutants.trials import try_mutants

__all__ = ["Deadline", "MutantReport", "Outcome", "differences", "try_mutants"]
