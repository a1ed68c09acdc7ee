"""Lists in pages that neither skip nor repeat when rows are added meanwhile."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from sqlalchemy import Select
from sqlalchemy.orm import Session

from worker.store.tables import Record

R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Paging:
    limit: int = 50
    cursor: str | None = None
    oldest_first: bool = False


@dataclass(frozen=True)
class Page(Generic[R]):
    items: list[R]
    next_cursor: str | None


def page(db: Session, query: Select[R], paging: Paging) -> Page[R]:
    key = query.column_descriptions[0]["entity"].id
    if paging.cursor:
        query = query.where(key > paging.cursor if paging.oldest_first else key < paging.cursor)
    query = query.order_by(key if paging.oldest_first else key.desc())
    rows = list(db.scalars(query.limit(paging.limit + 1)))
    items = rows[: paging.limit]
    return Page(items, items[-1].id if len(rows) > len(items) else None)
