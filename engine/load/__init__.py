"""From files to one document, validated against the schema, in which every node remembers its place."""

from engine.load.attachments import attachment_text, is_attachment
from engine.load.examples import Example
from engine.load.extension import lineage
from engine.load.source import MAIN_FILE, bundled_ids, digest_of, find_source, is_examples_file, sibling_resolver

__all__ = [
    "MAIN_FILE",
    "Example",
    "attachment_text",
    "bundled_ids",
    "digest_of",
    "find_source",
    "is_attachment",
    "is_examples_file",
    "lineage",
    "sibling_resolver",
]
