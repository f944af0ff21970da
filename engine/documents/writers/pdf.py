"""PDF, set by Typst with its built-in fonts. All text reaches it as string literals, never as markup."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from tempfile import TemporaryDirectory
from typing import Any

import typst
from jinja2 import Environment
from markupsafe import Markup

from engine.documents.model import Document
from engine.documents.templates import environment
from engine.documents.text import one_line
from engine.documents.writers.context import context_of, icon


def _literal(value: Any) -> Any:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, bytes):
        return f"bytes(({''.join(f'{byte},' for byte in value)}))"
    if not isinstance(value, str) or isinstance(value, Markup):
        return value
    return '"' + one_line(value).replace("\\", "\\\\").replace('"', '\\"') + '"'


@cache
def _templates() -> Environment:
    made = environment(_literal)
    made.globals["icon"] = icon
    return made


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


@contextmanager
def _compiler(template: str, **context: Any) -> Iterator[typst.Compiler]:
    source = _templates().get_template(template).render(context).encode()
    with TemporaryDirectory() as empty:  # its root and its packages: there is nothing for it to read
        yield typst.Compiler(source, root=empty, font_paths=_fonts(), package_path=empty, package_cache_path=empty)


def _compiled(compiler: typst.Compiler, **options: Any) -> bytes:
    made = compiler.compile(**options)
    assert isinstance(made, bytes)
    return made


def write_pdf(document: Document) -> bytes:
    with _compiler("pdf/document.typ.j2", **context_of(document)) as compiler:
        return _compiled(compiler, format="pdf")


def pages_filled(document: Document) -> float:
    """How far the PDF runs: 2.5 ends halfway down its third page."""
    with _compiler("pdf/document.typ.j2", **context_of(document)) as compiler:
        return float(json.loads(compiler.query("<filled>", field="value", one=True)))


def png_of_logo(content: bytes) -> bytes:
    """In a box of the letterhead's size, and in a form that Word's writer reads whatever the file was."""
    with _compiler("pdf/logo.typ.j2", content=content) as compiler:
        return _compiled(compiler, format="png", ppi=300)


def is_picture(content: bytes) -> bool:
    try:
        return bool(png_of_logo(content))
    except typst.TypstError:
        return False


def png_of(svg: str) -> bytes:
    with _compiler("pdf/picture.typ.j2", svg=svg) as compiler:
        return _compiled(compiler, format="png", ppi=200)
