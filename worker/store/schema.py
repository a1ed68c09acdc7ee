"""Open the store, bringing its schema up to this version."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, func, select
from sqlalchemy.exc import DBAPIError

from worker.settings import Settings, SetupError
from worker.store.database import SQLITE_FILE, Store, make_data_folder, require_existing

_SCRIPTS = Path(__file__).with_name("migrations")
_MIGRATION_LOCK = int.from_bytes(b"girder")


def open_store(settings: Settings) -> Store:
    store = Store(settings)
    if not settings.database_url:
        make_data_folder(settings.data, SQLITE_FILE)
    try:
        with store.writer.begin() as connection:
            _upgrade(connection)
    except DBAPIError as error:
        place = store.engine.url.set(query={}).render_as_string(hide_password=True)
        raise SetupError(f"cannot open the database {place}: {error.orig}") from None
    return store


def open_existing_store(settings: Settings) -> Store:
    require_existing(settings)
    return open_store(settings)


def _upgrade(connection: Connection) -> None:
    if connection.dialect.name == "postgresql":
        connection.execute(select(func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(_SCRIPTS).replace("%", "%%"))
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    current = MigrationContext.configure(connection).get_current_revision()
    if current and current not in known:
        raise SetupError(
            f"the database has schema {current}, from a later version of girdercheck; "
            "install that version, or restore a backup"
        )
    command.upgrade(config, "head")
