"""The application. To add routes, include their router in `create_app`."""

from importlib.metadata import version

from fastapi import FastAPI

from api.http import (
    access,
    answers,
    audit,
    certificates,
    decisions,
    docs_page,
    documents,
    health,
    openapi,
    portfolios,
    reviews,
    rulebooks,
    sessions,
    versions,
)
from api.http.busy_route import answering_rounds
from api.http.dependencies import API
from api.http.limits import BodyLimit
from api.http.metrics import Metrics
from api.http.observe import Observe
from api.http.problems import install_problem_handlers
from api.services import Services
from api.web.app import install_workbench


def create_app(services: Services) -> FastAPI:
    app = FastAPI(
        title="Clausola",
        version=version("clausola"),
        openapi_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
        # Its exception records would carry messages, and so the facts of a request.
        telemetry={"tracing": False, "metrics": False, "logs": False},
    )
    app.state.services = services
    app.state.metrics = Metrics()
    app.state.rounds = answering_rounds(services)
    app.state.openapi_documents = {}
    install_problem_handlers(app)
    app.add_middleware(BodyLimit, default=services.settings.max_body_bytes)
    app.add_middleware(Observe, metrics=app.state.metrics)

    # First, since routes are tried in order and this is the busy one. It takes every
    # POST /rulebooks/{id}/{anything} and POST /rulebooks/{id}/{anything}/batch.
    app.include_router(answers.router, prefix=API)
    app.include_router(certificates.router, prefix=API)
    app.include_router(decisions.router, prefix=API)
    app.include_router(rulebooks.router, prefix=API)
    app.include_router(versions.router, prefix=API)
    app.include_router(reviews.router, prefix=API)
    app.include_router(documents.router, prefix=API)
    app.include_router(portfolios.router, prefix=API)
    app.include_router(sessions.router, prefix=API)
    app.include_router(access.router, prefix=API)
    app.include_router(audit.router, prefix=API)
    app.include_router(health.router, prefix=API)
    app.include_router(openapi.router)
    app.include_router(docs_page.router)
    install_workbench(app)
    return app
