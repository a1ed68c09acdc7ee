"""Who is at the browser, and whether a form really came from one of our pages."""

import hmac
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request
from sqlalchemy.orm import Session
from starlette.datastructures import FormData

from girdercheck.service import uploads
from girdercheck.service.context import Service
from worker.refusals import Forbidden, Unauthenticated
from worker.store import accounts, browser_sessions, idempotency
from worker.store.tables import User

COOKIE = "girdercheck_session"


def cookie_of(request: Request) -> str:
    return str(getattr(request.state, "new_cookie", request.cookies.get(COOKIE, "")))


def csrf_token(request: Request) -> str:
    """Derived from the cookie, which another site can make a browser send but cannot read."""
    return hmac.new(cookie_of(request).encode(errors="replace"), b"csrf", "sha256").hexdigest()


def _visitor(request: Request, service: Service) -> User:
    with service.store.reading() as db:
        user = browser_sessions.user_of(db, cookie_of(request))
    if user is None:
        raise Unauthenticated("sign in first")
    request.state.user, request.state.user_name = user, user.name
    service.requests.count(user.id)
    return user


Visitor = Annotated[User, Depends(_visitor)]


@dataclass(frozen=True)
class Form:
    fields: FormData
    files: list[uploads.File]

    def text(self, name: str) -> str:
        value = self.fields.get(name)
        # A form can name any charset, so its text may hold what a database cannot.
        text = value if isinstance(value, str) else ""
        return text.encode(errors="replace").decode().replace("\0", "\ufffd")

    @property
    def rules(self) -> list[str]:
        """The baseline first. Ticking it as well is not an error."""
        ticked = [name for name in self.fields.getlist("compared") if isinstance(name, str)]
        given = [self.text("baseline"), *ticked, self.text("composed")]
        return list(dict.fromkeys(uploads.rule_names(given)))

    def once(self, db: Session, user: User, asked: object, create: Callable[[], str]) -> str:
        """A double click, or a reload, creates nothing twice."""
        key = accounts.digest_of(ascii((self.text("nonce"), asked)))
        return idempotency.once(db, user, key if self.text("nonce") else None, asked, create)


async def _checked_form(request: Request, service: Service) -> AsyncIterator[Form]:
    fields = await uploads.read_form(request, service.settings)
    try:
        form = Form(fields, await uploads.files_in(fields))
        given = form.text("csrf").encode()
        if not (cookie_of(request) and hmac.compare_digest(given, csrf_token(request).encode())):
            raise Forbidden("this form is out of date, or came from another site; load it again")
        yield form
    finally:
        await fields.close()


# After Visitor in a handler's parameters, so that nothing is read from a stranger.
Posted = Annotated[Form, Depends(_checked_form)]
