"""For load balancers and monitoring."""

from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST

from api.http.dependencies import Caller, Using
from api.http.shapes import Out
from api.services.access import Permission

router = APIRouter(tags=["Operations"])


class Health(Out):
    status: Literal["ok"]


@router.get("/health")
async def get_health() -> Health:
    """The process is alive. Needs no key."""
    return Health(status="ok")


@router.get("/ready")
def get_readiness(services: Using) -> Health:
    """The store answers; 503 if it does not. Needs no key."""
    services.require_ready()
    return Health(status="ok")


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(request: Request, actor: Caller) -> Response:
    """Prometheus metrics, of all workers together."""
    actor.require(Permission.READ_METRICS)
    return Response(request.app.state.metrics.exposition(), media_type=CONTENT_TYPE_LATEST)
