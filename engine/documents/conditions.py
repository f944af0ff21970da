"""The conditions of insurance: for everybody, for a reviewer, or for one certificate."""

from collections.abc import Iterator, Mapping
from typing import Any

from engine import Rulebook
from engine.analyse.relevance import known_facts, relevant_clauses
from engine.documents.annexes import Annexes
from engine.documents.approval import approval_blocks
from engine.documents.behaviour import review_notes
from engine.documents.charts import table_charts
from engine.documents.examples import worked_examples
from engine.documents.guarantees import guarantee_blocks
from engine.documents.identity import footer, notice, particulars
from engine.documents.letterhead import Letterhead
from engine.documents.model import (
    STANDING_OUT,
    Beside,
    Block,
    Contents,
    Document,
    Heading,
    Panel,
    Paragraph,
    Span,
    anchor,
    line,
    paragraph,
)
from engine.documents.schedules import defaults, groups, readings
from engine.documents.tables import table_blocks
from engine.documents.templates import words_in
from engine.documents.wording import clause_panel
from engine.documents.working import facts_grid
from engine.model.clauses import Article, Clause, Reference
from engine.model.figures import plain_text
from engine.model.tables import Table


def conditions_document(
    rulebook: Rulebook, reviewer: bool, certificate: Mapping[str, Any] | None, letterhead: Letterhead
) -> Document:
    contract = rulebook.contract
    words = words_in(contract.language)
    clauses = {name: clause for name, clause in contract.clauses.items() if clause.active or reviewer}
    opening: list[Block] = [paragraph(contract.summary.strip())] if contract.summary else []
    kind = [words["conditions"]["kind"], *([words["review"]["kind"]] if reviewer else [])]
    known = None if certificate is None else known_facts(rulebook, certificate)
    annexes = Annexes(rulebook, known)
    if known is not None:
        relevant = relevant_clauses(rulebook, known)
        left_out = sum(clause.active and name not in relevant for name, clause in clauses.items())
        clauses = {name: clause for name, clause in clauses.items() if name in relevant}
        opening += [paragraph(words["certificate"]["introduction"].format(left_out)), *facts_grid(rulebook, known)]
        kind.append(words["certificate"]["kind"])
    blocks = [
        Contents(words["conditions"]["contents"]),
        Heading(1, words["conditions"]["guide"], anchor("part", "guide"), new_page=True),
        *opening,
        *_guide(words, reviewer),
        *_glossary(rulebook),
        *_Articles(rulebook, annexes, clauses, reviewer, certificate is None).blocks(),
        *_approval(rulebook, clauses),
        *worked_examples(rulebook, clauses),
        *readings(rulebook, clauses.values(), reviewer),
        *((*defaults(rulebook), *groups(rulebook, clauses.values())) if reviewer else ()),
        *(guarantee_blocks(rulebook) if reviewer else ()),
        *annexes.at_the_end(),
    ]
    return Document(
        "book",
        contract.language,
        " · ".join(kind),
        contract.title,
        letterhead.name or contract.issuer,
        particulars(rulebook),
        notice(rulebook, words["conditions"]["notice"]),
        footer(rulebook),
        tuple(blocks),
        letterhead.logo,
    )


def _guide(words: Any, reviewer: bool) -> Iterator[Block]:
    yield paragraph(words["conditions"]["standing_out"])
    for kind in STANDING_OUT:
        yield Panel(kind, "", (paragraph(words["legend"][kind]),), words["kinds"][kind])
    if reviewer:
        yield paragraph(words["review"]["guide"])


def _approval(rulebook: Rulebook, clauses: dict[str, Clause]) -> Iterator[Block]:
    """Only where the rulebook marks some clause: another may not be under Italian law at all."""
    if rulebook.document.section("specific_approval"):
        title = words_in(rulebook.contract.language)["approval"]["title"]
        yield Heading(1, title, anchor("part", "approval"), new_page=True)
        yield from approval_blocks(rulebook, clauses)


def _glossary(rulebook: Rulebook) -> Iterator[Block]:
    glossary = rulebook.contract.glossary
    if glossary:
        yield Heading(1, words_in(rulebook.contract.language)["conditions"]["glossary"], anchor("part", "glossary"))
    for term in sorted(glossary, key=plain_text):
        yield paragraph(Span(f"{term}. ", "strong"), glossary[term].strip())


def tables_of(clause: Clause) -> list[Table]:
    """Those that it names or reads."""
    return clause.tables


class _Articles:
    def __init__(
        self, rulebook: Rulebook, annexes: Annexes, clauses: dict[str, Clause], reviewer: bool, whole: bool
    ) -> None:
        self.rulebook, self.clauses, self.reviewer, self.whole = rulebook, clauses, reviewer, whole
        self.words = words_in(rulebook.contract.language)
        if not reviewer:
            self.clauses = {name: clause for name, clause in clauses.items() if not clause.request_check}
        self.cited = {p.article for c in self.clauses.values() for p in c.text.parts if isinstance(p, Reference)}
        used = {table for clause in self.clauses.values() for table in tables_of(clause)}
        claimed = {table for clause in rulebook.contract.clauses.values() for table in tables_of(clause)}
        self.unprinted = [t for t in rulebook.contract.tables.values() if t in used or t not in claimed]
        self.used, self.annexes = used, annexes

    def blocks(self) -> Iterator[Block]:
        contract = self.rulebook.contract
        section, printed = self.words["conditions"]["kind"], None
        for article in contract.articles.values():
            section = article.section or section
            if body := list(self._body(article)):
                if section != printed:
                    yield Heading(1, section, anchor("section", article.name))
                    printed = section
                title = " – ".join(dict.fromkeys(filter(None, (article.name, article.title))))
                yield Heading(2, title, anchor("article", article.name))
                yield from body
        # Only a shared part has clauses in no article.
        if loose := [clause for clause in self.clauses.values() if clause.article not in contract.articles]:
            yield Heading(1, self.words["conditions"]["unplaced"], anchor("part", "unplaced"))
            for clause in loose:
                yield from self._clause(clause, clause.title)
        if tables := [table for table in self.unprinted if not table.article]:
            yield Heading(1, self.words["conditions"]["other_tables"], anchor("part", "tables"))
            yield from self._tables(tables)

    def _body(self, article: Article) -> Iterator[Block]:
        kept = [clause for clause in article.clauses if clause.id in self.clauses]
        for clause in kept:
            yield from self._clause(clause, "" if clause is kept[0] and clause.title == article.title else clause.title)
        is_dropped = not self.whole and article.clauses and not kept
        own = [table for table in self.unprinted if table.article == article.name]
        yield from self._tables([table for table in own if table in self.used or not is_dropped])
        has_only_checks = article.clauses and all(clause.request_check for clause in article.clauses)
        # A cross-reference may still point here.
        if self.whole and not kept and not own and (article.name in self.cited or not has_only_checks):
            yield Paragraph(line(self.words["conditions"]["empty_article"]), "note")

    def _clause(self, clause: Clause, title: str) -> Iterator[Block]:
        panel = clause_panel(self.rulebook, clause, title)
        yield Beside((panel,), review_notes(self.rulebook, clause), "review") if self.reviewer else panel
        yield from self._tables([table for table in tables_of(clause) if table in self.unprinted and not table.article])

    def _tables(self, tables: list[Table]) -> Iterator[Block]:
        for table in tables:
            self.unprinted.remove(table)
            yield from self.annexes.in_place(table) if table.is_large else table_blocks(self.rulebook, table)
            yield from table_charts(self.rulebook, table)
