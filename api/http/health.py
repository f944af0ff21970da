"""For load balancers and monitoring."""

from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST

from api.http.dependencies import CallerDep, ServicesDep
from api.http.models import ResponseModel
from api.services.access import Permission

router = APIRouter(tags=["Operations"])


class Health(ResponseModel):
    status: Literal["ok"]


@router.get("/health")
async def get_health() -> Health:
    """The process is alive. Needs no key."""
    return Health(status="ok")


@router.get("/ready")
def get_readiness(services: ServicesDep) -> Health:
    """The store takes writes; 503, with the cause, if it is silent, locked, read-only or full. Needs no key."""
    services.require_ready()
    return Health(status="ok")


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(request: Request, actor: CallerDep) -> Response:
    """Prometheus metrics, of all workers together."""
    actor.require(Permission.READ_METRICS)
    return Response(request.app.state.metrics.exposition(), media_type=CONTENT_TYPE_LATEST)
