"""The addresses that are told of events."""

import base64
import secrets
from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from worker.refusals import NotFound
from worker.store import audit
from worker.store.paging import Page, Paging, page
from worker.store.tables import Job, Status, User, Webhook, now

_LIVE = select(Webhook).where(Webhook.removed_at.is_(None))


def get(db: Session, webhook_id: str) -> Webhook:
    if hook := db.scalar(_LIVE.where(Webhook.id == webhook_id)):
        return hook
    raise NotFound("there is no such webhook")


def listed(db: Session, paging: Paging) -> Page[Webhook]:
    return page(db, _LIVE, paging)


def create(db: Session, user: User, url: str, events: Sequence[str]) -> Webhook:
    secret = "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()
    hook = Webhook(url=url, secret=secret, events=list(dict.fromkeys(events)))
    db.add(hook)
    db.flush()
    # Without the URL, which may hold a secret that other receivers must not learn.
    audit.record(db, "webhook.created", user, webhook_id=hook.id)
    return hook


def remove(db: Session, user: User, hook: Webhook) -> None:
    hook.removed_at = now()
    audit.record(db, "webhook.removed", user, webhook_id=hook.id)


def deliveries(db: Session, hook: Webhook, paging: Paging, status: Status | None) -> Page[Job]:
    query = select(Job).where(Job.webhook_id == hook.id)
    return page(db, query.where(Job.status == status) if status else query, paging)
