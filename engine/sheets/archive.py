"""The XML parts of a zip archive, read as streams and within limits."""

import posixpath
import zipfile
from collections.abc import Callable, Iterable, Iterator
from typing import BinaryIO
from xml.parsers import expat

from engine.model.limits import MEBIBYTE
from engine.model.messages import Message
from engine.sheets import limits
from engine.sheets.faults import unreadable

_BLOCK = 64 * 1024
LONGEST_TAG = 4 * MEBIBYTE


class Archive:
    def __init__(self, file: BinaryIO, name: str) -> None:
        self.name, self._zip = name, zipfile.ZipFile(file)
        # zipfile stops at the size that a part declares, so these sizes cannot be a lie that costs anything.
        self.parts = {part.filename.lower().replace("\\", "/"): part for part in self._zip.infolist()}
        self.size = sum(part.file_size for part in self.parts.values())
        self.done = 0
        allowed = max(limits.SMALL_PART_BYTES, limits.UNPACKED_RATIO * file.seek(0, 2))
        if self.size > min(allowed, limits.UNPACKED_BYTES):
            raise unreadable(
                name,
                Message(
                    "portfolio.unpacks_too_far", ratio=limits.UNPACKED_RATIO, most=limits.UNPACKED_BYTES // MEBIBYTE
                ),
            )

    def blocks(self, path: str, most: int = limits.UNPACKED_BYTES, counted: bool = False) -> Iterator[bytes]:
        part = self.parts[path.lower()]
        if part.file_size > most:
            raise unreadable(self.name, Message("portfolio.part_too_large", part=path, most=most // MEBIBYTE))
        with self._zip.open(part) as stream:
            while block := stream.read(_BLOCK):
                self.done += len(block) * counted
                yield block

    def parse(
        self,
        path: str,
        start: Callable[[str, dict[str, str]], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
        most: int = limits.UNPACKED_BYTES,
        sieve: Callable[[Iterator[bytes]], Iterator[bytes]] = iter,
    ) -> Iterator[None]:
        """As `parse_xml`. Only what passes the sieve is parsed."""
        return parse_xml(sieve(self.blocks(path, most, counted=True)), start, end, text)

    def elements(self, path: str) -> list[tuple[str, dict[str, str]]]:
        """Of a small part: each element's name and attributes, without their prefixes."""
        found: list[tuple[str, dict[str, str]]] = []

        def start(name: str, attributes: dict[str, str]) -> None:
            found.append((local(name), {local(key): value for key, value in attributes.items()}))

        for _ in self.parse(path, start, most=limits.SMALL_PART_BYTES):
            if len(found) > limits.SMALL_PART_BYTES // 32:
                raise ValueError("too many elements")
        return found

    def related(self, path: str) -> dict[str, str]:
        """The parts that a part refers to, by id and by kind."""
        folder, name = posixpath.split(path)
        parts = {}
        for tag, found in self.elements(posixpath.join(folder, "_rels", f"{name}.rels")):
            if tag == "Relationship":
                target = posixpath.normpath(posixpath.join(folder, found["Target"])).lstrip("/")
                parts[found["Id"]] = parts[posixpath.basename(found["Type"])] = target
        return parts


def parse_xml(
    blocks: Iterable[bytes],
    start: Callable[[str, dict[str, str]], None],
    end: Callable[[str], None] | None,
    text: Callable[[str], None] | None,
    encoding: str | None = None,
) -> Iterator[None]:
    """Calls the handlers, and pauses after each block."""
    parser, fed = expat.ParserCreate(encoding), 0
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    parser.StartDoctypeDeclHandler = _refuse_entities
    for block in blocks:
        parser.Parse(block)
        fed += len(block)
        if fed - parser.CurrentByteIndex > LONGEST_TAG:
            raise ValueError("an endless tag")
        yield
    parser.Parse(b"", True)
    yield


def local(name: str) -> str:
    return name.rpartition(":")[2]


def _refuse_entities(*_: object) -> None:
    raise ValueError("a document type declaration")
