"""HTML: one file with no script, which fetches nothing."""

from base64 import b64encode
from collections.abc import Collection, Iterable
from functools import cache
from hashlib import sha256

from jinja2 import Environment
from markupsafe import Markup

from engine.documents.model import Block, Document, anchors_in
from engine.documents.templates import environment
from engine.documents.text import one_line
from engine.documents.writers.context import context_of, icon


@cache
def _templates() -> Environment:
    made = environment(one_line, autoescape=True)
    made.globals["icon"] = icon
    return made


@cache
def stylesheet() -> str:
    """The CSS of every HTML document and fragment."""
    return _templates().get_template("html/document.css.j2").render()


def content_security_policy() -> str:
    """A header's value that allows an HTML document its own <style> and logo, and nothing else."""
    digest = b64encode(sha256(stylesheet().encode()).digest()).decode()
    return f"default-src 'none'; style-src 'self' 'sha256-{digest}'; img-src data:; base-uri 'none'; form-action 'none'"


def write_html(document: Document, stylesheet_url: str | None = None) -> bytes:
    template = _templates().get_template("html/document.html.j2")
    policy, css = content_security_policy(), Markup(stylesheet())
    return template.render(context_of(document), stylesheet_url=stylesheet_url, css=css, policy=policy).encode()


def html_fragment(blocks: Iterable[Block], anchors: Collection[str] = ()) -> Markup:
    """Blocks as a <div class="document">. A cross-reference is a link if its target is among them or in `anchors`."""
    listed = tuple(blocks)
    template = _templates().get_template("html/fragment.html.j2")
    return Markup(template.render(blocks=listed, anchors={*anchors, *anchors_in(listed)}))
