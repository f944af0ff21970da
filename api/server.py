"""Running the application under uvicorn, in one process or several."""

import gc
import multiprocessing
import os
import signal
import socket
import tempfile
import threading
from contextlib import ExitStack, suppress
from multiprocessing.process import BaseProcess

import uvicorn
from fastapi import FastAPI
from uvicorn.supervisors import Multiprocess

from api.app import create_app
from api.errors import Unavailable
from api.http.logs import log, logging_config
from api.services import Services
from api.services.access import OPERATOR
from api.settings import Settings, read_settings
from engine.model import Message


def listen(host: str, port: int) -> socket.socket:
    """Done first, so that a taken port is refused before anything is printed, and port 0 can be reported."""
    try:
        family, *_ = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, UnicodeError) as error:
        reason = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise Unavailable(Message("store.cannot_listen", host=host, port=port, reason=reason)) from error
    listener.set_inheritable(True)
    return listener


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def worker_app() -> FastAPI:
    """Each worker's application, over the store that the environment names, which is already prepared."""
    if master := multiprocessing.parent_process():
        threading.Thread(target=_end_with, args=[master], daemon=True).start()
    services = Services(read_settings())
    for listing in services.offers.visible_to(OPERATOR):
        services.offers.of(listing)  # compiled now, not while the first caller waits
    app = create_app(services)
    # What exists now lives as long as the process, and going through it would pause calls for tens of milliseconds.
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000)  # compiling and tracing make many objects and little cyclic garbage
    log.info("worker ready")
    return app


def _end_with(master: BaseProcess) -> None:
    """A master that is killed tells nobody, and its workers would keep the port from the next server."""
    master.join()
    os.kill(os.getpid(), signal.SIGTERM)


def run(listener: socket.socket, settings: Settings, workers: int = 1, app: FastAPI | None = None) -> None:
    """Serve until interrupted. A ready-made `app` runs in this process alone."""
    config = uvicorn.Config(
        app or f"{__name__}:worker_app",
        factory=app is None,
        workers=1 if app else workers,
        log_config=logging_config(settings.log_level),
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=30,
        timeout_worker_healthcheck=60,
    )
    with ExitStack() as stack, suppress(KeyboardInterrupt):
        if config.workers == 1:
            uvicorn.Server(config).run(sockets=[listener])
            return
        metrics_folder = stack.enter_context(tempfile.TemporaryDirectory(prefix="clausola-metrics-"))
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = metrics_folder
        Multiprocess(config, sockets=[listener]).run()
