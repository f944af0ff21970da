"""An option or group that a clause's text names and its logic does not, or the reverse."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from engine.analyse.wording.lexicon import Lexicon, Mention, Term
from engine.analyse.wording.passages import Passage
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.clauses import Clause
from engine.model.contract import Contract
from engine.model.expressions import Expression, Lookup, walk
from engine.model.messages import Named
from engine.model.tables import Row
from engine.model.things import Value

# The options of a short choice are everyday words (first, normal, other), which a text may use and mean nothing by.
_LONG_CHOICE = 10
_A_LIST = 3  # so many strays, where the logic is all worded, describe an option rather than replace it


class Options:
    def __init__(self, contract: Contract, statements: Mapping[str, Statement], lexicon: Lexicon) -> None:
        self.contract, self.statements, self.lexicon = contract, statements, lexicon
        self.given_choices = {fact.type.choice for fact in contract.facts}
        self.ranges = {term for statement in statements.values() for term in _range_set_by(statement)}

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        used = self._narrowing(statement.nodes)
        said = self._said(statement)
        unsaid = [term for term in used if not _is_among(term, said, self._terms(statement.nodes))]
        strays = list(self._strays(statement, used, unsaid))
        strays = strays if unsaid or len(strays) < _A_LIST else []
        swapped = {term.choice for _, mention in strays for term in mention.terms}
        for term in unsaid:
            if term.choice in swapped or self._needs_saying(statement, term, said):
                place = next(place for formula, place in statement.formulas if term in self._narrowing(walk(formula)))
                yield statement.mismatch(
                    "logic_not_in_wording", "option_only_in_logic", place, (term.name,), term=_named(term)
                )
        for passage, mention in strays:
            yield statement.mismatch(
                "wording_not_in_logic",
                "option_only_in_text",
                statement.place_in(passage, mention.start),
                tuple(term.name for term in mention.terms),
                term=_named(mention.terms[0]),
            )

    def _said(self, statement: Statement) -> set[Term]:
        clause = statement.clause
        said = {term for mention in statement.mentions for term in mention.terms}
        article = self.contract.articles.get(clause.article)
        for words in (clause.title, statement.message.text, *((article.title, article.section) if article else ())):
            said |= self.lexicon.named_in(words)
        return said

    def _needs_saying(self, statement: Statement, term: Term, said: set[Term]) -> bool:
        """An exception speaks within the rule that it overrides, and a clause within the scope of its article."""
        clause = statement.clause
        if term.choice not in self.given_choices:
            return False
        if not self._is_long(term.choice):
            chosen = any(t.role == "when" and t.is_affirmed and term in t.terms for t in statement.tests)
            if not chosen or (clause.finding and _options(said, term.choice)):
                return False
        around = [other for other in self.statements.values() if other is not statement]
        scope = self._scope(
            o.clause for o in around if o.clause.id in clause.above or o.clause.article == clause.article
        )
        for rule in clause.rules:
            scope |= set() if rule.target.is_finding else self.lexicon.named_in(rule.target.label)
        stems = self.lexicon.language.stems(term.name)
        return not (_is_among(term, scope, [term]) or all(map(statement.text.has, stems)))

    def _strays(self, statement: Statement, used: list[Term], unsaid: list[Term]) -> Iterator[tuple[Passage, Mention]]:
        """Where the wording names something that the logic leaves alone, and seems to mean it."""
        clause, near = statement.clause, self._near(statement)
        tested, replaced = ({term.choice for term in terms} for terms in ([*used, *near], unsaid))
        ruled_out = {
            t.choice for test in statement.tests if not test.is_affirmed or test.role == "if" for t in test.terms
        }
        tested -= ruled_out - replaced  # the text may name the rest
        involved: set[Term] | None = None
        for passage in (statement.text, statement.title):
            mentions = self.lexicon.mentions(passage)
            for mention in (mention for mention in mentions if not mention.is_partial):
                choices = {term.choice for term in mention.terms}
                start, end = passage.sentence(mention.start)
                if not all(map(self._is_long, choices)):
                    is_meant = choices <= replaced and not clause.finding and self._chooses(statement, unsaid, choices)
                elif choices & tested:
                    is_aside = start and passage.find(
                        f"{passage.phrases.denial}|{passage.phrases.exception}", start, end
                    )
                    is_meant = bool(choices & replaced or passage is statement.title or (clause.rules and not is_aside))
                else:
                    opens = not start and not passage.between(0, mention.start)
                    is_meant = bool(opens and clause.rules and clause.conditions and clause.overrides)
                if is_meant:
                    involved = involved or {*self._terms(statement.nodes), *near, *self._far(statement)}
                    meanings = [term for other in mentions if other.start == mention.start for term in other.terms]
                    if not any(self._is_involved(term, involved) for term in meanings):
                        yield passage, mention

    def _chooses(self, statement: Statement, terms: list[Term], choices: set[str]) -> bool:
        tested = (term for test in statement.tests if test.is_affirmed for term in test.terms)
        return any(term in terms and term.choice in choices for term in tested)

    def _is_involved(self, term: Term, involved: set[Term]) -> bool:
        whole = any(known.choice == term.choice and known.options <= term.options for known in self.ranges)
        return whole or bool(term.options & _options(involved, term.choice))

    def _near(self, statement: Statement) -> set[Term]:
        """What the yes-or-no values that it reads test."""
        values = (field for field in statement.fields if isinstance(field, Value) and field.type.kind == "boolean")
        formulas = (rule.formula for value in values for rule in value.rules)
        return set(self._narrowing(node for formula in formulas for node in walk(formula)))

    def _far(self, statement: Statement) -> set[Term]:
        """What the labels, values and tables of its logic name, and what its exceptions take out of it."""
        clause, found = statement.clause, set()
        for field in (*statement.fields, *(rule.target for rule in clause.rules if not rule.target.is_finding)):
            found |= self.lexicon.named_in(f"{field.name} {field.label}")
        found.update(self._terms(node for formula, _ in statement.formulas for node in walk(formula)))
        for table in (node.table for node in statement.nodes if isinstance(node, Lookup)):
            found |= self.lexicon.named_in(table.title)
            found.update(self._keys(table.rows, [axis.type.choice for axis in table.axes]))
        return found | self._scope(other for other in self.contract.clauses.values() if clause.id in other.overrides)

    def _keys(self, rows: Sequence[Row], choices: list[str]) -> Iterator[Term]:
        for row in rows:
            if choices[0] and isinstance(row.key, tuple):
                yield from (self.lexicon.options[choices[0], option] for option in row.key)
            yield from self._keys(row.rows, choices[1:])

    def _scope(self, clauses: Iterable[Clause]) -> set[Term]:
        return set(self._narrowing(node for clause in clauses for c in clause.conditions for node in walk(c)))

    def _narrowing(self, nodes: Iterable[Expression]) -> list[Term]:
        """Without those that stand for everything that can be asked about."""
        return [t for t in self._terms(nodes) if len(t.options) < len(self.contract.choices[t.choice].options)]

    def _terms(self, nodes: Iterable[Expression]) -> list[Term]:
        terms = dict.fromkeys(term for node in nodes for term in self.lexicon.terms_of(node))
        return [term for term in terms if term not in self.ranges]

    def _is_long(self, choice: str) -> bool:
        return len(self.contract.choices[choice].options) >= _LONG_CHOICE


def _range_set_by(statement: Statement) -> Iterator[Term]:
    """A group outside which a request is blocked, whatever else it says."""
    clause = statement.clause
    if clause.finding and clause.finding.severity != "warning" and len(clause.conditions) == 1:
        for test in statement.tests:
            if not test.is_affirmed and all(operator == "or" for _, operator in test.joints[1:]):
                yield from (term for term in test.terms if term.is_group)


def _is_among(term: Term, said: set[Term], used: list[Term]) -> bool:
    """Named itself, or member by member, or within a group all of which is used."""
    reached = _options(used, term.choice)
    return term in said or term.options <= _options((other for other in said if other.options <= reached), term.choice)


def _options(terms: Iterable[Term], choice: str) -> set[str]:
    return {option for term in terms if term.choice == choice for option in term.options}


def _named(term: Term) -> Named:
    return Named(term.name, term.label)
