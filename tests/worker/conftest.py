import secrets
import sys
from contextlib import closing
from pathlib import Path

import pytest

from tests.service.clients import Api
from tests.service.databases import database, postgresql  # noqa: F401
from tests.service.processes import Cluster, until
from worker.settings import Settings
from worker.store.schema import open_store


class Rig(Cluster):
    """A cluster with a short lease, whose workers go wrong on demand."""

    def __init__(self, folder, database_url):
        timing = {"lease_seconds": 1.5, "job_attempts": 3, "job_seconds": 120}
        super().__init__(folder, database_url, report_delay_seconds=10**6, **timing)
        (folder / "runs").touch()

    def add_worker(self, *options, **settings):
        command = [sys.executable, "-P", Path(__file__).with_name("faulty_worker.py"), "worker"]
        return super().add_worker([*command, *options], faults=self.folder, **settings)

    def kill_workers(self):
        while self.workers:
            self.workers.pop().kill()

    def name(self, behaviour="plain"):
        return f"{behaviour}-{secrets.token_hex(4)}.csv"

    def runs(self, name):
        return (self.folder / "runs").read_text().split().count(name)

    def hold(self):
        """Returns once a worker is in the middle of a job, where it stays until `release`."""
        name = self.name("held")
        submission = self.api.submit(filename=name)
        until(lambda: self.runs(name), "the job to start")
        return submission, name

    def release(self, name):
        (self.folder / name).touch()

    def ends_once(self, submission_id, status="done"):
        submission = self.api.ended(submission_id)
        assert submission["status"] == status, submission["error"]
        assert self.api.history(submission_id) == ["submission.created", f"submission.{status}"]
        return submission


@pytest.fixture(scope="session")
def rig_on_sqlite(tmp_path_factory):
    with Rig(tmp_path_factory.mktemp("rig"), None) as rig:
        yield rig


@pytest.fixture(scope="session")
def rig_on_postgresql(tmp_path_factory, postgresql):  # noqa: F811
    with Rig(tmp_path_factory.mktemp("rig"), postgresql.new_database()) as rig:
        yield rig


@pytest.fixture
def rig(request, database):  # noqa: F811
    """In working order, with one worker, whatever the last test did to it."""
    rig = request.getfixturevalue(f"rig_on_{database}")
    for process in (rig.redis, rig.server):
        if not process.alive:
            process.start()
    if not rig.workers:
        rig.add_worker()
    rig.api = Api(rig.server.url)
    return rig


@pytest.fixture
def settings(request, database, tmp_path):  # noqa: F811
    url = request.getfixturevalue("postgresql").new_database() if database == "postgresql" else None
    return Settings(data=tmp_path, database_url=url)


@pytest.fixture
def store(settings):
    with closing(open_store(settings)) as store:
        yield store
