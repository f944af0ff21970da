"""The facts by which an impact is broken down."""

from collections.abc import Iterator, Sequence
from typing import Any

from engine.errors import Invalid
from engine.model.diagnostics import did_you_mean, nearest
from engine.model.messages import Message
from engine.model.things import Fact
from engine.portfolio.layout import Layout, lineage

Json = dict[str, Any]


class Dimension:
    """A request with several values of the fact falls under their combination, so that sums add up."""

    def __init__(self, fact: Fact, layout: Layout) -> None:
        self.name, self.label = fact.full_name, fact.label
        self._path = [*(thing.key for thing in reversed(lineage(fact.thing))), fact.name]
        self._labels = layout.contract.choices[fact.type.choice].options if fact.type.choice else {}
        self._yes_no = {True: layout.words["yes"], False: layout.words["no"]}

    def of(self, request: Json) -> str:
        return " + ".join(sorted(set(self._texts(request, 0))))

    def _texts(self, node: Any, depth: int) -> Iterator[str]:
        if isinstance(node, list):
            for item in node:
                yield from self._texts(item, depth)
        elif depth < len(self._path):
            if isinstance(node, dict):
                yield from self._texts(node.get(self._path[depth]), depth + 1)
        elif isinstance(node, bool):
            yield self._yes_no[node]
        elif node is not None:
            yield self._labels.get(str(node)) or str(node).strip()[:500]


def dimensions(layout: Layout, names: Sequence[str]) -> list[Dimension]:
    """Each name is `thing.fact`, or a fact's alone. With none, those of the rulebook's `roles`."""
    facts = _facts(layout)
    found = []
    for name in names or [name for name in layout.contract.roles.breakdowns if name in facts]:
        matches = [fact for fact in facts.values() if name in (fact.full_name, fact.name)]
        if len(matches) != 1:
            hint: str = did_you_mean(nearest(name, [fact.name for fact in facts.values()]))
            hint = Message("portfolio.write_one_of", names=[fact.full_name for fact in matches]) if matches else hint
            raise Invalid(Message("portfolio.no_breakdown", name=name[:60], hint=hint), code="wrong_call")
        found.append(Dimension(matches[0], layout))
    return found


def holder(layout: Layout) -> Dimension | None:
    """Who gains or loses."""
    return Dimension(layout.holder, layout) if layout.holder in layout.about and layout.holder else None


def _facts(layout: Layout) -> dict[str, Fact]:
    return {f.full_name: f for thing in layout.things for f in thing.facts.values() if f.type.kind != "map"}
