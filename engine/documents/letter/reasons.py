"""The sentences of a letter: why something is not paid, and the notes that the rulebook adds."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from engine.documents.letter.calculation import Part
from engine.documents.letter.naming import Located, Namer
from engine.documents.model import STANDING_OUT
from engine.documents.short_texts import is_changed_since, superseding
from engine.documents.text import capitalised
from engine.model import expressions as ex
from engine.model.clauses import Clause, Rule
from engine.model.contract import Contract
from engine.model.letters import Sentence
from engine.model.records import record
from engine.model.things import PARENT, PATH, Field, Instance


@record
class Remark:
    subject: str
    text: str
    clause: Clause | None = None


@record
class Said:
    about: Located
    text: str
    clause: Clause | None


def refusing_rules(namer: Namer, parts: list[Part]) -> list[tuple[Rule, Instance]]:
    """The rules that left something unpaid."""
    answered, declared = namer.answered, namer.shape.reasons
    items = {part.subject[0] for part in parts if part.subject}
    causes = {id(part.subject[1]): _cause(namer, part) for part in parts if part.subject}
    zeroing = set(causes.values())

    def refuses(rule: Rule, instance: Instance) -> bool:
        clause, formula = rule.clause, rule.formula
        if clause in declared:
            return rule.target.thing is declared[clause].thing
        if clause in zeroing and (clause.overrides or clause.kind in STANDING_OUT):
            if rule.target.thing in items:
                return rule.target.type.is_numeric and causes.get(id(instance)) is clause
            return rule.target.type.is_numeric and instance[rule.target.slot] == 0
        if formula.type.is_numeric:
            return bool(clause.overrides) and clause.kind in ("exclusion", "forfeiture")
        if not (clause.overrides and isinstance(formula, ex.Constant)):
            return False
        is_option = formula.type.kind == "choice" and clause.kind in STANDING_OUT
        return is_option and rule.target in _filtered_by(answered.contract)

    found = [(rule, instance) for rule, instance in answered.applied if refuses(rule, instance)]
    return sorted(found, key=lambda one: (-one[1][PATH].count("/"), len(one[1][PATH]), one[1][PATH]))


def _cause(namer: Namer, part: Part) -> Clause | None:
    """Why an item gets nothing: a deduction says more than the step that takes it, unless that has its words."""
    step, deduction = part.brought_to_nothing_by, part.swallowed_by
    return deduction if deduction and deduction.kind in STANDING_OUT and step not in namer.shape.reasons else step


@lru_cache(maxsize=16)
def _filtered_by(contract: Contract) -> set[Field]:
    """What decides whether an item counts in a sum."""
    nodes = (node for value in contract.values for rule in value.rules for node in ex.walk(rule.formula))
    filters = (node.where for node in nodes if isinstance(node, ex.Aggregate) and node.type.is_numeric and node.where)
    return {read for condition in filters for read in ex.fields_read(condition)}


def reasons(namer: Namer, rules: list[tuple[Rule, Instance]]) -> list[Remark]:
    said, rulebook = [], namer.answered.rulebook
    for rule, instance in rules:
        sentence = namer.shape.reasons.get(rule.clause)
        holds = namer.answered.if_known(sentence.when, (instance,)) if sentence and sentence.when else True
        if holds is not False:
            is_current = sentence and holds and not is_changed_since(rulebook, rule.clause, sentence.place, "when")
            text = namer.filled(sentence.text, instance) if sentence and is_current else ""
            said.append(Said((rule.target.thing, instance), text or _quoted(namer, rule.clause), rule.clause))
    return _merged(namer, said)


def notes(namer: Namer, under: str) -> list[Remark]:
    listed = (note for note in namer.shape.notes if note.under == under and (not note.clause or note.clause.active))
    return _merged(namer, (said for note in listed for said in _noted(namer, note)))


def _noted(namer: Namer, note: Sentence) -> Iterator[Said]:
    answered = namer.answered
    quoted = superseding(answered.rulebook, note.clause, note.place) if note.clause else []
    for instance in answered.instances(note.thing):
        if note.when and not answered.if_known(note.when, (instance,)):
            continue
        if note.clause and (quoted or not note.text):
            whole = answered.question.about, answered.about
            yield from (Said(whole, _wording(namer, clause), clause) for clause in quoted or [note.clause])
        elif text := namer.filled(note.text, instance):
            yield Said((note.thing, instance), text, note.clause or _deciding(namer, note, instance))


def _deciding(namer: Namer, note: Sentence, instance: Instance) -> Clause | None:
    """The clause behind the last value that a note prints."""
    reads = (piece for piece in reversed(note.text) if isinstance(piece, ex.Read))
    rules = (namer.answered.rule_of(read.field, namer.answered.owner(read, (instance,))) for read in reads)
    return next((rule.clause for rule in rules if rule), None)


def _wording(namer: Namer, clause: Clause) -> str:
    return " ".join(namer.display.wording(clause.text).split())


def _quoted(namer: Namer, clause: Clause) -> str:
    return f"{clause.title}. {_wording(namer, clause)}"


def _merged(namer: Namer, said: Iterable[Said]) -> list[Remark]:
    """One remark for all the things of which the same is said."""
    subjects: dict[tuple[str, Clause | None], dict[int, Located]] = {}
    for one in said:
        subjects.setdefault((one.text, one.clause), {})[id(one.about[1])] = one.about
    return [Remark(_named(namer, [*about.values()]), text, clause) for (text, clause), about in subjects.items()]


def _named(namer: Namer, things: list[Located]) -> str:
    thing = things[0][0]
    if thing.derived and len(namer.answered.instances(thing)) == 1:
        return ""
    linked: dict[str, list[str]] = {}
    for thing, instance in things:
        links = [namer.own(*link) for link in namer.links(thing, instance)]
        holder = (thing.parent, instance[PARENT]) if links and thing.parent else (thing, instance)
        linked.setdefault(", ".join(namer.within(*holder)), []).extend(links)
    names = (f"{name}, {namer.display.joined(ends)}".lstrip(", ") if ends else name for name, ends in linked.items())
    return capitalised(("; " if any(linked.values()) else ", ").join(filter(None, names)))
