"""Reads a clause's text. It is no template language: a placeholder names a parameter, group, table or article."""

import re

from engine.load.nodes import Text
from engine.model.clauses import Parameter, Part, Reference, Wording
from engine.model.contract import Contract
from engine.model.diagnostics import Report
from engine.model.messages import Message

_PLACEHOLDER = re.compile(r"\{\{([^{}]*)\}\}|\{\{|\}\}")
_REFERENCE = re.compile(r"""article\(\s*["']?(.*?)["']?\s*\)""")


def read_wording(
    text: Text, parameters: dict[str, Parameter], article_of: dict[str, str], contract: Contract, report: Report
) -> Wording:
    parts: list[Part] = []
    position = 0
    for found in _PLACEHOLDER.finditer(text):
        parts.append(text[position : found.start()])
        position, name = found.end(), " ".join((found[1] or "").split())
        if part := parameters.get(name) or contract.groups.get(name) or contract.tables.get(name):
            parts.append(part)
        elif reference := _REFERENCE.fullmatch(name):
            article = article_of.get(reference[1], reference[1])
            parts.append(Reference(article))
            if article not in contract.articles and reference[1] not in article_of:
                known = [*contract.articles, *article_of]
                report.unknown(Message("unknown.article_or_clause"), reference[1], known, text.place_at(found.start()))
        elif name.isidentifier():
            known = [*parameters, *contract.groups, *contract.tables]
            report.unknown(Message("unknown.placeholder"), name, known, text.place_at(found.start() + 2))
        else:
            message = Message("clauses.bad_placeholder")
            report.error("wording_syntax", message, text.place_at(found.start()))
    parts.append(text[position:].rstrip())
    return Wording(tuple(part for part in parts if part), text.place)
