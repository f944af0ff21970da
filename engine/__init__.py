"""Clausola's engine. What is exported here is its public surface; every other module is private."""

import lazy_loader

# The names are in __init__.pyi. Each is imported when first used, so that answering loads no typesetter or solver.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
