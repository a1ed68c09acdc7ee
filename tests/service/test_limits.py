import socket

import pytest

from tests.service.clients import PASSING, Api, Pages, body, refused, zipped
from tests.service.processes import PATIENCE, Server

LIMITS = {
    "max_file_bytes": 1000,
    "max_batch_bytes": 100_000,
    "max_unzipped_bytes": 2000,
    "max_batch_files": 3,
    "requests_per_minute": 50,
    "uploads_per_minute": 10,
    "bad_tokens_per_minute": 3,
}


@pytest.fixture(scope="module")
def strict(tmp_path_factory):
    """A client that is an admin, of a service with low limits and no worker."""
    folder = tmp_path_factory.mktemp("strict")
    server = Server(folder, workers=0, **LIMITS).start()
    yield Api(server.url).new_user("admin")
    server.stop()


@pytest.fixture
def user(strict):
    return strict.new_user("submitter")


def test_a_file_may_be_as_large_as_the_limit_and_no_larger(user):
    assert user.offer(PASSING.ljust(1000, b"\n")).status_code == 202
    assert "1,000 bytes" in body(user.offer(PASSING.ljust(1001, b"\n")), 413)["detail"]


@pytest.mark.parametrize("path", ["/api/v1/submissions", "/api/v1/batches", "/sign-in"])
def test_a_declared_size_is_refused_before_any_body_is_sent(api, path):
    address = ("127.0.0.1", api.base_url.port)
    with socket.create_connection(address, PATIENCE) as connection:
        head = f"POST {path} HTTP/1.1\r\nHost: a\r\nContent-Length: {2**26 + 1}\r\n\r\n"
        connection.sendall(head.encode())
        assert connection.recv(12, socket.MSG_WAITALL) == b"HTTP/1.1 413"


@pytest.mark.parametrize(
    ("path", "media_type"),
    [("batches?rules=lrfd-1998", "application/zip"), ("projects", "application/json")],
)
def test_a_body_of_undeclared_size_is_cut_off(user, path, media_type):
    chunks = (b" " * 10_000 for _ in range(11))
    assert refused(user.post(path, content=chunks, headers={"Content-Type": media_type}), 413) == []


@pytest.mark.parametrize(
    ("files", "limit"),
    [
        ({"a.zip": zipped({"bomb.csv": b"0" * 10**7})}, "2,000 bytes"),
        ({name: zipped({"a": b"0" * 700}) for name in ("1.zip", "2.zip", "3.zip")}, "2,000 bytes"),
        ({"a.zip": zipped(dict.fromkeys("abcd", PASSING))}, "3 files"),
        ({"a.zip": zipped({f"{n}/": b"" for n in range(13)})}, "3 files"),
        (dict.fromkeys("abcd", PASSING), "3 files"),
    ],
)
def test_a_batch_beyond_its_limits_is_refused_whole(user, files, limit):
    assert limit in body(user.offer_batch(files), 413)["detail"]
    assert user.everything("submissions") == []


def test_too_many_requests_slow_only_that_user(strict, user):
    answers = [user.get("me") for _ in range(51)]
    assert [answer.status_code for answer in answers] == [200] * 50 + [429]
    assert 1 <= int(answers[-1].headers["retry-after"]) <= 60
    assert strict.get("me").status_code == 200


def test_too_many_uploads_leave_reading_open(user):
    assert [user.offer().status_code for _ in range(11)] == [202] * 10 + [429]
    assert len(user.everything("submissions")) == 10


def test_guessing_is_stopped_without_locking_out_issued_tokens(strict):
    guesses = [Api(strict.url, f"guess-{n}").get("me").status_code for n in range(4)]
    assert guesses == [401, 401, 401, 429]
    assert Pages(strict.url).send_form("/sign-in", token="guess").status_code == 429
    assert Api(strict.url).get("me").status_code == 429
    assert strict.get("me").status_code == 200


def test_without_a_worker_a_submission_waits_and_shows_no_verdict(strict, user):
    path = f"submissions/{user.submit()}"
    assert (user.read(path)["status"], user.read(path)["verdict"]) == ("queued", None)
    for part in ("result", "report.pdf"):
        assert "is queued" in body(user.get(f"{path}/{part}"), 409)["detail"]
    ready = user.read(f"{strict.url}/readyz")
    assert ready == {"status": "degraded", "broker": True, "workers": 0}
