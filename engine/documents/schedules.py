"""What follows the articles: the open readings and, for a reviewer, the assumptions and the groups."""

from collections.abc import Iterable, Iterator

from engine import Rulebook
from engine.documents.grids import sized
from engine.documents.model import Block, Bullets, Heading, Panel, Span, anchor, cell, line, paragraph
from engine.documents.templates import words_in
from engine.documents.text import capitalised
from engine.model.clauses import Clause
from engine.model.expressions import Constant, walk
from engine.word.display import in_sentence


def readings(rulebook: Rulebook, clauses: Iterable[Clause], with_alternatives: bool) -> Iterator[Block]:
    words = words_in(rulebook.contract.language)["readings"]
    articles: dict[str, set[str]] = {}
    for clause in clauses:
        for name in clause.readings:
            articles.setdefault(name, set()).add(clause.article)
    if articles:
        yield Heading(1, words["title"], anchor("part", "readings"))
        yield paragraph(words["introduction"])
    for name, reading in rulebook.contract.readings.items():
        if name in articles:
            cited = [article for article in rulebook.contract.articles if article in articles[name]]
            links = [piece for a in cited for piece in (Span(in_sentence(a), target=anchor("article", a)), ", ")]
            options = [
                line(Span(f"{words['chosen' if option == reading.chosen else 'other']} ", "strong"), text.strip())
                for option, text in reading.options.items()
                if option == reading.chosen or with_alternatives
            ]
            question = paragraph(reading.text.strip(), *([" (", *links[:-1], ")"] if links else []))
            body = [Bullets(tuple(options))] if len(options) > 1 else [paragraph(*options[0])]
            yield Panel("rule", reading.title, (question, *body), anchor=anchor("reading", name))


def defaults(rulebook: Rulebook) -> Iterator[Block]:
    words = words_in(rulebook.contract.language)["review"]
    rows = [
        [cell(fact.thing.label), cell(fact.label), cell(capitalised(rulebook.program.phraser.sentence(fact.default)))]
        for fact in rulebook.contract.facts
        if fact.default
    ]
    if rows:
        yield Heading(1, words["defaults"], anchor("part", "defaults"))
        yield paragraph(words["defaults_introduction"])
        yield sized("", [[cell(label, header=True) for label in words["defaults_columns"]]], rows)


def groups(rulebook: Rulebook, clauses: Iterable[Clause]) -> Iterator[Block]:
    """The generated sentences call a long group by its name, so its members are spelt out once."""
    formulas = [f for c in clauses for f in (*c.conditions, *(g for r in c.rules for g in (*r.conditions, r.formula)))]
    used = {node.group for formula in formulas for node in walk(formula) if isinstance(node, Constant)}
    if listed := [group for group in rulebook.contract.groups.values() if group.name in used]:
        yield Heading(1, words_in(rulebook.contract.language)["review"]["groups"], anchor("part", "groups"))
    for group in listed:
        yield paragraph(Span(f"{group.label}: ", "strong"), f"{rulebook.program.display.part(group)}.")
