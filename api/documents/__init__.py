"""A rulebook's documents, as HTML, PDF, Word or Markdown, and their pieces for other pages to use.

Whole documents come as bytes, with `MEDIA_TYPES[format]`. An HTML one has no script and one <style> element: serve it
under `content_security_policy()`, or pass `stylesheet_url` and serve `stylesheet()` there.

The pieces are blocks of `api.documents.model`, all plain text. `html_fragment` writes any of them for a page that
links `stylesheet()`; it has no inline style, and its rules reach only what is inside class="document".
"""

from api.documents.behaviour import clause_behaviour, review_notes
from api.documents.charts import table_charts
from api.documents.rendering import EDITIONS, FORMATS, MEDIA_TYPES, render_conditions, render_diff, render_statement
from api.documents.tables import table_blocks, table_grids
from api.documents.wording import clause_wording
from api.documents.writers.html import content_security_policy, html_fragment, stylesheet

__all__ = [
    "EDITIONS",
    "FORMATS",
    "MEDIA_TYPES",
    "clause_behaviour",
    "clause_wording",
    "content_security_policy",
    "html_fragment",
    "render_conditions",
    "render_diff",
    "render_statement",
    "review_notes",
    "stylesheet",
    "table_blocks",
    "table_charts",
    "table_grids",
]
