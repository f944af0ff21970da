"""What an answer depends on, beside its rulebook and its request."""

from importlib import metadata

from engine import Rulebook

CLAUSOLA_VERSION = metadata.version("clausola")
HOLIDAYS = f"holidays {metadata.version('holidays')}"


def calendar_of(rulebook: Rulebook) -> str:
    """The country, and the release of the library that lists its holidays: a release may add or drop one."""
    return f"{rulebook.contract.calendar.country}, {HOLIDAYS}"
