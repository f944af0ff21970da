from .examples import Outcome, differences
from .mutants.report import MutantReport
from .mutants.trials import try_mutants

__all__ = ["MutantReport", "Outcome", "differences", "try_mutants"]
