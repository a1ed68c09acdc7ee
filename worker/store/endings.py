"""How a submission ends. The caller has finished its job in the same transaction."""

from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from sqlalchemy import update
from sqlalchemy.orm import Session

from checker.reading.problems import Problem
from checker.summary import overall_verdict
from worker.store import artifacts, audit
from worker.store.tables import Batch, Submission, now

MOST_PROBLEMS = 100


def as_done(
    db: Session, submission_id: str, name: str, summary: dict[str, Any], result: dict[str, Any]
) -> None:
    artifacts.keep(db, submission_id, result)
    verdict = overall_verdict(summary)
    batch_id = _end(db, submission_id, status="done", name=name, summary=summary, verdict=verdict)
    found = {
        "verdict": verdict,
        "rule_sets": summary["rule_sets"],
        "result_sha256": result["sha256"],
    }
    audit.record(
        db, "submission.done", None, submission_id=submission_id, batch_id=batch_id, **found
    )
    _count(db, batch_id, done=Batch.done + 1)


def in_error(
    db: Session, submission_id: str, detail: str, problems: Sequence[Problem] = ()
) -> None:
    error = {"detail": detail, "errors": [asdict(p) for p in problems[:MOST_PROBLEMS]]}
    batch_id = _end(db, submission_id, status="error", error=error)
    audit.record(
        db, "submission.error", None, submission_id=submission_id, batch_id=batch_id, detail=detail
    )
    _count(db, batch_id, errors=Batch.errors + 1)


def _end(db: Session, submission_id: str, **values: Any) -> str | None:
    statement = update(Submission).where(Submission.id == submission_id)
    return db.scalar(statement.values(finished_at=now(), **values).returning(Submission.batch_id))


def _count(db: Session, batch_id: str | None, **increment: Any) -> None:
    if batch_id is None:
        return
    this_batch = update(Batch).where(Batch.id == batch_id)
    counted = this_batch.values(increment).returning(Batch.total, Batch.done, Batch.errors)
    total, done, errors = db.execute(counted).one()
    if done + errors == total:
        db.execute(this_batch.values(finished_at=now()))
        audit.record(db, "batch.done", None, batch_id=batch_id, done=done, errors=errors)
