"""The clauses that art. 1341 of the Italian civil code wants approved one by one, with room for the signature."""

from collections.abc import Collection, Iterator

from engine import Rulebook
from engine.check.short_texts import read_approvals
from engine.documents.identity import footer, notice
from engine.documents.letterhead import Letterhead
from engine.documents.model import Block, Document, Grid, Signatures, Span, anchor, cell, paragraph
from engine.documents.words import words_in
from engine.model.diagnostics import Report


def approval_blocks(rulebook: Rulebook, printed: Collection[str]) -> Iterator[Block]:
    """Of the clauses in force, those among `printed`, in the order of the articles."""
    contract, words = rulebook.contract, words_in(rulebook.contract.language)["approval"]
    grounds = read_approvals(rulebook.document, contract, Report())
    rows = tuple(
        (
            cell(Span(clause.article, target=anchor("clause", clause.id))),
            cell(clause.title),
            cell(words["grounds"][grounds[clause]]),
        )
        for article in contract.articles.values()
        for clause in article.clauses
        if clause in grounds and clause.id in printed and clause.active and not clause.request_check
    )
    if not rows:
        yield paragraph(words["nothing"])
        return
    yield paragraph(words["declaration"])
    yield Grid("", (tuple(cell(label, header=True) for label in words["columns"]),), rows, (0.17, 0.47, 0.36))
    yield Signatures(tuple(words["signatures"]))


def approval_document(rulebook: Rulebook, letterhead: Letterhead) -> Document:
    contract, words = rulebook.contract, words_in(rulebook.contract.language)["approval"]
    return Document(
        "sheet",
        contract.language,
        words["title"],
        contract.title,
        letterhead.name or contract.issuer,
        tuple((label, "_" * 28) for label in words["particulars"]),
        notice(rulebook, words["notice"]),
        footer(rulebook),
        tuple(approval_blocks(rulebook, contract.clauses)),
        letterhead.logo,
    )
