"""An option or group that a clause's text names and its logic does not, or the reverse."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from engine.analyse.wording.lexicon import Lexicon, Mention, Term, overlap
from engine.analyse.wording.passages import Passage
from engine.analyse.wording.statements import Mismatch, Statement
from engine.model.clauses import Clause
from engine.model.contract import Contract
from engine.model.expressions import Expression, Lookup, walk
from engine.model.messages import Named
from engine.model.tables import Row
from engine.model.things import Value

_A_LIST = 3  # so many strays, where the logic is all worded, describe an option rather than replace it


class Options:
    def __init__(self, contract: Contract, statements: Mapping[str, Statement], lexicon: Lexicon) -> None:
        self.contract, self.lexicon = contract, lexicon
        self.given_choices = {fact.type.choice for fact in contract.facts}
        self.ranges = {term for statement in statements.values() for term in _range_set_by(statement)}
        self.scopes = {name: self._narrowing(clause.conditions) for name, clause in contract.clauses.items()}
        self.exceptions: dict[str, list[str]] = defaultdict(list)
        self.by_article: dict[str, list[str]] = defaultdict(list)
        for clause in contract.clauses.values():
            self.by_article[clause.article].append(clause.id)
            for general in clause.overrides:
                self.exceptions[general].append(clause.id)

    def mismatches(self, statement: Statement) -> Iterator[Mismatch]:
        said, unsaid = self._said(statement), self.unsaid(statement)
        if unsaid and all(self._names_the_rest(statement, choice) for choice in _choices(unsaid)):
            return
        strays = list(self._strays(statement, unsaid))
        strays = strays if unsaid or len(strays) < _A_LIST else []
        swapped = {term.choice for _, mention in strays for term in mention.terms}
        for term in unsaid:
            if term.choice in swapped or self._needs_saying(statement, term, said):
                place = next(place for formula, place in statement.formulas if term in self._terms([formula]))
                yield statement.mismatch(
                    "logic_not_in_wording", "option_only_in_logic", place, (term.name,), term=_named(term)
                )
        for passage, mention in strays:
            place, names = statement.place_in(passage, mention.start), tuple(term.name for term in mention.terms)
            term = next((term for term in mention.terms if term.choice in _choices(statement.terms)), mention.terms[0])
            yield statement.mismatch("wording_not_in_logic", "option_only_in_text", place, names, term=_named(term))

    def unsaid(self, statement: Statement) -> list[Term]:
        said = self._said(statement)
        return [term for term in statement.terms if self._narrows(term) and not _is_among(term, said, statement)]

    def _names_the_rest(self, statement: Statement, choice: str) -> bool:
        """As where the text covers only fire and theft, and the logic pays nothing for the one other cause."""
        mentioned = (term for mention in statement.mentions if not mention.is_partial for term in mention.terms)
        others = self.contract.choices[choice].options.keys() - _options(statement.terms, choice)
        return _options(mentioned, choice) == others and bool(statement.text.find(statement.text.phrases.only))

    def _said(self, statement: Statement) -> set[Term]:
        clause = statement.clause
        said = {term for mention in statement.mentions for term in mention.terms}
        article = self.contract.articles.get(clause.article)
        for words in (clause.title, statement.message.text, *((article.title, article.section) if article else ())):
            said |= self.lexicon.named_in(words)
        return said

    def _needs_saying(self, statement: Statement, term: Term, said: set[Term]) -> bool:
        clause = statement.clause
        if term.choice not in self.given_choices:
            return False
        if not self._is_long(term.choice):
            is_chosen = any(t.role == "when" and t.is_affirmed and term in t.terms for t in statement.tests)
            if not is_chosen or (clause.finding and _options(said, term.choice)):
                return False  # its text may name the others instead
        understood = self._understood(clause, term.choice)
        for target in (rule.target for rule in clause.rules if not rule.target.is_finding):
            understood |= self.lexicon.named_in(target.label)
        is_derived = all(map(statement.text.has, self.lexicon.language.stems(term.name)))
        return not (is_derived or term in understood or term.options <= _options(understood, term.choice))

    def _understood(self, clause: Clause, choice: str) -> set[Term]:
        """An exception speaks within the rule that it overrides, and a clause within the usual scope of its article."""
        scopes = [self.scopes[name] for name in self.by_article[clause.article] if name != clause.id]
        counts = Counter(term for scope in scopes for term in scope if term.choice == choice)
        usual = {term for term, count in counts.items() if count == max(counts.values())}
        return usual | {term for name in clause.overrides for term in self.scopes.get(name, ())}

    def _strays(self, statement: Statement, unsaid: list[Term]) -> Iterator[tuple[Passage, Mention]]:
        """Where the wording names something that the logic leaves alone, and seems to mean it."""
        direct = set(self._terms(formula for formula, _ in statement.formulas))
        near = direct | self.near(statement)
        for passage in (statement.text, statement.title):
            mentions = self.lexicon.mentions(passage)
            for mention in (mention for mention in mentions if not mention.is_partial):
                meanings = [term for other in mentions if other.start == mention.start for term in other.terms]
                choices = _choices(mention.terms)
                if passage.text[mention.start] == "{":
                    is_stray = bool(choices & _choices(near)) and not self._is_computed(
                        mention.terms[0], near, statement
                    )
                elif any(self.is_involved(term, direct) for term in meanings):
                    is_stray = False
                elif self._is_replaced(statement, passage, mention, unsaid):
                    is_stray = True
                else:
                    is_stray = self._is_meant(statement, passage, mention, near) and not any(
                        self.is_involved(term, near | self._far(statement)) for term in meanings
                    )
                if is_stray:
                    yield passage, mention

    def _is_computed(self, printed: Term, terms: set[Term], statement: Statement) -> bool:
        """A group that the text prints is one that the logic tests, or a part of one that the text prints in full."""
        spelt_out = _options((t for m in statement.mentions if not m.is_partial for t in m.terms), printed.choice)
        worded = (term for term in terms if term.options <= spelt_out or len(term.options) == self._size(term))
        return printed in terms or printed.options <= _options(worded, printed.choice)

    def _is_replaced(self, statement: Statement, passage: Passage, mention: Mention, unsaid: list[Term]) -> bool:
        """The passage names nothing that the logic chooses from this choice."""
        mentions, choices = self.lexicon.mentions(passage), _choices(mention.terms)
        chosen = [t for test in statement.tests if test.is_affirmed for t in test.terms if t.choice in choices]
        if not chosen or not all(map(self._is_long, choices)):
            return any(term in unsaid for term in chosen) and not statement.clause.finding
        named = {term for other in mentions for term in other.terms if not other.is_partial}
        is_hinted = any(term in other.terms for other in mentions for term in chosen if term not in unsaid)
        computes = bool(statement.clause.rules) or passage is statement.title
        # A group's label is often a common noun, so only an option can stand in for what a heading has named.
        is_rival = any(not term.is_group for term in mention.terms) and computes
        return any(t in unsaid for t in chosen) or (is_rival and not is_hinted and not overlap(chosen, named))

    def _is_meant(self, statement: Statement, passage: Passage, mention: Mention, tested: set[Term]) -> bool:
        clause, choices, phrases = statement.clause, _choices(mention.terms), passage.phrases
        start, end = passage.sentence(mention.start)
        ruled_out = [
            term for test in statement.tests if not test.is_affirmed or test.role == "if" for term in test.terms
        ]
        if not all(map(self._is_long, choices)) or choices & _choices(ruled_out):  # the text may name the rest
            return False
        if choices & _choices(filter(self._narrows, tested)):
            is_aside = start and passage.find(f"{phrases.denial}|{phrases.exception}", start, end)
            return passage is statement.title or bool(clause.rules and not is_aside)
        opens = not start and not passage.between(0, mention.start)
        return bool(opens and clause.rules and clause.conditions and clause.overrides)

    def is_involved(self, term: Term, involved: set[Term]) -> bool:
        is_everything = any(known.choice == term.choice and known.options <= term.options for known in self.ranges)
        return is_everything or term in involved - self.ranges or overlap([term], involved - self.ranges)

    def near(self, statement: Statement) -> set[Term]:
        """What the yes-or-no values that it reads test."""
        values = (field for field in statement.fields if isinstance(field, Value) and field.type.kind == "boolean")
        return set(self._narrowing(rule.formula for value in values for rule in value.rules))

    def _far(self, statement: Statement) -> set[Term]:
        """What the labels and tables of its logic name, and what its exceptions take out of it."""
        clause = statement.clause
        found = {term for name in self.exceptions[clause.id] for term in self.scopes[name]}
        for field in (*statement.fields, *(rule.target for rule in clause.rules if not rule.target.is_finding)):
            found |= self.lexicon.named_in(f"{field.name} {field.label}")
        for table in (node.table for node in statement.nodes if isinstance(node, Lookup)):
            found |= self.lexicon.named_in(table.title)
        return found | set(self.keys_read(statement))

    def keys_read(self, statement: Statement) -> Iterator[Term]:
        for table in (node.table for node in statement.nodes if isinstance(node, Lookup)):
            yield from self._keys(() if table.is_large else table.rows, [axis.type.choice for axis in table.axes])

    def _keys(self, rows: Sequence[Row], choices: list[str]) -> Iterator[Term]:
        for row in rows:
            if choices[0] and isinstance(row.key, tuple):
                yield from (self.lexicon.options[choices[0], option] for option in row.key)
            yield from self._keys(row.rows, choices[1:])

    def _terms(self, formulas: Iterable[Expression]) -> list[Term]:
        return list(
            dict.fromkeys(t for formula in formulas for node in walk(formula) for t in self.lexicon.terms_of(node))
        )

    def _narrowing(self, formulas: Iterable[Expression]) -> list[Term]:
        return list(filter(self._narrows, self._terms(formulas)))

    def _narrows(self, term: Term) -> bool:
        """False of what stands for everything that can be asked about."""
        return term not in self.ranges and len(term.options) < self._size(term)

    def _size(self, term: Term) -> int:
        return len(self.contract.choices[term.choice].options)

    def _is_long(self, choice: str) -> bool:
        return choice in self.lexicon.long_choices


def _range_set_by(statement: Statement) -> Iterator[Term]:
    """A group, printed by the clause, outside which a request is blocked whatever else it says."""
    clause = statement.clause
    if clause.finding and clause.finding.severity != "warning" and len(clause.conditions) == 1:
        for test in statement.tests:
            if not test.is_affirmed and all(operator == "or" for _, operator in test.joints[1:]):
                passages = statement.text, statement.message
                yield from (t for t in test.terms if t.is_group and any(p.placeholders(t.name) for p in passages))


def _is_among(term: Term, said: set[Term], statement: Statement) -> bool:
    """Named itself, or member by member, or within a group all of which is used."""
    reached = _options(statement.terms, term.choice)
    return term in said or term.options <= _options((other for other in said if other.options <= reached), term.choice)


def _options(terms: Iterable[Term], choice: str) -> set[str]:
    return {option for term in terms if term.choice == choice for option in term.options}


def _choices(terms: Iterable[Term]) -> set[str]:
    return {term.choice for term in terms}


def _named(term: Term) -> Named:
    return Named(term.name, term.label)
