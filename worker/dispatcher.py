"""Keeps the queue true to the store: sends new jobs, and those whose message or worker was lost.

It runs beside the API, so a request never waits for Redis. Several may run at once, since a job
that is sent twice runs once.
"""

import logging
import threading
import time

from worker import setbacks
from worker.broker import BROKER_OUTAGES, Broker
from worker.settings import Settings
from worker.store import jobs
from worker.store.database import OUTAGES, Store

_log = logging.getLogger(__name__)
_IDLE_SECONDS = 0.25
_GATHER_SECONDS = 0.02
_OUTAGE_SECONDS = 1
_PER_LANE = 100


class Dispatcher:
    def __init__(self, store: Store, broker: Broker, settings: Settings) -> None:
        self._store, self._broker, self._settings = store, broker, settings
        self._woken, self._stopped = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="dispatcher", daemon=True)

    def start(self) -> None:
        self._store.after_write = self._woken.set
        self._thread.start()

    def stop(self) -> None:
        self._stopped.set()
        self._woken.set()
        self._thread.join(timeout=5)

    def _run(self) -> None:
        failing = False
        while not self._stopped.wait(_OUTAGE_SECONDS if failing else _GATHER_SECONDS):
            self._woken.clear()
            try:
                self._reclaim()
                self._send()
            except Exception as error:
                if not failing:
                    expected = isinstance(error, OUTAGES + BROKER_OUTAGES)
                    about = {"reason": str(error)}
                    _log.error("cannot dispatch jobs", exc_info=not expected, extra=about)
                failing = True
                continue
            if failing:
                _log.info("dispatching jobs again")
            failing = False
            self._woken.wait(_IDLE_SECONDS)

    def _reclaim(self) -> None:
        while True:
            with self._store.reading() as db:
                if not jobs.abandoned(db):
                    return
            with self._store.writing() as db:
                if job := jobs.abandoned(db):
                    reason = "the worker stopped while it ran this job"
                    setbacks.retry_or_fail(db, self._settings, job, reason)

    def _send(self) -> None:
        # A lane is first in, first out. So a waiting job that was sent before the lane's head, and
        # long enough ago for a worker to have claimed it, has no message any more.
        settled = time.time() - self._settings.lease_seconds / 2
        heads = self._broker.oldest_waiting()
        with self._store.reading() as db:
            due = {
                lane: jobs.to_send(db, lane, min(head, settled), _PER_LANE)
                for lane, head in heads.items()
            }
        for lane, job_ids in due.items():
            if job_ids:
                sent_at = time.time()
                with self._store.writing() as db:
                    jobs.mark_sent(db, job_ids, sent_at)
                self._broker.send(lane, job_ids, sent_at)
