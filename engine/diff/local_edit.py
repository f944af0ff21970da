"""The usual edit changes what a few clauses or tables say and declares nothing, so the rest need not be looked at."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from graphlib import CycleError, TopologicalSorter

from engine.analyse.context import formulas_of
from engine.check.dependencies import formulas_declared, formulas_shown
from engine.diff.reads import Reads, read_by_rule, reads_after
from engine.load.attachments import is_attachment
from engine.load.nodes import Map
from engine.model.clauses import Clause
from engine.model.contract import Contract
from engine.model.expressions import Expansion, Expression, Lookup, walk
from engine.model.things import Value
from engine.model.types import TEXT
from engine.rulebook import Rulebook

_CONTENTS = ("rows", "columns", "notes")  # of a table


@dataclass(frozen=True)
class LocalEdit:
    """Facts and values have the same slots on both sides, and every other clause and table means the same."""

    before: Rulebook
    after: Rulebook
    clauses: frozenset[str]  # those that changed, or use a table or a named formula that did
    tables: frozenset[str]

    @cached_property
    def values(self) -> set[Value]:
        """Those that may be decided otherwise."""
        return {rule.target for name in self.clauses for rule in self.after.contract.clauses[name].rules}

    @cached_property
    def reads(self) -> Reads:
        return reads_after(self.before.contract, self.after.contract, {value.slot for value in self.values})

    @cached_property
    def downstream(self) -> list[int] | None:
        """The slots of `values` and of all that is computed from them, each after those that it reads.

        None where they have no such order, as when a value depends on its own earlier items.
        """
        reached = {value.slot for value in self.values}
        while further := {s for s, read in self.reads.items() if s not in reached and not read.isdisjoint(reached)}:
            reached |= further
        try:
            return list(TopologicalSorter({s: self.reads[s] & reached for s in sorted(reached)}).static_order())
        except CycleError:
            return None

    @cached_property
    def resting_on_readings(self) -> list[Clause]:
        """The clauses that hold under one option only."""
        return [clause for clause in self.after.contract.clauses.values() if any(clause.readings.values())]

    @property
    def clauses_to_read_again(self) -> frozenset[str]:
        """With those that name a formula, since what is shown of one depends on its first use."""
        return self.clauses.union(name for name, clause in self.after.contract.clauses.items() if clause.definitions)


def local_edit(before: Rulebook, after: Rulebook) -> LocalEdit | None:
    """None where the edit reaches further."""
    old, new = before.contract, after.contract
    if _declared(before) != _declared(after):
        return None
    specs = zip(before.document["clauses"], after.document["clauses"], strict=True)
    changed = {str(now["id"]) for was, now in specs if _differs(was, now)}
    tables = {name for name in new.tables if _differs(*(side.document["tables"][name] for side in (before, after)))}
    if _attachments(before) != _attachments(after):
        tables |= {name for name, table in new.tables.items() if table.file}
    shared = tables | {name for clause in changed for name in old.clauses[clause].definitions}
    by_clause, elsewhere = _uses(old)
    if shared & elsewhere:
        return None
    users = {clause for clause, used in by_clause.items() if used & shared}
    ranked = {n for n, c in new.clauses.items() if c.above != old.clauses[n].above or changed.intersection(c.overrides)}
    edit = LocalEdit(before, after, frozenset(changed | users | ranked), frozenset(tables))
    # A text can be the key of a derived thing, and its rules decide how such keys are compared.
    if any(value.type == TEXT for value in edit.values) or not _holds_under_any_reading(edit):
        return None
    return edit


def _differs(was: Map, now: Map) -> bool:
    return was is not now and repr(was) != repr(now)  # true equals 1, and a mapping equals itself reordered


def _attachments(rulebook: Rulebook) -> list[str]:
    return [text for source in rulebook.sources.values() for name, text in source.files.items() if is_attachment(name)]


@lru_cache(maxsize=4)
def _declared(rulebook: Rulebook) -> object:
    """All that a local edit leaves as it is."""
    document, contract = rulebook.document, rulebook.contract
    return (
        repr(_without(document, "clauses", "tables")),
        repr({name: _without(spec, *_CONTENTS) for name, spec in document.section("tables").items()}),
        [places.identity for places in contract.places.values()],
        [(field.full_name, field.slot) for field in (*contract.facts, *contract.values)],
        [_without(spec.section("finding"), "message") for spec in document["clauses"]],
        [
            (c.id, c.article, c.thing and c.thing.name, c.readings, [*c.definitions], [r.target.slot for r in c.rules])
            for c in contract.clauses.values()
        ],
    )


def _without(spec: Map, *keys: str) -> dict[str, object]:
    return {key: value for key, value in spec.items() if key not in keys}


@lru_cache(maxsize=4)
def _uses(contract: Contract) -> tuple[dict[str, set[str]], set[str]]:
    """The tables and named formulas that each clause uses, and those that are used outside the clauses."""
    by_clause = {name: _used_in(formulas_of(clause)) for name, clause in contract.clauses.items()}
    return by_clause, _used_in(_outside_clauses(contract))


def _used_in(formulas: Iterable[Expression]) -> set[str]:
    nodes = (node for formula in formulas for node in walk(formula) if isinstance(node, Lookup | Expansion))
    return {node.table.name if isinstance(node, Lookup) else node.source.name for node in nodes}


def _outside_clauses(contract: Contract) -> Iterator[Expression]:
    yield from formulas_declared(contract)
    for question in contract.questions.values():
        outputs = (*question.outputs, question.production.shares) if question.production else question.outputs
        yield from (formula for formula, _ in formulas_shown(outputs))


def _holds_under_any_reading(edit: LocalEdit) -> bool:
    """Under other readings, a value that is newly read could be one that nothing sets, or could close a circle."""
    old, new = edit.before.contract.clauses, edit.after.contract.clauses
    rules = (pair for name in edit.clauses for pair in zip(old[name].rules, new[name].rules, strict=True))
    added = {slot for was, now in rules for slot in read_by_rule(now) - read_by_rule(was)}
    if not added:
        return True
    always_set = {rule.target for clause in new.values() if not any(clause.readings.values()) for rule in clause.rules}
    if any(value.slot in added and value not in always_set for value in edit.after.contract.values):
        return False
    return edit.downstream is not None  # a new circle would pass through an edited value
