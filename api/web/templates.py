"""The Jinja environment of the pages. Everything is escaped unless a template says otherwise."""

import hashlib
from functools import cache
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from api.services.access import Permission
from api.store.tables import Version
from api.web.words import FOLDER, LANGUAGES
from engine import diff, documents, dump_json
from engine.documents import anchor
from engine.editing import facts_lacking, unit_shown

STATIC = "/static"


def version_url(version: Version) -> str:
    return f"/contracts/{version.rulebook_id}/{version.number}"


def field_id(name: str) -> str:
    """A field's name may be a JSON Pointer or a title; an id has to be fit for a selector."""
    return "f-" + "".join(letter if letter.isascii() and letter.isalnum() else f"_{ord(letter):x}" for letter in name)


@cache
def environment() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals |= {"static": _static_url, "Permission": Permission, "LANGUAGES": LANGUAGES}
    templates.globals |= {"documents": documents, "anchor": anchor, "redline_of": diff.redline}
    templates.globals |= {"unit_shown": unit_shown, "facts_lacking": facts_lacking}
    templates.filters |= {"url": version_url, "id": field_id, "segment": lambda text: quote(text, safe="")}
    templates.filters["new_first"] = lambda items, old: sorted(items, key=lambda item: item in old)
    templates.policies["json.dumps_function"] = lambda value, **_: dump_json(value).decode()  # requests have Decimals
    return templates


@cache
def _static_url(name: str) -> str:
    """With a mark of its content, so that a release never meets an older script."""
    return f"{STATIC}/{name}?v={hashlib.sha256((FOLDER / 'static' / name).read_bytes()).hexdigest()[:8]}"
