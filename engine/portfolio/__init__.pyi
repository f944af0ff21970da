from .batch import Kept, run_batch
from .faults import AMBIGUOUS_NUMBER, FRACTION, UNREAD_COLUMN, Fault
from .figures import growth, written
from .impact.run import group_name, run_impact
from .impact.work import Comparison, cited
from .layout import Layout
from .mappings.model import Mapping, Meaning, heading_key
from .mappings.proposal import Proposal, ProposedColumn, propose_mapping
from .mappings.text import MAPPING_BYTES, mapping_text, read_mapping
from .reading.portfolio import Input, Progress
from .requests import ReadRequest, read_requests
from .running.cluster import require_dask
from .running.run import RunOptions
from .words import DECIMAL_MARKS, words_in
from .writing.outputs import MEDIA_TYPES, Format, atomic_write
from .writing.template import csv_template, workbook_template

__all__ = [
    "AMBIGUOUS_NUMBER",
    "DECIMAL_MARKS",
    "FRACTION",
    "MAPPING_BYTES",
    "MEDIA_TYPES",
    "UNREAD_COLUMN",
    "Comparison",
    "Fault",
    "Format",
    "Input",
    "Kept",
    "Layout",
    "Mapping",
    "Meaning",
    "Progress",
    "Proposal",
    "ProposedColumn",
    "ReadRequest",
    "RunOptions",
    "atomic_write",
    "cited",
    "csv_template",
    "group_name",
    "growth",
    "heading_key",
    "mapping_text",
    "propose_mapping",
    "read_mapping",
    "read_requests",
    "require_dask",
    "run_batch",
    "run_impact",
    "words_in",
    "workbook_template",
    "written",
]
