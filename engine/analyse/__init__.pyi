from .deadline import Deadline
from .examples import Outcome, differences
from .mutants.report import MutantReport
from .mutants.trials import try_mutants
from .wording.baseline import BASELINE, baseline_of

__all__ = ["BASELINE", "Deadline", "MutantReport", "Outcome", "baseline_of", "differences", "try_mutants"]
