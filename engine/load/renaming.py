"""Changes names in the text of a bundled rulebook, leaving its prose and the keys of its results as they are."""

import re
from collections.abc import Container, Iterator
from typing import NamedTuple

import yaml

from engine.load.source import Source, is_examples_file

SUFFIX = "_inherited"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_RECORDS = ("sources", "baseline")
_PROSE = frozenset([
    "text", "title", "label", "message", "description", "assumption", "phrase", "reason", "summary", "issuer",
    "aliases", "section", "left_to", "held",
])  # fmt: skip
_HOLDS_PROSE = ("options", "glossary", "notes", "exempt", "names", "steps", "articles")  # directly under its keys
_NAMES_CLAUSES = ("id", "clause", "clauses", "overrides", "adjusts", "after", "removes")
_KEYED_BY_CLAUSE = ("amends", "specific_approval", "reasons")
_PLACEHOLDER = re.compile(r"\{\{.*?\}\}", re.DOTALL)
_NAME = re.compile(r"""(article\(\s*)?\b([a-z]\w*)""")


class Names(NamedTuple):
    clauses: frozenset[str]
    others: frozenset[str]


class _Scalar(NamedTuple):
    node: yaml.Node
    path: tuple[str, ...]  # the keys above it; a clause's id stands after `clauses`
    is_key: bool


def renamed(source: Source, names: Names, shadowed: Container[tuple[str, str]]) -> Source:
    """`shadowed` has each clause with the names that are its own parameters. Examples and records are left out."""
    files = {name: text for name, text in source.files.items() if name not in source.yaml_files}
    for name, text in source.yaml_files.items():
        root = None if is_examples_file(name) else yaml.compose(text, _LOADER)
        if root and not all(key.value in _RECORDS for key, _ in root.value):
            spans = {(s.node.start_mark.index, s.node.end_mark.index): s for s in _scalars(root, ())}
            for (start, end), scalar in sorted(spans.items(), reverse=True, key=lambda span: span[0]):
                text = text[:start] + _rewritten(text[start:end], scalar, names, shadowed) + text[end:]
            files[name] = text
    return Source(files, source.origin)


def _scalars(node: yaml.Node, path: tuple[str, ...]) -> Iterator[_Scalar]:
    if isinstance(node, yaml.MappingNode):
        if path == ("clauses",):
            path = (*path, "".join(str(value.value) for key, value in node.value if key.value == "id"))
        for key, value in node.value:
            yield _Scalar(key, path, True)
            yield from _scalars(value, (*path, key.value))
    elif isinstance(node, yaml.SequenceNode):
        yield from (scalar for item in node.value for scalar in _scalars(item, path))
    else:
        yield _Scalar(node, path, False)


def _rewritten(written: str, scalar: _Scalar, names: Names, shadowed: Container[tuple[str, str]]) -> str:
    path, last = scalar.path, "".join(scalar.path[-1:])
    clause = path[1] if len(path) > 1 and path[0] in ("clauses", "amends") else ""

    def new_name(found: re.Match[str]) -> str:
        is_changed = found[2] in names.clauses if found[1] else found[2] in names.others
        return found[0] + SUFFIX if is_changed and (found[1] or (clause, found[2]) not in shadowed) else found[0]

    is_a_result = last == "result" and "production" not in path  # a production's keys are facts
    if scalar.is_key and (is_a_result or last in ("glossary", "articles")):
        return written
    if last in _KEYED_BY_CLAUSE if scalar.is_key else last in _NAMES_CLAUSES and path[0] != "questions":
        return written + SUFFIX if written in names.clauses else written
    if not scalar.is_key and _is_prose(path):
        return _PLACEHOLDER.sub(lambda found: _NAME.sub(new_name, found[0]), written)
    return _NAME.sub(new_name, written)


def _is_prose(path: tuple[str, ...]) -> bool:
    is_a_letters_formula = path[0] == "letters" and path[-1] in ("when", "for")
    return path[-1] in _PROSE or ("".join(path[-2:-1]) in _HOLDS_PROSE and not is_a_letters_formula)
