"""A rulebook as its author keeps it: the texts of one folder."""

import hashlib
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TypeAlias

from engine.load.attachments import attachment_bytes, attachment_text, is_attachment, names_in
from engine.load.nodes import Map
from engine.load.yaml_reader import read_yaml
from engine.model import data, limits
from engine.model.diagnostics import Diagnostic, Document, Place, Report, RulebookError, nearest
from engine.model.messages import Message
from engine.sheets.text import decode

MAIN_FILE = "rulebook.yaml"
_LONGEST_KEPT = 100_000  # characters of a file whose nodes are kept
_FILE_NAME = re.compile(r"([^\W_][\w .()-]*/)*[^\W_][\w .()-]*\.\w+")


@dataclass(frozen=True)
class Source:
    """`files` maps paths inside the folder to their texts; `origin` names the folder in messages.

    A CSV file or a workbook is among them as `attachment_text` gives it.
    """

    files: Mapping[str, str]
    origin: str = ""

    def __post_init__(self) -> None:
        _check_size(len(self.files), sum(map(len, self.files.values())), self.origin)
        for name in self.files:
            if not (_FILE_NAME.fullmatch(name) and (name.endswith((".yaml", ".yml")) or is_attachment(name))):
                raise _error("bad_file", Message("loading.bad_file_name"), self.origin, name)
        tidy = {name: _tidied(name, text, self.origin) for name, text in self.files.items()}
        object.__setattr__(self, "files", dict(sorted(tidy.items())))

    @classmethod
    def from_path(cls, path: Path | str, origin: str | None = None) -> "Source":
        """A folder, the rulebook.yaml in it, or a whole rulebook in one file of another name."""
        path = Path(path)
        folder = path.parent if path.name == MAIN_FILE else path
        origin = str(folder) if origin is None else origin
        try:
            if folder.is_file():
                found = {MAIN_FILE: folder}
            elif (folder / MAIN_FILE).is_file():
                every = {file.relative_to(folder).as_posix(): file for file in folder.rglob("*.y*ml")}
                found = {name: file for name, file in every.items() if not re.search(r"(^|/)[.~]", name)}
            else:
                raise _error("bad_file", Message("loading.no_main_file", file=MAIN_FILE), origin)
            _check_size(len(found), sum(file.stat().st_size for file in found.values()), origin)
            texts = {name: _read(file, origin, name) for name, file in found.items()}
            beside = _named_files(folder.parent if folder.is_file() else folder, texts)
            _check_size(len(beside), sum(file.stat().st_size for file in beside.values()), origin)
            return cls(texts | {name: attachment_text(file.read_bytes()) for name, file in beside.items()}, origin)
        except OSError as error:
            raise _error("bad_file", Message("loading.unreadable_file", reason=str(error.strerror)), origin) from None

    def write(self, folder: Path | str) -> None:
        for name, text in self.files.items():
            file = Path(folder, name)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_bytes(attachment_bytes(text) if is_attachment(name) else text.encode())

    @property
    def yaml_files(self) -> dict[str, str]:
        return {name: text for name, text in self.files.items() if not is_attachment(name)}

    def document(self, name: str) -> Document:
        """An attachment holds no YAML, so its document has no text."""
        if is_attachment(name):
            return Document(self.origin, name)
        is_alone = self.origin.endswith((".yaml", ".yml")) and len(self.yaml_files) == 1
        return Document(self.origin, "" if is_alone else name, self.files[name], self.files)

    def read(self, name: str, report: Report) -> Map:
        """One file's contents. Sources that have the same file share its nodes, so they must not be changed."""
        document = self.document(name)
        parse = _parsed if len(document.text) <= _LONGEST_KEPT else _parsed.__wrapped__
        nodes, diagnostics = parse(document.origin, document.name, document.text, self._attachments)
        report.diagnostics += diagnostics
        return nodes

    @cached_property
    def _attachments(self) -> tuple[tuple[str, str], ...]:
        return tuple((name, text) for name, text in self.files.items() if is_attachment(name))

    @cached_property
    def _main(self) -> tuple[Map, Report]:
        if MAIN_FILE not in self.files:
            raise _error("bad_file", Message("loading.no_main_file", file=MAIN_FILE), self.origin)
        report = Report()
        return self.read(MAIN_FILE, report), report

    @property
    def header(self) -> Map:
        header, report = self._main
        if not isinstance(header.get("id"), str):
            report.raise_errors()
            raise RulebookError([Diagnostic("missing_key", Message("loading.id_needed"), header.place)])
        return header

    @property
    def id(self) -> str:
        return str(self.header["id"])

    @property
    def extends(self) -> tuple[str, ...]:
        return tuple(str(name) for name, _ in self.header.listed("extends"))

    @property
    def abstract(self) -> bool:
        return self.header.get("abstract") is True

    @cached_property
    def digest(self) -> str:
        return digest_of([text for pair in self.files.items() for text in pair])

    def __getstate__(self) -> dict[str, object]:
        return {"files": self.files, "origin": self.origin}


Resolver: TypeAlias = Callable[[str], Source | None]


@lru_cache(maxsize=256)  # an edit changes one file of some eighty
def _parsed(
    origin: str, name: str, text: str, attachments: tuple[tuple[str, str], ...]
) -> tuple[Map, list[Diagnostic]]:
    report = Report()
    return read_yaml(Document(origin, name, text, dict(attachments)), report), report.diagnostics


def digest_of(texts: list[str]) -> str:
    digest = hashlib.sha256()
    for text in texts:
        encoded = text.encode("utf-8", "surrogatepass")
        digest.update(b"%d:%b" % (len(encoded), encoded))
    return f"sha256:{digest.hexdigest()}"


def is_examples_file(name: str) -> bool:
    return name.startswith(("examples/", "examples."))


@cache
def _bundled_folders() -> dict[str, Path]:
    return {file.parent.name: file.parent for file in sorted(data.RULEBOOKS.rglob(MAIN_FILE))}


def bundled_source(name: str) -> Source | None:
    folder = _bundled_folders().get(name)
    return Source.from_path(folder, name) if folder else None


def bundled_sources() -> dict[str, Source]:
    """The rulebooks that ship with the product, and the abstract parts that they share, by id."""
    return {name: Source.from_path(folder, name) for name, folder in _bundled_folders().items()}


def find_source(id_or_path: Path | str) -> tuple[Source, Resolver]:
    """A rulebook at a path extends its sibling folders first, then the bundled rulebooks."""
    if isinstance(id_or_path, str) and (source := bundled_source(id_or_path)):
        return source, bundled_source
    path = Path(id_or_path)
    if not path.exists():
        suggestion = nearest(path.name, _bundled_folders())
        message = Message("loading.no_such_rulebook")
        raise RulebookError([Diagnostic("bad_file", message, Place(Document(str(path), "")), "error", suggestion)])
    return Source.from_path(path), sibling_resolver(path.parent if path.name == MAIN_FILE else path)


def sibling_resolver(folder: Path) -> Resolver:
    own = folder.resolve()

    def resolve(name: str) -> Source | None:
        sibling = own.parent / name
        if re.fullmatch(r"[a-z0-9][a-z0-9-]{0,63}", name) and sibling != own and (sibling / MAIN_FILE).is_file():
            return Source.from_path(sibling)
        return bundled_source(name)

    return resolve


def bundled_ids() -> list[str]:
    return list(_bundled_folders())


def _tidied(name: str, text: str, origin: str) -> str:
    if not is_attachment(name):
        return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    try:
        return attachment_text(attachment_bytes(text))
    except ValueError:
        raise _error("bad_file", Message("loading.bad_attachment"), origin, name) from None


def _named_files(folder: Path, texts: dict[str, str]) -> dict[str, Path]:
    names = {name for text in texts.values() for name in names_in(text) if _FILE_NAME.fullmatch(name)}
    return {name: folder / name for name in names if (folder / name).is_file()}


def _read(file: Path, origin: str, name: str) -> str:
    try:
        return decode(file.read_bytes())
    except UnicodeDecodeError:
        raise _error("bad_file", Message("loading.not_text"), origin, name) from None


def _check_size(files: int, size: int, origin: str) -> None:
    if files > limits.RULEBOOK_FILES or size > limits.RULEBOOK_BYTES:
        message = Message(
            "loading.too_large", files=limits.RULEBOOK_FILES, mebibytes=limits.RULEBOOK_BYTES // limits.MEBIBYTE
        )
        raise _error("limit_exceeded", message, origin)


def _error(code: str, message: str, origin: str, name: str = "") -> RulebookError:
    return RulebookError([Diagnostic(code, message, Place(Document(origin, name)))])
