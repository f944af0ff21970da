"""What a new clause starts from, and how it is written."""

from typing import Any

from engine.check.scope import Scope
from engine.editing.clause_draft import FIGURE, ClauseDraft, Fields, fields_from, is_formula, value_of
from engine.editing.sentences.conditions import beginning
from engine.editing.sentences.names import Names
from engine.editing.sentences.offers import by_label
from engine.editing.sentences.pieces import Offers
from engine.editing.sentences.trees import HOLE, has_holes
from engine.model.contract import Contract
from engine.model.things import Value

CHECK = "check:"  # before a thing's name, in place of a value: the clause reports a finding
_KEY_ORDER = ("article", "title", "kind", "text", "parameters", "for", "when", "set", "adjusts", "finding", "left_to")


def decidable(contract: Contract) -> Offers:
    """By thing, with the steps that a statement leaves out after the others."""
    values = [value for thing in contract.things.values() for value in thing.values.values() if not value.adjusted]
    labels = [value.label for value in values]

    def label(value: Value) -> str:
        return f"{value.label} ({value.thing.label.lower()})" if labels.count(value.label) > 1 else value.label

    by_thing = ((t.label, [(v.full_name, label(v)) for v in values if v.thing is t]) for t in contract.things.values())
    return [(heading, by_label(offers)) for heading, offers in by_thing if offers]


def exception_to(spec: dict[str, Any]) -> Fields:
    """It starts with the clause's conditions, and one more to be chosen."""
    kept = {
        k: text
        for k, text in fields_from(spec).items()
        if k.startswith((FIGURE, "set:")) or k in ("article", "kind", "for", "when")
    }
    return kept | {"when": f"{kept.get('when', '')}\n{HOLE}".strip()} if "for" in kept else kept


def aimed(draft: ClauseDraft, decides: str, table: str = "", fact: str = "") -> None:
    """Sets it to decide a value, to check a thing or to be words alone. It may start from a table or a fact."""
    contract, fields = draft.contract, draft.fields
    owner, _, name = decides.removeprefix(CHECK).partition(".")
    thing, conditions = contract.things.get(owner), fields.get("when", "") if owner == fields.get("for") else ""
    for key in [key for key in fields if is_formula(key) or key.startswith("finding:") or key == "for"]:
        del fields[key]
    names = Names(Scope(contract, (thing or contract.request,)), contract.language)
    about = (beginning(one, way, names) for one, way in names.fields.items() if one.full_name == fact)
    conditions = conditions or next(about, "")
    if thing and decides.startswith(CHECK):
        checking = [q.name for q in contract.questions.values() if q.findings] or list(contract.questions)
        fields |= {"for": owner, "when": conditions or HOLE, "finding:severity": "blocking"}
        fields["finding:in"] = next(iter(checking), "")
    elif thing and (value := thing.values.get(name)):
        fields |= {"for": owner, "when": conditions, f"set:{name}": HOLE}
        if general := min((rule.clause for rule in value.rules), key=lambda c: len(c.above), default=None):
            fields["article"] = general.article
        if (read := contract.tables.get(table)) and read.type == value.type:
            fields[f"set:{name}"] = cell = names.lookups[read.name]
            may_lack = any(axis.outside.action == "refuse" for axis in read.axes)
            # Where the table has no row, the contract's other clauses still decide.
            fields["when"] = conditions or (f"listed({cell})" if value.rules and may_lack else "")
            fields["when"] = "" if has_holes(cell) and not conditions else fields["when"]


def spec_from(draft: ClauseDraft) -> dict[str, Any]:
    spec: dict[str, Any] = {"adjusts": True} if draft.adjusts else {}
    for key, text in draft.fields.items():
        if (value := value_of(key, text)) is not None:
            outer, _, inner = key.partition(":")
            spec[outer] = {**spec.get(outer, {}), inner: value} if inner else value
    return {key: spec[key] for key in _KEY_ORDER if key in spec}
