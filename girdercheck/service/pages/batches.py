"""Inventories: the upload, its progress, and its summary."""

from fastapi import APIRouter, Request, Response

from checker.inventory import tally
from girdercheck.service.archives import batch_uploads
from girdercheck.service.context import Service
from girdercheck.service.downloads import batch_csv
from girdercheck.service.errors import failure_of
from girdercheck.service.pages.choices import choices
from girdercheck.service.pages.rendering import redirect, render
from girdercheck.service.pages.visitor import Posted, Visitor
from worker.refusals import Refusal
from worker.store import batches, intake, submissions
from worker.store.paging import Paging

router = APIRouter(prefix="/batches")


@router.get("")
def batch_list(
    request: Request, service: Service, user: Visitor, cursor: str | None = None
) -> Response:
    with service.store.reading() as db:
        page = batches.listed(db, user, Paging(cursor=cursor))
    return render(request, "batches.html", page=page)


@router.get("/new")
def batch_form(request: Request, service: Service, user: Visitor, project: str = "") -> Response:
    return render(request, "new_batch.html", typed="", **choices(service, user, [], project))


@router.post("")
def submit_batch(request: Request, service: Service, user: Visitor, form: Posted) -> Response:
    name, project = form.text("name").strip(), form.text("project")
    try:
        service.uploads.count(user.id)
        entries = batch_uploads(form.files, service.settings)
        options = form.rules, name, project or None
        asked = "batch", [entry.fingerprint for entry in entries], options
        with service.store.writing() as db:
            made = form.once(
                db, user, asked, lambda: intake.submit_batch(db, user, entries, *options)
            )
    except Refusal as refusal:
        offered = choices(service, user, form.rules, project)
        return render(request, "new_batch.html", failure_of(refusal), typed=name, **offered)
    return redirect(f"/batches/{made}")


@router.get("/{batch_id}")
def batch_page(
    request: Request, service: Service, user: Visitor, batch_id: str, cursor: str | None = None
) -> Response:
    with service.store.reading() as db:
        batch = batches.get(db, user, batch_id)
        # A running batch's page is fetched every second, so it does not read every file's result.
        summary = tally(batch.rule_sets, batches.entries(db, batch)) if batch.finished_at else None
        files = submissions.Filters(batch=batch_id)
        page = submissions.listed(db, user, files, Paging(cursor=cursor, oldest_first=True))
    return render(request, "batch.html", batch=batch, summary=summary, page=page)


@router.get("/{batch_id}/summary.csv")
def batch_summary_file(service: Service, user: Visitor, batch_id: str) -> Response:
    return batch_csv(service, user, batch_id)
