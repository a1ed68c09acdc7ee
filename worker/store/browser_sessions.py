"""A signed-in browser. It lasts no longer than the token that opened it."""

import secrets
from datetime import timedelta

from sqlalchemy import delete
from sqlalchemy.orm import Session

from worker.store.accounts import digest_of, live_tokens
from worker.store.tables import BrowserSession, Token, User, now


def new_secret() -> str:
    return secrets.token_urlsafe(32)


def start(db: Session, token: Token, hours: float) -> str:
    db.execute(delete(BrowserSession).where(BrowserSession.expires_at < now()))
    secret, expires = new_secret(), now() + timedelta(hours=hours)
    db.add(BrowserSession(digest=digest_of(secret), token_id=token.id, expires_at=expires))
    return secret


def user_of(db: Session, secret: str) -> User | None:
    query = live_tokens().join(BrowserSession, BrowserSession.token_id == Token.id)
    current = BrowserSession.digest == digest_of(secret), BrowserSession.expires_at > now()
    token = db.scalar(query.where(*current))
    return token.user if token else None


def end(db: Session, secret: str) -> None:
    db.execute(delete(BrowserSession).where(BrowserSession.digest == digest_of(secret)))
