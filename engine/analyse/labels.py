"""Tables, groups and defaults against what their own labels say."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.analyse.naming import named
from engine.analyse.table_shapes import cells_of
from engine.analyse.wording.lexicon import Lexicon, Term
from engine.analyse.wording.passages import Passage
from engine.model.diagnostics import Diagnostic
from engine.model.expressions import Constant
from engine.model.messages import Message, Named
from engine.model.tables import Table
from engine.model.things import Fact, Group
from engine.model.types import BOOLEAN, NUMBER


def label_mismatches(context: AnalysisContext, lexicon: Lexicon) -> Iterator[Diagnostic]:
    contract = context.contract
    for table in contract.tables.values():
        yield from _multiples(table, lexicon)
    for group in contract.groups.values():
        yield from _members_against_label(group, lexicon)
    for fact in contract.facts:
        yield from _contrary_default(fact, lexicon)


def _multiples(table: Table, lexicon: Lexicon) -> Iterator[Diagnostic]:
    """The row "triple" of a table of factors gives 3."""
    if table.is_large or table.type != NUMBER or len(table.axes) != 1:
        return
    language = lexicon.language
    factors = {language.stems(word): times for times, word in enumerate(language.phrases.multiples.split(), 1)}
    cells = [(cell, factors.get(language.stems(cell.keys[0]))) for cell in cells_of(table)]
    if sum(1 + (cell.figure == times) for cell, times in cells if times) > 1:
        for cell, times in cells:
            if times and cell.figure != times:
                message = Message("wording.unlike_key", table=named(table), key=cell.keys[0], times=times)
                yield Diagnostic("figure_belies_name", message, cell.place, "warning")


def _members_against_label(group: Group, lexicon: Lexicon) -> Iterator[Diagnostic]:
    """A label that is only a list of options or groups, such as "apples and pears", holds each and no other."""
    label = Passage(group.label, lexicon.language)
    if label.find(f"{label.phrases.denial}|{label.phrases.exception}"):
        return
    mentions = list(lexicon.others_in(label, lexicon.groups[group.name]))
    words = {word for mention in mentions for word in label.between(mention.start, mention.end)}
    is_a_list = len(words) == len(label.words) and len(mentions) > 1
    for terms in [mention.terms for mention in mentions] if is_a_list else _kinds_of(group, label, lexicon):
        if not any(term.options <= set(group.members) for term in terms):
            term = Named(terms[0].name, terms[0].label)
            message = Message("wording.missing_member", group=Named(group.name, group.label), term=term)
            yield Diagnostic("wording_not_in_logic", message, group.place, "warning")
    listed = {option for mention in mentions for term in mention.terms for option in term.options}
    kinds = tuple(f"{option}_" for option in listed)  # a kind of something goes by that thing's name
    for member in (m for m in group.members if is_a_list and m not in listed and not m.startswith(kinds)):
        term = Named(member, lexicon.options[group.choice, member].label)
        message = Message("wording.unlisted_member", group=Named(group.name, group.label), term=term)
        yield Diagnostic("logic_not_in_wording", message, group.place, "warning")


def _kinds_of(group: Group, label: Passage, lexicon: Lexicon) -> list[tuple[Term, ...]]:
    """The options that begin with a label of one word, as "sweet maize" does in Italian, where its members all do."""
    options = (
        [term for term in lexicon.options.values() if term.choice == group.choice] if len(label.words) == 1 else []
    )
    kinds = [term for term in options if lexicon.language.stems(term.name)[:1] == (label.words[0].stem,)]
    return [(term,) for term in kinds] if {term.name for term in kinds} >= set(group.members) else []


def _contrary_default(fact: Fact, lexicon: Lexicon) -> Iterator[Diagnostic]:
    """A yes by default, where every sentence of the assumption denies the fact; or a no, where none denies anything."""
    if fact.type != BOOLEAN or not isinstance(fact.default, Constant) or not fact.assumption:
        return
    said, label = (Passage(words, lexicon.language) for words in (fact.assumption, fact.label))
    phrases = said.phrases
    negative = f"{phrases.denial}|{phrases.exception}|{phrases.absence}"
    assumed = said.find(phrases.assumed)
    start = assumed[-1].end() if assumed else 0
    is_denied = bool(said.find(phrases.plain_denial, start, said.pause(start)))
    shares_words = any(map(said.has, label.stems))
    is_contrary = is_denied if fact.default.value else bool(assumed) and not said.find(negative)
    if is_contrary and shares_words and not label.find(negative):
        message = Message("wording.contrary_default", fact=named(fact))
        yield Diagnostic("denial_differs", message, fact.place, "warning")
