"""Finds the figures and the cited articles in running text."""

import re
from collections.abc import Iterator
from functools import cache

from engine.analyse.idioms import IDIOMS, Idiom

_PLACEHOLDER = re.compile(r"\{\{[^{}]*\}\}")
_FILLER = "\ufffc"  # stands for each character of a placeholder, so that offsets still hold
ARTICLE_NUMBER = r"\d{1,6}(?:\.\d{1,3}){0,4}(?:[ -]?(?:bis|ter|quater|quinquies|sexies)\b)?"
_LOOK_AROUND = 80


class Prose:
    def __init__(self, idiom: Idiom) -> None:
        def compiled(pattern: str) -> re.Pattern[str]:
            return re.compile(pattern.replace(" ?", r"\s?").replace("[ -]", r"[\s-]").replace(" ", r"\s+"), re.I)

        self.idiom = idiom
        unit = rf" ?(?:[%‰€]|°[CF]|(?:{idiom.unit})\b)"
        joint = rf"(?:, | ?[-–] ?| (?:{idiom.conjunction}) )"
        bare = rf"(?![.,]?\d|{unit})"
        numbers = rf"{ARTICLE_NUMBER}(?:{joint}{ARTICLE_NUMBER}{bare}){{0,20}}"
        which = rf"(?:{ARTICLE_NUMBER}|[a-z]\b)\)?(?:{joint}\d+{bare})?"
        subdivisions = rf"(?:,? (?:\w+ comma|(?:{idiom.subdivision})(?: ?{which})?)){{0,4}}"
        law_date = rf"(?:del )?\d{{1,2}}°? (?:{idiom.months}) \d{{4}}"
        law_number = r"(?:n[.°o] ?)?\d+(?:/\w+){0,2}(?: del \d{4})?"
        law = rf"(?<!\w)(?:{idiom.law})(?!\w)(?: \(\w+\))?(?:,? ?(?:{law_date}|{law_number}{bare})){{0,2}}"
        self._citation = compiled(rf"\b(?:{idiom.article}) ?({numbers}){subdivisions}")
        self._law = compiled(law)
        self._law_after = compiled(rf",? (?:{idiom.of})?{law}")
        self._law_before = compiled(rf"{law}[,:]? \(?(?:all['’]|agli )?\Z")
        self._numbered = compiled(rf"\b(?:{idiom.numbered}) ?{numbers}{bare}")
        postcode = rf"\d{{5}}{bare}(?= (?-i:[A-Z]))"
        dialled = rf"(?:\+\d|00?\d|80[03][ .-]?\d)(?:[ ./-]?\d){{5,13}}(?![\d,]*{unit})"
        self._contact = compiled(
            rf"(?<![\w.,])(?:(?:{idiom.address})(?:/?[a-z]\b|/\d+)?{bare}|{postcode}|(?!\d\d?[./-]\d\d?[./-]\d{{4}}\b){dialled}"
            rf"|(?:{idiom.contact})(?: al)?(?: n[.°]| numero)?:? ?\+?\d(?:[ ./-]?\d){{1,15}}{bare}"
            r"|[\w.+-]{1,64}@[\w.-]+|(?:https?://|www\.)\S+)"
        )
        self._digits = compiled(rf"(?<![\w.,/])\d+(?:[.,:/]\d+)*({unit})?(?:°(?: (?:{idiom.months}))?)?")
        self._in_words = compiled(
            rf"\b(?:(?:{idiom.number})(?:['’]| )(?:{idiom.unit})|{idiom.phrases}"
            rf"|(?:{idiom.before_figure}) (?:{idiom.number}))\b"
        )

    def figures(self, written: str) -> Iterator[tuple[int, str]]:
        """Each figure, with its offset. The number of a law, article, table, model, street or telephone is none."""
        text = self.without_citations(without_placeholders(written))
        for found in self._digits.finditer(text):
            if found[1] or not _is_name(text, found):
                yield found.start(), " ".join(found[0].split())
        for found in self._in_words.finditer(text):
            yield found.start(), " ".join(found[0].split())

    def without_citations(self, text: str) -> str:
        for pattern in (self._contact, self._citation, self._law, self._numbered):
            text = pattern.sub(_blank, text)
        return text

    def own_articles(self, written: str) -> Iterator[tuple[int, str]]:
        """The number of each article that is cited without naming a law, with its offset."""
        text = without_placeholders(written)
        for found in self._citation.finditer(text):
            before = text[max(0, found.start() - _LOOK_AROUND) : found.start()]
            if not (self._law_after.match(text, found.end()) or self._law_before.search(before)):
                for number in re.finditer(ARTICLE_NUMBER, found[1], re.I):
                    yield found.start(1) + number.start(), number[0]


@cache
def prose_of(language: str) -> Prose:
    return Prose(IDIOMS.get(language, IDIOMS["en"]))


def without_placeholders(text: str) -> str:
    return _PLACEHOLDER.sub(_blank, text)


def _blank(found: re.Match[str]) -> str:
    return _FILLER * len(found[0])


def _is_name(text: str, number: re.Match[str]) -> bool:
    """As in 9-SF, 4A, BBCH 71, COVID-19, «Linea 2», or the 1) that starts an item of a list."""
    before, after = text[max(0, number.start() - _LOOK_AROUND) : number.start()], text[number.end() :][:_LOOK_AROUND]
    return bool(
        re.match(r"-?[A-Z]", after)
        or re.search(r"\b(?!EUR\b)[A-Z]{2,}[ -]\Z|[^\W\d]-\Z", before)
        or (re.search(r"«[^»]*\Z", before) and re.match(r"[^«]*»", after))
        or (re.search(r"(\A|\n|[:;] )(- )?\(?\Z", before) and re.match(r"[.)] ", after))
    )
