"""`girdercheck worker`, but a file's name can make its job go wrong.

GIRDERCHECK_FAULTS names a folder. Each reading of a file adds a line to `runs` there, and a file
called `upgraded` changes every rule set's digest.
"""

import os
import re
import signal
import time
from pathlib import Path

from girdercheck.cli import main
from rules.engine.rule_set import RuleSet
from worker import checking

FOLDER = Path(os.environ["GIRDERCHECK_FAULTS"])
read_bytes, digest = checking.read_bytes, RuleSet.digest.func


def read_with_faults(data, filename):
    with (FOLDER / "runs").open("a") as runs:
        runs.write(f"{filename}\n")
    if filename.startswith("raises"):
        raise ZeroDivisionError("a bug in a provision")
    if filename.startswith("kills"):
        os.kill(os.getpid(), signal.SIGKILL)
    if filename.startswith("hangs"):
        # In C, holding the interpreter's lock, where no Python timer or thread can run.
        re.fullmatch("(a|aa)+", "a" * 200 + "b")
    while filename.startswith("held") and not (FOLDER / filename).exists():
        time.sleep(0.02)
    return read_bytes(data, filename)


checking.read_bytes = read_with_faults
RuleSet.digest = property(lambda self: "0" * 64 if (FOLDER / "upgraded").exists() else digest(self))
main()
