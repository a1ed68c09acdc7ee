"""The compose file, without Docker: its shape, and its commands as processes on loopback."""

import json
import os
import re
import secrets
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import yaml

from tests.service.clients import Api
from tests.service.processes import (
    ROOT,
    Process,
    environment,
    free_port,
    redis_answers,
    until,
)
from worker.embedded_broker import server_binary

COMPOSE = ROOT / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text()
SECRETS = ("POSTGRES_PASSWORD", "REDIS_PASSWORD", "GIRDERCHECK_ADMIN_TOKEN")


def test_the_file_follows_the_compose_specification():
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "compose-spec",
        COMPOSE,
    ]
    checked = subprocess.run(command, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_no_secret_has_a_default_and_nothing_runs_as_root():
    variables = re.findall(r"\$\{(\w+)(..)", COMPOSE.read_text())
    assert set(variables) == {(name, ":?") for name in SECRETS}
    assert set(SERVICES) == {"api", "worker", "redis", "postgres"}
    image_user = re.findall(r"^USER (\S+)", DOCKERFILE.rpartition("FROM")[2], re.M)[-1]
    for service in SERVICES.values():
        assert (image_user if "build" in service else service["user"]) not in ("0", "root")
        assert all(port.startswith("127.0.0.1:") for port in service.get("ports", ()))
    assert json.dumps(SERVICES["api"]["healthcheck"]["test"][1:]) in DOCKERFILE


def test_the_image_is_built_from_every_package():
    kept = {
        line[1:] for line in (ROOT / ".dockerignore").read_text().split("\n") if line[:1] == "!"
    }
    packages = {path.parent.name for path in ROOT.glob("*/__init__.py")} - {"tests", "benchmarks"}
    assert kept >= packages | {"examples"} and all((ROOT / name).exists() for name in kept)


def on_loopback(given, postgres_port):
    """The services with their secrets filled in, and only their hosts and ports changed."""
    ports = {"8000": free_port(), "6379": free_port(), "5432": postgres_port}
    text = re.sub(r"\b(8000|6379|5432)\b", lambda m: str(ports[m[1]]), json.dumps(SERVICES))
    text = re.sub(r"0\.0\.0\.0|(?<=@)(postgres|redis)(?=:)", "127.0.0.1", text)
    return json.loads(re.sub(r"\$\{(\w+):\?[^}]*\}", lambda m: given[m[1]], text)), ports["8000"]


def test_its_commands_make_a_working_service(postgresql, tmp_path):
    given = {name: secrets.token_hex(24) for name in SECRETS}
    services, port = on_loopback(given, postgresql.port)
    # What the postgres image does with its environment when it first starts.
    wanted = services["postgres"]["environment"]
    user, password = wanted["POSTGRES_USER"], wanted["POSTGRES_PASSWORD"]
    postgresql.execute(f"CREATE ROLE {user} LOGIN PASSWORD '{password}'")
    postgresql.execute(f"CREATE DATABASE {wanted['POSTGRES_DB']} OWNER {user}")
    (tmp_path / "redis-server").symlink_to(server_binary())
    folders = (tmp_path, Path(sys.executable).parent, postgresql.bin, os.environ["PATH"])
    path = {"PATH": os.pathsep.join(map(str, folders))}

    def env(name):
        return environment() | path | services[name]["environment"]

    def healthy(name):
        kind, *command = services[name]["healthcheck"]["test"]
        assert kind == "CMD"
        return subprocess.run(command, env=env(name), capture_output=True).returncode == 0

    with ExitStack() as stack:

        def start(name, *more):
            home = tmp_path / name
            home.mkdir()
            command = [*services[name]["command"], *more]
            process = Process(command, tmp_path / f"{name}.log", env(name), cwd=home).start()
            stack.callback(process.kill)
            return process

        assert healthy("postgres") and not healthy("api")
        start("redis", "--bind", "127.0.0.1")
        until(lambda: redis_answers(env("api")["GIRDERCHECK_REDIS_URL"]), "Redis")
        assert not healthy("worker")
        # Together, as compose starts them: both find an empty database to migrate.
        running = [start("api"), start("worker")]
        until(lambda: healthy("api"), "the API's health check")
        api = Api(f"http://127.0.0.1:{port}", given["GIRDERCHECK_ADMIN_TOKEN"])
        assert api.get(f"submissions/{api.checked()['id']}/report.pdf").content[:5] == b"%PDF-"
        assert healthy("worker")
        assert [process.stop() for process in running] == [0, 0]
    assert [*(tmp_path / "api").iterdir(), *(tmp_path / "worker").iterdir()] == []
