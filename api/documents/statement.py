"""The statement of one answer, for the person whom it concerns: the outcome first, then how it was reached."""

from collections.abc import Iterator, Mapping
from typing import Any

from api.documents.identity import footer, particulars
from api.documents.model import (
    STANDING_OUT,
    Block,
    Bullets,
    Document,
    Heading,
    Paragraph,
    Span,
    anchor,
    line,
    paragraph,
)
from api.documents.tables import table_blocks
from api.documents.templates import words_in
from api.documents.wording import clause_panel
from api.documents.working import Json, facts_grid, listing_grid, shown_steps, steps_grid
from api.statement import statement_of
from engine import Rulebook
from engine.evaluate.request import RequestReader


def statement_document(rulebook: Rulebook, question: str, request: Mapping[str, Any], full: bool) -> Document:
    contract = rulebook.contract
    words, response = words_in(contract.language)["statement"], rulebook.answer(question, request, trace=True)
    root, _ = RequestReader(contract, rulebook.question(question)).read(request)
    steps = shown_steps(rulebook, response, full)
    sections: dict[str, list[Block]] = {
        "outcome": list(_outcome(rulebook, response)),
        "facts": [*facts_grid(rulebook, root, "")],
        "steps": [*steps_grid(rulebook, steps, "")],
        "assumptions": _notes(words["assumptions_introduction"], response["assumptions"]),
        "readings": _notes(words["readings_introduction"], response["readings"]),
        "clauses": list(_clauses(rulebook, response)),
    }
    blocks = [b for key, body in sections.items() if body for b in (Heading(2, words[key], anchor("part", key)), *body)]
    return Document(
        "letter",
        contract.language,
        words["kind"].format(rulebook.question(question).label.lower()),
        contract.title,
        contract.issuer,
        particulars(rulebook),
        words["notice"],
        footer(rulebook),
        tuple(blocks),
    )


def _outcome(rulebook: Rulebook, response: Json) -> Iterator[Block]:
    statement = statement_of(rulebook, response)
    for index, (label, figure) in enumerate(statement.figures):
        yield Paragraph(line(f"{label}: ", Span(figure, "strong")), "" if index else "total")
    if statement.findings:
        severities = words_in(rulebook.contract.language)["statement"]
        yield Bullets(
            tuple(
                line(
                    Span(f"{severities[f['severity']]}. ", "strong"), f"{f['subject']}: {f['message']} ({f['article']})"
                )
                for f in statement.findings
            )
        )
    for listing in statement.listings:
        if listing.columns:
            yield listing_grid(listing.label, listing.columns, listing.rows)


def _notes(introduction: str, notes: list[Json]) -> list[Block]:
    return [paragraph(introduction), Bullets(tuple(line(note["message"]) for note in notes))] if notes else []


def _clauses(rulebook: Rulebook, response: Json) -> Iterator[Block]:
    """The words of each limit that was applied, with the tables that gave it a figure."""
    contract = rulebook.contract
    read: dict[str, dict[str, None]] = {}
    for step in response["trace"]:
        if contract.clauses[step["clause"]].kind in STANDING_OUT and (not step["detail"] or step["overrides"]):
            tables = (entry["name"] for entry in step["inputs"] if entry["source"] == "table")
            read.setdefault(step["clause"], {}).update(dict.fromkeys(tables))
    printed: set[str] = set()
    for clause in (clause for article in contract.articles.values() for clause in article.clauses if clause.id in read):
        yield clause_panel(rulebook, clause, f"{clause.article} – {clause.title}")
        for name in (name for name in read[clause.id] if name not in printed):
            printed.add(name)
            yield from table_blocks(rulebook, contract.tables[name])
