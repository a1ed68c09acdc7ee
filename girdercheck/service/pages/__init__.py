"""The web pages. They are rendered here, and work without their one script."""

from importlib import resources
from urllib.parse import urlencode

from fastapi import FastAPI, Request, Response
from fastapi.staticfiles import StaticFiles

from girdercheck.service.errors import Failure
from girdercheck.service.pages import batches, lists, new_submission, rules, sign_in, submission
from girdercheck.service.pages.rendering import redirect, render


def install(app: FastAPI) -> None:
    for module in (sign_in, lists, new_submission, submission, batches, rules):
        app.include_router(module.router, include_in_schema=False)
    folder = resources.files("templates") / "pages" / "static"
    app.mount("/static", StaticFiles(directory=str(folder)))


def failure_page(request: Request, failure: Failure) -> Response:
    if failure.status != 401:
        return render(request, "failure.html", failure)
    here = "?".join(filter(None, (request.scope["path"], request.url.query)))
    return redirect(
        f"/sign-in?{urlencode({'next': here})}" if request.method == "GET" else "/sign-in"
    )
