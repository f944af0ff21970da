"""Writing rulebooks out as the folders that they were read from."""

from collections.abc import Mapping
from pathlib import Path

from api.errors import Conflict, Invalid
from api.services.versions import rulebook_errors_as_invalid
from engine import Source
from engine.load import attachment_text
from engine.model import Message


def write_folders(sources: Mapping[str, Source], parent: Path, *, replace: bool = False) -> list[Path]:
    """Each under its id. With `replace`, a rulebook's files that the version lacks go too; others are not touched."""
    try:
        present = {name: _rulebook_files(parent / name) for name in sources}
        differing = [name for name, source in sources.items() if present[name] not in ({}, dict(source.files))]
        differing += [name for name, source in sources.items() if _has_other_attachment(parent / name, source)]
        if differing and not replace:
            raise Conflict(Message("registry.folder_in_use", folder=str(parent / differing[0])))
        for name, source in sources.items():
            source.write(parent / name)
            for stale in present[name].keys() - source.files.keys():
                (parent / name / stale).unlink()
    except OSError as error:
        raise Invalid(
            Message("registry.cannot_write", file=str(error.filename or parent), reason=str(error.strerror))
        ) from error
    return [parent / name for name in sources]


def _has_other_attachment(folder: Path, source: Source) -> bool:
    """A spreadsheet that only lies there, under the name of one of the version's, is somebody's work."""
    files = {name: folder / name for name in source.files.keys() - source.yaml_files.keys()}
    return any(
        file.is_file() and attachment_text(file.read_bytes()) != source.files[name] for name, file in files.items()
    )


def _rulebook_files(folder: Path) -> dict[str, str]:
    if not any(folder.rglob("*.y*ml")):
        return {}
    with rulebook_errors_as_invalid():
        return dict(Source.from_path(folder).files)
