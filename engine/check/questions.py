"""Reads questions: what a request holds, and what the result holds."""

from engine.check.formulas import read_formula
from engine.check.production import read_production
from engine.check.scope import NameProblem, Scope
from engine.load.nodes import Map
from engine.model.contract import Contract, Output, Question
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Expression, Read
from engine.model.messages import Message, message_of
from engine.model.production import Production
from engine.model.things import Thing
from engine.model.types import BOOLEAN


def declare_questions(document: Map, contract: Contract, report: Report) -> None:
    """Findings and passes() name questions before their results can be read."""
    specs = document.section("questions")
    for name, spec, place in specs.entries():
        for other, other_place in spec.listed("heeds"):
            if other not in specs:
                report.unknown(Message("unknown.question"), other, specs, other_place)
        heeds = tuple(str(other) for other, _ in spec.listed("heeds"))
        contract.questions[name] = Question(name, "", "", contract.request, (), frozenset(), (), (), (), place, heeds)


def read_questions(document: Map, contract: Contract, report: Report) -> None:
    top = {thing.key: thing for thing in contract.request.children if not thing.derived}

    def things(spec: Map, key: str, known: dict[str, Thing]) -> list[Thing]:
        for name, place in spec.listed(key):
            if name not in known:
                report.unknown(Message("unknown.request_key", key=key), name, known, place)
        return [known[name] for name, _ in spec.listed(key) if name in known]

    for name, spec, place in document.section("questions").entries():
        takes = things(spec, "takes", top)
        optional = things(spec, "optional", {thing.key: thing for thing in takes})
        about = [*things(spec, "about", {thing.key: thing for thing in takes if not thing.many}), contract.request][0]
        found = [finding for finding in contract.findings_of(name) if finding.clause.active]
        contract.questions[name] = Question(
            name,
            str(spec["label"]),
            str(spec.get("description", "")),
            about,
            tuple(takes),
            frozenset(optional),
            _outputs(spec["result"], Scope(contract, (about,)), report),
            tuple(finding for finding in found if finding.severity != "refusal"),
            tuple(finding for finding in found if finding.severity == "refusal"),
            place,
            contract.questions[name].heeds,
            tuple(finding for finding in contract.findings_heeded_by(name) if finding.clause.active),
            _production(spec["production"], Scope(contract, (about,)), about, report) if "production" in spec else None,
        )


def _production(spec: Map, scope: Scope, about: Thing, report: Report) -> Production | None:
    return read_production(spec, about, _output("shares", spec["shares"], spec.places["shares"], scope, report), report)


def _outputs(specs: Map, scope: Scope, report: Report) -> tuple[Output, ...]:
    outputs = []
    for name, spec, place in specs.entries():
        if not isinstance(spec, Map):
            spec = Map(place)
            spec.put("value", specs[name], place, specs.places[name])
        if output := _output(name, spec, place, scope, report):
            outputs.append(output)
    return tuple(outputs)


def _output(name: str, spec: Map, place: Place, scope: Scope, report: Report) -> Output | None:
    def condition(key: str, within: Scope) -> Expression | None:
        return read_formula(spec[key], spec.places[key], within, report, BOOLEAN) if key in spec else None

    if len(spec.keys() & {"value", "list", "findings"}) != 1 or ("list" in spec) != ("result" in spec):
        report.error("wrong_shape", Message("declarations.result_shape"), place)
        return None
    label, when, if_known = str(spec.get("label", "")), condition("when", scope), spec.get("if_known", False)
    if "findings" in spec:
        return Output(name, "findings", label or name, place, when=when)
    if "value" in spec:
        formula = read_formula(spec["value"], spec.places["value"], scope, report)
        label = label or (formula.field.label if isinstance(formula, Read) else name)
        return Output(name, "value", label, place, formula, when=when, if_known=if_known)
    try:
        over = scope.collection(spec["list"].split("."))
    except NameProblem as problem:
        report.error(problem.code, message_of(problem), spec.places["list"], problem.suggestion)
        return None
    if over is None:
        lists = [thing.key for thing in scope.contract.things.values() if thing.many]
        report.unknown(Message("unknown.list"), spec["list"], lists, spec.places["list"])
        return None
    item = over.to_many[-1].target
    inner = Scope(scope.contract, (item,))
    outputs = _outputs(spec["result"], inner, report)
    return Output(
        name, "list", label or item.label, place, None, over, outputs, when, condition("where", inner), if_known
    )
