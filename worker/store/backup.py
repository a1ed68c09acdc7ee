"""A consistent copy of a SQLite store that is in use."""

import sqlite3
from contextlib import closing
from pathlib import Path

from worker.settings import Settings, SetupError
from worker.store.database import database_url, require_existing


def back_up(settings: Settings, target: Path) -> None:
    """Without opening the store, which would upgrade it: a backup comes before that."""
    url = database_url(settings)
    if url.drivername != "sqlite":
        raise SetupError("back up PostgreSQL with pg_dump")
    require_existing(settings)
    try:
        target.touch(mode=0o600, exist_ok=False)
    except OSError as error:
        raise SetupError(f"cannot write to {target}: {error.strerror}") from None
    try:
        with closing(sqlite3.connect(str(url.database), timeout=30)) as connection:
            connection.execute("VACUUM INTO ?", (str(target.resolve()),))
    except sqlite3.Error as error:
        target.unlink()
        raise SetupError(f"cannot back up to {target}: {error}") from None
