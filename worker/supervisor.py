"""A child process that is restarted when it dies, and never outlives its parent."""

import logging
import subprocess
import sys
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager

_log = logging.getLogger(__name__)
_RESTART_SECONDS = 1
# -P keeps a folder of the current directory from standing in for one of our packages.
PYTHON = (sys.executable, "-P", "-m")


@contextmanager
def supervised(
    name: str, command: Sequence[str], environment: Mapping[str, str] | None = None
) -> Iterator[None]:
    stopped = threading.Event()

    def keep_running() -> None:
        while not stopped.is_set():
            with subprocess.Popen(  # noqa: S603
                [*PYTHON, "worker.tether", *command],
                stdin=subprocess.PIPE,
                stdout=subprocess.DEVNULL,
                env=environment,
                # Ctrl-C then reaches only the parent, which stops its children in order.
                start_new_session=True,
            ) as child:
                while child.poll() is None and not stopped.wait(0.2):
                    pass
            if not stopped.wait(_RESTART_SECONDS):
                _log.error("restarting a child", extra={"child": name, "status": child.returncode})

    thread = threading.Thread(target=keep_running, name=name, daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopped.set()
        thread.join()
