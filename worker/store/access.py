"""Who may see and do what."""

from sqlalchemy import ColumnElement, true
from sqlalchemy.orm import InstrumentedAttribute

from worker.refusals import Forbidden
from worker.store.tables import User


def is_reviewer(user: User) -> bool:
    return user.role in ("reviewer", "admin")


def visible_to(user: User, owner: InstrumentedAttribute[str]) -> ColumnElement[bool]:
    return true() if is_reviewer(user) else owner == user.id


def may_add_to(user: User, owner_id: str) -> bool:
    return user.role == "admin" or user.id == owner_id


def require_reviewer(user: User) -> None:
    if not is_reviewer(user):
        raise Forbidden("only a reviewer or an admin may do this")


def require_admin(user: User) -> None:
    if user.role != "admin":
        raise Forbidden("only an admin may do this")
