"""A clause that is for more, or fewer, options than its article and its table are."""

from collections import Counter
from collections.abc import Iterator, Mapping

from engine.analyse.naming import named
from engine.analyse.wording.lexicon import Term
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.contract import Contract
from engine.model.expressions import Call, Lookup

_FEWEST = 2


class Neighbours:
    def __init__(self, contract: Contract, statements: Mapping[str, Statement]) -> None:
        self._articles = contract.articles
        self._chosen = {name: _chosen_by(statement) for name, statement in statements.items()}
        self._readers = Counter(
            table for one in statements.values() for table in {n.table for n in one.nodes if isinstance(n, Lookup)}
        )

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        yield from self._unlike_its_article(statement)
        yield from self._rows_left_out(statement)

    def _unlike_its_article(self, statement: Statement) -> Iterator[Mismatch]:
        """Every other clause of its article, or of its section, is for some option, and this one is for any."""
        clause = statement.clause
        if not (own := self._articles.get(clause.article)) or not statement.wrote(clause.place):
            return
        section = [c for article in self._articles.values() if article.section == own.section for c in article.clauses]
        for clauses in (own.clauses, section):
            others = [self._chosen[other.id] for other in clauses if other is not clause]
            if len(others) >= _FEWEST:
                for choice in sorted(set(others[0]).intersection(*others) - _chosen_by(statement).keys()):
                    term, place = others[0][choice], statement.spec.places.get("when", clause.place)
                    yield statement.about_term("unlike_other_clauses", "unlike_article", place, term)
                return

    def _rows_left_out(self, statement: Statement) -> Iterator[Mismatch]:
        """A table that only this clause reads has a row for an option which its condition leaves out."""
        tests = [t for t in statement.tests if t.role == "when" and t.is_affirmed and len(t.joints) == 1 and t.terms]
        for lookup in (node for node in statement.nodes if isinstance(node, Lookup) and not node.table.is_large):
            for test in tests if self._readers[lookup.table] == 1 else ():
                if isinstance(test.node, Call) and test.node.arguments[0] == lookup.arguments[0]:
                    admitted = {option for term in test.terms for option in term.options}
                    keys = (option for row in lookup.table.rows if isinstance(row.key, tuple) for option in row.key)
                    for option in [option for option in keys if option not in admitted][:1]:
                        term, table = statement.lexicon.options[test.terms[0].choice, option], named(lookup.table)
                        yield statement.about_term(
                            "logic_not_in_wording", "row_left_out", test.place, term, table=table
                        )


def _chosen_by(statement: Statement) -> dict[str, Term]:
    tests = (test for test in statement.tests if test.role == "when" and test.is_affirmed)
    return {term.choice: term for test in tests for term in test.terms if term.choice in statement.lexicon.long_choices}
