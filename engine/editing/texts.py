"""A clause's wording as people read and type it: figures in their places, and [Labels] for what it refers to."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Any

from engine.analyse.prose import prose_of
from engine.editing.figures import Unreadable, read_parameter
from engine.editing.sentences.words import sentence_words
from engine.model.clauses import Parameter, Part, Wording
from engine.model.contract import Contract
from engine.model.figures import as_written, read_figure
from engine.model.types import INVALID, Type
from engine.word.display import Display, vocabulary

_PLACEHOLDER = re.compile(r"(\{\{[^{}]*\}\})")
_REFERENCE = re.compile(r"""article\(\s*["']?(.*?)["']?\s*\)""")
_NUMBER = r"\d{1,2}:\d\d|\d{1,2}/\d{1,2}/\d{4}|\d+/\d+|\d+(?:[.,]\d+)*"


def parameter(name: str, written: str, contract: Contract) -> Parameter:
    try:
        value, found = read_figure(written)
    except ValueError:
        value, found = written, INVALID
    return Parameter(name, value, found, written, contract.request.place)


def placeholders_in(template: str) -> set[str]:
    return {found[2:-2].strip() for found in _PLACEHOLDER.findall(template)}


@dataclass
class _Token:
    text: str
    placeholder: str = ""
    figure: str = ""  # as a parameter would have it


class Texts:
    def __init__(self, contract: Contract) -> None:
        self._contract, self._display, self._language = contract, Display(contract), contract.language
        # What a text can refer to, by what is typed for it.
        self.references = {
            **{f"[{name}]": f'{{{{ article("{name}") }}}}' for name in contract.articles if '"' not in name},
            **{f"[{table.title}]": f"{{{{ {name} }}}}" for name, table in contract.tables.items()},
            **{f"[{group.label}]": f"{{{{ {name} }}}}" for name, group in contract.groups.items()},
        }

    def shown(self, template: str, figures: Mapping[str, str]) -> str:
        return "".join(token.text for token in self._tokens(template, figures))

    def absorbed(
        self, typed: str, template: str, figures: Mapping[str, str], name_for: Callable[[Type, set[str]], str]
    ) -> tuple[str, dict[str, str]]:
        """What was typed over `template`, as a template with its figures.

        A figure typed over a parameter changes it; one that says what a parameter says is that parameter;
        any other is a parameter of its own.
        """
        old, figures = self._tokens(template, figures), dict(figures)
        new = list(self._scanned(typed, old))
        matcher = SequenceMatcher(None, [t.text for t in old], [t.text for t in new], autojunk=False)
        for start, at, size in matcher.get_matching_blocks():
            for before, after in zip(old[start : start + size], new[at : at + size], strict=True):
                after.placeholder = before.placeholder or after.placeholder
        placed = {name for token in new for name in placeholders_in(token.placeholder or token.text)}
        typed_over = [name for token in old for name in placeholders_in(token.placeholder) if name in figures]
        absent = [name for name in dict.fromkeys([*typed_over, *figures]) if name not in placed]
        loose = [token for token in new if token.figure and not token.placeholder]

        def meaning(written: str) -> tuple[Any, Type]:
            found = parameter("", written, self._contract)
            return found.value, found.type

        def place(token: _Token, name: str) -> None:
            token.placeholder, figures[name] = f"{{{{ {name} }}}}", figures.get(name, token.figure)
            absent[:] = [other for other in absent if other != name]

        for token in loose:
            if name := next((name for name in absent if meaning(figures[name]) == meaning(token.figure)), ""):
                place(token, name)
        for kind in {meaning(token.figure)[1] for token in loose}:
            tokens = [token for token in loose if not token.placeholder and meaning(token.figure)[1] == kind]
            names = [name for name in absent if name in typed_over and meaning(figures[name])[1] == kind]
            for token, name in zip(tokens, names, strict=True) if len(tokens) == len(names) else ():
                figures[name] = token.figure
                place(token, name)
        for token in (token for token in loose if not token.placeholder):
            same = (name for name, written in figures.items() if meaning(written) == meaning(token.figure))
            place(token, next(same, "") or name_for(meaning(token.figure)[1], set(figures)))
        return "".join(token.placeholder or token.text for token in new), figures

    def _tokens(self, template: str, figures: Mapping[str, str]) -> list[_Token]:
        written = _PLACEHOLDER.split(template)
        parts = (self._part(text, figures) if at % 2 else text for at, text in enumerate(written))
        pieces = self._display.pieces(Wording(tuple(parts), self._contract.request.place))
        return [
            token
            for at, piece in enumerate(pieces)
            for token in ([_Token(piece, written[at])] if at % 2 else _words(piece))
        ]

    def _part(self, placeholder: str, figures: Mapping[str, str]) -> Part:
        name, contract = " ".join(placeholder[2:-2].split()), self._contract
        if name in figures:
            return parameter(name, figures[name], contract)
        if cited := _REFERENCE.fullmatch(name):
            return f"[{contract.clauses[cited[1]].article or cited[1] if cited[1] in contract.clauses else cited[1]}]"
        if name in contract.groups:
            return f"[{contract.groups[name].label}]"
        return f"[{contract.tables[name].title}]" if name in contract.tables else placeholder

    def _scanned(self, typed: str, old: list[_Token]) -> Iterator[_Token]:
        known = [token.text for token in old if token.placeholder]
        # A count keeps its unit in the words after it, as in "5 years" of age.
        counted = {
            after.text for one, after in zip(old, old[2:], strict=False) if one.placeholder and one.text.isdigit()
        }
        spans: dict[int, _Token] = {}
        for text in sorted({*known, *(label for label in self.references if label in typed)} - {""}, key=len):
            for found in re.finditer(rf"(?<!\w)(?<!\d[.,]){re.escape(text)}(?![\w%]|[.,]\d)", typed):
                spans[found.start()] = _Token(text, self.references.get(text, ""))
        spans |= {found.start(): _Token(found[0]) for found in _PLACEHOLDER.finditer(typed)}
        for offset, _ in prose_of(self._language).figures(typed):
            start = offset - len(sign[0]) if (sign := re.search(r"(€|\beuro) ?\Z", typed[:offset])) else offset
            count = re.match(r"(\d+) (\w+)", typed[start:])
            token = self._figure(count[1] if count and count[2] in counted else typed[start:])
            if token and len(token.text) >= len(spans.get(start, token).text):
                spans[start] = token
        position = 0
        for start, token in sorted(spans.items()):
            if start >= position:
                yield from (*_words(typed[position:start]), token)
                position = start + len(token.text)
        yield from _words(typed[position:])

    def _figure(self, text: str) -> _Token | None:
        """The figure that `text` starts with, with as much of a unit as is known."""
        words, idiom = vocabulary(self._language), prose_of(self._language).idiom
        percent = sentence_words(self._language)["wording"]["percent"]
        declared = {one.type.unit_text for one in (*self._contract.facts, *self._contract.values) if one.type.unit}
        units = [*(name for names in words["units"].values() for name in names), *percent, *declared, "%", "€"]
        unit = "|".join(map(re.escape, sorted(units, key=len, reverse=True)))
        day = rf"°? (?:{'|'.join(words['months'])})(?: \d{{4}})?"
        pattern = rf"(€ ?|euro )?({_NUMBER}|{'|'.join(idiom.small_numbers)})(?:({day})| ?((?:{unit})(?:/\w+)?))?(?!\w)"
        if not (found := re.match(pattern, text, re.I)):
            return None
        number = found[2].lower()
        if number in idiom.small_numbers:
            number = str(idiom.small_numbers.index(number))
        elif re.fullmatch(rf"\d{{1,3}}(\{words['thousands_mark']}\d{{3}})+", number):
            number = number.replace(words["thousands_mark"], "")
        named = "€" if found[1] else "%" if (found[4] or "").lower() in percent else found[4] or ""
        try:
            figure = read_parameter(f"{number}{found[3] or ' ' + named}", "", self._language)
        except Unreadable:
            return None
        return _Token(found[0], figure=as_written(figure))


def _words(text: str) -> list[_Token]:
    return [_Token(word) for word in re.findall(r"\w+|\W", text)]
