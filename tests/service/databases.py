"""Fixtures that the tests of the service and of the workers share."""

import pytest

from tests.service.processes import PostgreSQL


@pytest.fixture(scope="session")
def postgresql():
    if not PostgreSQL.AVAILABLE:
        pytest.skip("pgserver, which brings PostgreSQL, has no build for this Python or machine")
    server = PostgreSQL().start()
    yield server
    server.remove()


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    return request.param
