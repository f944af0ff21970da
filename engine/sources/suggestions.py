"""The passages whose words are most like a clause's. They are offered to a person, and never taken as its source."""

import math
import re
from collections import Counter, defaultdict

from engine.model.figures import plain_text
from engine.sources.citations import Cited
from engine.sources.original import Original
from engine.sources.passages import Passage

_STEM = 6  # letters: enough to join "assicurato" and "assicurazione"
_SAME_ARTICLE = 2.0
_MOST = 3
_SATURATION, _LENGTH_WEIGHT = 1.2, 0.6  # Okapi BM25's k1 and b


class Suggester:
    def __init__(self, original: Original) -> None:
        self._postings: defaultdict[str, list[tuple[Passage, float]]] = defaultdict(list)
        counted, heading = [], ""
        for block in original.blocks:
            if not block.is_heading:
                counted.append((block, Counter(_stems(f"{heading} {block.text}"))))
            heading = block.text if block.is_heading else ""
        average = sum(counts.total() for _, counts in counted) / (len(counted) or 1) or 1
        for passage, counts in counted:
            damping = _SATURATION * (1 - _LENGTH_WEIGHT + _LENGTH_WEIGHT * counts.total() / average)
            for stem, count in counts.items():
                self._postings[stem].append((passage, count / (count + damping)))
        self._count = len(counted)

    def likely(self, item: Cited, figures: list[str]) -> list[Passage]:
        scores: defaultdict[Passage, float] = defaultdict(float)
        for stem in dict.fromkeys(_stems(" ".join([item.title, item.wording, *figures]))):
            postings = self._postings.get(stem, [])
            for passage, weight in postings:
                scores[passage] += weight * math.log(1 + self._count / len(postings))
        number, title = _article_number(item.article), plain_text(item.title)
        for passage in scores:
            opens_with_term = item.kind == "term" and plain_text(passage.text[:80]).startswith(title)
            if opens_with_term or (number and number == _article_number(passage.section)):
                scores[passage] *= _SAME_ARTICLE
        best = sorted(scores, key=lambda passage: (-scores[passage], passage.start))[:_MOST]
        return [passage for passage in best if scores[passage] * 2 >= scores[best[0]]]


def _stems(text: str) -> list[str]:
    return [word[:_STEM].rstrip("aeio") for word in plain_text(text).split() if len(word) > 3 or word.isdigit()]


def _article_number(name: str) -> str:
    found = re.search(r"(?<![(\d])\d+(?:\.\d+)*", name)
    return found[0] if found else ""
