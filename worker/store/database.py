"""Connections and transactions, alike on SQLite and PostgreSQL."""

import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, create_engine, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeoutError
from sqlalchemy.orm import Session

from worker.settings import Settings, SetupError
from worker.store.tables import Base

SQLITE_FILE = "girdercheck.db"
# The database is away or busy; the same work may succeed later.
OUTAGES = (OperationalError, InterfaceError, PoolTimeoutError)


def make_data_folder(folder: Path, *private_files: str) -> None:
    """The files start empty, and readable by their owner alone."""
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        for path in (folder / name for name in private_files):
            if not path.exists():
                path.touch(mode=0o600)
    except OSError as error:
        raise SetupError(f"cannot use {folder} for data: {error.strerror}") from None


def database_url(settings: Settings) -> URL:
    if not settings.database_url:
        return URL.create("sqlite", database=str(settings.data.resolve() / SQLITE_FILE))
    try:
        url = make_url(settings.database_url)
    except (ArgumentError, ValueError):
        url = URL.create("")
    if url.get_backend_name() in ("postgres", "postgresql"):
        return url.set(drivername="postgresql+psycopg")
    if url.drivername == "sqlite" and url.database not in (None, "", ":memory:"):
        return url
    raise SetupError(
        "GIRDERCHECK_DATABASE_URL: expected postgresql://USER:PASSWORD@HOST/NAME or sqlite:///FILE"
    )


def require_existing(settings: Settings) -> None:
    """Only `serve` creates a SQLite store. Anything else would be working on the wrong one."""
    url = database_url(settings)
    if url.drivername == "sqlite" and not Path(str(url.database)).exists():
        raise SetupError(
            f"there is no store at {url.database}; give the folder of `girdercheck serve` with "
            "--data, or set GIRDERCHECK_DATABASE_URL"
        )


class Store:
    def __init__(self, settings: Settings) -> None:
        url = database_url(settings)
        on_sqlite = url.drivername == "sqlite"
        self.engine = create_engine(
            url,
            connect_args={"timeout": 30} if on_sqlite else {"connect_timeout": 5},
            pool_pre_ping=not on_sqlite,
            pool_size=10,
            hide_parameters=True,
        )
        self.writer = self.engine.execution_options(writes=True)
        self.after_write: Callable[[], None] = lambda: None
        # SQLite makes a second writer sleep and try again; a lock hands over at once.
        self._turn: AbstractContextManager[object] = (
            threading.Lock() if on_sqlite else nullcontext()
        )
        if on_sqlite:
            event.listen(self.engine, "connect", _prepare_sqlite)
            event.listen(self.engine, "begin", _begin_sqlite)

    def reading(self) -> Session:
        return Session(self.engine)

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, on disk when the block ends."""
        with self._turn, Session(self.writer, expire_on_commit=False) as db, db.begin():
            yield db
        self.after_write()

    def close(self) -> None:
        self.engine.dispose()


def _prepare_sqlite(connection: sqlite3.Connection, _record: object) -> None:
    connection.isolation_level = None
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _begin_sqlite(connection: Connection) -> None:
    # A reader that turns writer fails without waiting, so writers take the lock first.
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")


def insert_new(db: Session, table: type[Base], **values: Any) -> bool:
    """False if a row with the same key is there, or is committed meanwhile."""
    insert = sqlite.insert if db.get_bind().dialect.name == "sqlite" else postgresql.insert
    statement = insert(table).values(values).on_conflict_do_nothing()
    return db.execute(statement.returning(*table.__table__.primary_key)).first() is not None
