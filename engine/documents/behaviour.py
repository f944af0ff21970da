"""What the engine does with a clause, in sentences made from its conditions and formulas, never from its wording."""

from collections.abc import Iterable, Iterator
from functools import reduce
from itertools import groupby

from engine import Rulebook
from engine.documents.formula_words import ReviewPhraser
from engine.documents.model import Block, Bullets, Line, Paragraph, Span, anchor, line
from engine.documents.templates import words_in
from engine.documents.text import capitalised
from engine.model.clauses import Clause, Rule
from engine.model.expressions import Constant, Expression, Fold, Logic, Share, Undecided, fields_read, walk
from engine.model.things import Thing, Value
from engine.model.types import BOOLEAN
from engine.word.display import in_sentence


def clause_behaviour(rulebook: Rulebook, clause: Clause) -> list[str]:
    """Whole sentences in the rulebook's language: one for each value set, finding made or finding waived."""
    words, speaker = words_in(rulebook.contract.language)["review"], _Speaker(rulebook)
    sentences = []
    for thing, same in groupby((r for r in clause.rules if not r.target.adjusted), lambda rule: rule.target.thing):
        first, *others = same
        sentences.append(words["sentence"].format(speaker.scope(thing, first.conditions), speaker.effect(first)))
        for rule in others:
            sentences.append(words["and_also" if rule.conditions else "and_then"].format(speaker.effect(rule)))
    sentences += [*speaker.definitions(clause), *speaker.orders(clause)]
    if not sentences:
        sentences.append(words["computes_nothing"])
        if clause.conditions and clause.thing:
            sentences.append(words["holds_where"].format(speaker.conditions(clause.conditions)))
    sentences += [words["aside"].format(name, part) for part, name in speaker.phraser.asides.items()]
    if clause.left_to:
        sentences.append(words["left_to"].format(clause.left_to))
    return [capitalised(sentence) for sentence in sentences]


def review_notes(rulebook: Rulebook, clause: Clause, with_id: bool = True) -> tuple[Block, ...]:
    """The sentences, then the clauses above and beneath this one and the readings that it rests on."""
    contract, words = rulebook.contract, words_in(rulebook.contract.language)["review"]
    exceptions = [other for other in contract.clauses.values() if other.active and clause.id in other.overrides]
    further = sorted(clause.above - set(clause.overrides))
    read = (field for rule in clause.rules for field in fields_read(rule.formula))
    adjusts = any(isinstance(field, Value) and field.adjusted for field in read)
    notes = [
        _clauses(
            words["adjusts" if adjusts else "overrides"],
            (contract.clauses[name] for name in (*clause.overrides, *further)),
        ),
        _clauses(words["overridden_by"], exceptions),
    ]
    for name, option in clause.readings.items():
        reading = contract.readings[name]
        heading = words["reading" if option in ("", reading.chosen) else "other_reading"]
        title = Span(reading.title, target=anchor("reading", name))
        notes.append(line(Span(f"{heading} ", "strong"), title, f": {reading.options[option or reading.chosen]}"))
    sentences = tuple(map(line, clause_behaviour(rulebook, clause)))
    return (
        Bullets(sentences) if len(sentences) > 1 and clause.rules else Paragraph(line(_joined(sentences))),
        *(Paragraph(note) for note in notes if note),
        *([Paragraph(line(Span(clause.id, "quiet")))] if with_id else []),
    )


def _joined(sentences: tuple[Line, ...]) -> str:
    return " ".join(span.text for sentence in sentences for span in sentence)


def _clauses(heading: str, clauses: Iterable[Clause]) -> Line:
    pieces: list[str | Span] = []
    for clause in clauses:
        pieces += [
            Span(f"«{clause.title}»", target=anchor("clause", clause.id)),
            f" ({in_sentence(clause.article)})",
            ", ",
        ]
    return line(Span(f"{heading} ", "strong"), *pieces[:-1], ".") if pieces else ()


class _Speaker:
    def __init__(self, rulebook: Rulebook) -> None:
        self.contract, self.program = rulebook.contract, rulebook.program
        self.words = words_in(self.contract.language)["review"]
        self.phraser = ReviewPhraser(self.program.display)

    def conditions(self, conditions: tuple[Expression, ...]) -> str:
        return self.phraser.worded(conditions[0] if len(conditions) == 1 else Logic("and", conditions))

    def scope(self, thing: Thing, conditions: tuple[Expression, ...]) -> str:
        each = self.words["for_each"].format(in_sentence(thing.label))
        return str(self.words["if"].format(each, self.conditions(conditions)) if conditions else each)

    def definitions(self, clause: Clause) -> Iterator[str]:
        phraser, words = self.phraser, self.program.display.words
        for definition in clause.definitions.values():
            if definition.shown:
                yield words["defines"].format(phraser.defined_as(definition), phraser.worded(definition.shown))

    def orders(self, clause: Clause) -> Iterator[str]:
        """How each list that the clause takes in order is ordered, and how its ties and odd cents are settled."""
        words, formulas = self.program.display.words, [f for r in clause.rules for f in (*r.conditions, r.formula)]
        nodes = [node for formula in formulas for node in walk(formula) if isinstance(node, Fold | Share)]
        for thing in dict.fromkeys(node.over.thing for node in nodes):
            keys = [self.program.phraser.sentence(key) for key in thing.order or ()]
            said = words["in_series" if thing.consecutive else "in_order" if keys else "in_request_order"]
            yield said.format(in_sentence(thing.label), reduce(words["then_by"].format, keys) if keys else "")
        if any(isinstance(node, Share) for node in nodes):
            yield words["odd_units"]

    def effect(self, rule: Rule) -> str:
        label, formula = rule.target.label, rule.formula
        if rule.target.is_finding:
            return self._finding(rule)
        if isinstance(formula, Undecided):
            return str(self.words["undecided"].format(label))
        key = "decides" if formula.type == BOOLEAN and not isinstance(formula, Constant) else "sets"
        return str(self.words[key].format(label, self.phraser.worded(formula, rule.target)))

    def _finding(self, rule: Rule) -> str:
        finding = rule.clause.finding
        if not finding or finding.value is not rule.target:
            return str(self.words["waives"].format(rule.target.label))
        display = self.program.display
        questions = display.joined(f"«{self.contract.questions[name].label}»" for name in finding.questions)
        return str(self.words[finding.severity].format(questions, display.wording(finding.message).removesuffix(".")))
