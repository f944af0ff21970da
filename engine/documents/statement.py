"""The statement of one answer, for the person whom it concerns: the outcome first, then how it was reached."""

from collections.abc import Iterator, Mapping
from typing import Any

from engine import Refusal, Rulebook
from engine.documents.identity import footer, notice, particulars
from engine.documents.letterhead import NO_LETTERHEAD, Letterhead
from engine.documents.model import STANDING_OUT, Block, Bullets, Document, Heading, anchor, line, paragraph
from engine.documents.outcome import outcome
from engine.documents.tables import table_blocks
from engine.documents.templates import words_in
from engine.documents.worded_steps import explained
from engine.documents.wording import clause_panel
from engine.documents.working import Json, Step, facts_grid, steps_grid, steps_of, things_in
from engine.evaluate.request import RequestReader
from engine.model.messages import Message
from engine.model.problems import LIMIT_EXCEEDED
from engine.model.things import Instance, Thing
from engine.model.types import TEXT
from engine.word.display import in_sentence

MOST_THINGS = 1000


def read_within_limit(rulebook: Rulebook, question: str, request: Mapping[str, Any]) -> Instance:
    contract = rulebook.contract
    root, _ = RequestReader(contract, rulebook.question(question)).read(request)
    if sum(not thing.is_daily for thing, _ in things_in(contract.request, root)) > MOST_THINGS:  # a series is one row
        raise Refusal.of(LIMIT_EXCEEDED, "", Message("documents.request_too_large", most=MOST_THINGS))
    return root


def statement_document(
    rulebook: Rulebook, question: str, request: Mapping[str, Any], full: bool, letterhead: Letterhead = NO_LETTERHEAD
) -> Document:
    contract, root = rulebook.contract, read_within_limit(rulebook, question, request)
    words, response = words_in(contract.language)["statement"], explained(rulebook, question, request)
    steps = steps_of(rulebook, response, full)
    sections: dict[str, list[Block]] = {
        "outcome": list(outcome(rulebook, response)),
        "facts": [*facts_grid(rulebook, root)],
        "steps": [*steps_grid(rulebook, steps, full)],
        "assumptions": _notes(words["assumptions_introduction"], response["assumptions"]),
        "readings": _notes(words["readings_introduction"], response["readings"]),
        "clauses": list(_clauses(rulebook, steps)),
    }
    blocks = [b for key, body in sections.items() if body for b in (Heading(1, words[key], anchor("part", key)), *body)]
    return Document(
        "letter",
        contract.language,
        words["kind"].format(in_sentence(rulebook.question(question).label)),
        contract.title,
        letterhead.name or contract.issuer,
        (*_addressee(rulebook.question(question).about, root), *particulars(rulebook)),
        notice(rulebook, words["notice"]),
        footer(rulebook),
        tuple(blocks),
        letterhead.logo,
    )


def _addressee(about: Thing, root: Instance) -> Iterator[tuple[str, str]]:
    """The texts that say whose statement it is, such as a number and a name."""
    instance = root[about.slot] if about.parent else root
    return ((f.label, instance[f.slot]) for f in about.facts.values() if f.type == TEXT and f.slot in instance)


def _notes(introduction: str, notes: list[Json]) -> list[Block]:
    return [paragraph(introduction), Bullets(tuple(line(note["message"]) for note in notes))] if notes else []


def _clauses(rulebook: Rulebook, steps: list[Step]) -> Iterator[Block]:
    """The words of each limit that was applied, with the tables that gave it a figure."""
    contract = rulebook.contract
    read: dict[str, dict[str, None]] = {}
    for step in (step for step in steps if step.rule.clause.kind in STANDING_OUT):
        tables = (entry["name"] for entry in step.traced["inputs"] if entry["source"] == "table")
        read.setdefault(step.rule.clause.id, {}).update(dict.fromkeys(tables))
    printed: set[str] = set()
    for clause in (clause for article in contract.articles.values() for clause in article.clauses if clause.id in read):
        yield clause_panel(rulebook, clause, f"{clause.article} – {clause.title}")
        for name in (name for name in read[clause.id] if name not in printed):
            printed.add(name)
            yield from table_blocks(rulebook, contract.tables[name])
