"""Who is calling, and the parameters that routes share."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Header, Request
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer
from pydantic import BaseModel, ConfigDict, Field

from girdercheck.service.context import Service
from worker.refusals import Unauthenticated
from worker.store.access import require_admin
from worker.store.paging import Paging
from worker.store.tables import User

_Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


def _caller(request: Request, service: Service, bearer: _Bearer) -> User:
    if bearer is None:
        raise Unauthenticated("send a token in the header `Authorization: Bearer TOKEN`")
    user = service.authenticate(request, bearer.credentials).user
    request.state.user_name = user.name
    service.requests.count(user.id)
    return user


Caller = Annotated[User, Depends(_caller)]


async def _admin(user: Caller) -> User:
    require_admin(user)
    return user


Admin = Annotated[User, Depends(_admin)]
IdempotencyKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        pattern="^[ -~]{1,255}$",
        description="Repeating a request with the same key returns what it first created.",
    ),
]


def versioned_router(tag: str) -> APIRouter:
    """Every route on it needs a token."""
    return APIRouter(prefix="/api/v1", tags=[tag], dependencies=[Depends(_caller)])


class Given(BaseModel):
    """A misspelt parameter is an error, not a filter that silently does nothing."""

    model_config = ConfigDict(extra="forbid")


class PageQuery(Given):
    limit: int = Field(50, ge=1, le=500)
    cursor: str | None = Field(None, pattern="^[0-9a-f]{32}$", description="A `next_cursor`.")
    order: Literal["newest", "oldest"] = "newest"

    @property
    def paging(self) -> Paging:
        return Paging(self.limit, self.cursor, self.order == "oldest")


class UploadQuery(Given):
    rules: list[str] = Field(description="Rule sets, by commas. The first is the baseline.")
    project: str | None = Field(None, description="A project's id.")
    filename: str | None = Field(None, description="The name of a file that is sent as the body.")


def upload_body(meaning: str, many: bool) -> dict[str, Any]:
    file = {"type": "string", "contentMediaType": "application/octet-stream"}
    field = {"type": "array", "items": file} if many else file
    form = {"type": "object", "properties": {"file": field}, "required": ["file"]}
    content = {"*/*": {"schema": file}, "multipart/form-data": {"schema": form}}
    return {"requestBody": {"description": meaning, "required": True, "content": content}}


def answers_with(media_type: str) -> dict[int | str, dict[str, Any]]:
    return {200: {"content": {media_type: {"schema": {"type": "string"}}}}}
