"""Finding submissions. Every route to one passes through `visible`."""

import json
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Select, func, select, update
from sqlalchemy.orm import Session

from checker.results import Verdict
from worker.refusals import Conflict, NotFound
from worker.store import artifacts
from worker.store.access import visible_to
from worker.store.paging import Page, Paging, page
from worker.store.tables import Decision, Design, ReviewState, Status, Submission, User


@dataclass(frozen=True)
class Filters:
    status: Status | None = None
    verdict: Verdict | None = None
    review: ReviewState | None = None
    project: str | None = None
    design: str | None = None
    batch: str | None = None
    in_batch: bool | None = None


def visible(user: User) -> Select[Submission]:
    return select(Submission).join(Design).where(visible_to(user, Design.owner_id))


def get(db: Session, user: User, submission_id: str, field: str = "") -> Submission:
    if submission := db.scalar(visible(user).where(Submission.id == submission_id)):
        return submission
    raise NotFound("there is no such submission", field)


def require_done(submission: Submission) -> None:
    if submission.error:
        raise Conflict(f"this submission has no result: {submission.error['detail']}")
    if submission.status != "done":
        raise Conflict(f"this submission is {submission.status}, and has no result yet")


def overview(db: Session, submission: Submission) -> dict[str, Any]:
    require_done(submission)
    return dict(json.loads(artifacts.read(db, submission.id, "overview")))


def listed(db: Session, user: User, filters: Filters, paging: Paging) -> Page[Submission]:
    wanted = (
        (Submission.status, filters.status),
        (Submission.verdict, filters.verdict),
        (Design.project_id, filters.project),
        (Submission.design_id, filters.design),
        (Submission.batch_id, filters.batch),
    )
    query = visible(user).where(*(column == value for column, value in wanted if value))
    if filters.in_batch is not None:
        batch = Submission.batch_id
        query = query.where(batch.is_not(None) if filters.in_batch else batch.is_(None))
    return page(db, query.where(_in_review(filters.review)) if filters.review else query, paging)


def _in_review(state: ReviewState) -> ColumnElement[bool]:
    undecided, latest = ~Submission.decision.has(), Submission.revision == Design.revisions
    if state == "pending":
        return undecided & latest & (Submission.status == "done")
    if state == "superseded":
        return undecided & ~latest
    return Submission.decision.has(Decision.outcome == state)


def revisions(db: Session, submission: Submission) -> list[Submission]:
    query = select(Submission).where(Submission.design_id == submission.design_id)
    return list(db.scalars(query.order_by(Submission.revision)))


def lock(db: Session, design: Design) -> None:
    """Revisions and decisions of one design take turns."""
    db.refresh(design, ["revisions"], with_for_update={"of": Design, "key_share": True})


def set_status(db: Session, submission_id: str, status: Status) -> None:
    db.execute(update(Submission).where(Submission.id == submission_id).values(status=status))


def count_by_status(db: Session) -> dict[Status, int]:
    query = select(Submission.status, func.count()).group_by(Submission.status)
    return dict(db.execute(query).all())
