import base64
import hmac
from contextlib import contextmanager

import pytest

from tests.service.clients import PASSING, TWO_RULE_SETS, body, refused
from tests.service.processes import until
from tests.service.receiver import Receiver


@contextmanager
def subscribed(admin, *events):
    with Receiver() as receiver:
        hook = admin.create("webhooks", url=receiver.url, events=events)
        try:
            yield receiver, hook
        finally:
            admin.delete(f"webhooks/{hook['id']}")


def deliveries(admin, hook, status):
    path = f"webhooks/{hook['id']}/deliveries"
    return until(lambda: admin.everything(path, status=status), f"a delivery that is {status}")


def test_a_receiver_follows_a_submission_and_can_verify_every_message(admin, designer, reviewer):
    with subscribed(admin) as (receiver, hook):
        submission = designer.checked(PASSING, TWO_RULE_SETS)
        body(reviewer.decide(submission, "approved"), 201)
        trail = designer.everything(f"submissions/{submission['id']}/events")
        until(lambda: all(e in [r.event for r in receiver.received] for e in trail), "three events")
        assert "secret" not in admin.read("webhooks")["items"][0]

    assert [e["type"] for e in trail] == [
        f"submission.{e}" for e in ("created", "done", "approved")
    ]
    assert trail[1]["data"]["rule_sets"][1]["standing"] == "research proposal, not adopted"
    key = base64.b64decode(hook["secret"].removeprefix("whsec_"))
    for request in receiver.received:
        prefix = f"{request.event['id']}.{request.headers['webhook-timestamp']}.".encode()
        signature = base64.b64encode(hmac.digest(key, prefix + request.content, "sha256"))
        assert request.headers["webhook-signature"] == f"v1,{signature.decode()}"


def test_a_delivery_is_retried_under_the_same_id_and_follows_no_redirect(admin, designer):
    with subscribed(admin, "project.created") as (receiver, hook):
        receiver.statuses += [500, 307]
        designer.submit()
        designer.create("projects", name="Route 9")
        (delivery,) = deliveries(admin, hook, "done")
    assert (delivery["attempts"], delivery["error"]) == (3, None)
    seen = [(request.path, request.headers["webhook-id"]) for request in receiver.received]
    assert seen == [("/hook", delivery["event_id"])] * 3


def test_a_delivery_that_never_succeeds_ends_with_its_reason(admin, designer):
    with subscribed(admin, "project.created") as (receiver, hook):
        receiver.statuses += [503] * 10
        designer.create("projects", name="Route 9")
        (delivery,) = deliveries(admin, hook, "error")
    assert delivery["error"] == "the receiver answered 503; gave up after 3 attempts"
    assert len(receiver.received) == 3


def test_a_removed_webhook_hears_no_more(api):
    with (
        subscribed(api, "batch.done") as (removed, hook),
        subscribed(api, "batch.done") as (kept, _),
    ):
        assert api.delete(f"webhooks/{hook['id']}").status_code == 204
        batch = api.checked_batch({"a.csv": PASSING, "empty.csv": b""})
        ending = {"batch_id": batch["id"], "done": 1, "errors": 1}
        until(lambda: ending in [request.event["data"] for request in kept.received], "the event")
        assert ending not in [request.event["data"] for request in removed.received]


def test_an_address_that_the_operator_has_not_allowed_is_refused(api):
    with Receiver() as receiver:
        outside = receiver.url.replace("127.0.0.1", "[::1]")
        problem = body(api.post("webhooks", json={"url": outside}), 422)
    assert "::1 is not a public address" in problem["detail"]
    assert outside not in [hook["url"] for hook in api.everything("webhooks")]


@pytest.mark.parametrize(
    "url",
    [
        "",
        "/hook",
        "ftp://127.0.0.1/",
        "http://a:b@127.0.0.1/",
        "http://127.0.0.1:99999/",
        "http://\0",
    ],
)
def test_a_malformed_address_is_refused(api, url):
    assert refused(api.post("webhooks", json={"url": url}), 422) == ["url"]
