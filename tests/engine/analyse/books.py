"""The test rulebooks beside this file."""

from pathlib import Path

from engine import Source, check_source

HERE = Path(__file__).parent


def part(name):
    folder = HERE / "parts" / name
    return Source.from_path(folder, name) if folder.is_dir() else None


def source_of(path):
    return Source.from_path(HERE / path, Path(path).name)


def checked(path):
    return check_source(source_of(path), part)


def findings(report):
    """Without the list of ignored facts, which nearly every rulebook has."""
    return [diagnostic for diagnostic in report.diagnostics if diagnostic.code != "ignored_facts"]


def headlines(report):
    return [str(diagnostic).split("\n")[0] for diagnostic in findings(report)]
