"""The smallest parts of a sentence: names, figures, texts and lists of options."""

from engine.editing.figures import shown, split_parameter, unit_shown
from engine.editing.sentences.offers import by_label, continuations, replacements, spaced
from engine.editing.sentences.pieces import Box, Offers, Piece
from engine.editing.sentences.slots import Slot
from engine.editing.sentences.trees import HOLE
from engine.editing.sentences.words import with_article
from engine.model.expressions import Constant, Variable
from engine.model.things import Choice
from engine.model.types import PERCENT, TIME, Type
from engine.word.display import in_sentence


def leaf(slot: Slot) -> list[Piece]:
    def offers() -> Offers:
        return [*replacements(slot), *continuations(slot)]

    words = slot.words
    if box := _box(slot):
        return [box, *slot.menu("instead", words["more"], offers, "more")]
    if slot.name == HOLE:
        return slot.menu("part", words["choose"], offers, "hole", "…")
    label, said = named(slot)
    return slot.menu("part", label, offers, "name", said)


def named(slot: Slot) -> tuple[str, str]:
    """A name's label, and how it reads in wording."""
    names, name, contract = slot.names, slot.name, slot.names.scope.contract
    if name in ("true", "false", "never", "long_ago", "undecided"):
        return slot.words[name], slot.words[name]
    if one := names.field_of(slot.node):
        return names.label(one), with_article(one.label, names.language)
    found = names.meaning(slot.node)
    if isinstance(found, Variable):
        return slot.words["item"], slot.words["item"]
    wanted = [contract.choices[one.choice] for one in slot.wanted if one.kind == "choice"]
    if choice := next((choice for choice in wanted if name in choice.options), None):
        return _option(name, choice)
    if isinstance(found, Constant) and found.group:
        return contract.groups[name].label, f"{{{{ {name} }}}}"
    return spaced(name), spaced(name)


def _option(name: str, choice: Choice) -> tuple[str, str]:
    label = choice.options[name]
    return label, label if choice.proper_names else in_sentence(label)


def _box(slot: Slot) -> Box | None:
    language, words, name = slot.names.language, slot.words, slot.name
    if slot.node.data == "string":
        text = slot.node.children[0][1:-1]
        return Box(slot.route, "text", text, said=text or "…")
    if name.startswith(HOLE) and name != HOLE:
        wanted = next((one for one in slot.wanted if one.is_ordered and one != TIME), slot.wanted[0])
        unit = "%" if wanted == PERCENT else wanted.unit_text if wanted.unit else ""
        return Box(slot.route, "figure", "", unit, name[1:], True, words["examples"].get(wanted.kind, ""), "…")
    if parameter := slot.names.scope.parameters.get(name):
        figure, unit = split_parameter(parameter.written, language)
        return Box(slot.route, "figure", figure, unit, name, said=_figure(f"{{{{ {name} }}}}", parameter.type, slot))
    if slot.node.data != "figure":
        return None
    figure, unit = split_parameter(literal := str(slot.node.children[0]), language)
    if literal == "0" and len(slot.wanted) == 1:  # zero needs no unit, but the figure that replaces it does
        unit = "%" if slot.wanted[0] == PERCENT else slot.wanted[0].unit_text if slot.wanted[0].unit else ""
    said = words["zero"] if figure == "0" else f"{figure}{'' if unit == '%' else ' '}{unit_shown(unit, language)}"
    stem = slot.stem or words["stems"]["figure"]
    return Box(slot.route, "figure", figure, unit, stem, True, said=_figure(said, slot.type, slot))


def _figure(text: str, found: Type | None, slot: Slot) -> str:
    has_article = found and found.kind in ("percent", "date", "day_of_year") and text != slot.words["zero"]
    return f"{slot.words['before_figure']} {text}" if has_article else text


def decimals(slot: Slot) -> list[Piece]:
    if slot.node.data != "figure":
        return slot.nested()
    return [Box(slot.route, "decimals", shown(slot.node.children[0], slot.names.language))]


def options(slot: Slot) -> list[Piece]:
    """A menu for each option of a list, and one that adds another."""
    contract, words, listed = slot.names.scope.contract, slot.words, [str(name) for name in slot.node.children]
    choice = next((contract.choices[one.choice] for one in slot.wanted if one.kind == "set"), None)
    groups = {g.name: g.label for g in contract.groups.values() if choice and g.choice == choice.name}
    free = by_label([offer for offer in (choice.options.items() if choice else ()) if offer[0] not in listed])

    def changed(position: int, *new: str) -> str:
        return f"[{', '.join([*listed[:position], *new, *listed[position + 1 :]])}]"

    pieces: list[Piece] = []
    for at, name in enumerate(listed):
        label, said = _option(name, choice) if choice and name in choice.options else (words["choose"], "…")
        label, said = (groups[name], f"{{{{ {name} }}}}") if name in groups else (label, said)
        offers = [("", [(changed(at) if listed[1:] else HOLE, words["remove"])])]
        offers.append((choice.label if choice else "", [(changed(at, other), text) for other, text in free]))
        pieces += [words["and"] if at == len(listed) - 1 else ","] if at else []
        pieces += slot.menu(f"option{at}", label, offers, "hole" if name == HOLE else "name", said)
    added = [(changed(len(listed), other), text) for other, text in free]
    return pieces + slot.menu("another", "+", [("", added)], "more")
