"""Sets each clause's words against its logic, and honours the exemptions that it states."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.analyse.labels import label_mismatches
from engine.analyse.wording.baseline import Change, baseline_faults, one_sided_changes
from engine.analyse.wording.boundaries import boundary_mismatches
from engine.analyse.wording.bounds import bound_mismatches
from engine.analyse.wording.comparisons import comparison_mismatches
from engine.analyse.wording.conditions import condition_mismatches
from engine.analyse.wording.connectives import joint_mismatches
from engine.analyse.wording.crossings import crossings
from engine.analyse.wording.cues import cue_mismatches
from engine.analyse.wording.denials import denial_mismatches
from engine.analyse.wording.fields import Fields
from engine.analyse.wording.figures import Figures
from engine.analyse.wording.habits import is_closely_worded, is_own
from engine.analyse.wording.lexicon import lexicon_of
from engine.analyse.wording.named_figures import named_figure_mismatches
from engine.analyse.wording.near_misses import near_misses
from engine.analyse.wording.neighbours import Neighbours
from engine.analyse.wording.options import Options
from engine.analyse.wording.parameters import misplaced_parameters
from engine.analyse.wording.scopes import Scopes
from engine.analyse.wording.signs import sign_mismatches
from engine.analyse.wording.sources import other_facts, other_options, other_tables
from engine.analyse.wording.statements import Mismatch, Statement, clause_and_article
from engine.analyse.wording.surroundings import Surroundings
from engine.analyse.wording.twins import Twins
from engine.analyse.wording.usage import Usage
from engine.analyse.wording.usual import UsualFigures
from engine.model.diagnostics import Diagnostic
from engine.model.messages import Message

_MOST_IN_ONE_CLAUSE = 20


class Proofreader:
    def __init__(self, context: AnalysisContext) -> None:
        contract = context.contract
        self.lexicon = lexicon_of(contract)
        self.statements = {
            name: Statement(clause, context.specs[name], self.lexicon, context.wrote)
            for name, clause in contract.clauses.items()
        }
        self._options = Options(contract, self.statements, self.lexicon)
        surroundings = Surroundings(self.statements)
        self._fields = Fields(self.lexicon, surroundings)
        self._scopes = Scopes(self.statements, self._options, surroundings)
        self._neighbours = Neighbours(contract, self.statements)
        self.usual = UsualFigures(context)
        computing = [statement for statement in self.statements.values() if statement.clause.rules]
        self._figures, self._usage, self._twins = Figures(contract), Usage(computing), Twins(computing)

    def mismatches(self, statement: Statement) -> list[Mismatch]:
        found = list(self._contradictions(statement)) if statement.formulas else []
        found += self._figures.mismatches(statement)
        return found + _untold([*named_figure_mismatches(statement), *self.usual.mismatches(statement)], found)

    def departures(self, statement: Statement) -> Iterator[Mismatch]:
        """What is a sign of a slip only in a rulebook whose other clauses avoid it."""
        yield from self._fields.mismatches(statement)
        yield from self._scopes.mismatches(statement)
        yield from self._neighbours.mismatches(statement)
        yield from cue_mismatches(statement)
        yield from boundary_mismatches(statement)
        yield from condition_mismatches(statement)
        yield from self._usage.mismatches(statement)
        yield from self._twins.mismatches(statement)
        yield from self._figures.unlike_namesakes(statement, self.usual.ranged(statement))

    def _contradictions(self, statement: Statement) -> Iterator[Mismatch]:
        yield from self._options.mismatches(statement)
        yield from comparison_mismatches(statement)
        yield from bound_mismatches(statement)
        yield from denial_mismatches(statement, bool(self._options.exceptions[statement.clause.id]))
        yield from joint_mismatches(statement)
        yield from misplaced_parameters(statement)
        yield from other_tables(statement)
        yield from other_facts(statement)
        yield from other_options(statement)
        yield from sign_mismatches(statement)
        yield from crossings(statement)
        yield from near_misses(statement)


def wording_mismatches(context: AnalysisContext) -> Iterator[Diagnostic]:
    reader = Proofreader(context)
    yield from (*reader.usual.faults(), *label_mismatches(context, reader.lexicon), *baseline_faults(context))
    changes = one_sided_changes(context)
    own = [statement for statement in reader.statements.values() if is_own(statement)]
    departures = {statement.clause.id: list(reader.departures(statement)) for statement in own}
    are_telling = is_closely_worded([not all(map(one.exempts, departures[one.clause.id])) for one in own])
    for name, statement in reader.statements.items():
        found = reader.mismatches(statement)
        found += [_one_sided(statement, changes[name])] if name in changes else []
        further = _untold(departures.get(name, []), found) if are_telling else []
        reported = dict.fromkeys(m.diagnostic for m in (*found, *further) if not statement.exempts(m))
        yield from list(reported)[:_MOST_IN_ONE_CLAUSE]
        for term, _, place in statement.spec.section("exempt").entries():
            if context.wrote(place) and not any(term in m.terms for m in (*found, *departures.get(name, ()))):
                message = Message("wording.idle_exemption", term=term, clause=clause_and_article(statement.clause))
                yield Diagnostic("idle_exemption", message, place, "warning")


def _untold(further: list[Mismatch], found: list[Mismatch]) -> list[Mismatch]:
    """One finding about a term is enough."""
    told = {term for mismatch in found for term in mismatch.terms}
    return [mismatch for mismatch in further if told.isdisjoint(mismatch.terms)]


def _one_sided(statement: Statement, change: Change) -> Mismatch:
    code, terms = f"only_{change.side}_changed", (change.side,) if change.is_excusable else ()
    return statement.mismatch(code, code, change.place, terms, since=change.since)
