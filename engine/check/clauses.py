"""Reads clauses: first what each one is, then, once all are known, what each one computes."""

from collections import defaultdict
from functools import partial
from operator import is_

from engine.check.definitions import declare_definitions
from engine.check.formulas import RESERVED_FUNCTIONS, read_formula
from engine.check.reach import descent
from engine.check.scope import Scope
from engine.check.text_keys import note_loose_keys
from engine.check.vocabulary import check_name
from engine.check.wording import read_wording
from engine.load.nodes import Map, plain
from engine.model.clauses import Clause, Finding, Parameter, Rule
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Constant, Expression
from engine.model.figures import as_written, read_figure
from engine.model.messages import Message, Named, message_of
from engine.model.things import Thing, Value
from engine.model.types import BOOLEAN, INVALID

_COMPUTING_KEYS = ("set", "finding", "overrides")
_QUOTED_KEYS = ("text", "when", "set", "dip")  # a short text stops speaking for a clause whose heir changes these


def declare_clauses(document: Map, contract: Contract, report: Report) -> None:
    specs = {str(spec["id"]): spec for spec in document["clauses"]}
    article_of = {name: str(spec.get("article", "")) for name, spec in specs.items()}
    for name, spec in specs.items():
        parameters = _parameters(spec.section("parameters"), report)
        readings = _readings(spec, contract, report)
        clause = contract.clauses[name] = Clause(
            name,
            article_of[name],
            str(spec["title"]),
            str(spec.get("kind", "rule")),
            read_wording(spec["text"], parameters, article_of, contract, report),
            parameters,
            contract.things.get(spec.get("for", "")),
            spec.place,
            request_check=spec.get("request_check", False),
            left_to=str(spec.get("left_to", "")),
            dip=str(spec.get("dip", "")),
            readings=readings,
            active=all(option in ("", contract.readings[reading].chosen) for reading, option in readings.items()),
            overrides=tuple(str(other) for other, _ in spec.listed("overrides") if other in specs),
            origins={key: _origins(spec, key) for key in _QUOTED_KEYS if key in spec},
        )
        _check_keys(clause, spec, document.get("abstract", False), contract, report)
        declare_definitions(clause, spec, RESERVED_FUNCTIONS, contract, report)
        for other, place in spec.listed("overrides"):
            if other not in specs:
                report.unknown(Message("unknown.clause"), other, specs, place)
        if "finding" in spec and clause.thing:
            _declare_finding(clause, clause.thing, spec["finding"], article_of, contract, report)
    _rank(specs, contract, report)
    _fill_articles(document.section("articles"), contract)


def _origins(spec: Map, key: str) -> set[str]:
    inner = spec[key].places.values() if isinstance(spec[key], Map) else ()
    return {place.document.origin for place in (spec.places[key], *inner)}


def _parameters(specs: Map, report: Report) -> dict[str, Parameter]:
    parameters = {}
    for name, given, place in specs.entries():
        check_name(name, place, report)
        try:
            value, found = read_figure(as_written(given))
        except ValueError as error:
            report.error("bad_figure", message_of(error), specs.places[name])
            value, found = None, INVALID
        parameters[name] = Parameter(name, value, found, as_written(given), specs.places[name])
    return parameters


def _readings(spec: Map, contract: Contract, report: Report) -> dict[str, str]:
    readings = {}
    for written, place in spec.listed("readings"):
        name, _, option = written.partition(".")
        if name not in contract.readings:
            report.unknown(Message("unknown.reading"), name, contract.readings, place)
        elif option and option not in contract.readings[name].options:
            report.unknown(
                Message("unknown.reading_option", reading=name), option, contract.readings[name].options, place
            )
        else:
            readings[str(name)] = option
    return readings


def _check_keys(clause: Clause, spec: Map, abstract: bool, contract: Contract, report: Report) -> None:
    computes = any(spec.get(key) for key in _COMPUTING_KEYS)
    if "article" not in spec and not abstract:
        message = Message("clauses.no_article", clause=Named(clause.id, clause.title))
        report.error("missing_key", message, spec.place)
    elif "article" in spec and clause.article not in contract.articles:
        report.unknown(Message("unknown.article"), clause.article, contract.articles, spec.places["article"])
    if "for" in spec and clause.thing is None:
        report.unknown(Message("unknown.thing"), spec["for"], contract.things, spec.places["for"])
    elif (computes or "when" in spec) and "for" not in spec:
        report.error("missing_key", Message("clauses.no_thing"), spec.place)
    if not (computes or spec.get("defines") or clause.left_to or clause.kind == "definition"):
        message = Message("clauses.computes_nothing", clause=Named(clause.id, clause.title))
        report.error("missing_key", message, spec.place)


def _declare_finding(
    clause: Clause, thing: Thing, spec: Map, article_of: dict[str, str], contract: Contract, report: Report
) -> None:
    for question, place in spec.listed("in"):
        if question not in contract.questions:
            report.unknown(Message("unknown.question"), question, contract.questions, place)
    keys = [*thing.facts, *(child.key for child in thing.children)]
    if "fact" in spec and spec["fact"] not in keys:
        report.unknown(
            Message("unknown.fact", thing=Named(thing.name, thing.label)), spec["fact"], keys, spec.places["fact"]
        )
    value = Value(
        clause.id, thing, BOOLEAN, clause.title, contract.new_slot(), clause.place, detail=True, is_finding=True
    )
    clause.finding = Finding(
        clause,
        value,
        tuple(str(question) for question, _ in spec.listed("in")),
        plain(spec["severity"]),
        read_wording(spec["message"], clause.parameters, article_of, contract, report),
        str(spec.get("fact", "")),
        descent(contract.request, partial(is_, thing)) or (),
        spec.get("heeded"),
        bool(spec.get("if_known")) and spec["severity"] != "refusal",
    )
    contract.findings.append(clause.finding)


def _rank(specs: dict[str, Map], contract: Contract, report: Report) -> None:
    for clause in contract.clauses.values():
        above, pending = set(clause.overrides), list(clause.overrides)
        while pending:
            further = set(contract.clauses[pending.pop()].overrides) - above
            above |= further
            pending += further
        clause.above = frozenset(above)
        if clause.id in above:
            message = Message("clauses.overrides_itself", clause=Named(clause.id, clause.title))
            report.error("cycle", message, specs[clause.id].places["overrides"])


def _fill_articles(specs: Map, contract: Contract) -> None:
    by_article = defaultdict(list)
    for clause in contract.clauses.values():
        by_article[clause.article].append(clause)
    for name, article in contract.articles.items():
        listed = [str(clause) for clause, _ in specs.section(name).listed("clauses")]
        own = by_article[name]
        article.clauses.extend(sorted(own, key=lambda c: listed.index(c.id) if c.id in listed else len(listed)))


def read_rules(document: Map, contract: Contract, report: Report) -> None:
    specs = {str(spec["id"]): spec for spec in document["clauses"]}
    for clause in contract.clauses.values():
        if clause.thing:
            _read_rules(clause, clause.thing, specs[clause.id], contract, report)
    for clause in contract.clauses.values():
        if clause.active:
            for rule in clause.rules:
                rule.target.rules.append(rule)
    if not report.diagnostics:
        note_loose_keys(contract)
        for clause in contract.clauses.values():
            _check_overrides(clause, specs[clause.id], contract, report)


def _read_rules(clause: Clause, thing: Thing, spec: Map, contract: Contract, report: Report) -> None:
    read_from: dict[Thing, tuple[Expression, ...]] = {}

    def conditions(subject: Thing) -> tuple[Expression, ...]:
        if subject not in read_from:
            scope, tests = Scope(contract, (subject,), clause.parameters), spec.listed("when")
            read_from[subject] = tuple(read_formula(test, place, scope, report, BOOLEAN) for test, place in tests)
        return read_from[subject]

    for name, parameter in clause.parameters.items():
        if thing.field_named(name) and name not in spec.section("set"):
            message = Message("clauses.parameter_hides", name=name, thing=thing.name)
            report.error("ambiguous_name", message, parameter.place)
    settings = spec.section("set")
    clause.conditions = conditions(thing)
    for name, formula, place in settings.entries():
        target = _target(name, thing, place, contract, report)
        scope = Scope(contract, (target.thing if target else thing,), clause.parameters)
        tests = conditions(target.thing if target else thing)
        if target and any(rule.target is target for rule in clause.rules):
            report.error("duplicate_key", Message("clauses.sets_twice", value=Named(target.name, target.label)), place)
        elif target:
            computed = read_formula(formula, settings.places[name], scope, report, target.type)
            clause.rules.append(Rule(clause, target, tests, computed, place))
    waived = [found for name in sorted(clause.above) if (found := contract.clauses[name].finding)]
    for finding in [clause.finding, *waived] if clause.finding else waived:
        holds = Constant(finding is clause.finding, BOOLEAN)
        clause.rules.append(Rule(clause, finding.value, conditions(finding.value.thing), holds, clause.place))


def _target(written: str, thing: Thing, place: Place, contract: Contract, report: Report) -> Value | None:
    owner_name, _, name = written.rpartition(".")
    owner = contract.things.get(owner_name) if owner_name else thing
    if owner is None:
        report.unknown(Message("unknown.thing"), owner_name, contract.things, place)
    elif name in owner.facts:
        report.error("wrong_type", Message("clauses.sets_a_fact", fact=Named(name, owner.facts[name].label)), place)
    elif name not in owner.values:
        report.unknown(Message("unknown.value", thing=Named(owner.name, owner.label)), name, owner.values, place)
    return owner.values.get(name) if owner else None


def _check_overrides(clause: Clause, spec: Map, contract: Contract, report: Report) -> None:
    targets = {rule.target for rule in clause.rules}
    for name, place in spec.listed("overrides"):
        if other := contract.clauses.get(name):
            beneath = [other, *(contract.clauses[further] for further in other.above)]
            if not any(rule.target in targets for lower in beneath for rule in lower.rules):
                message = Message(
                    "clauses.idle_override", clause=Named(clause.id, clause.title), other=Named(other.id, other.title)
                )
                report.error("idle_override", message, place)
