"""Loads a rulebook from the cache if none of its files, nor those of what it extends, has changed."""

import pickle
from contextlib import suppress
from pathlib import Path

from engine.cache.fingerprint import engine_fingerprint
from engine.cache.folder import cache_path, can_write, read_entry, write_entry
from engine.load.source import Resolver, Source, digest_of, find_source
from engine.rulebook import Checked, Rulebook


def cached_rulebook(id_or_path: str | Path) -> Rulebook:
    """What `load_rulebook` gives. Raises RulebookError."""
    source, resolve = find_source(id_or_path)
    path = cache_path()
    key = _key(source) if path and not _is_within(path, source) else None
    if path is None or key is None:
        return Rulebook.from_source(source, resolve)
    if checked := _unpickled(read_entry(path, key), resolve):
        return Rulebook.from_checked(checked)
    ancestors: dict[str, Source | None] = {}
    rulebook = Rulebook.from_source(source, lambda name: ancestors.setdefault(name, resolve(name)))
    if can_write(path) and (content := _pickled(rulebook, ancestors)):
        write_entry(path, key, content)
    return rulebook


def _is_within(path: Path, source: Source) -> bool:
    """Unpickling runs code, so nothing that came with a rulebook may pass for an entry."""
    return path.resolve().is_relative_to(Path(source.origin).resolve())


def _key(source: Source) -> str | None:
    with suppress(OSError):
        return digest_of([engine_fingerprint(), source.origin, source.digest]).partition(":")[2]
    return None


def _pickled(rulebook: Rulebook, ancestors: dict[str, Source | None]) -> bytes | None:
    for question in rulebook.questions.values():
        rulebook.letter_shape(question)
    try:
        return pickle.dumps((ancestors, rulebook.checked), pickle.HIGHEST_PROTOCOL)
    except RecursionError:  # pickle follows each formula into the values that it reads, and those may be hundreds deep
        return None


def _unpickled(content: bytes | None, resolve: Resolver) -> Checked | None:
    """Which rulebooks it extends is known only from its YAML, so they are in the entry and not in its key."""
    if content is None:
        return None
    try:
        ancestors, checked = pickle.loads(content)
    except Exception:  # such as a time zone that the system no longer has: a fresh load says what is wrong
        return None
    return checked if all(resolve(name) == source for name, source in ancestors.items()) else None
