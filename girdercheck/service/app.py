"""The web application, put together."""

from fastapi import FastAPI, Request, Response

from checker.review import software_version
from girdercheck.service import api, pages
from girdercheck.service.context import Context
from girdercheck.service.errors import EXPECTED, failure_of
from girdercheck.service.gate import Gate
from girdercheck.service.metrics import Metrics


def _answer(request: Request, error: Exception) -> Response:
    failure = failure_of(error)
    if api.owns(request.scope["path"]):
        return failure.as_json()
    return pages.failure_page(request, failure)


def create_app(context: Context) -> FastAPI:
    # FastAPI's own documentation pages load from a CDN, so they are off.
    app = FastAPI(
        title="girdercheck",
        summary="Submit a steel girder bridge, compare rule sets, and record a decision.",
        version=software_version(),
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    metrics = Metrics(context)
    app.state.context, app.state.metrics = context, metrics
    api.install(app)
    pages.install(app)
    for kind in EXPECTED:
        app.add_exception_handler(kind, _answer)
    app.add_middleware(Gate, context.settings, metrics, _answer)
    return app
