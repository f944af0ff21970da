"""The words of the sentences, from ui_templates/sentences, and the little grammar that proposed wording needs."""

import re
from functools import cache
from typing import Any

from engine.editing.outline import read_plain
from engine.model import data
from engine.word.display import in_sentence


@cache
def sentence_words(language: str) -> Any:
    return read_plain((data.TEMPLATES / "sentences" / f"{language}.yaml").read_text(encoding="utf-8"))


def with_article(label: str, language: str) -> str:
    text = in_sentence(label)
    rules = sentence_words(language)["articles"]
    return next((article for pattern, article in rules if re.match(pattern, text, re.I)), "") + text


def smoothed(text: str, language: str) -> str:
    """With prepositions joined to their articles, and no space before punctuation."""
    for apart, joined in sentence_words(language)["contractions"].items():
        text = re.sub(rf"(?<![\w'’]){apart}", joined, text)
    return re.sub(r"\( ", "(", re.sub(r" ([,;.)])", r"\1", " ".join(text.split())))
