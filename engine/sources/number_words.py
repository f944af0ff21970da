"""Numbers as each language spells them."""

import re
from dataclasses import dataclass
from functools import cache

_IT_ONES = "zero uno due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici"
_IT_TENS = "vent trent quarant cinquant sessant settant ottant novant"
_IT_ORDINALS = "prim second terz quart quint sest settim ottav non decim"
_EN_ONES = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"
_EN_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_EN_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"


@dataclass(frozen=True)
class NumberWords:
    pieces: dict[str, int]  # what cardinals are put together from
    ordinals: dict[str, int]
    ordinal_ending: str
    implied: dict[str, int]  # words that may stand for a figure
    scales: str  # the words that multiply the figure before them, when written apart from it
    joint: str  # what may come between a scale and the rest of its number
    units: dict[str, str]  # the first whose pattern follows a figure is its unit; the group is how it is written

    def cardinal(self, word: str) -> int | None:
        pieces = _pattern(tuple(self.pieces)).findall(word)
        if not pieces or "".join(pieces) != word.replace("-", ""):
            return None
        total = group = 0
        for value in (self.pieces[piece] for piece in pieces):
            if value >= 1000:
                total, group = total + (group or 1) * value, 0
            else:
                group = (group or 1) * value if value == 100 else group + value
        return total + group

    def in_several_words(self) -> re.Pattern[str]:
        """ "Five hundred and ten", "due milioni" and "1,5 milioni"."""
        small = "|".join(sorted((word for word in self.pieces if not re.fullmatch(self.scales, word)), key=len)[::-1])
        spelt, scales = rf"(?:(?:{small})-?){{1,6}}\b", rf"(?: (?:{self.scales})\b){{1,2}}"
        rest = rf"(?:{self.joint}{spelt}{scales}){{0,3}}(?:{self.joint}{spelt})?"
        return re.compile(rf"(?i)(?<![\w.,])(?:(\d{{1,3}}(?:[.,]\d{{1,2}})?)({scales})|{spelt}{scales}{rest})")

    def ordinal(self, word: str) -> int | None:
        if word in self.ordinals:
            return self.ordinals[word]
        stem = re.sub(self.ordinal_ending, "", word)
        endings = ("", "i", "e", "o", "y") if stem != word else ()
        return next((value for ending in endings if (value := self.cardinal(stem + ending)) and value > 10), None)


@cache
def _pattern(pieces: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(sorted(pieces, key=len, reverse=True)))


def _counted(words: str, first: int, step: int = 1, endings: tuple[str, ...] = ("",)) -> dict[str, int]:
    return {word + ending: first + step * index for index, word in enumerate(words.split()) for ending in endings}


NUMBER_WORDS = {
    "it": NumberWords(
        _counted(f"{_IT_ONES} diciassette diciotto diciannove", 0)
        | _counted(_IT_TENS, 20, 10, ("", "a"))
        | {"venti": 20, "un": 1, "una": 1, "tré": 3, "cento": 100, "mille": 1000, "mila": 1000}
        | {"milione": 10**6, "milioni": 10**6}
        | {"centott": 108, "centotto": 108, "centottanta": 180},
        _counted(_IT_ORDINALS, 1, endings=("o", "a", "i")),
        r"esim[oaie]$",
        {"metà": 50, "doppio": 2, "doppia": 2, "raddoppiata": 2, "triplo": 3, "tripla": 3, "triplicata": 3}
        | {"successivo": 1, "successiva": 1, "mezzogiorno": 12, "mezzanotte": 24},
        "mila|milion[ei]",
        " e ",
        {
            "%": "(%)|per ?cento",
            "ore": "(or[ae])",
            "giorni lavorativi": "(giorn[oi] (?:lavorativ|ferial)[oie])"
            "|giorn[oi](?=[^.;]{0,120}esclus[oi] (?:il )?sabat)",
            "giorni": "(giorn[oi]|gg)",
            "settimane": "(settiman[ae])",
            "mesi": "(mes[ei])",
            "anni": "(ann[oi])",
            "mm": "(mm|millimetri)",
            "cm": "(cm|centimetri)",
            "km": "(km(?:/h)?|chilometri)",
        },
    ),
    "en": NumberWords(
        _counted(f"{_EN_ONES} seventeen eighteen nineteen", 0)
        | _counted(_EN_TENS, 20, 10)
        | {"hundred": 100, "thousand": 1000, "million": 10**6},
        _counted(_EN_ORDINALS, 1, endings=("", "s")) | {"quarter": 4, "quarters": 4},
        r"(?:ie)?th$",
        {"half": 50, "double": 2, "twice": 2, "next": 1, "noon": 12, "midnight": 24},
        "hundred|thousand|million",
        " (?:and )?",
        {
            "%": "(%)|per ?cent",
            "hours": "(hours?)",
            "working days": "((?:working|business) days?)|days?(?=[^.;]{0,120}(?:excluding|except) Saturday)",
            "days": "(days?)",
            "weeks": "(weeks?)",
            "months": "(months?)",
            "years": "(years?)",
            "mm": "(mm|millimet(?:re|er)s)",
            "cm": "(cm|centimet(?:re|er)s)",
            "km": "(km(?:/h)?|kilomet(?:re|er)s)",
        },
    ),
}
