"""A contract at a glance: the figures that limit its main amount, and a few lines on what it covers."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from engine import Rulebook
from engine.check.dependencies import dependencies
from engine.documents.dip_items import Item, quoted, range_of, section_items
from engine.model.amounts import amounts_of
from engine.model.clauses import Clause, Rule
from engine.model.expressions import Constant, Lookup, fields_read, walk
from engine.model.things import Field, Value
from engine.model.types import PERCENT

_KINDS = {"limits": "limitation", "insured": "", "period": "", "not_insured": "exclusion"}
_MOST_TERMS = 5


@dataclass(frozen=True)
class Term:
    value: Value
    figures: list[tuple[str, Clause]]  # each with the clause that states it


def main_terms(rulebook: Rulebook) -> list[Term]:
    """The rates and sums behind the main amount that its limits state, in the order of the wording."""
    behind, rules = _behind_the_amount(rulebook), defaultdict(list)
    for clause in _printed(rulebook):
        for rule in clause.rules:
            rules[rule.target.adjusted or rule.target].append(rule)
    cited = {clause for item in main_sections(rulebook).get("limits", ()) for clause in item.clauses}
    terms = []
    for value, own in rules.items():
        stating = [r for r in own if r.clause in cited and _stated(rulebook, r, whole=value.type != PERCENT)]
        if value in behind and stating and (value.type == PERCENT or value.type.is_money):
            terms.append(Term(value, list(dict.fromkeys((s, r.clause) for r in own if (s := _stated(rulebook, r))))))
    fullest = sorted(terms, key=lambda term: -len(term.figures))[:_MOST_TERMS]
    return [term for term in terms if term in fullest]


def main_sections(rulebook: Rulebook) -> dict[str, list[Item]]:
    """As its DIP has them. Where it marks nothing for a section, the clauses of the matching kind stand in."""
    found = {
        section: section_items(rulebook, "dip", section)
        or [quoted(rulebook, clause) for clause in _printed(rulebook) if clause.kind == kind]
        for section, kind in _KINDS.items()
    }
    return {section: items for section, items in found.items() if items}


def _printed(rulebook: Rulebook) -> list[Clause]:
    contract = rulebook.contract
    placed = dict.fromkeys([*(c for a in contract.articles.values() for c in a.clauses), *contract.clauses.values()])
    return [clause for clause in placed if clause.active and not clause.request_check]


def _behind_the_amount(rulebook: Rulebook) -> set[Field]:
    contract, graph = rulebook.contract, dependencies(rulebook.contract)
    question = contract.questions.get(contract.roles.question)
    amounts = amounts_of(contract, question)[:1] if question else []
    found = [field for amount in amounts if amount.formula for field in fields_read(amount.formula)]
    for field in found:
        found += [used for used in graph[field] if used not in found]
    return set(found)


def _stated(rulebook: Rulebook, rule: Rule, whole: bool = False) -> str:
    """The least and the greatest of the figures that it gives. With `whole`, its formula is nothing but them."""
    figures = sorted(set(_figures(rule, whole)))
    ends = dict.fromkeys(rulebook.program.display.value(end, rule.target.type) for end in figures[:1] + figures[-1:])
    return " – ".join(ends)


def _figures(rule: Rule, whole: bool) -> Iterator[Any]:
    for node in [rule.formula] if whole else walk(rule.formula):
        if isinstance(node, Constant | Lookup) and node.type == rule.target.type and node.type.is_numeric:
            if isinstance(node, Lookup):
                yield from range_of(node.table) if node.table.figures else ()
            elif node.parameter:
                yield node.value
