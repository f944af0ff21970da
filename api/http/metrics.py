"""Prometheus metrics. Labels come from route templates and rulebooks, never from what a caller wrote."""

import os
from functools import cache

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

_SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30)


class Metrics:
    def __init__(self) -> None:
        self._registry = registry = CollectorRegistry()
        requests = Counter(
            "clausola_http_requests", "Requests answered.", ["method", "route", "status"], registry=registry
        )
        seconds = Histogram(
            "clausola_http_request_seconds", "Time to answer.", ["method", "route"], buckets=_SECONDS, registry=registry
        )
        decisions = Counter(
            "clausola_decisions", "Decisions logged.", ["rulebook", "version", "question"], registry=registry
        )
        # Each takes its labels and gives the series. Finding one takes longer than counting in it.
        self.requests, self.decisions = cache(requests.labels), cache(decisions.labels)
        self.seconds = cache(seconds.labels)

    def exposition(self) -> bytes:
        """With several workers, `clausola serve` gives them a shared folder, and any one reports for all."""
        if not os.environ.get("PROMETHEUS_MULTIPROC_DIR"):
            return generate_latest(self._registry)
        everyone = CollectorRegistry()
        multiprocess.MultiProcessCollector(everyone)  # type: ignore[no-untyped-call]
        return generate_latest(everyone)
