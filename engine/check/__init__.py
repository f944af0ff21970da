"""From a validated document to a contract: names resolved, types and units checked, cycles refused."""

import lazy_loader

# The names are in __init__.pyi. Each is imported when first used, so that a rulebook from the cache loads no parser.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
