"""Run the service until a signal stops it."""

import logging
import os
import signal
import socket
import sys
from collections.abc import Callable
from contextlib import ExitStack, closing

import uvicorn

from girdercheck.service.app import create_app
from girdercheck.service.context import Context
from worker.broker import Broker
from worker.dispatcher import Dispatcher
from worker.embedded_broker import embedded_broker
from worker.settings import Settings, SetupError
from worker.store import accounts
from worker.store.database import Store
from worker.store.schema import open_store
from worker.supervisor import PYTHON, supervised

_log = logging.getLogger(__name__)
_SHORTEST_SAFE_TOKEN = 20


def serve(
    settings: Settings,
    host: str,
    port: int,
    workers: int,
    announce: Callable[[str, str | None], None],
) -> None:
    """`announce` is given the address, and the first admin's token if one has just been made."""
    # Uvicorn raises a signal again once it has stopped; as an exit, it unwinds the stack below.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: sys.exit(0))
    with ExitStack() as stack:
        listener = stack.enter_context(_listen(host, port))
        store = stack.enter_context(closing(open_store(settings)))
        redis_url = settings.redis_url or stack.enter_context(embedded_broker(settings.data))
        broker = stack.enter_context(closing(Broker(redis_url)))
        if workers:
            command = [*PYTHON, "girdercheck", "worker", f"--concurrency={workers}"]
            environment = os.environ | {"GIRDERCHECK_DATA": str(settings.data)}
            stack.enter_context(supervised("worker", command, environment))
        dispatcher = Dispatcher(store, broker, settings)
        dispatcher.start()
        stack.callback(dispatcher.stop)
        app = create_app(Context(settings, store, broker))
        config = uvicorn.Config(
            app, log_config=None, access_log=False, server_header=False, timeout_graceful_shutdown=3
        )
        shown_host = f"[{host}]" if ":" in host else host
        announce(f"http://{shown_host}:{listener.getsockname()[1]}", _first_admin(store, settings))
        uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        raise SetupError(f"cannot listen on {host} port {port}: {error.strerror}") from None
    # Without it, each answer on a kept connection waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _first_admin(store: Store, settings: Settings) -> str | None:
    configured = settings.admin_token.get_secret_value() if settings.admin_token else None
    with store.writing() as db:
        generated = accounts.ensure_admin(db, configured)
        if configured and not accounts.find_token(db, configured):
            _log.warning("GIRDERCHECK_ADMIN_TOKEN has been revoked, and stays so; set a new one")
    if configured and len(configured) < _SHORTEST_SAFE_TOKEN:
        _log.warning("GIRDERCHECK_ADMIN_TOKEN is short enough to be guessed")
    return generated
