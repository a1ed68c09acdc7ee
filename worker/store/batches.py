"""Finding batches, and what their files came to."""

from collections.abc import Iterator

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from checker.inventory import Entry
from worker.refusals import NotFound
from worker.store.access import visible_to
from worker.store.paging import Page, Paging, page
from worker.store.tables import Batch, Submission, User


def _visible(user: User) -> Select[Batch]:
    return select(Batch).where(visible_to(user, Batch.owner_id))


def get(db: Session, user: User, batch_id: str) -> Batch:
    if batch := db.scalar(_visible(user).where(Batch.id == batch_id)):
        return batch
    raise NotFound("there is no such batch")


def listed(db: Session, user: User, paging: Paging, project: str | None = None) -> Page[Batch]:
    query = _visible(user)
    return page(db, query.where(Batch.project_id == project) if project else query, paging)


def entries(db: Session, batch: Batch) -> Iterator[Entry]:
    s = Submission
    query = select(s.id, s.filename, s.name, s.status, s.summary, s.error)
    query = query.where(s.batch_id == batch.id).order_by(s.id).execution_options(yield_per=500)
    for key, filename, name, status, summary, error in db.execute(query):
        yield Entry(key, filename, name, status, summary, error["detail"] if error else None)
