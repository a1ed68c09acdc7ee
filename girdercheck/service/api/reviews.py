"""Comments, decisions and the audit trail."""

from typing import Annotated

from fastapi import Query
from pydantic import Field

from girdercheck.service.api.dependencies import (
    Admin,
    Caller,
    Given,
    IdempotencyKey,
    PageQuery,
    versioned_router,
)
from girdercheck.service.api.documents import Comment, Decision, Event, Page
from girdercheck.service.context import Service
from worker.store import audit, reviews, submissions, tables
from worker.store.idempotency import once

router = versioned_router("reviews")


class CommentRequest(Given):
    text: str
    check: str | None = Field(None, description="A check's id; without it, on the whole.")


class DecisionRequest(Given):
    outcome: tables.Outcome
    reason: str | None = Field(
        None, description="Required to return a design, and to approve one that does not pass."
    )


class EventQuery(PageQuery):
    type: audit.EventType | None = None


@router.post("/submissions/{submission_id}/comments", status_code=201)
def create_comment(
    service: Service,
    user: Caller,
    submission_id: str,
    body: CommentRequest,
    key: IdempotencyKey = None,
) -> Comment:
    asked = "comment", submission_id, body.text, body.check
    with service.store.writing() as db:
        on = submissions.get(db, user, submission_id)
        made = once(db, user, key, asked, lambda: reviews.comment(db, user, on, *asked[2:]))
        return Comment.model_validate(db.get_one(tables.Comment, made))


@router.get("/submissions/{submission_id}/comments")
def list_comments(
    service: Service, user: Caller, submission_id: str, query: Annotated[PageQuery, Query()]
) -> Page[Comment]:
    with service.store.reading() as db:
        submission = submissions.get(db, user, submission_id)
        return Page[Comment].model_validate(reviews.comments(db, submission, query.paging))


@router.post("/submissions/{submission_id}/decision", status_code=201)
def create_decision(
    service: Service,
    user: Caller,
    submission_id: str,
    body: DecisionRequest,
    key: IdempotencyKey = None,
) -> Decision:
    """Final, and only on the latest revision. Nobody approves their own submission."""
    asked = "decision", submission_id, body.outcome, body.reason
    with service.store.writing() as db:
        on = submissions.get(db, user, submission_id)
        once(db, user, key, asked, lambda: reviews.decide(db, user, on, body.outcome, body.reason))
        return Decision.model_validate(db.get_one(tables.Decision, submission_id))


@router.get("/submissions/{submission_id}/events")
def list_submission_events(
    service: Service, user: Caller, submission_id: str, query: Annotated[PageQuery, Query()]
) -> Page[Event]:
    with service.store.reading() as db:
        submission = submissions.get(db, user, submission_id)
        return Page[Event].model_validate(audit.history(db, submission, query.paging))


@router.get("/events")
def list_events(service: Service, _: Admin, query: Annotated[EventQuery, Query()]) -> Page[Event]:
    """The whole audit trail."""
    with service.store.reading() as db:
        return Page[Event].model_validate(audit.trail(db, query.paging, query.type))
