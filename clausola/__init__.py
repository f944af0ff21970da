"""Insurance contract conditions as rulebooks. The same public surface as `engine`, under the distribution's name."""

from engine import __all__ as __all__
from engine import __dir__ as __dir__
from engine import __getattr__ as __getattr__
