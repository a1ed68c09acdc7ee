"""A worker: Celery's pool of processes, each running one job at a time."""

import logging
import math
import os
import signal
import socket
import warnings
from contextlib import closing, suppress
from functools import cache
from typing import Any

from celery import bootsteps, signals
from celery.exceptions import SecurityWarning
from celery.worker.request import Request

from worker import setbacks
from worker.broker import BROKER_OUTAGES, HEARTBEAT_SECONDS, TASK, Broker
from worker.runner import run_job
from worker.settings import Settings
from worker.store.database import OUTAGES, Store
from worker.store.schema import open_existing_store
from worker.store.tables import Job

_log = logging.getLogger(__name__)
_ALARM_MARGIN = 5
# A process that a large job has left bigger than this is replaced.
_MOST_KILOBYTES = 450_000


def host_of(worker: str) -> str:
    return worker.partition("@")[2]


def run_worker(settings: Settings, redis_url: str, concurrency: int) -> int:
    """Returns the exit status, once a signal has stopped the worker."""
    open_existing_store(settings).close()
    broker, name = Broker(redis_url), f"{os.getpid()}@{socket.gethostname()}"
    broker.app.conf.update(
        task_time_limit=settings.job_seconds,
        worker_prefetch_multiplier=1,
        worker_enable_prefetch_count_reduction=False,
        worker_cancel_long_running_tasks_on_connection_loss=False,
        worker_enable_remote_control=False,
        worker_max_memory_per_child=_MOST_KILOBYTES,
        worker_proc_alive_timeout=60,
    )
    _register_task(broker, settings)
    broker.app.steps["consumer"].add(_heartbeat(broker, name))
    # With a receiver on this signal, Celery leaves the logs as they are.
    signals.setup_logging.connect(lambda **_: None, weak=False)
    warnings.simplefilter("ignore", SecurityWarning)
    worker = broker.app.Worker(
        hostname=name,
        concurrency=concurrency,
        pool="prefork",
        quiet=True,
        redirect_stdouts=False,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    worker.start()
    return int(worker.exitcode or 0)


def _register_task(broker: Broker, settings: Settings) -> None:
    @cache
    def store() -> Store:
        """Opened by each process of the pool, since no connection may cross a fork."""
        return Store(settings)

    def run(job_id: str) -> None:
        # Celery's timer stands still while it reconnects to Redis; the kernel's does not.
        signal.alarm(math.ceil(settings.job_seconds) + _ALARM_MARGIN)
        try:
            run_job(store(), settings, job_id)
        except OUTAGES as error:
            _log.error("the database is away", extra={"job": job_id, "reason": str(error)})
        finally:
            signal.alarm(0)

    class RecordsTimeouts(Request):  # type: ignore[misc]
        def on_timeout(self, soft: bool, timeout: float) -> None:
            super().on_timeout(soft, timeout)
            with suppress(*OUTAGES), closing(Store(settings)) as own, own.writing() as db:
                # With no attempt, the time went on waiting for the database, not on the job.
                if (job := db.get(Job, self.args[0])) and job.attempts:
                    setbacks.time_out(db, settings, job)

    broker.app.task(run, name=TASK, Request=RecordsTimeouts, shared=False)


def _heartbeat(broker: Broker, name: str) -> type:
    def announce() -> None:
        with suppress(*BROKER_OUTAGES):
            broker.announce(name)

    class Heartbeat(bootsteps.StartStopStep):  # type: ignore[misc]
        """Beats only while the worker is taking messages."""

        requires = ("celery.worker.consumer.tasks:Tasks",)
        _timer: Any = None

        def start(self, consumer: Any) -> None:
            _log.info("worker ready", extra={"worker": name})
            announce()
            self._timer = consumer.timer.call_repeatedly(HEARTBEAT_SECONDS, announce)

        def stop(self, _consumer: Any) -> None:
            if self._timer:
                self._timer.cancel()
            with suppress(*BROKER_OUTAGES):
                broker.withdraw(name)

    return Heartbeat
