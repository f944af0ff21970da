"""One scenario under every contract that can be asked about it: a table, and payment against damage."""

from copy import deepcopy
from dataclasses import dataclass, field, replace
from typing import Any

from gmpy2 import mpq
from starlette.responses import Response

from api.services.access import Permission
from api.web.claim_names import claim_names
from api.web.contracts import shown_version
from api.web.opened import Opened
from api.web.trying.fact_form import FactForm, Input
from api.web.trying.needs import Needs, needs_of
from api.web.trying.plot import Point, plot
from api.web.trying.trial import examples_in
from api.web.visit import GET_AND_POST, Visit, Visiting, pages
from engine import Refusal, Rulebook
from engine.documents import STANDING_OUT, statement_of

router = pages()

_ROUNDS_OF_SUGGESTIONS = 6


@dataclass
class Column:
    """One contract's answer. `inputs` are the facts that it needs beyond the scenario."""

    opened: Opened
    common: list[Input]
    inputs: list[Input] = field(default_factory=list)
    needs: Needs = field(default_factory=Needs)
    response: dict[str, Any] | None = None
    payment: str = ""
    figures: dict[str, str] = field(default_factory=dict)
    curve: list[Point | None] = field(default_factory=list)
    reason: dict[str, Any] | None = None  # the step that explains a payment of nothing
    gap: str = ""  # why the curve is broken, where it is


@router.api_route("/compare", methods=GET_AND_POST)
def compare_contracts(visit: Visiting) -> Response:
    visit.actor.require(Permission.EVALUATE)
    versions = [shown_version(listing) for listing in visit.services.registry.rulebooks(visit.actor)]
    books = [Opened(visit, version) for version in versions if version.state == "published" and not version.abstract]
    books = [opened for opened in books if opened.if_valid and claim_names().question in opened.rulebook.questions]
    columns = [column for opened in books if (column := _column(visit, opened))]
    common = _common_inputs(columns)
    answering = [column for column in columns if any(column.curve)]
    return visit.page(
        "trying/comparison.html",
        columns=columns,
        common=list(common.values()),
        varied=common.get(claim_names().varied),
        plot=plot([c.curve for c in answering], answering[0].opened.rulebook.program.display) if answering else None,
        answering=answering,
    )


def _common_inputs(columns: list[Column]) -> dict[str, Input]:
    """Each under the label that most contracts give it, with the options of them all."""
    common = {}
    for pointer in _pointers(claim_names().scenario, ""):
        alike = [one for column in columns for one in column.common if one.pointer == pointer]
        if alike and alike[0].fact not in alike[0].fact.thing.required_facts:
            usual = max(alike, key=lambda one: sum(other.fact.label == one.fact.label for other in alike))
            options = dict(option for one in (*alike, usual) for option in one.options)
            common[pointer] = replace(usual, options=list(options.items()))
    return common


def _column(visit: Visit, opened: Opened) -> Column | None:
    """None for a contract that has not the scenario's facts, such as one that insures no crop."""
    names, rulebook = claim_names(), opened.rulebook
    shared = set(_pointers(names.scenario, ""))

    def name(pointer: str) -> str:
        return pointer if pointer in shared else f"{rulebook.id}:{pointer}"

    facts = FactForm(visit, rulebook, rulebook.question(names.question), name)
    if not visit.posted:
        facts.fill(names.scenario)
    request = facts.request()
    if names.varied not in {one.pointer for one in facts.inputs}:
        return None
    for _ in range(_ROUNDS_OF_SUGGESTIONS):
        # A total loss reads the facts that a small one does without.
        needs, worst = (needs_of(rulebook, names.question, case) for case in (request, _with_damage(request, 100)))
        wanted = [one for one in facts.inputs if one.pointer in (needs.missing | worst.missing) - shared]
        if not [one for one in wanted if one.name not in visit.form and _suggest(facts, rulebook, one, request)]:
            break
        request = facts.request()
    facts.parts(Needs(missing=needs.missing))
    used = needs.consulted.facts | worst.consulted.facts
    column = Column(opened, [one for one in facts.inputs if one.pointer in shared], needs=needs)
    column.inputs = [
        one
        for one in facts.inputs
        if one.pointer not in shared and (one in wanted or (one.is_given and one.pointer in used))
    ]
    # A choice made for another product must not linger unseen.
    for one in (one for one in facts.inputs if one.is_given and one.pointer not in shared | used):
        del visit.form[one.name]
    if not any(one.name in visit.form.errors for one in facts.inputs):
        _answer(column, rulebook, facts.request())
    return column


def _answer(column: Column, rulebook: Rulebook, request: dict[str, Any]) -> None:
    names = claim_names()
    for points in range(101):
        try:
            result = rulebook.answer(names.question, _with_damage(request, points))["result"]
            column.curve.append((points, mpq(result[names.payment])) if names.payment in result else None)
        except Refusal as refusal:
            column.curve.append(None)
            column.gap = column.gap or refusal.problems[0].message
    column.response = column.needs.response
    if column.response:
        if not mpq(column.response["result"].get(names.payment, 1)):
            column.reason = next((step for step in column.response["trace"] if _bars_payment(rulebook, step)), None)
        statement = statement_of(rulebook, column.response)
        (_, column.payment), *others = statement.figures or [("", "—")]
        for listing in statement.listings[:1]:
            column.figures = dict(list(zip(listing.columns, listing.rows[0], strict=True))[1:])
        paid = {value.label for value in rulebook.contract.values if value.name == names.payment}
        column.figures = {label: text for label, text in (column.figures | dict(others)).items() if label not in paid}


def _bars_payment(rulebook: Rulebook, step: dict[str, Any]) -> bool:
    """An exception that leaves out a loss or sets an amount to nothing, not one that gives another rate or date."""
    rule = next(rule for rule in rulebook.contract.clauses[step["clause"]].rules if rule.target.name == step["name"])
    is_barred = rule.target.type.kind == "choice" or (rule.target.type.is_money and not mpq(step["value"]))
    return bool(step["overrides"]) and is_barred and rule.clause.kind in STANDING_OUT


def _suggest(facts: FactForm, rulebook: Rulebook, one: Input, request: dict[str, Any]) -> bool:
    """Fills an input from the contract's own examples, the most alike first. It shows, and can be changed."""
    names = claim_names()
    examples = [e for e in examples_in(rulebook) if e.question == names.question and "errors" not in e.expect]
    examples.sort(key=lambda example: _at(example.request, names.likeness) != _at(request, names.likeness))
    value = next((found for example in examples if (found := _at(example.request, one.pointer)) is not None), None)
    if value is None or one.fact.type.kind in ("date", "time"):  # a date from another year would mislead
        return False
    facts.fill_fact(one.fact, one.name, value)
    return True


def _pointers(node: Any, pointer: str) -> list[str]:
    if isinstance(node, dict):
        return [found for key, value in node.items() for found in _pointers(value, f"{pointer}/{key}")]
    if isinstance(node, list) and node and isinstance(node[0], dict):
        return _pointers(dict(enumerate(node)), pointer)
    return [pointer]


def _at(node: Any, pointer: str) -> Any:
    for key in pointer.split("/")[1:]:
        node = (dict(zip(map(str, range(len(node))), node, strict=True)) if isinstance(node, list) else node or {}).get(
            key
        )
    return node


def _with_damage(request: dict[str, Any], points: int) -> dict[str, Any]:
    holder, _, name = claim_names().varied.rpartition("/")
    _at(changed := deepcopy(request), holder)[name] = points
    return changed
