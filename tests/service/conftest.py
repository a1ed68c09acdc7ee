import pytest

from tests.service.clients import Api
from tests.service.databases import database, postgresql  # noqa: F401
from tests.service.processes import Cluster, Server

# Reports are made only when asked for, and deliveries reach one loopback address.
SETTINGS = {
    "report_delay_seconds": 10**6,
    "job_seconds": 120,
    "report_wait_seconds": 120,
    "webhook_allowed_networks": "127.0.0.1/32",
    "webhook_retry_seconds": 0.05,
    "webhook_attempts": 3,
    "webhook_timeout_seconds": 60,
}


@pytest.fixture(scope="session")
def on_sqlite(tmp_path_factory):
    """`girdercheck serve` with nothing else."""
    server = Server(tmp_path_factory.mktemp("sqlite"), **SETTINGS).start()
    yield server
    server.stop()


@pytest.fixture(scope="session")
def on_postgresql(tmp_path_factory, postgresql):  # noqa: F811
    folder = tmp_path_factory.mktemp("postgresql")
    with Cluster(folder, postgresql.new_database(), **SETTINGS) as cluster:
        cluster.add_worker()
        cluster.add_worker()
        yield cluster.server


@pytest.fixture
def server(request, database):  # noqa: F811
    return request.getfixturevalue(f"on_{database}")


@pytest.fixture
def admin(server):
    return Api(server.url)


@pytest.fixture
def designer(admin):
    return admin.new_user("submitter")


@pytest.fixture
def reviewer(admin):
    return admin.new_user("reviewer")


@pytest.fixture
def api(on_sqlite):
    """The admin, for tests in which the kind of database plays no part."""
    return Api(on_sqlite.url)
