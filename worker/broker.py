"""Celery on Redis. It carries the ids of jobs and of live workers, and may lose any of them."""

import json
import time
from collections.abc import Iterable
from typing import Any, cast

from celery import Celery
from kombu.exceptions import OperationalError
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

from worker.settings import SetupError
from worker.store.jobs import LANES, Lane

TASK = "girdercheck.run_job"
BROKER_OUTAGES = (RedisError, OperationalError, OSError)
HEARTBEAT_SECONDS = 2

_WORKERS = "girdercheck.workers"
_SILENCE = 5 * HEARTBEAT_SECONDS
_TIMEOUTS: dict[str, Any] = {"socket_connect_timeout": 2, "socket_timeout": 5}


def _queue(lane: Lane) -> str:
    return f"girdercheck.{lane}"


class Broker:
    def __init__(self, url: str) -> None:
        try:
            self._redis = Redis.from_url(url, retry=Retry(NoBackoff(), 1), **_TIMEOUTS)
        except ValueError:
            raise SetupError(
                "GIRDERCHECK_REDIS_URL: expected redis://:PASSWORD@HOST:PORT/0"
            ) from None
        self.app = Celery("girdercheck", broker=url, set_as_current=False, fixups=[])
        self.app.conf.update(
            task_queues={
                name: {"exchange": name, "routing_key": name} for name in map(_queue, LANES)
            },
            task_default_queue=_queue("single"),
            task_ignore_result=True,
            task_publish_retry=False,
            broker_use_ssl={"ssl_cert_reqs": "required"} if url.startswith("rediss:") else None,
            broker_connection_retry_on_startup=True,
            broker_connection_max_retries=None,
            broker_channel_error_retry=True,
            broker_transport_options={**_TIMEOUTS, "socket_keepalive": True},
        )

    def send(self, lane: Lane, job_ids: Iterable[str], sent_at: float) -> None:
        for job_id in job_ids:
            self.app.send_task(TASK, [job_id], queue=_queue(lane), headers={"sent_at": sent_at})

    def oldest_waiting(self) -> dict[Lane, float]:
        """When the message at the head of each lane was sent; infinity if the lane is empty."""
        with self._redis.pipeline(transaction=False) as pipeline:
            for lane in LANES:
                pipeline.lindex(_queue(lane), -1)
            heads = pipeline.execute()
        return {
            lane: json.loads(head)["headers"]["sent_at"] if head else float("inf")
            for lane, head in zip(LANES, heads, strict=True)
        }

    def announce(self, worker: str) -> None:
        self._redis.zadd(_WORKERS, {worker: time.time()})
        self._redis.zremrangebyscore(_WORKERS, 0, time.time() - _SILENCE)

    def withdraw(self, worker: str) -> None:
        self._redis.zrem(_WORKERS, worker)

    def workers(self) -> list[str] | None:
        """Those heard from lately, or None if Redis does not answer."""
        try:
            names = self._redis.zrangebyscore(_WORKERS, time.time() - _SILENCE, "+inf")
        except BROKER_OUTAGES:
            return None
        return [name.decode() for name in cast(list[bytes], names)]

    def close(self) -> None:
        self._redis.close()
        self.app.close()
