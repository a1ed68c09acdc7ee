"""Inventories: many files under the same rule sets."""

from typing import Annotated

from fastapi import Query, Request, Response
from fastapi.concurrency import run_in_threadpool

from checker.inventory import tally
from girdercheck.service import uploads
from girdercheck.service.api.dependencies import (
    Caller,
    IdempotencyKey,
    PageQuery,
    UploadQuery,
    answers_with,
    upload_body,
    versioned_router,
)
from girdercheck.service.api.documents import Batch, BatchSummary, Page
from girdercheck.service.archives import batch_uploads
from girdercheck.service.context import Service
from girdercheck.service.downloads import batch_csv
from worker.store import batches, intake
from worker.store.idempotency import once

router = versioned_router("batches")


class NewBatchQuery(UploadQuery):
    name: str | None = None


class BatchQuery(PageQuery):
    project: str | None = None


@router.post(
    "/batches", status_code=202, openapi_extra=upload_body("Models, or zips of them.", many=True)
)
async def create_batch(
    request: Request,
    response: Response,
    service: Service,
    user: Caller,
    query: Annotated[NewBatchQuery, Query()],
    key: IdempotencyKey = None,
) -> Batch:
    """Each file becomes a submission. A bad one ends as an error, and the others go on."""
    service.uploads.count(user.id)
    files = await uploads.posted_files(request, service.settings, query.filename)

    def accept() -> Batch:
        entries = batch_uploads(files, service.settings)
        options = uploads.rule_names(query.rules), query.name, query.project
        asked = "batch", [entry.fingerprint for entry in entries], options
        with service.store.writing() as db:
            made = once(
                db, user, key, asked, lambda: intake.submit_batch(db, user, entries, *options)
            )
            return Batch.model_validate(batches.get(db, user, made))

    batch = await run_in_threadpool(accept)
    response.headers["Location"] = f"{request.url.path}/{batch.id}"
    return batch


@router.get("/batches")
def list_batches(
    service: Service, user: Caller, query: Annotated[BatchQuery, Query()]
) -> Page[Batch]:
    with service.store.reading() as db:
        return Page[Batch].model_validate(batches.listed(db, user, query.paging, query.project))


@router.get("/batches/{batch_id}")
def get_batch(service: Service, user: Caller, batch_id: str) -> Batch:
    with service.store.reading() as db:
        return Batch.model_validate(batches.get(db, user, batch_id))


@router.get("/batches/{batch_id}/summary")
def get_batch_summary(service: Service, user: Caller, batch_id: str) -> BatchSummary:
    """Which bridges change verdict between the baseline and another rule set, and why."""
    with service.store.reading() as db:
        batch = batches.get(db, user, batch_id)
        found = tally(batch.rule_sets, batches.entries(db, batch))
        return BatchSummary.model_validate(found | {"batch": batch})


@router.get(
    "/batches/{batch_id}/summary.csv", response_class=Response, responses=answers_with("text/csv")
)
def get_batch_summary_csv(service: Service, user: Caller, batch_id: str) -> Response:
    return batch_csv(service, user, batch_id)
