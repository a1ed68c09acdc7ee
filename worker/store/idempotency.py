"""A request repeated with the same key creates nothing new."""

import hashlib
from collections.abc import Callable

from sqlalchemy.orm import Session

from worker.refusals import Invalid
from worker.store.database import insert_new
from worker.store.tables import IdempotencyKey, User


def once(
    db: Session, user: User, key: str | None, request: object, create: Callable[[], str]
) -> str:
    """The id that `create` gave the first time. `request` is plain data to know a repeat by."""
    if key is None:
        return create()
    fingerprint = hashlib.sha256(ascii(request).encode()).hexdigest()
    is_new = insert_new(db, IdempotencyKey, user_id=user.id, key=key, fingerprint=fingerprint)
    entry = db.get_one(IdempotencyKey, (user.id, key))
    if is_new:
        entry.created_id = create()
    elif entry.fingerprint != fingerprint:
        raise Invalid("was already used for a different request", "Idempotency-Key")
    assert entry.created_id
    return entry.created_id
