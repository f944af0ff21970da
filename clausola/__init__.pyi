from engine import *  # noqa: F403
from engine import __all__ as __all__
