"""What happens around every request: size limits, security headers, a log line and metrics."""

import logging
import secrets
import time
from collections.abc import Callable
from http import HTTPMethod

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from girdercheck.service.metrics import Metrics
from worker.settings import Settings

_log = logging.getLogger(__name__)
_BATCH_PATHS = ("/api/v1/batches", "/batches")
_FORM_OVERHEAD = 64 * 1024
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; "
        "img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Gate:
    def __init__(
        self,
        app: ASGIApp,
        settings: Settings,
        metrics: Metrics,
        answer: Callable[[Request, Exception], Response],
    ) -> None:
        self._app, self._settings, self._metrics, self._answer = app, settings, metrics, answer

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request, request_id = Request(scope), secrets.token_hex(8)
        scope.setdefault("state", {})
        started, status = time.perf_counter(), 0

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, headers = message["status"], MutableHeaders(scope=message)
                for name, value in (_HEADERS | {"X-Request-Id": request_id}).items():
                    headers.setdefault(name, value)
            await send(message)

        try:
            # PostgreSQL cannot even look for a NUL.
            if "\0" in scope["path"] or b"%00" in scope["query_string"]:
                raise HTTPException(400, "the address holds a NUL character")
            await self._app(scope, self._limited(request, receive), send_with_headers)
        except ClientDisconnect:
            return
        except Exception as error:
            if not isinstance(error, HTTPException):
                _log.exception("request failed", extra={"request_id": request_id})
            if not status:
                await self._answer(request, error)(scope, receive, send_with_headers)
        self._record(request, request_id, status, time.perf_counter() - started)

    def _limited(self, request: Request, receive: Receive) -> Receive:
        """Refuses on the declared length at once, and on the true length as the body arrives."""
        stated, slack = self._settings.max_file_bytes, _FORM_OVERHEAD
        if request.scope["path"] in _BATCH_PATHS:
            stated, slack = self._settings.max_batch_bytes, 0
        too_large = HTTPException(413, f"the request is larger than the limit of {stated:,} bytes")
        if int(request.headers.get("content-length", 0)) > stated + slack:
            raise too_large
        received = 0

        async def counting() -> Message:
            nonlocal received
            message = await receive()
            received += len(message.get("body", b""))
            if received > stated + slack:
                raise too_large
            return message

        return counting

    def _record(self, request: Request, request_id: str, status: int, seconds: float) -> None:
        method = request.method if request.method in HTTPMethod.__members__ else "other"
        route = getattr(request.scope.get("route"), "path", "other")
        self._metrics.observe(method, route, status, seconds)
        entry = {
            "request_id": request_id,
            "method": method,
            "path": request.scope["path"],
            "status": status,
            "seconds": round(seconds, 4),
            "user": request.scope["state"].get("user_name"),
        }
        # Polling would drown everything else.
        routine = method == "GET" and status < 400
        _log.log(logging.DEBUG if routine else logging.INFO, "request", extra=entry)
