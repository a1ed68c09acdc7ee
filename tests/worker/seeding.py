"""Work on a store directly, in this process."""

from sqlalchemy import select

from tests.service.clients import PASSING
from worker.runner import run_job
from worker.store import accounts, artifacts, intake
from worker.store.tables import Job


def admin_of(db):
    accounts.ensure_admin(db, None)
    return accounts.named(db, "admin")


def upload(model=PASSING, filename="a.csv"):
    return intake.Upload(filename, filename, artifacts.packed("source", model))


def submit(store, model=PASSING, rules=("lrfd-1998",)):
    with store.writing() as db:
        return intake.submit(db, admin_of(db), upload(model), rules)


def run_waiting(store, settings):
    """Each waiting job that is due, once."""
    with store.reading() as db:
        waiting = db.scalars(select(Job.id).where(Job.status == "queued").order_by(Job.id)).all()
    for job_id in waiting:
        run_job(store, settings, job_id)
