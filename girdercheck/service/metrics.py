"""Prometheus metrics. Those of the queue are read from the store, so they cover every worker."""

from collections.abc import Iterator, Mapping
from typing import get_args

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from girdercheck.service.context import Context
from worker.store import jobs, submissions
from worker.store.tables import Status


class Metrics(Collector):
    def __init__(self, context: Context) -> None:
        self._context, self._registry = context, CollectorRegistry()
        self._registry.register(self)
        self._requests = Counter(
            "girdercheck_http_requests",
            "Requests answered by this process",
            ("method", "route", "status"),
            registry=self._registry,
        )
        self._seconds = Histogram(
            "girdercheck_http_request_seconds",
            "Time to answer a request",
            ("method", "route"),
            registry=self._registry,
        )

    def observe(self, method: str, route: str, status: int, seconds: float) -> None:
        self._requests.labels(method, route, status).inc()
        self._seconds.labels(method, route).observe(seconds)

    def text(self) -> bytes:
        return generate_latest(self._registry)

    def collect(self) -> Iterator[GaugeMetricFamily]:
        with self._context.store.reading() as db:
            counts, backlog = submissions.count_by_status(db), jobs.backlog(db)
        by_status = {status: counts.get(status, 0) for status in get_args(Status)}
        yield _gauge("submissions", "Submissions", "status", by_status)
        waiting = {lane: count for lane, (count, _) in backlog.items()}
        yield _gauge("jobs_waiting", "Jobs that are due and have not started", "lane", waiting)
        ages = {lane: age for lane, (_, age) in backlog.items()}
        yield _gauge("oldest_job_seconds", "How long the oldest of them has waited", "lane", ages)
        workers = self._context.broker.workers()
        yield GaugeMetricFamily("girdercheck_broker_up", "1 if Redis answers", workers is not None)
        yield GaugeMetricFamily("girdercheck_workers", "Live workers", len(workers or ()))


def _gauge(name: str, meaning: str, label: str, values: Mapping[str, float]) -> GaugeMetricFamily:
    gauge = GaugeMetricFamily(f"girdercheck_{name}", meaning, labels=[label])
    for key, value in values.items():
        gauge.add_metric([key], value)
    return gauge
