"""One attempt to deliver one event, signed as the Standard Webhooks specification says."""

import json
import ssl
import time
from functools import cache

import httpx
from standardwebhooks import Webhook as Signer

from worker import setbacks
from worker.settings import Settings
from worker.store import jobs
from worker.store.database import Store
from worker.store.tables import Event, Job, Webhook, now
from worker.webhooks.addresses import AddressError, destinations

# A receiver that times out is left alone for this many timeouts, so it cannot occupy the workers.
_PAUSE = 10


def deliver(store: Store, settings: Settings, job: Job) -> None:
    with store.reading() as db:
        hook, event = db.get_one(Webhook, job.webhook_id), db.get_one(Event, job.subject_id)
    pause = hook.paused_until - time.time()
    if hook.removed_at or pause > 0:
        with store.writing() as db:
            if hook.removed_at:
                jobs.finish(db, job, "the webhook was removed")
            else:
                jobs.requeue(db, job, job.error, pause, counts=False)
        return

    failure, timed_out = None, False
    try:
        status = _post(hook, event, settings)
        failure = None if httpx.codes.is_success(status) else f"the receiver answered {status}"
    except (AddressError, httpx.HTTPError) as error:
        failure = f"{type(error).__name__}: {error}"
        timed_out = isinstance(error, httpx.TimeoutException)
    with store.writing() as db:
        if failure:
            setbacks.retry_or_fail(db, settings, job, failure)
        else:
            jobs.finish(db, job)
        if timed_out:
            until = time.time() + _PAUSE * settings.webhook_timeout_seconds
            db.get_one(Webhook, hook.id).paused_until = until


def _body(event: Event) -> str:
    return json.dumps(
        {
            "id": event.id,
            "type": event.type,
            "created_at": event.created_at.isoformat().replace("+00:00", "Z"),
            "actor": event.actor.name if event.actor else None,
            "data": event.data,
        }
    )


@cache
def _certificates() -> ssl.SSLContext:
    return httpx.create_ssl_context()


def _post(hook: Webhook, event: Event, settings: Settings) -> int:
    url, body, sent = httpx.URL(hook.url), _body(event), now()
    headers = {
        "host": url.netloc.decode(),
        "content-type": "application/json",
        "user-agent": "girdercheck",
        "webhook-id": event.id,
        "webhook-timestamp": str(int(sent.timestamp())),
        "webhook-signature": Signer(hook.secret).sign(event.id, sent, body),
    }
    # Connecting to the very address that was vetted leaves no second look-up to give another.
    remaining = destinations(hook.url, settings.webhook_allowed_networks)
    timeout = settings.webhook_timeout_seconds
    with httpx.Client(verify=_certificates(), trust_env=False, timeout=timeout) as client:
        while True:
            pinned = url.copy_with(host=str(remaining.pop(0)))
            request = client.build_request("POST", pinned, content=body, headers=headers)
            request.extensions["sni_hostname"] = url.raw_host.decode()
            try:
                response = client.send(request, stream=True)
            except (httpx.ConnectError, httpx.ConnectTimeout):
                if remaining:
                    continue
                raise
            response.close()
            return response.status_code
