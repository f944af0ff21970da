"""How a value is reached, across everything that a rulebook inherits; and the list of its values."""

from collections.abc import Iterator

from engine.check.dependencies import dependencies
from engine.errors import NotFound
from engine.load.nodes import Map
from engine.model.clauses import Rule
from engine.model.contract import Contract
from engine.model.diagnostics import Place, did_you_mean, nearest
from engine.model.expressions import Constant, Lookup, walk
from engine.model.figures import as_written
from engine.model.messages import ENGLISH, Argument, Message, in_language
from engine.model.things import Fact, Field, Value
from engine.rulebook import Rulebook


def value_list(rulebook: Rulebook, language: str = ENGLISH) -> str:
    """Each value as it is declared, by thing."""
    lines = []
    for thing in (thing for thing in rulebook.contract.things.values() if thing.values):
        lines += ["", f"{thing.name}: {thing.label}"]
        width = max(map(len, thing.values))
        for name, value in thing.values.items():
            unset = "" if value.rules else f"  [{_said('unset', language)}]"
            lines.append(f"  {name:{width}}  {_declared(value, language)}{unset}")
            lines += [f"  {'':{width}}    {_one_line(value.description)}"] if value.description else []
    return "\n".join(lines[1:])


def value_derivation(rulebook: Rulebook, name: str, depth: int | None = None, language: str = ENGLISH) -> str:
    """Each value before those that it is computed from. `name` may leave out its thing. Raises NotFound."""
    graph = dependencies(rulebook.contract)
    specs = {str(spec["id"]): spec for spec in rulebook.document["clauses"]}
    distance: dict[Field, int] = dict.fromkeys(_values_named(name, rulebook.contract), 0)
    for field in (pending := list(distance)):
        if depth is None or distance[field] < depth:
            further = [used for used in graph[field] if used not in distance]
            distance |= dict.fromkeys(further, distance[field] + 1)
            pending += further
    values = [field for field in distance if isinstance(field, Value)]
    lines = []
    for value in values:
        lines += [f"{value.full_name}: {_declared(value, language)}"]
        lines += [f"  {_said('unset', language)}"] if not value.rules else []
        for rule in sorted(value.rules, key=lambda rule: (len(rule.clause.above), rule.clause.id)):
            lines += [f"  {line}" for line in _rule(rule, specs[rule.clause.id], language)]
        lines.append("")
    rules = [rule for value in values for rule in value.rules]
    if facts := [field.full_name for field in distance if isinstance(field, Fact)]:
        lines.append(_said("facts", language, names=sorted(facts)))
    clauses, files = {rule.clause for rule in rules}, {rule.clause.place.file for rule in rules}
    return "\n".join([*lines, _said("totals", language, values=len(values), clauses=len(clauses), files=len(files))])


def _values_named(name: str, contract: Contract) -> list[Value]:
    values = [value for thing in contract.things.values() for value in thing.values.values()]
    if found := [value for value in values if name in (value.name, value.full_name)]:
        return found
    known = [value.full_name if "." in name else value.name for value in values]
    raise NotFound(Message("derivation.no_value", name=name[:60], suggestion=did_you_mean(nearest(name, known))))


def _rule(rule: Rule, spec: Map, language: str) -> Iterator[str]:
    clause = rule.clause
    yield f"{clause.id}: {clause.title} ({', '.join(filter(None, (clause.article, _line(clause.place))))})"
    if beaten := sorted({other.clause.id for other in rule.target.rules} & clause.above):
        nearest_beaten = [name for name in beaten if name in clause.overrides] or beaten
        yield f"  {_said('overrides', language, clauses=nearest_beaten)}"
    for condition, place in spec.listed("when"):
        yield f"  {_said('when', language, condition=_one_line(condition))}{_amended(place, clause.place, language)}"
    for _, formula, place in spec.section("set").entries():
        if place == rule.place:
            yield f"  = {_one_line(formula)}{_amended(place, clause.place, language)}"
    nodes = [node for formula in (*rule.conditions, rule.formula) for node in walk(formula)]
    for name in dict.fromkeys(node.parameter for node in nodes if isinstance(node, Constant)):
        if parameter := clause.parameters.get(name):
            yield f"    {name} = {parameter.written}{_amended(parameter.place, clause.place, language)}"
    for table in dict.fromkeys(node.table for node in nodes if isinstance(node, Lookup)):
        yield f"    {table.name}: {table.title} ({_line(table.rows[0].place if table.rows else table.place)})"


def _amended(place: Place, declared_at: Place, language: str) -> str:
    return "" if place.file == declared_at.file else f"  ({_said('amended', language, place=_line(place))})"


def _declared(value: Value, language: str) -> str:
    return f"{value.label} ({in_language(value.type.described, language)})"


def _line(place: Place) -> str:
    return f"{place.file}:{place.line}"


def _one_line(written: object) -> str:
    return " ".join(as_written(written).split())


def _said(code: str, language: str, **arguments: Argument) -> str:
    return in_language(Message(f"derivation.{code}", **arguments), language)
