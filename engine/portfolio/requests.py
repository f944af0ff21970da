"""A portfolio's requests, read but not answered."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from engine import Rulebook
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Layout
from engine.portfolio.mappings.model import Mapping
from engine.portfolio.reading.cases import Cases
from engine.portfolio.reading.portfolio import Input, Portfolio
from engine.portfolio.running.run import PARCEL_BYTES


class ReadRequest(NamedTuple):
    """With `faults`, the request is incomplete and must not be used. Its facts are not yet checked by the engine."""

    key: str
    request: dict[str, Any]
    faults: list[Fault]


def read_requests(
    rulebook: Rulebook,
    question: str,
    inputs: Sequence[Input],
    mapping: Mapping | None = None,
    decimal_mark: str = "",
    warnings: list[str] | None = None,
) -> Iterator[ReadRequest]:
    """In order, each as its own rows give it. `warnings` is added to. Raises Invalid if a file cannot be read."""
    layout = Layout(rulebook, question)
    with Portfolio(inputs, [layout], lambda stage, share: None, decimal_mark, mapping) as portfolio:
        portfolio.read()
        if warnings is not None:
            warnings += portfolio.warnings
        cases = Cases(layout, portfolio.tables)
        for parcel, _ in portfolio.parcels(PARCEL_BYTES):
            yield from (ReadRequest(case.key, case.request, case.faults) for case in cases.read(parcel))
