"""One submission: its status, the comparison, comments, the decision, and its files."""

from collections.abc import Callable

from fastapi import APIRouter, Request, Response
from sqlalchemy.orm import Session

from checker.summary import concern
from girdercheck.service.context import Context, Service
from girdercheck.service.downloads import MEDIA_TYPES, download
from girdercheck.service.errors import Failure, failure_of
from girdercheck.service.pages.rendering import redirect, render
from girdercheck.service.pages.visitor import Form, Posted, Visitor
from worker.refusals import Conflict, Invalid, NotFound
from worker.store import audit, reviews, revisions, submissions
from worker.store.access import may_add_to
from worker.store.paging import Paging
from worker.store.tables import Outcome, Submission, User

router = APIRouter(prefix="/submissions/{submission_id}")
_LATEST = Paging(limit=500)
_OUTCOMES: dict[str, Outcome] = {"approved": "approved", "returned": "returned"}


def _page(
    request: Request,
    service: Context,
    user: User,
    submission_id: str,
    failure: Failure | None = None,
    form: Form | None = None,
) -> Response:
    with service.store.reading() as db:
        submission = submissions.get(db, user, submission_id)
        result = submissions.overview(db, submission) if submission.status == "done" else None
        return render(
            request,
            "submission.html",
            failure,
            submission=submission,
            result=result,
            concern=concern,
            revisions=submissions.revisions(db, submission),
            comments=reviews.comments(db, submission, _LATEST),
            history=audit.history(db, submission, _LATEST),
            may_revise=may_add_to(user, submission.design.owner_id),
            is_own=reviews.is_own(user, submission),
            why_justify=reviews.why_justify(submission),
            typed={name: form.text(name) if form else "" for name in ("text", "check", "reason")},
        )


@router.get("")
def submission_page(
    request: Request, service: Service, user: Visitor, submission_id: str
) -> Response:
    return _page(request, service, user, submission_id)


@router.get("/changes")
def changes_page(
    request: Request, service: Service, user: Visitor, submission_id: str, since: int | None = None
) -> Response:
    with service.store.reading() as db:
        submission = submissions.get(db, user, submission_id)
        found = revisions.changes(db, submission, since)
        others = submissions.revisions(db, submission)
    return render(request, "changes.html", submission=submission, changes=found, revisions=others)


@router.get("/{name}")
async def submission_file(
    service: Service, user: Visitor, submission_id: str, name: str
) -> Response:
    for kind in MEDIA_TYPES:
        if kind == name:
            return await download(service, user, submission_id, kind)
    raise NotFound("there is no such page")


def _act(
    request: Request,
    service: Context,
    user: User,
    form: Form,
    anchor: str,
    act: Callable[[Session, Submission], str],
) -> Response:
    """If it is refused, the page comes back with what was typed."""
    submission_id = request.path_params["submission_id"]
    asked = anchor, submission_id, [form.text(n) for n in ("text", "check", "outcome", "reason")]
    try:
        with service.store.writing() as db:
            submission = submissions.get(db, user, submission_id)
            form.once(db, user, asked, lambda: act(db, submission))
    except (Invalid, Conflict) as refusal:
        return _page(request, service, user, submission_id, failure_of(refusal), form)
    return redirect(f"/submissions/{submission_id}#{anchor}")


@router.post("/comments")
def add_comment(request: Request, service: Service, user: Visitor, form: Posted) -> Response:
    def comment(db: Session, submission: Submission) -> str:
        return reviews.comment(db, user, submission, form.text("text"), form.text("check") or None)

    return _act(request, service, user, form, "comments", comment)


@router.post("/decision")
def add_decision(request: Request, service: Service, user: Visitor, form: Posted) -> Response:
    def decide(db: Session, submission: Submission) -> str:
        if (outcome := _OUTCOMES.get(form.text("outcome"))) is None:
            raise Invalid("must be approved or returned", "outcome")
        return reviews.decide(db, user, submission, outcome, form.text("reason"))

    return _act(request, service, user, form, "decision", decide)
