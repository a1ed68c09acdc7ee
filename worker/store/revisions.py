"""What changed between two revisions of a design."""

from typing import Any

from sqlalchemy.orm import Session

from checker.reading import Model, read_bytes
from checker.reading.problems import InputError
from checker.revision_changes import changed_checks, changed_inputs, changed_verdicts
from worker.refusals import Conflict, NotFound
from worker.store import artifacts, submissions
from worker.store.tables import Submission


def changes(db: Session, submission: Submission, since: int | None) -> dict[str, Any]:
    """`since` defaults to the nearest earlier revision that has a result."""
    submissions.require_done(submission)
    others = {s.revision: s for s in submissions.revisions(db, submission)}
    if since is None:
        done = (n for n, s in others.items() if n < submission.revision and s.status == "done")
        if (since := max(done, default=None)) is None:
            raise Conflict("no earlier revision of this design has a result")
    if since not in others:
        raise NotFound(f"this design has revisions 1 to {len(others)}", "since")
    if others[since].status != "done":
        raise Conflict(f"revision {since} has no result", "since")
    pair = others[since], submission
    results = [submissions.overview(db, each) for each in pair]
    return {
        "since": since,
        "revision": submission.revision,
        "inputs": changed_inputs(*(_model(db, each) for each in pair)),
        "rule_sets": changed_verdicts(*results),
        "checks": changed_checks(*results),
    }


def _model(db: Session, submission: Submission) -> Model:
    try:
        return read_bytes(artifacts.read(db, submission.id, "source"), submission.filename)
    except InputError as error:
        detail = f"this version of girdercheck does not accept revision {submission.revision}"
        raise Conflict(detail, problems=error.problems) from None
