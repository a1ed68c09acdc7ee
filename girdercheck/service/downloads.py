"""A submission's files and a batch's summary, for the API and the pages alike."""

import asyncio
import re
import time
from pathlib import PurePosixPath
from typing import cast, get_args

from fastapi import Response
from fastapi.concurrency import run_in_threadpool

from checker.inventory import inventory_csv
from girdercheck.service.context import Context
from worker.refusals import Conflict, Unavailable
from worker.store import artifacts, batches, reports, submissions
from worker.store.artifacts import Kind, Report
from worker.store.tables import UNFINISHED, Job, User

MEDIA_TYPES: dict[Kind, str] = {
    "source": "application/octet-stream",
    "result": "application/json",
    "report.html": "text/html",
    "report.pdf": "application/pdf",
    "report.csv": "text/csv",
}
# The report is one file with its style inline, and runs no script.
_REPORT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; "
    "form-action 'none'; base-uri 'none'; frame-ancestors 'none'"
)
_POLL_SECONDS = 0.1


def _attachment(filename: str) -> dict[str, str]:
    plain = re.sub(r"[^A-Za-z0-9._-]+", "_", filename).lstrip(".")
    return {"Content-Disposition": f'attachment; filename="{plain}"'}


async def download(context: Context, user: User, submission_id: str, kind: Kind) -> Response:
    if kind in get_args(Report):
        await _wait_for_report(context, user, submission_id, cast(Report, kind))
    return await run_in_threadpool(_stored, context, user, submission_id, kind)


def _stored(context: Context, user: User, submission_id: str, kind: Kind) -> Response:
    with context.store.reading() as db:
        submission = submissions.get(db, user, submission_id)
        if kind != "source":
            submissions.require_done(submission)
        content = artifacts.read(db, submission_id, kind)
    path = PurePosixPath(submission.filename)
    headers = {
        "source": _attachment(path.name),
        "result": {},
        "report.html": {"Content-Security-Policy": _REPORT_POLICY},
    }.get(kind, _attachment(f"{path.stem}-r{submission.revision}-{kind}"))
    return Response(content, headers=headers, media_type=MEDIA_TYPES[kind])


async def _wait_for_report(context: Context, user: User, submission_id: str, kind: Report) -> None:
    def ask() -> Job | None:
        with context.store.reading() as db:
            submissions.require_done(submissions.get(db, user, submission_id))
            if kind in artifacts.kinds(db, submission_id):
                return None
        with context.store.writing() as db:
            return reports.request(db, submission_id, kind)

    def look_up(job_id: str) -> Job:
        with context.store.reading() as db:
            return db.get_one(Job, job_id)

    deadline = time.monotonic() + context.settings.report_wait_seconds
    job = await run_in_threadpool(ask)
    while job and job.status in UNFINISHED:
        if time.monotonic() > deadline:
            raise Unavailable("the report is waiting for a worker; ask again", 5)
        await asyncio.sleep(_POLL_SECONDS)
        job = await run_in_threadpool(look_up, job.id)
    if job and job.error:
        raise Conflict(f"the report cannot be made: {job.error}")


def batch_csv(context: Context, user: User, batch_id: str) -> Response:
    with context.store.reading() as db:
        batch = batches.get(db, user, batch_id)
        text = inventory_csv(batch.rule_sets, batches.entries(db, batch))
    return Response(text, headers=_attachment(f"{batch.name}-summary.csv"), media_type="text/csv")
