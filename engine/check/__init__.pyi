from .build import build_contract, validated_document, with_supplied_rows
from .dependencies import dependency_graph, fields_shown
from .guarantees import read_guarantees
from .letters import read_letter

__all__ = [
    "build_contract",
    "dependency_graph",
    "fields_shown",
    "read_guarantees",
    "read_letter",
    "validated_document",
    "with_supplied_rows",
]
