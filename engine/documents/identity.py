"""Which rulebook a document was made from."""

from engine import Rulebook
from engine.documents.templates import words_in
from engine.model.types import DATE

_SHORT_DIGEST = len("sha256:") + 12


def particulars(rulebook: Rulebook) -> tuple[tuple[str, str], ...]:
    words, since = words_in(rulebook.contract.language)["identity"], rulebook.effective_from
    found = {
        "version": rulebook.version,
        "effective_from": rulebook.program.display.value(since.toordinal(), DATE) if since else "",
        "id": rulebook.id,
        "digest": rulebook.digest,
    }
    return tuple((words[key], value) for key, value in found.items() if value)


def footer(rulebook: Rulebook) -> str:
    words = words_in(rulebook.contract.language)["identity"]
    named = words["footer"].format(rulebook.id, rulebook.version[:40], rulebook.digest[:_SHORT_DIGEST])
    return " · ".join(filter(None, (named, notice(rulebook, words["unofficial"]))))


def notice(rulebook: Rulebook, text: str) -> str:
    """That the wording is a restatement; nothing, for a contract of the user's own."""
    return text if rulebook.document.get("notice", True) else ""
