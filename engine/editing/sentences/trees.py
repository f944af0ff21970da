"""The parser's tree, written back as a formula and changed one branch at a time."""

from typing import Any

from lark import Tree

from engine.check.syntax import FormulaSyntaxError, Node, parse

Route = tuple[int, ...]  # the positions of the children that lead to a branch
HOLE = "_"  # a part still to be chosen; `_name` is a figure still to be typed, with the name that it will get
_ATOM = 10
# How tightly each kind of node holds together, and its parts: a child's position with how tight that must be.
_FORMS: dict[str, tuple[int, tuple[str | tuple[int, int], ...]]] = {
    "conditional": (0, ("if ", (0, 0), " then ", (1, 1), " else ", (2, 0))),
    "denial": (3, ("not ", (0, 3))),
    "comparison": (4, ((0, 5), " ", (1, 0), " ", (2, 5))),
    "member": (4, ((0, 5), " in ", (1, 5))),
    "non_member": (4, ((0, 5), " not in ", (1, 5))),
    "moment": (5, ((0, 6), " at ", (1, 6))),
    "negative": (8, ("-", (1, 8))),
    "dated": (9, ((0, _ATOM), " of ", (1, _ATOM))),
    "entry": (_ATOM, ((0, 0), "[", (1, 0), "]")),
    "binding": (_ATOM, ((0, 0), " in ", (1, _ATOM))),
    "previous": (_ATOM, ((0, 0), "(", (1, 0), " otherwise ", (2, 0), ")")),
    "within": (_ATOM, ((0, 0), " within ", (1, 6))),
}
_JOINED = {"disjunction": (1, " or "), "conjunction": (2, " and ")}


def parsed(formula: str) -> Node | None:
    try:
        return parse(formula)
    except FormulaSyntaxError:
        return None


def written(node: Any, at_least: int = 0) -> str:
    """It parses to the same tree."""
    if not isinstance(node, Tree):
        return str(node)
    binding, text = _written(node)
    return text if binding >= at_least else f"({text})"


def _written(node: Node) -> tuple[int, str]:
    kind, parts = str(node.data), node.children
    if kind in _FORMS:
        binding, form = _FORMS[kind]
        return binding, "".join(p if isinstance(p, str) else written(parts[p[0]], p[1]) for p in form)
    if kind in _JOINED:
        binding, word = _JOINED[kind]
        return binding, word.join(written(part, binding + 1) for part in parts)
    match kind:
        case "arithmetic":
            binding = 6 if parts[1] in ("+", "-") else 7
            return binding, f"{written(parts[0], binding)} {parts[1]} {written(parts[2], binding + 1)}"
        case "options":
            return _ATOM, f"[{', '.join(map(written, parts))}]"
        case "call":
            return _ATOM, f"{parts[0]}({', '.join(map(written, parts[1:]))})"
        case "filtered":
            return _ATOM, f"{parts[0]}({written(parts[1])}{_after('where', parts[2])})"
        case "aggregate":
            tail = "".join(map(_after, ("by", "where", "otherwise")[6 - len(parts) :], parts[3:]))
            return _ATOM, f"{parts[0]}({written(parts[1])} for {written(parts[2])}{tail})"
        case "earlier":
            return _ATOM, f"earlier {written(parts[0])}{_after('within', parts[1], 6)}"
    return _ATOM, ".".join(map(written, parts))


def _after(word: str, node: Any, at_least: int = 0) -> str:
    return "" if node is None else f" {word} {written(node, at_least)}"


def operand(node: Any) -> str:
    """Fit to stand anywhere in another formula."""
    return written(node, _ATOM)


def branch(node: Any, route: Route) -> Any:
    for position in route:
        node = node.children[position] if isinstance(node, Tree) and position < len(node.children) else None
    return node


def replaced(node: Node, route: Route, new: Any) -> Any:
    if not route:
        return new
    children = list(node.children)
    children[route[0]] = replaced(branch(node, route[:1]), route[1:], new)
    return Tree(node.data, children)


def name_of(node: Any) -> str:
    """Empty unless the node is a name."""
    return written(node) if isinstance(node, Tree) and node.data == "path" else ""


def names_in(formula: str) -> set[str]:
    """Of whatever it reads or calls, each without the things that qualify it."""
    tree = parsed(formula)
    found = tree.scan_values(lambda token: getattr(token, "type", "") == "NAME") if tree else ()
    return set(map(str, found))


def has_holes(formula: str) -> bool:
    tree = parsed(formula)
    return tree is not None and any(str(v).startswith(HOLE) or v == '""' for v in tree.scan_values(bool))


def matched(pattern: Node, node: Any, route: Route = ()) -> list[Route] | None:
    """Where the pattern's holes lie in a tree of its shape; None if the tree has another."""
    if name_of(pattern).startswith(HOLE):
        return [route]
    if not isinstance(node, Tree) or (node.data, len(node.children)) != (pattern.data, len(pattern.children)):
        return None
    holes: list[Route] = []
    for position, (wanted, found) in enumerate(zip(pattern.children, node.children, strict=True)):
        inner = matched(wanted, found, (*route, position)) if isinstance(wanted, Tree) else []
        if inner is None or (not isinstance(wanted, Tree) and wanted != found):
            return None
        holes += inner
    return holes
