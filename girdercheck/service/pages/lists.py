"""The lists: submissions, the review queue and projects."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from checker.results import Verdict
from girdercheck.service.context import Context, Service
from girdercheck.service.errors import Failure, failure_of
from girdercheck.service.pages.rendering import redirect, render
from girdercheck.service.pages.visitor import Posted, Visitor
from worker.refusals import Refusal
from worker.store import batches, projects, submissions
from worker.store.access import may_add_to, require_reviewer
from worker.store.paging import Paging
from worker.store.submissions import Filters
from worker.store.tables import ReviewState, User

router = APIRouter()


@router.get("/")
def submission_list(
    request: Request,
    service: Service,
    user: Visitor,
    cursor: str | None = None,
    verdict: Annotated[Verdict | Literal[""], Query()] = "",
    review: Annotated[ReviewState | Literal[""], Query()] = "",
) -> Response:
    filters = Filters(verdict=verdict or None, review=review or None, in_batch=False)
    with service.store.reading() as db:
        page = submissions.listed(db, user, filters, Paging(cursor=cursor))
    return render(request, "submissions.html", page=page, filters=filters)


@router.get("/queue")
def review_queue(
    request: Request, service: Service, user: Visitor, cursor: str | None = None
) -> Response:
    require_reviewer(user)
    waiting = Filters(review="pending", in_batch=False)
    with service.store.reading() as db:
        page = submissions.listed(db, user, waiting, Paging(cursor=cursor, oldest_first=True))
    return render(request, "queue.html", page=page)


@router.get("/projects")
def project_list(
    request: Request, service: Service, user: Visitor, cursor: str | None = None
) -> Response:
    return _projects(request, service, user, cursor)


@router.post("/projects")
def add_project(request: Request, service: Service, user: Visitor, form: Posted) -> Response:
    name = form.text("name")
    try:
        with service.store.writing() as db:
            made = form.once(db, user, ("project", name), lambda: projects.create(db, user, name))
    except Refusal as refusal:
        return _projects(request, service, user, None, failure_of(refusal), name)
    return redirect(f"/projects/{made}")


def _projects(
    request: Request,
    service: Context,
    user: User,
    cursor: str | None,
    failure: Failure | None = None,
    name: str = "",
) -> Response:
    with service.store.reading() as db:
        page = projects.listed(db, user, Paging(cursor=cursor))
    return render(request, "projects.html", failure, page=page, typed=name)


@router.get("/projects/{project_id}")
def project_page(
    request: Request, service: Service, user: Visitor, project_id: str, cursor: str | None = None
) -> Response:
    with service.store.reading() as db:
        project = projects.get(db, user, project_id)
        own = Filters(project=project_id, in_batch=False)
        page = submissions.listed(db, user, own, Paging(cursor=cursor))
        recent = batches.listed(db, user, Paging(), project_id)
    open_to_user = may_add_to(user, project.owner_id)
    return render(
        request, "project.html", project=project, page=page, batches=recent.items, open=open_to_user
    )
