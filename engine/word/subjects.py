"""Names one thing in a request, as a trace or a finding speaks of it."""

from engine.model.clauses import Finding
from engine.model.things import PARENT, PATH, Fact, Instance, Thing
from engine.model.types import BOOLEAN, DATE
from engine.word.display import Display


def subject(thing: Thing, instance: Instance, display: Display) -> str:
    own = thing.label + _distinction(thing, instance, display)
    return f"{subject(thing.parent, instance[PARENT], display)} › {own}" if thing.parent and thing.parent.many else own


def span_of_items(thing: Thing, ends: list[Instance], display: Display) -> str:
    """One item of an ordered list, or the first and last of several."""
    if key := thing.consecutive:
        return " – ".join(display.value(item[key.slot], key.type) for item in ends)
    return " – ".join(thing.label + _distinction(thing, item, display) for item in ends)


def _place_in_order(thing: Thing) -> Fact | None:
    """The day or year by which an item is known."""
    key = thing.distinct
    is_ordering = key and (key.type == DATE or (key.type.is_numeric and thing.order is not None))
    return thing.consecutive or (key if is_ordering else None)


def naming_facts(thing: Thing) -> list[Fact]:
    """All that an item's name depends on, besides its path and the names of its parent and of what it links to."""
    known_by = thing.identifier, _place_in_order(thing)
    return [fact for fact in thing.facts.values() if thing.derived or fact.link or fact in known_by]


def _distinction(thing: Thing, instance: Instance, display: Display) -> str:
    if thing.identifier and thing.identifier.slot in instance:
        return f" {instance[thing.identifier.slot]}"
    if (key := _place_in_order(thing)) and key.slot in instance:
        return f" ({display.value(instance[key.slot], key.type)})"
    if thing.derived:
        keys = [
            (f"{fact.label}: " if fact.type == BOOLEAN else "") + display.value(instance[fact.slot], fact.type)
            for fact in thing.facts.values()
        ]
    else:
        links = [fact for fact in thing.facts.values() if fact.link_slot in instance]
        keys = [subject(fact.link, instance[fact.link_slot], display) for fact in links if fact.link]
    if named := ", ".join(filter(None, keys)):
        return f" ({named})"
    return f" {int(instance[PATH].rpartition('/')[2]) + 1}" if thing.many and not thing.derived else ""


def finding_as_json(display: Display, finding: Finding, instance: Instance) -> dict[str, str]:
    return {
        "clause": finding.clause.id,
        "article": finding.clause.article,
        "severity": finding.severity,
        "subject": subject(finding.value.thing, instance, display),
        "path": f"{instance[PATH]}/{finding.fact}" if finding.fact else instance[PATH],
        "message": display.wording(finding.message),
    }
