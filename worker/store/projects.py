"""Projects. Each has one owner."""

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from worker.refusals import Conflict, Forbidden, Invalid, NotFound
from worker.store import accounts, audit
from worker.store.access import may_add_to, require_admin, visible_to
from worker.store.database import insert_new
from worker.store.paging import Page, Paging, page
from worker.store.tables import Project, User, new_id
from worker.store.text import one_line


def _visible(user: User) -> Select[Project]:
    return select(Project).where(visible_to(user, Project.owner_id))


def get(db: Session, user: User, project_id: str, field: str = "") -> Project:
    if project := db.scalar(_visible(user).where(Project.id == project_id)):
        return project
    raise NotFound("there is no such project", field)


def to_add_to(db: Session, user: User, project_id: str) -> Project:
    project = get(db, user, project_id, "project")
    if not may_add_to(user, project.owner_id):
        raise Forbidden("only its owner or an admin may submit to a project", "project")
    return project


def open_to(db: Session, user: User) -> list[Project]:
    everything = db.scalars(_visible(user).order_by(Project.name))
    return [project for project in everything if may_add_to(user, project.owner_id)]


def listed(db: Session, user: User, paging: Paging) -> Page[Project]:
    return page(db, _visible(user), paging)


def create(db: Session, user: User, name: str, owner_name: str | None = None) -> str:
    owner: User | None = user
    if owner_name not in (None, user.name):
        require_admin(user)
        owner = accounts.named(db, owner_name or "")
    if owner is None:
        raise Invalid("there is no such user", "owner")
    project_id, name = new_id(), one_line(name, "name")
    if not insert_new(db, Project, id=project_id, name=name, owner_id=owner.id):
        raise Conflict(f"{owner.name} already has a project of this name", "name")
    audit.record(db, "project.created", user, project_id=project_id, name=name, owner=owner.name)
    return project_id
