"""Files that a command writes into a rulebook for later checks: one key holding lines of text, which load at once."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.errors import Invalid
from engine.load.source import Source
from engine.model.messages import Message


@dataclass(frozen=True)
class Record:
    file: str
    header: str  # a comment, then the key

    def is_in(self, source: Source) -> bool:
        return source.files.get(self.file, "").startswith(self.header.partition(":")[0])

    def written(self, source: Source, lines: Iterable[str]) -> dict[str, str]:
        """The file, unless it is up to date. Raises Invalid rather than replace a file of the author's."""
        if self.file in source.files and not self.is_in(source):
            raise Invalid(Message("checker.file_in_the_way", file=self.file))
        key = self.header.splitlines()[-1]
        indent = " " * (len(key) - len(key.lstrip()) + 2)
        text = self.header + "".join(f"{indent}{line}\n" for line in lines)
        return {} if source.files.get(self.file) == text else {self.file: text}
