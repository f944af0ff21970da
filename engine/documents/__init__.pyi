from .behaviour import clause_behaviour, review_notes
from .charts import table_charts
from .conditions import tables_of
from .derivation import derivation, value_list
from .model import STANDING_OUT, Chart, anchor
from .rendering import EDITIONS, FORMATS, MEDIA_TYPES, render_conditions, render_diff, render_statement
from .tables import table_blocks, table_grids
from .templates import environment
from .text import one_line
from .text_statement import Statement, plain_statement, statement_of
from .wording import clause_wording
from .working import Given, given_facts, steps_of
from .writers.html import content_security_policy, html_fragment, stylesheet

__all__ = [
    "EDITIONS",
    "FORMATS",
    "MEDIA_TYPES",
    "STANDING_OUT",
    "Chart",
    "Given",
    "Statement",
    "anchor",
    "clause_behaviour",
    "clause_wording",
    "content_security_policy",
    "derivation",
    "environment",
    "given_facts",
    "html_fragment",
    "one_line",
    "plain_statement",
    "render_conditions",
    "render_diff",
    "render_statement",
    "review_notes",
    "statement_of",
    "steps_of",
    "stylesheet",
    "table_blocks",
    "table_charts",
    "table_grids",
    "tables_of",
    "value_list",
]
