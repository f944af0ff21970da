"""What is wrong with a rulebook, and where."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import Any, Literal, NamedTuple

from engine.model.messages import ENGLISH, Message, in_language
from engine.model.records import record

Severity = Literal["error", "warning", "note"]
_EXCERPT_WIDTH = 160


@record
class Document:
    """One file: `origin` is its folder as the user knows it, `name` its path inside that folder."""

    origin: str
    name: str
    text: str = field(default="", repr=False, compare=False)
    folder: Mapping[str, str] = field(default_factory=dict, repr=False, compare=False)  # the files that it can name


class Place(NamedTuple):
    document: Document
    line: int = 1
    column: int = 1

    @property
    def file(self) -> str:
        return "/".join(part for part in (self.document.origin, self.document.name) if part)

    @property
    def source_line(self) -> str:
        lines = self.document.text.split("\n", self.line)
        return lines[self.line - 1] if self.line <= len(lines) else ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True)
class Diagnostic:
    code: str
    message: str
    place: Place
    severity: Severity = "error"
    suggestion: str | None = None

    def as_json(self, language: str = ENGLISH) -> dict[str, Any]:
        return {
            "code": self.code,
            "severity": self.severity,
            "message": str(in_language(self.message, language)),
            "file": self.place.file,
            "line": self.place.line,
            "column": self.place.column,
            "text": self._excerpt()[0].strip(),
            "suggestion": self.suggestion,
        }

    def __str__(self) -> str:
        return self.as_text()

    def sentence(self, language: str = ENGLISH) -> str:
        """The message, with its suggestion."""
        return in_language(self.message, language) + in_language(did_you_mean(self.suggestion), language)

    def as_text(self, language: str = ENGLISH) -> str:
        severity = in_language(Message(f"common.severity_{self.severity}"), language)
        headline = f"{self.place}: {severity}: {self.sentence(language)} [{self.code}]"
        excerpt, offset = self._excerpt()
        return f"{headline}\n    {excerpt}\n    {' ' * offset}^" if excerpt.strip() else headline

    def _excerpt(self) -> tuple[str, int]:
        start = max(0, self.place.column - _EXCERPT_WIDTH + 20)
        return self.place.source_line[start : start + _EXCERPT_WIDTH], self.place.column - 1 - start


class RulebookError(Exception):
    """A rulebook that cannot be used, with everything found wrong in it."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = in_file_order(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return self.as_text()

    def as_text(self, language: str = ENGLISH) -> str:
        return "\n".join(diagnostic.as_text(language) for diagnostic in self.diagnostics)


class Report:
    """Collects diagnostics, so that one run shows them all."""

    def __init__(self) -> None:
        self.diagnostics: list[Diagnostic] = []
        self.broken: set[str] = set()  # names whose declaration failed: their uses are not reported again

    def error(self, code: str, message: str, place: Place, suggestion: str | None = None) -> None:
        self.diagnostics.append(Diagnostic(code, message, place, "error", suggestion))

    def unknown(self, what: str, name: str, known: Iterable[str], place: Place) -> None:
        if name not in self.broken:
            self.error("unknown_name", Message("unknown.name", what=what, name=name), place, nearest(name, known))

    def raise_errors(self) -> None:
        if self.diagnostics:
            raise RulebookError(self.diagnostics)


def in_file_order(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    return sorted(dict.fromkeys(diagnostics), key=lambda d: (d.place.file, d.place.line, d.place.column))


def nearest(name: str, known: Iterable[str]) -> str | None:
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    close = get_close_matches(name[:100].lower(), by_lower_case, n=1, cutoff=0.55)
    return by_lower_case[close[0]] if close else None


def did_you_mean(suggestion: str | None) -> str:
    return Message("common.did_you_mean", suggestion=suggestion) if suggestion else ""
