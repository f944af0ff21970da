from .batch import run_batch
from .faults import AMBIGUOUS_NUMBER, Fault
from .figures import growth, written
from .impact.run import group_name, run_impact
from .impact.work import Comparison, cited
from .layout import Layout
from .reading.portfolio import Input, Progress
from .running.cluster import require_dask
from .running.run import RunOptions
from .words import DECIMAL_MARKS, words_in
from .writing.outputs import MEDIA_TYPES, Format, atomic_write
from .writing.template import csv_template, workbook_template

__all__ = [
    "AMBIGUOUS_NUMBER",
    "DECIMAL_MARKS",
    "MEDIA_TYPES",
    "Comparison",
    "Fault",
    "Format",
    "Input",
    "Layout",
    "Progress",
    "RunOptions",
    "atomic_write",
    "cited",
    "csv_template",
    "group_name",
    "growth",
    "require_dask",
    "run_batch",
    "run_impact",
    "words_in",
    "workbook_template",
    "written",
]
