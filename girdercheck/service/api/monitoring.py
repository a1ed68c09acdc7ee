"""Liveness, readiness and metrics."""

from typing import Literal

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4
from pydantic import Field
from sqlalchemy import select

from girdercheck.service.api.dependencies import Caller, answers_with
from girdercheck.service.api.documents import Document
from girdercheck.service.context import Service

router = APIRouter(tags=["monitoring"])


class Health(Document):
    status: Literal["ok"]


class Readiness(Document):
    status: Literal["ready", "degraded"] = Field(
        description="Degraded: submissions are accepted, but wait for Redis or for a worker."
    )
    broker: bool
    workers: int


@router.get("/healthz")
async def get_health() -> Health:
    return Health(status="ok")


@router.get("/readyz")
def get_readiness(service: Service) -> Readiness:
    """503 without the database. Nothing else stops the service from accepting a submission."""
    with service.store.reading() as db:
        db.execute(select(1))
    workers = service.broker.workers()
    return Readiness(
        status="ready" if workers else "degraded",
        broker=workers is not None,
        workers=len(workers or ()),
    )


@router.get("/metrics", response_class=Response, responses=answers_with("text/plain"))
def get_metrics(request: Request, _: Caller) -> Response:
    return Response(request.app.state.metrics.text(), media_type=CONTENT_TYPE_PLAIN_0_0_4)
