"""Comments and decisions."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from checker.reading.problems import suggestion
from checker.summary import label
from worker.refusals import Conflict, Forbidden, Invalid
from worker.store import audit, reports, submissions
from worker.store.access import require_reviewer
from worker.store.database import insert_new
from worker.store.paging import Page, Paging, page
from worker.store.tables import Comment, Decision, Outcome, Submission, User
from worker.store.text import paragraphs


def comments(db: Session, submission: Submission, paging: Paging) -> Page[Comment]:
    return page(db, select(Comment).where(Comment.submission_id == submission.id), paging)


def comment(db: Session, user: User, submission: Submission, text: str, check: str | None) -> str:
    """Whoever can see a submission may comment, so that a designer can answer."""
    if check is not None:
        submissions.require_done(submission)
        known = (submission.summary or {})["checks"]
        if check not in known:
            raise Invalid(f"the result has no such check; {suggestion(check, known)}", "check")
    text = paragraphs(text, "text")
    made = Comment(submission_id=submission.id, author_id=user.id, check_id=check, text=text)
    db.add(made)
    db.flush()
    about = {"submission_id": submission.id, "comment_id": made.id, "check": check, "text": text}
    audit.record(db, "submission.commented", user, **about)
    return made.id


def is_own(user: User, submission: Submission) -> bool:
    return user.id in (submission.submitter_id, submission.design.owner_id)


def why_justify(submission: Submission) -> str | None:
    """Why an approval needs a justification, if it does."""
    if short := [r for r in submission.rule_sets if r.get("verdict") != "pass"]:
        return f"the design does not pass under {', '.join(map(label, short))}"
    if not any(r["adopted"] for r in submission.rule_sets):
        return "the design was checked only under research proposals, which are not adopted"
    return None


def decide(
    db: Session, user: User, submission: Submission, outcome: Outcome, reason: str | None
) -> str:
    require_reviewer(user)
    if outcome == "approved" and is_own(user, submission):
        raise Forbidden("nobody approves their own submission")
    submissions.require_done(submission)
    submissions.lock(db, submission.design)
    if submission.revision < submission.design.revisions:
        raise Conflict(f"revision {submission.design.revisions} has replaced this one")
    reason = _reason(submission, outcome, reason or "")
    about = {"submission_id": submission.id, "reason": reason}
    if not insert_new(db, Decision, reviewer_id=user.id, outcome=outcome, **about):
        raise Conflict("this revision is already decided, and a decision is final")
    kind: audit.EventType = (
        "submission.approved" if outcome == "approved" else "submission.returned"
    )
    audit.record(db, kind, user, verdict=submission.verdict, **about)
    for report in reports.FOR_THE_RECORD:
        reports.request(db, submission.id, report)
    return submission.id


def _reason(submission: Submission, outcome: Outcome, given: str) -> str | None:
    if given.strip():
        return paragraphs(given, "reason")
    if outcome == "returned":
        raise Invalid("say why the design is returned", "reason")
    if why := why_justify(submission):
        raise Invalid(f"{why}, so an approval needs a justification", "reason")
    return None
