"""On a Dask cluster. Parcels travel through the scheduler, so the workers need no shared disk."""

import pickle
from collections.abc import Callable, Generator, Iterator
from concurrent.futures import CancelledError
from functools import lru_cache
from importlib.metadata import version
from time import monotonic
from typing import Any

from engine.errors import Unavailable
from engine.model.messages import Message
from engine.portfolio.collector import seldom_collected
from engine.portfolio.running.ordered import in_order

_PARCELS_FOR_EACH_THREAD = 3
_CONNECT_SECONDS, _SECONDS_WITHOUT_WORKERS, _SECONDS_BETWEEN_LOOKS = 10, 60, 2


def require_dask() -> Any:
    try:
        import distributed
    except ImportError:
        raise Unavailable(Message("portfolio.needs_dask")) from None
    return distributed


def on_cluster(work: Callable[[Any], Any], parcels: Iterator[Any], address: str) -> Generator[Any, None, None]:
    distributed = require_dask()
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise Unavailable(Message("portfolio.no_scheduler", address=address, reason=str(error))) from error
    with client:
        cluster = _Cluster(client, address)
        # A task, not scattered data: the scheduler can make it again when the worker that held it dies.
        packed = client.submit(bytes, pickle.dumps(work), pure=False)

        def submit(parcel: Any) -> _Watched:
            return _Watched(client.submit(_do, _release(), packed, pickle.dumps(parcel), pure=False), cluster)

        try:
            yield from in_order(submit, parcels, lambda: max(cluster.threads(), 1) * _PARCELS_FOR_EACH_THREAD)
        except (distributed.KilledWorker, CancelledError, OSError, ImportError) as error:
            cause = f"{type(error).__name__}: {error}"
            raise Unavailable(Message("portfolio.cluster_failed", address=address, cause=cause)) from error


class _Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._threads, self._looked_at, self._staffed_at = 0, -float("inf"), monotonic()

    def threads(self) -> int:
        """Raises Unavailable once there has long been no worker."""
        if monotonic() - self._looked_at >= _SECONDS_BETWEEN_LOOKS:
            self._threads, self._looked_at = sum(self._client.nthreads().values()), monotonic()
            if self._threads:
                self._staffed_at = self._looked_at
            elif self._looked_at - self._staffed_at > _SECONDS_WITHOUT_WORKERS:
                raise Unavailable(
                    Message("portfolio.no_workers", address=self._address, seconds=_SECONDS_WITHOUT_WORKERS)
                )
        return self._threads


class _Watched:
    def __init__(self, future: Any, cluster: _Cluster) -> None:
        self._future, self._cluster = future, cluster

    def result(self) -> Any:
        while True:
            try:
                return self._future.result(timeout=_SECONDS_BETWEEN_LOOKS)
            except TimeoutError:
                self._cluster.threads()


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> Any:
    return pickle.loads(packed)


def _do(release: str, packed: bytes, parcel: bytes) -> Any:
    if release != _release():
        raise ImportError(f"a worker has Clausola {_release()}, not {release}")
    with seldom_collected():
        return _unpacked(packed)(pickle.loads(parcel))


@lru_cache(maxsize=1)
def _release() -> str:
    return version("clausola")
