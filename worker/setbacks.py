"""What becomes of a job that does not succeed."""

import logging
from collections.abc import Sequence

from sqlalchemy.orm import Session

from checker.reading.problems import Problem
from checker.report.user_text import printable
from worker.settings import Settings
from worker.store import endings, jobs, submissions
from worker.store.tables import Job

_log = logging.getLogger(__name__)
_BACKOFF = 4
_LONGEST_WAIT = 24 * 3600
_LONGEST_REASON = 1000


def fail(db: Session, job: Job, reason: str, problems: Sequence[Problem] = ()) -> None:
    reason = printable(reason)[:_LONGEST_REASON]
    if jobs.finish(db, job, reason):
        _log.warning("job failed", extra=described(job) | {"reason": reason})
        if job.kind == jobs.CHECK:
            endings.in_error(db, job.subject_id, reason, problems)


def retry_or_fail(db: Session, settings: Settings, job: Job, reason: str) -> None:
    most, delay = settings.job_attempts, 0.0
    if job.kind == jobs.DELIVERY:
        most = settings.webhook_attempts
        delay = min(settings.webhook_retry_seconds * _BACKOFF ** (job.attempts - 1), _LONGEST_WAIT)
    if job.attempts >= most:
        fail(db, job, f"{reason}; gave up after {job.attempts} attempts")
    elif jobs.requeue(db, job, printable(reason), delay):
        _log.warning("job will be tried again", extra=described(job) | {"reason": reason})
        if job.kind == jobs.CHECK:
            submissions.set_status(db, job.subject_id, "queued")


def time_out(db: Session, settings: Settings, job: Job) -> None:
    """A calculation would take as long again, but a receiver may recover."""
    reason = f"the job was stopped at its time limit of {settings.job_seconds:g} s"
    if job.kind == jobs.DELIVERY:
        retry_or_fail(db, settings, job, reason)
    else:
        fail(db, job, reason)


def described(job: Job) -> dict[str, object]:
    return {"job": job.id, "kind": job.kind, "subject": job.subject_id, "attempt": job.attempts}
