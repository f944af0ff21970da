"""A change to a clause's logic that leaves its text as it was, or the reverse."""

from collections.abc import Iterator, Mapping
from typing import Any, Literal, NamedTuple, TypeAlias
from zlib import crc32

from engine.load.nodes import Map
from engine.model.diagnostics import Place

Side: TypeAlias = Literal["logic", "text"]
Digests: TypeAlias = Mapping[str, str]  # of a clause's parts: `text`, `parameters`, `when`, `set.amount` and so on


class OneSided(NamedTuple):
    side: Side
    place: Place


def digest_of(said: object) -> str:
    return f"{crc32(repr(said).encode()):08x}"


def digests_of(spec: Map) -> Digests:
    return {part: digest_of(said) for part, said, _ in _parts(spec) if said}


def one_sided_change(old: Digests, new: Map, computes: bool) -> OneSided | None:
    """A parameter is in both, so changing one changes both."""
    now = digests_of(new)
    changed = [part for part in {**now, **old} if old.get(part) != now.get(part)]
    places = {part: place for part, _, place in _parts(new)}
    if changed == ["text"]:
        return OneSided("text", places["text"]) if computes else None
    logic = [part for part in changed if part != "parameters"]
    return OneSided("logic", places.get(logic[0], new.place)) if logic and "text" not in logic else None


def changed_side(old: Map, new: Map) -> Side | None:
    change = one_sided_change(digests_of(old), new, computes(new))
    return change.side if change else None


def computes(spec: Map) -> bool:
    return any(key in spec for key in ("set", "finding"))


def _parts(spec: Map) -> Iterator[tuple[str, object, Place]]:
    """Each without its layout. Rulebooks store their digests, so what a part holds must not change."""
    finding = spec.section("finding")
    said: dict[str, object] = {
        "text": str(spec.get("text") or "").replace("{{", " ").replace("}}", " ").split(),
        "parameters": _written(spec.section("parameters")),
        "when": [_written(condition) for condition, _ in spec.listed("when")],
        **{key: sorted(str(name) for name, _ in spec.listed(key)) for key in ("overrides", "adjusts", "after")},
        "finding": [*sorted(str(name) for name, _ in finding.listed("in")), *str(finding.get("severity", "")).split()],
    }
    yield from ((part, what, spec.places.get(part, spec.place)) for part, what in said.items())
    for key in ("set", "defines"):
        for name, formula, place in spec.section(key).entries():
            yield f"{key}.{name}", _written(formula.get("formula") if isinstance(formula, Map) else formula), place


def _written(node: Any) -> object:
    if isinstance(node, Map):
        return sorted((str(key), _written(value)) for key, value in node.items())
    return "".join(str(node).split())
