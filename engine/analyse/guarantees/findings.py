"""The words of what was found about guarantees."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from engine.analyse.context import AnalysisContext
from engine.analyse.guarantees.breaches import Breach, Sighting
from engine.analyse.naming import named, shown
from engine.analyse.proofs.index import fields_behind_formulas
from engine.analyse.tally import Counterexample
from engine.load.extension import own_layer
from engine.model import expressions as ex
from engine.model.clauses import Rule
from engine.model.diagnostics import Diagnostic, Report
from engine.model.guarantees import Guarantee, Guarantees
from engine.model.messages import Message, Named
from engine.model.things import PATH, Value

_FIGURES_SHOWN = 5


def declaration_faults(guarantees: Guarantees, context: AnalysisContext) -> Iterator[Diagnostic]:
    for (section, name), found in guarantees.unreadable.items():
        place = context.document[section].key_places[name]
        if context.wrote(place):
            yield from found
        elif section == "guarantees" and found[0].code != "unknown_question":  # what is not asked promises nothing
            title = str(context.document[section][name]["title"])
            message = Message("guarantees.not_checked", guarantee=Named(name, title), reason=found[0].message)
            yield Diagnostic("guarantee_not_checked", message, place, "warning")
    declared: dict[str, str] = {}
    for source in context.rulebook.sources.values():
        for name, _, place in own_layer(source, Report()).section("guarantees").entries():
            if declared.setdefault(name, source.id) != source.id:
                yield Diagnostic(
                    "guarantee_changed", Message("guarantees.changed", name=name, owner=declared[name]), place
                )


def broken(guarantee: Guarantee, breach: Breach, context: AnalysisContext) -> Counterexample:
    seen, before, display = breach.seen, breach.before, context.rulebook.program.display
    if before and breach.raised:
        formula, raised = guarantee.formula, breach.raised
        how = Message(
            "guarantees.falls" if guarantee.claim == "never_lowers" else "guarantees.rises",
            figure=named(formula.field)
            if isinstance(formula, ex.Read)
            else context.rulebook.program.phraser.sentence(formula),
            before=shown(before.value(formula), formula.type, display),
            after=shown(seen.value(formula), formula.type, display),
            fact=named(raised.field),
            low=shown(before.value(raised), raised.type, display),
            high=shown(seen.value(raised), raised.type, display),
        )
    else:
        figures = [(read, seen.value(read)) for read in _reads(_failing(guarantee.formula, seen))]
        facts = [
            Message(
                "proofs.fact_is", fact=Named(read.field.name, read.field.label), value=shown(figure, read.type, display)
            )
            for read, figure in figures
            if figure is not None and not read.type.item
        ]
        how = Message("guarantees.where", facts=facts[:_FIGURES_SHOWN]) if facts else Message("guarantees.here")
    rule, question = _culprit(guarantee, breach, context), seen.observation.question
    message = Message(
        "guarantees.broken",
        guarantee=Named(guarantee.name, guarantee.title),
        title=guarantee.title,
        how=how,
        path=seen.instance[PATH] or "/",
        question=named(question),
        look=Message("guarantees.look_at", clause=named(rule.clause), article=rule.clause.article) if rule else "",
    )
    place = context.latest_place(rule) if rule else guarantee.place
    found = Counterexample("guarantee_broken", message, place, question=question.name, request=seen.observation.request)
    return replace(found, compared_with=before.observation.request) if before else found


def _failing(formula: ex.Expression, seen: Sighting) -> ex.Expression:
    parts = formula.arguments if isinstance(formula, ex.Logic) and formula.operator == "and" else ()
    return next((part for part in parts if seen.value(part) is False), formula)


def _reads(formula: ex.Expression) -> list[ex.Read]:
    return list(dict.fromkeys(node for node in ex.walk(formula) if isinstance(node, ex.Read) and not node.frame))


def _culprit(guarantee: Guarantee, breach: Breach, context: AnalysisContext) -> Rule | None:
    """Of the rules behind the guarantee's formula, the nearest of those that are most to be suspected."""
    formula = guarantee.formula if breach.before else _failing(guarantee.formula, breach.seen)
    behind = fields_behind_formulas([formula])
    now, earlier = _decided(breach.seen), _decided(breach.before) if breach.before else {}
    suspects: list[tuple[tuple[bool, ...], Rule]] = []
    for value in behind:
        for (target, path), (rule, figure) in now.items():
            was = earlier.get((target, path))
            if target is value and (not breach.before or (was and was != (rule, figure))):
                is_another = bool(was and was[0] is not rule)
                reads_table = bool(was) and any(isinstance(node, ex.Lookup) for node in ex.walk(rule.formula))
                is_elsewhere = not (breach.seen.instance[PATH] + "/").startswith(path + "/") and not was
                suspects.append(((not context.has_amended(rule), is_elsewhere, not is_another, not reads_table), rule))
    return min(suspects, key=lambda suspect: suspect[0])[1] if suspects else None


def _decided(seen: Sighting) -> dict[tuple[Value, str], tuple[Rule, Any]]:
    observation = seen.observation
    return {
        (value, instance[PATH]): (rule, instance[value.slot] if value.type.kind not in ("time", "deadline") else None)
        for value, instance in observation.computed()
        if (rule := observation.winner(value, instance))
    }
