"""Sets each clause's words against its logic, and honours the exemptions that it states."""

from collections.abc import Iterator

from engine.analyse.context import AnalysisContext
from engine.analyse.wording.bounds import bound_mismatches
from engine.analyse.wording.comparisons import comparison_mismatches
from engine.analyse.wording.connectives import joint_mismatches
from engine.analyse.wording.denials import denial_mismatches
from engine.analyse.wording.figures import Figures
from engine.analyse.wording.lexicon import Lexicon
from engine.analyse.wording.one_sided import changed_side, earlier_clauses
from engine.analyse.wording.options import Options
from engine.analyse.wording.parameters import misplaced_parameters
from engine.analyse.wording.passages import language_of
from engine.analyse.wording.signs import sign_mismatches
from engine.analyse.wording.sources import other_facts, other_options, other_tables
from engine.analyse.wording.statements import Mismatch, Statement, clause_and_article
from engine.load.nodes import Map
from engine.model.diagnostics import Diagnostic
from engine.model.messages import Message

_MOST_IN_ONE_CLAUSE = 20


def wording_mismatches(context: AnalysisContext) -> Iterator[Diagnostic]:
    contract = context.contract
    lexicon = Lexicon(contract, language_of(contract.language))
    statements = {name: Statement(clause, context.specs[name], lexicon) for name, clause in contract.clauses.items()}
    options, figures = Options(contract, statements, lexicon), Figures(contract)
    earlier = {spec["id"]: (origin, spec) for origin, spec in earlier_clauses(context)}
    for name, statement in statements.items():
        found = list(_mismatches(statement, options)) if statement.formulas else []
        found += figures.mismatches(statement)
        found += _one_sided(statement, *earlier[name]) if name in earlier else ()
        exempt = statement.spec.section("exempt")
        yield from [m.diagnostic for m in found if exempt.keys().isdisjoint(m.terms)][:_MOST_IN_ONE_CLAUSE]
        for term, _, place in exempt.entries():
            if context.wrote(place) and not any(term in mismatch.terms for mismatch in found):
                message = Message("wording.idle_exemption", term=term, clause=clause_and_article(statement.clause))
                yield Diagnostic("idle_exemption", message, place, "warning")


def _mismatches(statement: Statement, options: Options) -> Iterator[Mismatch]:
    yield from options.mismatches(statement)
    yield from comparison_mismatches(statement)
    yield from bound_mismatches(statement)
    yield from denial_mismatches(statement, bool(options.exceptions[statement.clause.id]))
    yield from joint_mismatches(statement)
    yield from misplaced_parameters(statement)
    yield from other_tables(statement)
    yield from other_facts(statement)
    yield from other_options(statement)
    yield from sign_mismatches(statement)


def _one_sided(statement: Statement, origin: str, old: Map) -> Iterator[Mismatch]:
    new = statement.spec
    if side := changed_side(old, new):
        keys = ("text",) if side == "text" else ("when", "set", "overrides", "finding")
        key = next(key for key in keys if old.get(key) != new.get(key))
        changed = new.section(key) if key == "set" else Map(new.place)
        places = (place for name, formula, place in changed.entries() if old.section(key).get(name) != formula)
        place = next(places, new.places.get(key, new.place))
        is_inherited = old.section("exempt").get(side) == new.section("exempt").get(side)  # it excused another change
        yield statement.mismatch(
            f"only_{side}_changed", f"only_{side}_changed", place, () if is_inherited else (side,), origin=origin
        )
