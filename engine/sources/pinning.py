"""Writes the fingerprint after each pointer that has only a label, and records the figures that pointers take in."""

from dataclasses import replace

from engine.errors import Invalid
from engine.load.nodes import Text
from engine.model.diagnostics import Diagnostic, Place, in_file_order
from engine.model.messages import Message
from engine.rulebook import Rulebook
from engine.sources.citations import all_citations
from engine.sources.original import Original
from engine.sources.pointers import label_in, labelled, locate, pinned
from engine.sources.printed import Printed, key_of, printed_in, record_of, recorded_in


def pointer_to(label: str, original: Original) -> str | None:
    """None if the original has no such passage, or repeats it so closely that a pointer could not tell which."""
    stretch = labelled(label, original)
    pointer = stretch and pinned(stretch, original)
    return pointer if pointer and locate(pointer, original).stretch == stretch else None


def pinned_files(rulebook: Rulebook, original: Original) -> tuple[dict[str, str], list[Diagnostic]]:
    """The files that change, and the pointers that could not be pinned or are lost. A pinned one is never touched.

    Raises Invalid if most of those are lost, since the text is then another contract's.
    """
    pointers = [pointer for citation in all_citations(rulebook) for pointer in citation.pointers]
    stretches = {text: locate(text, original).stretch for text in {text for text, _ in pointers if "@" in text}}
    lost = {text: place for text, place in pointers if "@" in text and not stretches[text]}
    if len(lost) * 2 > len(stretches):
        raise Invalid(Message("sources.another_text", file=original.name, lost=len(lost), pointers=len(stretches)))
    bare = [text for text, _ in pointers if isinstance(text, Text) and "@" not in text]
    by_label = {label: pointer_to(label, original) for label in set(map(label_in, bare))}
    faults = [_fault("lost_pointer", "not_found_again", text, place) for text, place in lost.items()]
    for text in (text for text in bare if not by_label[label_in(text)]):
        code = "repeated_passage" if labelled(label_in(text), original) else "no_such_passage"
        faults.append(_fault(code, code, text, text.place))
    stretches |= {pointer: locate(pointer, original).stretch for pointer in by_label.values() if pointer}
    printed = printed_in(original, {text: at for text, at in stretches.items() if at}, rulebook.contract)
    printed += _still_recorded(rulebook, frozenset(map(key_of, lost)))
    files = _with_fingerprints(rulebook, [(text, new) for text in bare if (new := by_label[label_in(text)])])
    return files | (record_of(printed, rulebook.source) if stretches else {}), in_file_order(faults)


def _fault(code: str, wording: str, pointer: str, place: Place) -> Diagnostic:
    return Diagnostic(code, Message(f"sources.{wording}", label=label_in(pointer)), place)


def _still_recorded(rulebook: Rulebook, lost: frozenset[str]) -> list[Printed]:
    """A lost pointer keeps the figures that it had, or its clause would no longer be compared with anything."""
    return [replace(run, pointers=run.pointers & lost) for run in recorded_in(rulebook) if run.pointers & lost]


def _with_fingerprints(rulebook: Rulebook, pinnings: list[tuple[Text, str]]) -> dict[str, str]:
    files: dict[str, str] = {}
    once = {text.place: (text, pointer) for text, pointer in pinnings}  # an alias repeats its anchor
    for place, (text, pointer) in sorted(once.items(), key=lambda item: item[0][1:], reverse=True):
        name = place.document.name or next(iter(rulebook.source.files))
        written = files.get(name, rulebook.source.files[name])
        start = sum(len(line) + 1 for line in written.split("\n", place.line - 1)[:-1]) + place.column - 1
        anchor = text.source.split()[0] + " " if text.source.startswith("&") else ""
        files[name] = written[:start] + anchor + pointer + written[start + len(text.source.rstrip()) :]
    return files
