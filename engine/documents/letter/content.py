"""What a letter says, in no layout."""

from collections.abc import Iterator, Mapping
from typing import Any

from engine import Rulebook
from engine.documents.answered import Answered
from engine.documents.arithmetic import Step, figures_in
from engine.documents.arithmetic_text import ArithmeticWriter
from engine.documents.letter.assumptions import moving_assumptions
from engine.documents.letter.calculation import Calculation, Part
from engine.documents.letter.naming import Namer
from engine.documents.letter.reasons import Remark, notes, reasons, refusing_rules
from engine.documents.model import Line
from engine.documents.text import capitalised
from engine.documents.text_statement import Listing, held_notice, statement_of
from engine.documents.words import words_in
from engine.model.amounts import amounts_of
from engine.model.clauses import Clause
from engine.model.records import record
from engine.model.things import Fact, Instance, Thing
from engine.model.types import TEXT


@record
class Row:
    label: str
    arithmetic: Line
    result: str
    clauses: tuple[Clause, ...]  # of its deductions and rates or, where it has none, its own


@record
class Section:
    heading: str
    amount: str
    rows: list[Row]


@record
class Letter:
    title: str
    about: list[tuple[str, str]]
    figures: list[tuple[str, str]]  # the amount, or whatever else the result gives first, leads
    held: str  # why it is not to be paid yet
    findings: list[Remark]
    sections: list[Section]
    listings: list[Listing]
    remarks: list[tuple[str, list[Remark]]]  # under their headings; those on the calculation have none
    response: dict[str, Any]


def letter_of(rulebook: Rulebook, question: str, request: Mapping[str, Any]) -> Letter:
    """Raises Refusal as `Rulebook.answer` does."""
    answered = Answered(rulebook, question, request)
    shape = rulebook.letter_shape(answered.question)
    namer, statement = Namer(answered, shape), statement_of(rulebook, answered.response)
    amounts = [o for o in amounts_of(rulebook.contract, answered.question) if o.name in answered.response["result"]]
    figures = [o for o in answered.question.outputs if o.formula and o.formula.type.is_numeric]
    try:
        parts = Calculation(namer).parts(amounts or [o for o in figures if o.name in answered.response["result"]])
    except RecursionError:  # values hundreds deep: the result's own lists are shown instead
        parts, amounts = [], []
    refusing = refusing_rules(namer, parts)
    is_payment = bool(amounts) and statement.figures[0][0].startswith(amounts[0].label)
    if is_payment:
        assumed = moving_assumptions(answered, shape, (o.formula for o in amounts if o.formula), refusing)
    else:
        assumed = [note["message"] for note in answered.response["assumptions"]]
    words = words_in(rulebook.contract.language)["letter"]
    remarks = [
        ("", notes(namer, "calculation")),
        (words["unpaid"], (reasons(namer, refusing) if is_payment else []) + notes(namer, "unpaid")),
        (words["assumptions"], [Remark("", message) for message in assumed]),
        (words["terms"], notes(namer, "terms")),
    ]
    return Letter(
        shape.title or answered.question.label,
        list(_about(namer)),
        statement.figures[: 1 if shape.steps and is_payment else None],
        (shape.held or held_notice(rulebook)) if statement.is_held else "",
        [_finding(rulebook, finding) for finding in statement.findings],
        _sections(namer, parts),
        []
        if is_payment and any(part.subject for part in parts)
        else [listing for listing in statement.listings if listing.columns],
        [(heading, listed) for heading, listed in remarks if listed],
        answered.response,
    )


def _about(namer: Namer) -> Iterator[tuple[str, str]]:
    """Without a shape, the texts that say whose answer it is, such as a number and a name."""
    answered = namer.answered
    texts: list[Fact | Thing] = [fact for fact in answered.question.about.facts.values() if fact.type == TEXT]
    for named in namer.shape.about or texts:
        if isinstance(named, Thing):
            yield from ((named.label, _identified(namer, named, one)) for one in answered.instances(named))
        elif named.slot in answered.about:
            yield named.label, namer.display.value(answered.about[named.slot], named.type)


def _identified(namer: Namer, thing: Thing, instance: Instance) -> str:
    number, name = instance.get(thing.identifier.slot) if thing.identifier else None, namer.own(thing, instance)
    return f"{number}, {name}" if number and thing in namer.shape.names else str(number or name)


def _finding(rulebook: Rulebook, finding: dict[str, str]) -> Remark:
    severity = words_in(rulebook.contract.language)["statement"][finding["severity"]]
    return Remark(
        f"{severity} ({finding['subject']})", finding["message"], rulebook.contract.clauses[finding["clause"]]
    )


def _sections(namer: Namer, parts: list[Part]) -> list[Section]:
    writer = ArithmeticWriter.exact_for(namer.display, (step.term for part in parts for step in part.steps))
    words, sections = words_in(namer.answered.contract.language)["letter"], []
    for part in parts:
        rows = _rows(namer, writer, part)
        if part.subject and part.amount:
            heading = capitalised(namer.identified(*part.subject))
            sections.append(Section(heading, writer.figure(part.amount.value, part.amount.type), rows))
        else:
            sections.append(Section(words["in_all"] if sections else "", "", rows))
    return sections


def _rows(namer: Namer, writer: ArithmeticWriter, part: Part) -> list[Row]:
    """A row names the thing that it is about only where the section has several of its kind."""
    understood = [part.subject[1]] if part.subject else []
    seen: dict[Thing, dict[int, Instance]] = {}
    for thing, instance in (step.subject for step in part.steps if step.subject):
        seen.setdefault(thing, {})[id(instance)] = instance
    understood += [next(iter(ones.values())) for thing, ones in seen.items() if thing.derived and len(ones) == 1]

    def row(step: Step) -> Row:
        names = namer.within(*step.subject, *understood) if step.subject else []
        clauses = [figure.clause for figure in figures_in(step.term) if figure.clause]
        cited = {clause.article: clause for clause in clauses or filter(None, [step.clause])}
        label = f"{step.label} ({', '.join(names)})" if names else step.label
        return Row(label, writer.spans(step.term), writer.figure(step.term.value, step.term.type), (*cited.values(),))

    return [row(step) for step in part.steps]
