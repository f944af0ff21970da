"""A summary's figures, for people."""

from decimal import ROUND_HALF_UP, Decimal

from engine.word.display import vocabulary


def written(figure: str | int | Decimal, language: str, signed: bool = False) -> str:
    """With the language's marks: 2.900,00, or +2.900,00 if `signed`."""
    value, marks = Decimal(figure), vocabulary(language)
    digits = f"{value.copy_abs():,f}".translate(str.maketrans(",.", marks["thousands_mark"] + marks["decimal_mark"]))
    return ("−" if value < 0 else "+" if signed and value else "") + digits


def growth(counted: dict[str, str], language: str) -> str:
    """The difference as a share of what was before; empty where that was nothing."""
    if not (before := Decimal(counted["before"])):
        return ""
    share = (Decimal(counted["difference"]) * 100 / before).quantize(Decimal("0.01"), ROUND_HALF_UP)
    return f"{written(share, language, signed=True)}%"
