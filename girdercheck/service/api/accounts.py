"""Users and tokens."""

from typing import Annotated

from fastapi import Query
from pydantic import Field

from girdercheck.service.api.dependencies import Admin, Caller, Given, PageQuery, versioned_router
from girdercheck.service.api.documents import NewToken, Page, Token, User
from girdercheck.service.context import Service
from worker.store import accounts
from worker.store.tables import Role

router = versioned_router("accounts")


class UserRequest(Given):
    name: str
    role: Role


class UserChange(Given):
    role: Role | None = None
    disabled: bool | None = Field(None, description="A disabled user's tokens stop working.")


class TokenRequest(Given):
    label: str = Field(description="What the token is for.")


@router.get("/me")
def get_me(user: Caller) -> User:
    return User.model_validate(user)


@router.post("/users", status_code=201)
def create_user(service: Service, admin: Admin, body: UserRequest) -> User:
    with service.store.writing() as db:
        return User.model_validate(accounts.create_user(db, admin, body.name, body.role))


@router.get("/users")
def list_users(service: Service, _: Admin, query: Annotated[PageQuery, Query()]) -> Page[User]:
    with service.store.reading() as db:
        return Page[User].model_validate(accounts.list_users(db, query.paging))


@router.patch("/users/{user_id}")
def change_user(service: Service, admin: Admin, user_id: str, body: UserChange) -> User:
    with service.store.writing() as db:
        user = accounts.get_user(db, user_id)
        accounts.change_user(db, admin, user, body.role, body.disabled)
        return User.model_validate(user)


@router.post("/users/{user_id}/tokens", status_code=201)
def create_token(service: Service, admin: Admin, user_id: str, body: TokenRequest) -> NewToken:
    with service.store.writing() as db:
        token, secret = accounts.issue_token(db, admin, accounts.get_user(db, user_id), body.label)
        return NewToken(**Token.model_validate(token).model_dump(), token=secret)


@router.get("/tokens")
def list_tokens(
    service: Service, user: Caller, query: Annotated[PageQuery, Query()]
) -> Page[Token]:
    """One's own; for an admin, everyone's."""
    with service.store.reading() as db:
        return Page[Token].model_validate(accounts.list_tokens(db, user, query.paging))


@router.delete("/tokens/{token_id}", status_code=204)
def revoke_token(service: Service, user: Caller, token_id: str) -> None:
    """Also ends the browser sessions that the token opened."""
    with service.store.writing() as db:
        accounts.revoke_token(db, user, accounts.get_token(db, user, token_id))
