"""Users and their tokens. Only a token's hash is kept."""

import hashlib
import re
import secrets

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from worker.refusals import Conflict, Invalid, NotFound
from worker.store import audit
from worker.store.database import insert_new
from worker.store.paging import Page, Paging, page
from worker.store.tables import Role, Token, User, now
from worker.store.text import one_line

FIRST_ADMIN = "admin"
TOKEN_PREFIX = "gck_"  # noqa: S105
_NAME = re.compile(r"[a-z0-9][a-z0-9._@-]{0,63}")


def digest_of(secret: str) -> str:
    # A fast hash serves: a generated secret is 256 random bits.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def live_tokens() -> Select[Token]:
    return select(Token).join(User).where(Token.revoked_at.is_(None), ~User.disabled)


def find_token(db: Session, secret: str) -> Token | None:
    return db.scalar(live_tokens().where(Token.digest == digest_of(secret)))


def named(db: Session, name: str) -> User | None:
    return db.scalar(select(User).where(User.name == name)) if _NAME.fullmatch(name) else None


def get_user(db: Session, user_id: str) -> User:
    if user := db.get(User, user_id):
        return user
    raise NotFound("there is no such user")


def list_users(db: Session, paging: Paging) -> Page[User]:
    return page(db, select(User), paging)


def create_user(db: Session, actor: User | None, name: str, role: Role) -> User:
    if not _NAME.fullmatch(name):
        raise Invalid("must be 1 to 64 lower-case letters, digits or . _ @ -", "name")
    if not insert_new(db, User, name=name, role=role):
        raise Conflict(f"there is already a user called {name}", "name")
    user = db.scalars(select(User).where(User.name == name)).one()
    audit.record(db, "user.created", actor, user_id=user.id, name=name, role=role)
    return user


def change_user(
    db: Session, actor: User, user: User, role: Role | None, disabled: bool | None
) -> None:
    role, disabled = role or user.role, user.disabled if disabled is None else disabled
    if (role, disabled) == (user.role, user.disabled):
        return
    if user.id == actor.id:
        raise Conflict("an admin cannot demote or disable their own account; ask another admin")
    user.role, user.disabled = role, disabled
    audit.record(db, "user.changed", actor, user_id=user.id, role=role, disabled=disabled)


def issue_token(db: Session, actor: User | None, user: User, label: str) -> tuple[Token, str]:
    if user.disabled:
        raise Conflict(f"{user.name} is disabled")
    secret = TOKEN_PREFIX + secrets.token_urlsafe(32)
    return _add_token(db, actor, user, one_line(label, "label"), secret), secret


def _add_token(db: Session, actor: User | None, user: User, label: str, secret: str) -> Token:
    token = Token(user=user, digest=digest_of(secret), label=label)
    db.add(token)
    db.flush()
    audit.record(db, "token.created", actor, token_id=token.id, user_id=user.id)
    return token


def _tokens_for(user: User) -> Select[Token]:
    return select(Token) if user.role == "admin" else select(Token).where(Token.user_id == user.id)


def list_tokens(db: Session, user: User, paging: Paging) -> Page[Token]:
    return page(db, _tokens_for(user), paging)


def get_token(db: Session, user: User, token_id: str) -> Token:
    if token := db.scalar(_tokens_for(user).where(Token.id == token_id)):
        return token
    raise NotFound("there is no such token")


def revoke_token(db: Session, actor: User | None, token: Token) -> None:
    if not token.revoked_at:
        token.revoked_at = now()
        audit.record(db, "token.revoked", actor, token_id=token.id, user_id=token.user_id)


def ensure_admin(db: Session, configured: str | None) -> str | None:
    """Set up the first admin. Returns a new token if the store had none and none is configured.

    A configured token replaces the one configured before it. Once revoked, it stays revoked.
    """
    is_new = insert_new(db, User, name=FIRST_ADMIN, role="admin")
    # The lock makes servers that start together take turns.
    admin = db.scalars(select(User).where(User.name == FIRST_ADMIN).with_for_update()).one()
    if is_new:
        audit.record(db, "user.created", None, user_id=admin.id, name=admin.name, role=admin.role)
    if configured is None:
        return issue_token(db, None, admin, "first token")[1] if is_new else None
    if not db.scalar(select(Token.id).where(Token.digest == digest_of(configured))):
        for earlier in db.scalars(select(Token).where(Token.from_environment)).all():
            revoke_token(db, None, earlier)
        _add_token(db, None, admin, "GIRDERCHECK_ADMIN_TOKEN", configured).from_environment = True
    return None
