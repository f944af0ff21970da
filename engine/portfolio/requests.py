"""A portfolio's requests, read but not answered."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

from engine import Problem, Rulebook
from engine.portfolio.faults import Fault
from engine.portfolio.layout import Layout
from engine.portfolio.mappings.model import Mapping
from engine.portfolio.reading.cases import Cases
from engine.portfolio.reading.portfolio import Input, Portfolio, Progress
from engine.portfolio.running.run import PARCEL_BYTES


class ReadRequest(NamedTuple):
    """With `faults`, the request is incomplete and must not be used. Its facts are not yet checked by the engine."""

    key: str
    request: dict[str, Any]
    faults: list[Fault]
    located: Callable[[list[Problem]], list[Fault]]  # finds the place in the file of what is wrong with it


def read_requests(
    rulebook: Rulebook,
    question: str,
    inputs: Sequence[Input],
    mapping: Mapping | None = None,
    decimal_mark: str = "",
    warnings: list[str] | None = None,
    progress: Progress = lambda stage, share: None,
) -> Iterator[ReadRequest]:
    """In order, each as its own rows give it. `warnings` is added to. Raises Invalid if a file cannot be read."""
    layout = Layout(rulebook, question)
    with Portfolio(inputs, [layout], progress, decimal_mark, mapping) as portfolio:
        portfolio.read()
        if warnings is not None:
            warnings += portfolio.warnings
        cases = Cases(layout, portfolio.tables)
        for parcel, share in portfolio.parcels(PARCEL_BYTES):
            for case in cases.read(parcel):
                yield ReadRequest(case.key, case.request, case.faults, partial(case.located, parcel))
            progress("answering", share)
