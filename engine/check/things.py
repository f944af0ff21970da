"""Things, their facts and values, and the links between them."""

from functools import partial
from importlib.machinery import PathFinder
from importlib.util import find_spec
from operator import is_
from pathlib import Path

from engine.check.declared_types import constant, declared_type
from engine.check.formulas import read_formula
from engine.check.reach import descent, rings
from engine.check.reader import REPORTED
from engine.check.scope import Scope
from engine.check.vocabulary import check_name
from engine.load.nodes import Map
from engine.model import limits
from engine.model.contract import Contract
from engine.model.diagnostics import Place, Report
from engine.model.expressions import Expression, Fold, Read, Share, walk
from engine.model.messages import Message, Named
from engine.model.numbers import ONE, ZERO, Number
from engine.model.things import PARENT, Fact, Gathering, Step, Thing, ToManyStep, Value
from engine.model.types import BOOLEAN, INVALID, PERCENT, TEXT, Type


def read_things(document: Map, contract: Contract, report: Report) -> None:
    specs = document.section("things")
    for name, spec, place in specs.entries():
        check_name(name, place, report)
        contract.things[name] = Thing(
            name,
            str(spec["label"]),
            place,
            key=str(spec.get("list", name)),
            slot=contract.new_slot(),
            many="list" in spec,
            optional=spec.get("optional", False),
            at_least=spec.get("at_least", 0),
            derived="each" in spec or "gathers" in spec,
            index_slot=contract.new_slot(),
        )
    placed = [_place_in_parent(thing, specs[name], contract, report) for name, thing in contract.things.items()]
    if not all(placed):
        report.raise_errors()  # every later name depends on this tree
    for thing in contract.things.values():
        if _depth(thing) > limits.NESTED_THINGS:
            report.error(
                "limit_exceeded", Message("declarations.things_too_deep", most=limits.NESTED_THINGS), thing.place
            )
    for section in ("facts", "values"):
        for name, fields, place in document.section(section).entries():
            if name not in contract.things:
                report.unknown(Message("unknown.thing"), name, contract.things, place)
                report.broken.update(fields)
                continue
            for field_name, spec, field_place in fields.entries():
                _declare(section, contract.things[name], field_name, spec, field_place, contract, report)
    for name, thing in contract.things.items():
        _identify(thing, specs[name], report)
    for fact in contract.facts:
        _link(fact, document["facts"][fact.thing.name][fact.name], contract, report)
    for name, thing in contract.things.items():
        _gather(thing, specs[name], contract, report)


def _depth(thing: Thing) -> int:
    depth = 0
    while thing.parent:
        thing, depth = thing.parent, depth + 1
    return depth


def _place_in_parent(thing: Thing, spec: Map, contract: Contract, report: Report) -> bool:
    parent = contract.things.get(spec["in"]) if "in" in spec else contract.request
    ancestor = parent
    while ancestor and ancestor is not thing:
        ancestor = ancestor.parent
    if parent is None:
        report.unknown(Message("unknown.thing"), spec["in"], contract.things, spec.places["in"])
    elif ancestor is thing:
        report.error("cycle", Message("declarations.inside_itself", thing=thing.name), spec.places["in"])
    elif parent.derived or (thing.derived and not thing.many):
        report.error("wrong_shape", Message("declarations.derived_shape"), thing.place)
    elif any(sibling.key == thing.key for sibling in parent.children):
        report.error(
            "duplicate_key", Message("declarations.already_held", parent=parent.name, key=thing.key), thing.place
        )
    else:
        thing.parent = parent
        parent.children.append(thing)
        thing.steps.append(Step(parent, PARENT))
        parent.to_many.append(
            ToManyStep("derived" if thing.derived else "stored" if thing.many else "single", thing, thing.slot)
        )
        if not thing.many:
            parent.steps.append(Step(thing, thing.slot, thing.key))
    return thing.parent is not None


def _declare(
    section: str, thing: Thing, name: str, spec: Map, place: Place, contract: Contract, report: Report
) -> None:
    check_name(name, place, report)
    if thing.field_named(name) or name in contract.groups or any(child.key == name for child in thing.children):
        report.error(
            "ambiguous_name", Message("declarations.name_taken", name=name, thing=Named(thing.name, thing.label)), place
        )
        return
    found = declared_type(spec, contract, report)
    common = (name, thing, found, str(spec["label"]), contract.new_slot(), place, str(spec.get("description", "")))
    if section == "values":
        thing.values[name] = Value(*common, detail=spec.get("detail", False), whole=spec["type"] == "integer")
        return

    def bound(key: str, usual: Number | None) -> Number | None:
        figure = found.item or found
        if key not in spec:
            return usual if figure.is_numeric else None
        if not figure.is_numeric and figure != INVALID:
            report.error("unknown_key", Message("declarations.only_for_figures", key=key), spec.key_places[key])
            return None
        return None if spec[key] == "unbounded" else constant(spec[key], figure, spec.places[key], contract, report)

    thing.facts[name] = Fact(
        *common,
        assumption=str(spec.get("assumption", "")),
        whole=spec["type"] in ("integer", "duration"),
        minimum=bound("min", ZERO),
        maximum=bound("max", ONE if PERCENT in (found, found.item) else None),
        total=bound("total", None),
        formats=tuple(_format(*listed, report) for listed in spec.listed("formats")),
        informative=spec.get("informative", False),
    )


def _format(name: str, place: Place, report: Report) -> str:
    library, (*folders, module) = find_spec("stdnum"), name.split(".")  # looked for, since to import it is slow
    assert library and library.submodule_search_locations
    inside = [str(Path(root, *folders)) for root in library.submodule_search_locations]
    if not (all(map(str.isalnum, (*folders, module))) and PathFinder.find_spec(module, inside)):
        report.error("unknown_name", Message("unknown.format", name=name), place)
    return str(name)


def _identify(thing: Thing, spec: Map, report: Report) -> None:
    def naming_fact(key: str, kinds: tuple[str, ...]) -> Fact | None:
        usable = {name: fact for name, fact in thing.facts.items() if fact.type.kind in kinds}
        if key in spec and spec[key] not in usable:
            report.unknown(
                Message(
                    "unknown.naming_fact", kinds=[Message(f"types.kind_{kind}") for kind in kinds], thing=thing.name
                ),
                spec[key],
                usable,
                spec.places[key],
            )
        return usable.get(spec.get(key, ""))

    thing.identifier = naming_fact("identified_by", ("text",))
    thing.distinct = naming_fact("distinct_by", ("text", "choice", "number", "date"))
    thing.consecutive = naming_fact("consecutive_by", ("date", "number"))
    if (fact := thing.consecutive) and (thing.derived or not (fact.whole or thing.is_daily)):
        report.error("wrong_type", Message("sequences.series_key"), spec.places["consecutive_by"])
    for key in spec.keys() & {"ordered_by", "consecutive_by"}:
        if not thing.many or spec.keys() >= {"ordered_by", "consecutive_by"}:
            report.error("wrong_shape", Message("sequences.order_shape"), spec.key_places[key])


def _link(fact: Fact, spec: Map, contract: Contract, report: Report) -> None:
    if spec["type"] != "link" or "to" not in spec:
        return
    identified = {name: thing for name, thing in contract.things.items() if thing.identifier and thing.many}
    if (target := identified.get(spec["to"])) is None:
        report.unknown(Message("unknown.identified_list"), spec["to"], identified, spec.places["to"])
        return
    fact.link, fact.link_slot = target, contract.new_slot()
    fact.thing.steps.append(Step(target, fact.link_slot, fact.name))
    if fact.thing.many:
        target.referrers[fact] = contract.new_slot()
        target.to_many.append(ToManyStep("stored", fact.thing, target.referrers[fact]))


def _gather(thing: Thing, spec: Map, contract: Contract, report: Report) -> None:
    for name, _, place in spec.section("gathers").entries():
        if (member := contract.things.get(name)) is None:
            report.unknown(Message("unknown.thing"), name, contract.things, place)
            continue
        assert thing.parent
        routes = [route for ring in rings(member, gathered=False) for found, route in ring if found is thing.parent]
        to_many = descent(thing.parent, partial(is_, member), stored_only=True)
        if not (routes and to_many and member.many):
            message = Message("declarations.gathered_shape", name=name, parent=thing.parent.name)
            report.error("wrong_shape", message, place)
            continue
        gathering = Gathering(thing, member, contract.new_slot(), contract.new_slot(), routes[0], to_many)
        thing.gatherings.append(gathering)
        member.steps.append(Step(thing, gathering.slot, gathering=gathering))
        thing.to_many.append(ToManyStep("members", member, gathering.members_slot, gathering))


def read_thing_formulas(document: Map, contract: Contract, report: Report) -> None:
    """Orders, defaults and the keys of derived things, which may name anything that is declared."""
    for name, thing in contract.things.items():
        _read_order(thing, document["things"][name], contract, report)
    for fact in contract.facts:
        spec = document["facts"][fact.thing.name][fact.name]
        if "default" in spec:
            scope = Scope(contract, (fact.thing,))
            fact.default = read_formula(spec["default"], spec.places["default"], scope, report, fact.type)
    for name, thing in contract.things.items():
        if thing.derived:
            _read_keys(thing, document["things"][name], contract, report)


def _read_order(thing: Thing, spec: Map, contract: Contract, report: Report) -> None:
    def key(written: object, place: Place) -> Expression:
        found = read_formula(written, place, Scope(contract, (thing,)), report)
        is_sortable = found.type.is_ordered or found.type in (TEXT, BOOLEAN, INVALID)
        if is_sortable and not any(isinstance(node, Fold | Share) for node in walk(found)):
            return found
        report.error("wrong_type", Message("sequences.order_key"), place)
        return REPORTED

    if thing.consecutive:
        thing.order = (Read(thing.consecutive, 0, (), required=True),)
    elif "ordered_by" in spec:
        thing.order = tuple(key(*listed) for listed in spec.listed("ordered_by"))


def _read_keys(thing: Thing, spec: Map, contract: Contract, report: Report) -> None:
    facts = list(thing.facts.values())
    if any(fact.type.kind in ("set", "map", "time") or fact.link for fact in facts):
        report.error("wrong_type", Message("declarations.derived_key_type"), thing.place)
    elif "each" in spec and (len(facts) != 1 or facts[0].type.kind != "choice"):
        report.error("wrong_shape", Message("declarations.each_shape"), spec.places["each"])
    elif "each" in spec and thing.parent:
        scope, wanted = Scope(contract, (thing.parent,)), Type("set", choice=facts[0].type.choice)
        thing.each = read_formula(spec["each"], spec.places["each"], scope, report, wanted)
    for gathering in thing.gatherings:
        keys, scope = spec["gathers"][gathering.member.name], Scope(contract, (gathering.member,))
        if undeclared := [name for name in keys if name not in thing.facts]:
            message = Message("declarations.key_undeclared", key=undeclared[0], thing=thing.name)
            report.error("wrong_shape", message, keys.key_places[undeclared[0]])
            continue
        if keys.keys() != thing.facts.keys():
            report.error("wrong_shape", Message("declarations.keys_needed", keys=[*thing.facts]), keys.place)
            continue
        gathering.keys = tuple(read_formula(keys[f.name], keys.places[f.name], scope, report, f.type) for f in facts)
