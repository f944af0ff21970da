"""Writes the fingerprint after each pointer that has only a label, and records the figures that pointers take in."""

from collections import defaultdict

from engine.load.nodes import Text
from engine.model.diagnostics import Diagnostic
from engine.model.messages import Message
from engine.rulebook import Rulebook
from engine.sources.citations import all_citations
from engine.sources.original import Original
from engine.sources.pointers import label_in, labelled, locate, pinned
from engine.sources.printed import printed_in, record_of


def pointer_to(label: str, original: Original) -> str | None:
    """None if the original has no such passage, or repeats it so closely that a pointer could not tell which."""
    stretch = labelled(label, original)
    pointer = stretch and pinned(stretch, original)
    return pointer if pointer and locate(pointer, original).stretch == stretch else None


def pinned_files(rulebook: Rulebook, original: Original) -> tuple[dict[str, str], list[Diagnostic]]:
    """The files that change, and the labels that could not be pinned. A pinned pointer is never touched."""
    citations = all_citations(rulebook)
    bare = {text.place: text for c in citations for text, _ in c.pointers if isinstance(text, Text) and "@" not in text}
    by_label = {label: pointer_to(label, original) for label in map(label_in, set(bare.values()))}
    edits, faults = defaultdict(list), []
    for place, text in sorted(bare.items(), key=lambda item: item[0][1:], reverse=True):
        if pointer := by_label[label_in(text)]:
            edits[place.document.name or next(iter(rulebook.source.files))].append((text, pointer))
        else:
            code = "repeated_passage" if labelled(label_in(text), original) else "no_such_passage"
            faults.append(Diagnostic(code, Message(f"sources.{code}", label=label_in(text)), place))
    files = {}
    for name, changes in edits.items():
        written = rulebook.source.files[name]
        for text, pointer in changes:
            above = written.split("\n", text.place.line - 1)[:-1]
            start = sum(len(line) + 1 for line in above) + text.place.column - 1
            anchor = text.source.split()[0] + " " if text.source.startswith("&") else ""
            written = written[:start] + anchor + pointer + written[start + len(text.source.rstrip()) :]
        files[name] = written
    pointers = {text for citation in citations for text, _ in citation.pointers if "@" in text}
    return files | _record(rulebook, original, pointers.union(filter(None, by_label.values()))), faults[::-1]


def _record(rulebook: Rulebook, original: Original, pointers: set[str]) -> dict[str, str]:
    """Nothing where most pointers are lost, as the file is then another contract's."""
    stretches = {pointer: stretch for pointer in pointers if (stretch := locate(pointer, original).stretch)}
    if len(stretches) * 2 <= len(pointers):
        return {}
    return record_of(printed_in(original, stretches, rulebook.contract), rulebook.source)
