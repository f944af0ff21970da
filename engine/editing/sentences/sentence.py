"""One formula, laid out, and the formula that its controls make of it."""

from collections.abc import Callable, Mapping

from engine.check.syntax import Node, parse
from engine.editing.figures import Unreadable
from engine.editing.sentences.calculations import lay_out
from engine.editing.sentences.effects import effect, effect_of
from engine.editing.sentences.names import Names, Types
from engine.editing.sentences.pieces import Box, Menu, Piece, controls, spoken
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import HOLE, branch, name_of, parsed, replaced, written
from engine.model.things import Value


class Sentence:
    """With a `value` it says what happens to that value. `tree` is None for a formula that does not parse."""

    def __init__(
        self, name: str, formula: str, names: Names, wanted: Types, value: Value | None = None, is_shared: bool = False
    ) -> None:
        self.formula, self.value, self.tree = formula, value, parsed(formula or HOLE)
        self._redrawn: Callable[[str], Sentence] = lambda other: Sentence(name, other, names, wanted, value, is_shared)
        self.pieces: list[Piece] = []
        self.effect, self.measure = "is", ""  # the measure is a name, where it is nothing more
        if self.tree:
            slot = Slot(self.tree, (), wanted or names.every_type, names, lay_out)
            self.pieces = effect(slot, value, is_shared) if value else slot.pieces()
            if value:
                self.effect, route = effect_of(slot, value)
                self.measure = name_of(branch(self.tree, route))
        self.controls = list(controls(self.pieces))
        for control in self.controls:
            control.name = f"{name}@{'.'.join(map(str, control.route))}:{control.role}"

    @property
    def said(self) -> str:
        return spoken(self.pieces)

    def edited(
        self, sent: Mapping[str, str], parameter: Callable[[Box, str], str], faults: dict[str, Unreadable]
    ) -> str:
        """`parameter` keeps a typed figure and gives its name. Untouched, the formula keeps its own spelling."""
        tree = self.tree
        changed = [c for c in self.controls if sent.get(c.name, c.current).strip() != c.current]
        for control in sorted(changed, key=lambda control: (len(control.route), isinstance(control, Box))):
            if tree and (moved := self._followed(control, tree)):
                try:
                    tree = replaced(tree, moved.route, _chosen(moved, sent[control.name].strip(), parameter))
                except Unreadable as fault:
                    faults[control.name] = fault
        return self.formula if tree == self.tree else written(tree)

    def _followed(self, control: Menu | Box, tree: Node) -> Menu | Box | None:
        """The control, once a menu above it has changed too; None if it went with that change."""
        drawn = branch(self.tree, control.route)
        if branch(tree, control.route) == drawn:
            return control
        now = [other for other in self._redrawn(written(tree)).controls if other.role == control.role]
        same = [other for other in now if branch(tree, other.route) == drawn]
        if not same and isinstance(control, Box) and control.is_new:  # its figure takes the unit of its new place
            same = [other for other in now if not other.current]
        return same[0] if len(same) == 1 and isinstance(control, Box) else None


def _chosen(control: Menu | Box, text: str, parameter: Callable[[Box, str], str]) -> Node:
    if isinstance(control, Menu):
        if text not in control.formulas or not (tree := parsed(text)):
            raise Unreadable("not_offered")
        return tree
    if control.role == "text":
        return parse('"' + " ".join(text.replace('"', " ").split())[:500] + '"')
    if control.role == "decimals" and text not in tuple("0123456789"):
        raise Unreadable("not_decimals")
    return parse(text if control.role == "decimals" else parameter(control, text))
