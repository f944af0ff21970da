"""A rulebook's documents, as HTML, PDF, Word or Markdown, and their pieces for other pages to use.

Whole documents come as bytes, with `MEDIA_TYPES[format]`. An HTML one has no script and one <style> element: serve it
under `content_security_policy()`, or pass `stylesheet_url` and serve `stylesheet()` there.

The pieces are blocks of `engine.documents.model`, all plain text. `html_fragment` writes any of them for a page that
links `stylesheet()`; it has no inline style, and its rules reach only what is inside class="document".
"""

import lazy_loader

# The names are in __init__.pyi. Each is imported when first used, so that a command loads only what it needs.
__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
