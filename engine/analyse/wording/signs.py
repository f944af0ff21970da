"""Something that the text takes away and the formula adds, or the reverse."""

from collections import defaultdict
from collections.abc import Iterator

from engine.analyse.wording.passages import Word
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.diagnostics import Place
from engine.model.expressions import Call, Constant, Expression, Read, parts

_WORDS_TO_A_NAME = 3


def sign_mismatches(statement: Statement) -> Iterator[Mismatch]:
    text, phrases = statement.text, statement.text.phrases
    said = [
        (found, sign) for pattern, sign in ((phrases.less, "-"), (phrases.plus, "+")) for found in text.find(pattern)
    ]
    uses: dict[str, dict[str, Place]] = defaultdict(dict)
    names: dict[str, set[str]] = {}
    for formula, place in statement.formulas if said else ():
        for operand, sign in _operands(formula):
            name = operand.field.name if isinstance(operand, Read) else operand.parameter
            uses[name][sign] = place
            names[name] = set(statement.lexicon.language.stems(name)) if isinstance(operand, Read) else set()
    spoken: dict[str, dict[str, str]] = defaultdict(dict)
    for found, sign in said:
        words = text.between(found.end(), text.pause(found.end()))[:_WORDS_TO_A_NAME]
        if not text.follows(phrases.denial, found.start(), 1) and (name := _named_by(words, names)):
            spoken[name][sign] = text.quoted(*found.span())
    for name, signs in spoken.items():
        if signs.keys().isdisjoint(uses[name]):
            (use, place), phrase = next(iter(uses[name].items())), next(iter(signs.values()))
            yield statement.mismatch("sign_differs", "bound_differs", place, (name,), words=phrase, term=name, use=use)


def _named_by(words: list[Word], names: dict[str, set[str]]) -> str:
    """The one operand that these words fit best."""
    stems = {word.stem for word in words}
    fits = {name: len(own & stems) / len(own) for name, own in names.items() if own & stems}
    fits |= {word.placeholder: 2 for word in words[:1] if word.placeholder in names}
    best = [name for name, fit in fits.items() if fit == max(fits.values())]
    return best[0] if len(best) == 1 else ""


def _operands(node: Expression, sign: str = "") -> Iterator[tuple[Read | Constant, str]]:
    """Each fact, value and parameter of a sum or difference, with the sign that is written before it."""
    match node:
        case Read() | Constant() if sign and (isinstance(node, Read) or node.parameter):
            yield node, sign
        case Call("+" | "-", (first, second)):
            yield from _operands(first, "+")
            yield from _operands(second, node.operation)
        case _:
            for part in parts(node):
                yield from _operands(part)
