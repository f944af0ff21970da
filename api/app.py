"""The application. To add routes, put their module in `_ROUTES`."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import Depends, FastAPI

from api.asgi.limits import BodyLimit
from api.http import (
    access,
    answers,
    audit,
    certificates,
    changes,
    deadlines,
    decisions,
    docs_page,
    documents,
    health,
    holders,
    imports,
    openapi,
    portfolios,
    reviews,
    rulebooks,
    sessions,
    sources,
    versions,
)
from api.http.dependencies import API, refuse_unknown_parameters
from api.http.idempotency import IdempotencyMiddleware, write_once
from api.http.key_before_body import KeyBeforeBody
from api.http.metrics import Metrics
from api.http.observability import ObservabilityMiddleware
from api.http.plain_calls import PlainCalls
from api.http.problems import install_problem_handlers
from api.services import Services
from api.web.app import install_workbench

# Tried in this order. `answers` is busiest, and takes every POST /rulebooks/{id}/{anything}, with or without /batch.
_ROUTES = (
    answers,
    certificates,
    decisions,
    changes,
    deadlines,
    rulebooks,
    versions,
    reviews,
    documents,
    sources,
    portfolios,
    imports,
    sessions,
    access,
    holders,
    audit,
)


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.services.close()  # SQLite then folds its write-ahead log into the one file


def create_app(services: Services) -> FastAPI:
    app = FastAPI(
        title="Clausola",
        version=version("clausola"),
        lifespan=_lifespan,
        openapi_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        # Its exception records would carry messages, and so the facts of a request.
        telemetry={"tracing": False, "metrics": False, "logs": False},
    )
    app.state.services = services
    app.state.metrics = Metrics()
    app.state.openapi_documents = {}
    install_problem_handlers(app)
    app.add_middleware(IdempotencyMiddleware)
    app.add_middleware(BodyLimit, default=services.settings.max_body_bytes)
    app.add_middleware(KeyBeforeBody)
    app.add_middleware(PlainCalls, services=services)
    app.add_middleware(ObservabilityMiddleware, metrics=app.state.metrics)

    for routes in _ROUTES:
        app.include_router(
            routes.router, prefix=API, dependencies=[Depends(refuse_unknown_parameters), Depends(write_once)]
        )
    app.include_router(health.router, prefix=API)
    app.include_router(openapi.router)
    app.include_router(docs_page.router)
    install_workbench(app)
    return app
