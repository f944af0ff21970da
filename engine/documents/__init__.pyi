from .behaviour import clause_behaviour, review_notes
from .charts import table_charts
from .conditions import tables_of
from .derivation import value_derivation, value_list
from .letter.content import Letter, letter_of
from .letter.page import letter_blocks
from .letter.plain import plain_letter
from .letterhead import MOST_LOGO_BYTES, Letterhead, Logo
from .model import STANDING_OUT, Chart, anchor
from .overview import main_sections, main_terms
from .rendering import EDITIONS, FORMATS, MEDIA_TYPES, render_conditions, render_diff, render_letter, render_statement
from .tables import table_blocks, table_grids
from .templates import environment
from .text import one_line
from .text_statement import Statement, plain_statement, statement_of
from .worded_steps import explained
from .wording import clause_wording
from .working import Given, given_facts, steps_of
from .writers.html import content_security_policy, html_fragment, stylesheet

__all__ = [
    "EDITIONS",
    "FORMATS",
    "MEDIA_TYPES",
    "MOST_LOGO_BYTES",
    "STANDING_OUT",
    "Chart",
    "Given",
    "Letter",
    "Letterhead",
    "Logo",
    "Statement",
    "anchor",
    "clause_behaviour",
    "clause_wording",
    "content_security_policy",
    "environment",
    "explained",
    "given_facts",
    "html_fragment",
    "letter_blocks",
    "letter_of",
    "main_sections",
    "main_terms",
    "one_line",
    "plain_letter",
    "plain_statement",
    "render_conditions",
    "render_diff",
    "render_letter",
    "render_statement",
    "review_notes",
    "statement_of",
    "steps_of",
    "stylesheet",
    "table_blocks",
    "table_charts",
    "table_grids",
    "tables_of",
    "value_derivation",
    "value_list",
]
