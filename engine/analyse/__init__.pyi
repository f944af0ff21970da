from .examples import Outcome, differences

__all__ = ["Outcome", "differences"]
