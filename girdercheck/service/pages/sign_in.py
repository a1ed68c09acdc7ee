"""Signing in with a token, and out."""

import re

from fastapi import APIRouter, Request, Response

from girdercheck.service.context import Service
from girdercheck.service.errors import failure_of
from girdercheck.service.pages.rendering import redirect, render
from girdercheck.service.pages.visitor import COOKIE, Posted, Visitor, cookie_of
from worker.refusals import Refusal
from worker.store import browser_sessions

router = APIRouter()
_OUR_PATH = re.compile(r"/(?!/)[\w/?&=%+@.,-]*", re.ASCII)


def _with_cookie(request: Request, response: Response, secret: str) -> Response:
    secure = request.scope["scheme"] == "https"
    response.set_cookie(COOKIE, secret, httponly=True, samesite="lax", secure=secure)
    return response


@router.get("/sign-in")
def sign_in_form(request: Request, next: str = "/") -> Response:
    # This cookie opens nothing. It gives the form a CSRF token, and is replaced on signing in.
    request.state.new_cookie = secret = cookie_of(request) or browser_sessions.new_secret()
    return _with_cookie(request, render(request, "sign_in.html", next=next), secret)


@router.post("/sign-in")
def sign_in(request: Request, service: Service, form: Posted) -> Response:
    target = form.text("next") if _OUR_PATH.fullmatch(form.text("next")) else "/"
    try:
        token = service.authenticate(request, form.text("token").strip())
    except Refusal as refusal:
        return render(request, "sign_in.html", failure_of(refusal), next=target)
    service.requests.count(token.user_id)
    with service.store.writing() as db:
        browser_sessions.end(db, cookie_of(request))
        secret = browser_sessions.start(db, token, service.settings.session_hours)
    return _with_cookie(request, redirect(target), secret)


@router.post("/sign-out")
def sign_out(request: Request, service: Service, _user: Visitor, _form: Posted) -> Response:
    with service.store.writing() as db:
        browser_sessions.end(db, cookie_of(request))
    response = redirect("/sign-in")
    response.delete_cookie(COOKIE)
    return response
