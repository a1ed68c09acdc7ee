"""The life of a job. Each step is one conditional update, so only one party can take it."""

import time
from collections.abc import Iterable
from typing import Any, Literal, get_args

from sqlalchemy import ColumnElement, func, insert, select, update
from sqlalchemy.orm import Session

from worker.store.tables import UNFINISHED, Job

CHECK = "check"
DELIVERY = "delivery"

# Workers take from the lanes in turn, so a long queue in one does not hold up another.
Lane = Literal["single", "batch", "report", "webhook"]
LANES: tuple[Lane, ...] = get_args(Lane)


def add(
    db: Session,
    kind: str,
    subject_ids: Iterable[str],
    lane: Lane,
    delay: float = 0,
    webhook_id: str | None = None,
) -> None:
    shared = {"kind": kind, "lane": lane, "due_at": time.time() + delay, "webhook_id": webhook_id}
    if rows := [shared | {"subject_id": subject} for subject in subject_ids]:
        db.execute(insert(Job), rows)


def _change(db: Session, job_id: str, *when: ColumnElement[bool], **values: Any) -> Job | None:
    statement = update(Job).where(Job.id == job_id, *when).values(values).returning(Job)
    return db.scalar(statement.execution_options(populate_existing=True))


def _held(job: Job) -> ColumnElement[bool]:
    return (Job.status == "running") & (Job.attempts == job.attempts)


def claim(db: Session, job_id: str, lease: float) -> Job | None:
    now = time.time()
    taken = {"status": "running", "attempts": Job.attempts + 1, "lease_until": now + lease}
    return _change(db, job_id, Job.status == "queued", Job.due_at <= now, **taken)


def renew(db: Session, job: Job, lease: float) -> None:
    _change(db, job.id, _held(job), lease_until=time.time() + lease)


def finish(db: Session, job: Job, error: str | None = None) -> bool:
    """True for the first attempt to get here, even one whose lease has run out."""
    status = "error" if error else "done"
    return bool(_change(db, job.id, Job.status.in_(UNFINISHED), status=status, error=error))


def requeue(db: Session, job: Job, error: str | None, delay: float, counts: bool = True) -> bool:
    again = {"status": "queued", "sent_at": 0.0, "due_at": time.time() + delay, "error": error}
    return bool(_change(db, job.id, _held(job), attempts=job.attempts - (not counts), **again))


def hasten(db: Session, job: Job, lane: Lane) -> None:
    waiting = (Job.status == "queued") & (Job.lane != lane)
    _change(db, job.id, waiting, lane=lane, due_at=time.time(), sent_at=0.0)


def unfinished(db: Session, kind: str, subject_id: str) -> Job | None:
    same = select(Job).where(Job.subject_id == subject_id, Job.kind == kind)
    return next((job for job in db.scalars(same).all() if job.status in UNFINISHED), None)


def abandoned(db: Session) -> Job | None:
    """A running job whose worker has stopped renewing its lease."""
    query = select(Job).where(Job.status == "running", Job.lease_until < time.time())
    return db.scalar(query.limit(1).with_for_update(skip_locked=True))


def to_send(db: Session, lane: Lane, sent_before: float, most: int) -> list[str]:
    query = select(Job.id).where(
        Job.status == "queued",
        Job.lane == lane,
        Job.sent_at < sent_before,
        Job.due_at <= time.time(),
    )
    return list(db.scalars(query.order_by(Job.sent_at, Job.id).limit(most)))


def mark_sent(db: Session, job_ids: list[str], sent_at: float) -> None:
    free = select(Job.id).where(Job.id.in_(job_ids)).with_for_update(skip_locked=True)
    statement = update(Job).where(Job.id.in_(free)).values(sent_at=sent_at)
    db.execute(statement.execution_options(synchronize_session=False))


def backlog(db: Session) -> dict[str, tuple[int, float]]:
    """By lane: how many jobs are due and waiting, and for how many seconds the oldest has."""
    now = time.time()
    query = select(Job.lane, func.count(), func.min(Job.due_at)).group_by(Job.lane)
    rows = db.execute(query.where(Job.status == "queued", Job.due_at <= now))
    waiting = {lane: (count, now - oldest) for lane, count, oldest in rows}
    return {lane: waiting.get(lane, (0, 0.0)) for lane in LANES}
