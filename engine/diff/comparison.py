"""Sets the outlines of two rulebooks side by side."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from engine.analyse.deadline import Deadline
from engine.analyse.wording.one_sided import changed_side
from engine.diff.answers import changed_examples, examples_of
from engine.diff.changes import Change, Detail, Diff, Status
from engine.diff.effects import clause_effects
from engine.diff.large_tables import cell_changes
from engine.diff.local_edit import LocalEdit
from engine.diff.outline import Item, Outline, Sections
from engine.diff.place_lists import list_changes
from engine.diff.redline import redline
from engine.rulebook import Rulebook

_NOTHING = Item("")
# Of a part that is wholly new or gone, the rest would only repeat its heading.
_SUBSTANCE = ("exemption", "parameter", "when", "formula", "overrides", "cell", "member", "chosen", "type", "default")


def compare(
    old: Rulebook,
    new: Rulebook,
    with_examples: bool = True,
    with_effects: bool = False,
    deadline: Deadline | None = None,
) -> Diff:
    """What changes from `old` to `new`: two versions of one rulebook, or two rulebooks. Parts are matched by name.

    The examples of both are answered by both. Raises RulebookError if their files cannot be read.
    `with_effects` has the solver look for a request that each changed clause answers differently, which takes seconds.
    """
    diff = compare_wording(old, new)
    if with_examples:
        compared = len(examples_of(old, new))
        diff = replace(diff, examples=changed_examples(old, new) or (), examples_compared=compared)
    return replace(diff, effects=clause_effects(old, new, diff.clauses, deadline)) if with_effects else diff


def compare_wording(old: Rulebook, new: Rulebook, edit: LocalEdit | None = None) -> Diff:
    """Without the examples. `edit` is what led to `new`, and spares the parts that it does not touch."""
    outlines = Outline(old), Outline(new)
    large = frozenset(name for side in (old, new) for name, table in side.contract.tables.items() if table.is_large)
    before, after = _sections(old, large), _sections(edit.before if edit else new, large)
    if edit:
        after = outlines[1].revised(after, edit.clauses_to_read_again, edit.tables, large)
    more = {"tables": {name: cell_changes(*outlines, name) for name in large}}
    more["about"] = {"rulebook": tuple(list_changes(old.contract, new.contract))}
    sections = {section: tuple(_changes(before[section], after[section], more.get(section, {}))) for section in after}
    sections["clauses"] = tuple(_with_sides(sections["clauses"], old, new))
    return Diff(_identity(old), _identity(new), **sections, examples=(), examples_compared=0)  # type: ignore[arg-type]


@lru_cache(maxsize=4)  # an editor compares with the same two versions after every change
def _sections(rulebook: Rulebook, without_cells: frozenset[str]) -> Sections:
    return Outline(rulebook).sections(without_cells)


def _identity(rulebook: Rulebook) -> dict[str, str]:
    return {"id": rulebook.id, "version": rulebook.version, "digest": rulebook.digest}


def _changes(before: dict[str, Item], after: dict[str, Item], more: dict[str, tuple[Detail, ...]]) -> Iterator[Change]:
    for name in dict.fromkeys([*after, *before]):
        old, new = before.get(name, _NOTHING), after.get(name, _NOTHING)
        if name in before and name in after and (old is new or old == new) and name not in more:
            continue
        status: Status = "added" if name not in before else "removed" if name not in after else "changed"
        details = tuple(d for d in _details(old, new) if status == "changed" or d.aspect in _SUBSTANCE)
        details += more.get(name, ())
        wording = redline(old.wording, new.wording) if old.wording != new.wording else ()
        if details or wording or status != "changed":
            shown = old if status == "removed" else new
            yield Change(name, status, shown.title, shown.article, details, wording)


def _with_sides(changes: tuple[Change, ...], old: Rulebook, new: Rulebook) -> Iterator[Change]:
    before, after = ({spec["id"]: spec for spec in rulebook.document["clauses"]} for rulebook in (old, new))
    for change in changes:
        side = changed_side(before[change.name], after[change.name]) if change.status == "changed" else None
        yield replace(change, one_sided=side or "")


def _details(old: Item, new: Item) -> Iterator[Detail]:
    for key in dict.fromkeys([*new.said, *old.said]):
        (was, before), (now, after) = (item.said.get(key, (None, None)) for item in (old, new))
        if key[0] == "group" and None in (was, now):
            continue  # the formula that took it up or dropped it is reported
        if was != now:
            if before == after:  # the words leave out what changed, such as the decimals of a rounding
                before, after = f"{before} [{was}]", f"{after} [{now}]"
            yield Detail(*key, before, after)
