"""What a passage says of bounds: "more than 30%", "until the harvest", "two years or more"."""

import re
from typing import NamedTuple

from engine.analyse.wording.passages import Passage, Word
from engine.model.clauses import Clause
from engine.model.types import DATE, DAY_OF_YEAR

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<"}


class Claim(NamedTuple):
    """`sign` has the bound on its right, and ignores any denial."""

    passage: Passage
    sign: str
    start: int
    end: int
    subject: list[Word]  # the words that can name what is bounded
    bound: list[Word]
    parameter: str  # that is the bound, if one is
    is_denied: bool
    is_demand: bool  # its sentence says what must be

    @property
    def words(self) -> str:
        return self.passage.quoted(self.start, self.end)


def claims(passage: Passage, clause: Clause) -> list[Claim]:
    phrases, said = passage.phrases, []
    found = _phrases_before_a_bound(passage, clause)
    for position, (match, sign) in enumerate(found):
        opening = passage.sentence(match.start())[0]
        previous = found[position - 1][0].end() if position else 0
        following = found[position + 1][0].start() if position + 1 < len(found) else len(passage.plain)
        subject = passage.between(max(opening, previous), match.start())
        bound = passage.between(match.end(), min(passage.pause(match.end()), following))
        if passage.find(phrases.prevailing, *match.span()) and not passage.find(
            phrases.over, match.end(), match.end() + 8
        ):
            subject, bound = subject + bound, []
        is_denied = passage.follows(phrases.denial, match.start(), 2)
        is_demand = bool(passage.find(phrases.requirement, opening, match.start()))
        said.append(Claim(passage, sign, *match.span(), subject, bound, _figure(bound, clause), is_denied, is_demand))
    for sign, pattern in phrases.after_bound.items():
        for match in passage.find(pattern):
            last = passage.between(0, match.start())[-2:]  # what the figure counts may follow it
            bound = [word for word in last if word.placeholder in clause.parameters][-1:] or last[-1:]
            said = [claim for claim in said if claim.bound[:1] != bound and claim.start not in range(*match.span())]
            said.append(Claim(passage, sign, *match.span(), [], bound, _figure(bound, clause), False, False))
    return said


def _phrases_before_a_bound(passage: Passage, clause: Clause) -> list[tuple[re.Match[str], str]]:
    phrases, parameters = passage.phrases, clause.parameters.values()
    found = [(match, sign) for sign, pattern in phrases.before_bound.items() for match in passage.find(pattern)]
    found += [(match, ">") for match in passage.find(phrases.prevailing)]
    days = [parameter.name for parameter in parameters if parameter.type in (DATE, DAY_OF_YEAR)]
    lengths = [parameter.name for parameter in parameters if parameter.type.is_numeric]
    for sign, words, names in (
        *((*pair, days) for pair in phrases.before_day.items()),
        ("<=", phrases.within, lengths),
    ):
        before = rf"(?:{words})(?=\W{{1,3}}\{{\{{\s*(?:{'|'.join(names).lower()})\b)"
        found += [(match, sign) for match in passage.find(before)] if names else []
    outermost = [pair for pair in found if not any(_holds(other, pair[0]) for other, _ in found)]
    return sorted(outermost, key=lambda pair: pair[0].start())


def _holds(outer: re.Match[str], inner: re.Match[str]) -> bool:
    return outer.start() <= inner.start() and inner.end() <= outer.end() and outer.span() != inner.span()


def _figure(bound: list[Word], clause: Clause) -> str:
    """One word may come before it, unless it is a duration."""
    for position, word in enumerate(bound[:2]):
        if parameter := clause.parameters.get(word.placeholder):
            return "" if position and parameter.type.is_duration else parameter.name
    return ""
