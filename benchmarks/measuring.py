"""What the benchmarks share: their options, and CPU time taken so that a ratio is fair on a busy machine."""

import argparse
import os
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]
_COMMAND = "import sys; from api.cli.start import main; sys.exit(main())"
_TURN = 25  # requests


def options(description: str | None, release: bool = False) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--quick", action="store_true", help="fewer or smaller inputs, to end within a minute")
    if release:
        parser.add_argument("--release", type=_checkout, metavar="PATH", help="a checkout to measure beside this one")
    return parser


def _checkout(given: str) -> Path:
    if not Path(given, "api", "cli", "start.py").is_file():
        raise argparse.ArgumentTypeError(f"{given} is not a checkout of Clausola")
    return Path(given).resolve()


def machine() -> str:
    return f"Python {platform.python_version()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f} before\n"


def table_head(*headings: str) -> str:
    return f"{row(*headings)}\n| --- |{' ---: |' * (len(headings) - 1)}"


def row(*cells: object) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def clausola(*arguments: object, checkout: Path = ROOT, **more: Any) -> subprocess.Popen[Any]:
    """Starts a checkout's command. It keeps its bytecode, as an installed package does."""
    environment = {**os.environ, "PYTHONPATH": str(checkout), **more.pop("env", {})}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    return subprocess.Popen([sys.executable, "-P", "-c", _COMMAND, *map(str, arguments)], env=environment, **more)


def cost(*arguments: object, checkout: Path = ROOT) -> tuple[float, float, float]:
    """Of one command: seconds, CPU seconds and peak megabytes."""
    started = time.perf_counter()
    _, status, usage = os.wait4(clausola(*arguments, checkout=checkout, stdout=subprocess.DEVNULL).pid, 0)
    if status:
        raise SystemExit(f"clausola {arguments[0]} failed")
    return time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def microseconds_each(engines: Mapping[str, Callable[[Any], object]], rounds: Sequence[list[Any]]) -> dict[str, float]:
    """CPU time for a request: the median of the rounds. The engines take short turns, so they meet the same noise."""
    times: dict[str, list[float]] = {name: [] for name in engines}
    for requests in rounds:
        spent = dict.fromkeys(engines, 0.0)
        for first in range(0, len(requests), _TURN):
            for name, engine in engines.items():
                started = time.process_time()
                for request in requests[first : first + _TURN]:
                    engine(request)
                spent[name] += time.process_time() - started
        for name, seconds in spent.items():
            times[name].append(seconds / len(requests) * 1e6)
    return {name: statistics.median(found) for name, found in times.items()}
