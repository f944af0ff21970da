"""Logic that is one step from its wording: a misspelt text, half of a pair of options, or another option's figure."""

from collections.abc import Iterator

from rapidfuzz.fuzz import partial_ratio

from engine.analyse.naming import named
from engine.analyse.wording.shapes import operation_of
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.expressions import Constant, parts
from engine.model.figures import plain_text

_ALIKE = 65  # of a hundred: two letters exchanged in a word of five


def near_misses(statement: Statement) -> Iterator[Mismatch]:
    yield from _misspelt_texts(statement)
    yield from _half_pairs(statement)
    yield from _figures_of_other_options(statement)


def _misspelt_texts(statement: Statement) -> Iterator[Mismatch]:
    wording = plain_text(f"{statement.title.text} {statement.text.text} {statement.message.text}")
    for test in (test for test in statement.tests if operation_of(test.node) == "same_text"):
        for side in parts(test.node):
            if isinstance(side, Constant) and side.type.kind == "text" and not side.parameter:
                wanted = plain_text(side.value)
                if len(wanted) > 4 and _ALIKE <= partial_ratio(wanted, wording) < 100:
                    yield statement.mismatch(
                        "logic_not_in_wording", "text_misspelt", test.place, (side.value,), term=side.value
                    )


def _half_pairs(statement: Statement) -> Iterator[Mismatch]:
    """The text opens with "for fire and theft", which is a group's label, and the conditions choose fire alone."""
    text = statement.text
    chosen = {term for test in statement.tests if test.is_affirmed and test.role == "when" for term in test.terms}
    reached = {option for term in statement.terms for option in term.options}
    for mention in (m for m in statement.mentions if not m.is_partial and m.end <= text.sentence(0)[1]):
        for group in mention.terms if text.find(text.phrases.both, mention.start, mention.end) else ():
            is_narrowed = any(term.choice == group.choice and term.options < group.options for term in chosen)
            for option in sorted(group.options - reached)[:1] if is_narrowed else ():
                place, term = statement.place_in(text, mention.start), statement.lexicon.options[group.choice, option]
                yield statement.about_term("wording_not_in_logic", "option_only_in_text", place, term)


def _figures_of_other_options(statement: Statement) -> Iterator[Mismatch]:
    """The text names fire alone, and the logic reads the limit for theft, although there is one for fire."""
    lexicon = statement.lexicon
    passages = statement.text, statement.title, statement.message
    said = {term for one in passages for m in lexicon.mentions(one) if not m.is_partial for term in m.terms}
    options = {option for term in said for option in term.options}
    for field in statement.fields:
        own = lexicon.labelling(field)
        if not own or any(term.options & options for term in own):
            continue
        family = lexicon.language.stems(field.name)[:1]
        for sibling in lexicon.fields:
            is_sibling = sibling.type == field.type and lexicon.language.stems(sibling.name)[:1] == family
            if is_sibling and sibling not in statement.fields and said.intersection(lexicon.labelling(sibling)):
                place, names = statement.place_of(field), (field.name, sibling.name)
                yield statement.mismatch(
                    "source_differs", "other_source", place, names, read=named(field), said=named(sibling)
                )
                break
