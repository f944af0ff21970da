"""Whole portfolios: files of requests in, files of answers out, and what a change of rulebook costs.

`reading` cuts the files into parcels of whole requests, `running` hands each parcel to a core or a cluster, where it is
parsed, answered and serialised, and `writing` puts the parts together in order. `batch` and `impact` join the three.
"""

import lazy_loader

# The names are in __init__.pyi. Each is imported when first used, so that a command loads only what it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
