"""Projects."""

from typing import Annotated

from fastapi import Query
from pydantic import Field

from girdercheck.service.api.dependencies import (
    Caller,
    Given,
    IdempotencyKey,
    PageQuery,
    versioned_router,
)
from girdercheck.service.api.documents import Page, Project
from girdercheck.service.context import Service
from worker.store import projects
from worker.store.idempotency import once

router = versioned_router("projects")


class ProjectRequest(Given):
    name: str
    owner: str | None = Field(None, description="A user's name. Only an admin may name another.")


@router.post("/projects", status_code=201)
def create_project(
    service: Service, user: Caller, body: ProjectRequest, key: IdempotencyKey = None
) -> Project:
    asked = "project", body.name, body.owner
    with service.store.writing() as db:
        made = once(db, user, key, asked, lambda: projects.create(db, user, body.name, body.owner))
        return Project.model_validate(projects.get(db, user, made))


@router.get("/projects")
def list_projects(
    service: Service, user: Caller, query: Annotated[PageQuery, Query()]
) -> Page[Project]:
    with service.store.reading() as db:
        return Page[Project].model_validate(projects.listed(db, user, query.paging))


@router.get("/projects/{project_id}")
def get_project(service: Service, user: Caller, project_id: str) -> Project:
    with service.store.reading() as db:
        return Project.model_validate(projects.get(db, user, project_id))
