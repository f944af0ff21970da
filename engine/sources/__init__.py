"""A rulebook against the insurer's own text: the text's passages, the pointers to them, and what does not agree."""

import lazy_loader

# The names are in __init__.pyi. Each is imported when first used, so that a command loads only what it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
