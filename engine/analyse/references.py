"""Articles that the wording cites by a typed number, and that do not exist."""

import re
from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.analyse.drift import clause_texts
from engine.analyse.prose import ARTICLE_NUMBER, prose_of
from engine.load.nodes import Text
from engine.model.diagnostics import Diagnostic
from engine.model.messages import Message

_MOST_IN_ONE_TEXT = 20


def dangling_references(context: AnalysisContext) -> Iterator[Diagnostic]:
    prose = prose_of(context.contract.language)
    known = {_plain(number) for name in context.contract.articles for number in re.findall(ARTICLE_NUMBER, name, re.I)}
    divided = {number[: dot.start()] for number in known for dot in re.finditer(r"\.", number)}
    for text in _printed(context):
        dangling = [found for found in prose.own_articles(text) if not _exists(_plain(found[1]), known, divided)]
        for offset, number in dangling[:_MOST_IN_ONE_TEXT]:
            message = Message("wording.dangling_reference", number=number)
            yield Diagnostic("dangling_reference", message, text.place_at(offset))


def _plain(number: str) -> str:
    return re.sub(r"[\s-]", "", number).lower()


def _exists(number: str, known: set[str], divided: set[str]) -> bool:
    """4 exists where 4.3 does; 12.2 is a paragraph of 12, unless 12 is divided into articles of its own."""
    whole = number.rpartition(".")[0]
    return number in known or number in divided or (whole in known and whole not in divided)


def _printed(context: AnalysisContext) -> Iterator[Text]:
    document = context.document
    texts: list[object] = [text for spec in context.specs.values() for _, text in clause_texts(spec)]
    texts += [document.get("summary"), *document.section("glossary").values()]
    for reading in document.section("readings").values():
        texts += [reading["title"], reading.get("text"), *reading["options"].values()]
    for table in document.section("tables").values():
        texts += [table["title"], *table.section("notes").values()]
    return (text for text in texts if isinstance(text, Text))
