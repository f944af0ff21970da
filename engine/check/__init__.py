"""From a validated document to a contract: names resolved, types and units checked, cycles refused."""

from engine.check.dependencies import dependencies as dependency_graph
from engine.check.dependencies import fields_shown
from engine.check.guarantees import read_guarantees

__all__ = ["dependency_graph", "fields_shown", "read_guarantees"]
