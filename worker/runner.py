"""Run one job under a lease. A message only names the job; the store says whether it is to do."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from worker import checking, setbacks
from worker.settings import Settings
from worker.store import jobs, submissions
from worker.store.database import OUTAGES, Store
from worker.store.tables import Job
from worker.webhooks.delivery import deliver

_log = logging.getLogger(__name__)
_RENEWALS_PER_LEASE = 4


def run_job(store: Store, settings: Settings, job_id: str) -> None:
    """If the database is away, this raises, and the dispatcher later sends the job again."""
    with store.writing() as db:
        job = jobs.claim(db, job_id, settings.lease_seconds)
        if job and job.kind == jobs.CHECK:
            submissions.set_status(db, job.subject_id, "running")
    if job is None:
        _log.debug("nothing to do for a message", extra={"job": job_id})
        return
    work = {jobs.CHECK: checking.check, jobs.DELIVERY: deliver}.get(job.kind, checking.render)
    started = time.monotonic()
    with _leased(store, job, settings.lease_seconds):
        try:
            work(store, settings, job)
        except OUTAGES:
            raise
        except Exception as error:
            _log.exception("job raised", extra=setbacks.described(job))
            with store.writing() as db:
                setbacks.fail(db, job, f"girdercheck failed: {type(error).__name__}: {error}")
    seconds = round(time.monotonic() - started, 3)
    _log.info("job ran", extra=setbacks.described(job) | {"seconds": seconds})


@contextmanager
def _leased(store: Store, job: Job, lease: float) -> Iterator[None]:
    ended = threading.Event()

    def keep_renewing() -> None:
        while not ended.wait(lease / _RENEWALS_PER_LEASE):
            with suppress(*OUTAGES), store.writing() as db:
                jobs.renew(db, job, lease)

    thread = threading.Thread(target=keep_renewing, name="lease", daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()
