"""One scenario under every contract that can be asked about it: a table, and payment against damage."""

from dataclasses import dataclass, field, replace
from typing import Any

from gmpy2 import mpq
from starlette.responses import Response

from api.services.access import Permission
from api.web.contracts import shown_version
from api.web.opened_version import OpenedVersion
from api.web.page_context import GET_AND_POST, PageContext, PageContextDep, pages
from api.web.trying.curve import curve_of
from api.web.trying.fact_form import FactForm, Input
from api.web.trying.needs import TrialOutcome, try_request
from api.web.trying.plot import Point, plot
from api.web.trying.scenarios import by_scenario, can_be_compared, pointers_in, value_at, varied_figure, with_damage
from api.web.trying.trial import examples_in
from engine import Rulebook
from engine.documents import STANDING_OUT, statement_of
from engine.editing import shown
from engine.model import Scenario, amounts_of, default_roles

router = pages()

_ROUNDS_OF_SUGGESTIONS = 6


@dataclass
class Column:
    """One contract's answer. `inputs` are the facts that it needs beyond the scenario."""

    opened: OpenedVersion
    common: list[Input]
    inputs: list[Input] = field(default_factory=list)
    needs: TrialOutcome = field(default_factory=TrialOutcome)
    response: dict[str, Any] | None = None
    payment: str = ""
    is_held: bool = False
    blocking: list[dict[str, Any]] = field(default_factory=list)  # the findings that hold it
    figures: dict[str, str] = field(default_factory=dict)
    curve: list[Point | None] = field(default_factory=list)
    reason: dict[str, Any] | None = None  # the step that explains a payment of nothing
    gap: str = ""  # why the curve is broken, where it is


@router.api_route("/compare", methods=GET_AND_POST)
def compare_contracts(context: PageContextDep) -> Response:
    context.actor.require(Permission.EVALUATE)
    versions = [shown_version(listing) for listing in context.services.registry.rulebooks(context.actor)]
    books = [
        OpenedVersion(context, version) for version in versions if version.state == "published" and not version.abstract
    ]
    groups = by_scenario([opened for opened in books if opened.if_valid and can_be_compared(opened.rulebook)])
    named = (group for group in groups for opened in group if opened.version.rulebook_id == context.query("like"))
    books = next(named, max(groups, key=len, default=[]))
    scenario = books[0].rulebook.contract.roles.comparison if books else default_roles().comparison
    columns = [_column(context, opened) for opened in books]
    common = _common_inputs(scenario, columns)
    answering = [column for column in columns if any(column.curve)]
    return context.page(
        "trying/comparison.html",
        groups=groups,
        books=books,
        columns=columns,
        common=list(common.values()),
        varied=common.get(scenario.varied),
        up_to=scenario.up_to,
        marks={points: shown(varied_figure(scenario, points), context.t.language) for points in range(0, 101, 10)},
        plot=plot([c.curve for c in answering], answering[0].opened.rulebook.program.display) if answering else None,
        answering=answering,
    )


def _common_inputs(scenario: Scenario, columns: list[Column]) -> dict[str, Input]:
    """Each under the label that most contracts give it, with the options of them all."""
    common = {}
    for pointer in pointers_in(scenario.request, ""):
        alike = [one for column in columns for one in column.common if one.pointer == pointer]
        if alike and alike[0].fact not in alike[0].fact.thing.required_facts:
            usual = max(alike, key=lambda one: sum(other.fact.label == one.fact.label for other in alike))
            options = dict(option for one in (*alike, usual) for option in one.options)
            common[pointer] = replace(usual, options=list(options.items()))
    return common


def _column(context: PageContext, opened: OpenedVersion) -> Column:
    rulebook = opened.rulebook
    question, scenario = rulebook.contract.roles.question, rulebook.contract.roles.comparison
    shared = set(pointers_in(scenario.request, ""))

    def name(pointer: str) -> str:
        return pointer if pointer in shared else f"{rulebook.id}:{pointer}"

    facts = FactForm(context, rulebook, rulebook.question(question), name)
    if not context.posted:
        facts.fill(scenario.request)
    request = facts.request()
    for _ in range(_ROUNDS_OF_SUGGESTIONS):
        # A total loss reads the facts that a small one does without.
        needs, worst = (
            try_request(rulebook, question, case) for case in (request, with_damage(scenario, request, 100))
        )
        wanted = [one for one in facts.inputs if one.pointer in (needs.missing | worst.missing) - shared]
        if not [one for one in wanted if one.name not in context.form and _suggest(facts, rulebook, one, request)]:
            break
        request = facts.request()
    facts.parts(TrialOutcome(missing=needs.missing))
    used = needs.consulted.facts | worst.consulted.facts
    column = Column(opened, [one for one in facts.inputs if one.pointer in shared], needs=needs)
    column.inputs = [
        one
        for one in facts.inputs
        if one.pointer not in shared and (one in wanted or (one.is_given and one.pointer in used))
    ]
    # A choice made for another product must not linger unseen.
    for one in (one for one in facts.inputs if one.is_given and one.pointer not in shared | used):
        del context.form[one.name]
    if not any(one.name in context.form.errors for one in facts.inputs):
        _answer(column, rulebook, facts.request())
    return column


def _answer(column: Column, rulebook: Rulebook, request: dict[str, Any]) -> None:
    roles = rulebook.contract.roles
    amount = amounts_of(rulebook.contract, rulebook.question(roles.question))[0].name
    column.curve, column.gap = curve_of(rulebook, roles.comparison, request)
    column.response = column.needs.response
    if column.response:
        if not mpq(column.response["result"].get(amount, 1)):
            column.reason = next((step for step in column.response["trace"] if _bars_payment(rulebook, step)), None)
        statement = statement_of(rulebook, column.response)
        column.is_held = statement.is_held
        column.blocking = [finding for finding in statement.findings if finding["severity"] == "blocking"]
        (_, column.payment), *others = statement.figures or [("", "—")]
        for listing in statement.listings[:1]:
            column.figures = dict(list(zip(listing.columns, listing.rows[0], strict=True))[1:])
        paid = {value.label for value in rulebook.contract.values if value.name == roles.payment}
        column.figures = {label: text for label, text in (column.figures | dict(others)).items() if label not in paid}


def _bars_payment(rulebook: Rulebook, step: dict[str, Any]) -> bool:
    """An exception that leaves out a loss or sets an amount to nothing, not one that gives another rate or date."""
    rule = next(rule for rule in rulebook.contract.clauses[step["clause"]].rules if rule.target.name == step["name"])
    is_barred = rule.target.type.kind == "choice" or (rule.target.type.is_money and not mpq(step["value"]))
    return bool(step["overrides"]) and is_barred and rule.clause.kind in STANDING_OUT


def _suggest(facts: FactForm, rulebook: Rulebook, one: Input, request: dict[str, Any]) -> bool:
    """Fills an input from the contract's own examples, the most alike first. It shows, and can be changed."""
    question, likeness = rulebook.contract.roles.question, rulebook.contract.roles.comparison.likeness
    examples = [e for e in examples_in(rulebook) if e.question == question and "errors" not in e.expect]
    examples.sort(key=lambda example: value_at(example.request, likeness) != value_at(request, likeness))
    value = next((found for example in examples if (found := value_at(example.request, one.pointer)) is not None), None)
    if value is None or one.fact.type.kind in ("date", "time"):  # a date from another year would mislead
        return False
    facts.fill_fact(one.fact, one.name, value)
    return True
