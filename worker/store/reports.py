"""When reports are made. A report costs many times its check, so none is made with the check."""

import time

from sqlalchemy import exists, select, update
from sqlalchemy.orm import Session

from worker.store import artifacts, jobs
from worker.store.artifacts import Report
from worker.store.tables import UNFINISHED, Artifact, Job, Submission

FOR_THE_RECORD: tuple[Report, ...] = ("report.pdf", "report.html")
_AT_A_TIME = 500


def schedule(db: Session, submission_id: str, delay: float) -> None:
    """Make them later, asked for or not, while the rule sets are still those of the result."""
    for kind in FOR_THE_RECORD:
        jobs.add(db, kind, [submission_id], "batch", delay)


def request(db: Session, submission_id: str, kind: Report) -> Job | None:
    """The job that will make the report next, or None if the report is there."""
    if kind in artifacts.kinds(db, submission_id):
        return None
    if job := jobs.unfinished(db, kind, submission_id):
        jobs.hasten(db, job, "report")
        return job
    jobs.add(db, kind, [submission_id], "report")
    return jobs.unfinished(db, kind, submission_id)


def request_all_missing(db: Session) -> list[str]:
    """The ids of the jobs. They go in the batch lane, so that daily work is not held up."""
    waiting = Job.status.in_(UNFINISHED) & Job.kind.in_(FOR_THE_RECORD)
    for kind in FOR_THE_RECORD:
        made = exists().where(Artifact.submission_id == Submission.id, Artifact.kind == kind)
        planned = exists().where(Job.subject_id == Submission.id, Job.kind == kind, waiting)
        query = select(Submission.id).where(Submission.status == "done", ~made, ~planned)
        jobs.add(db, kind, db.scalars(query).all(), "batch")
    due = update(Job).where(waiting).values(due_at=time.time())
    return list(db.scalars(due.returning(Job.id)))


def progress(db: Session, job_ids: list[str]) -> tuple[list[str], list[Job]]:
    """Of these jobs, those still to wait for, and those that have failed."""
    seen = db.scalars(select(Job).where(Job.id.in_(job_ids[:_AT_A_TIME]))).all()
    waiting = [job.id for job in seen if job.status in UNFINISHED] + job_ids[_AT_A_TIME:]
    return waiting, [job for job in seen if job.status == "error"]
