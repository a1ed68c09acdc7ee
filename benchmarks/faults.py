"""Submissions under repeated kills: `python -m benchmarks.faults`.

An API, Redis and two workers run on loopback with the default settings. While different bridges
are submitted and checked, one of the four is killed with SIGKILL every few seconds and started
again, Redis empty. Exits 1 if a submission is lost, doubled, or has a wrong result.
"""

import argparse
import random
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import httpx

import girdercheck
from tests.service.clients import HYBRID, Api, body
from tests.service.processes import Cluster, PostgreSQL, until

RULES = "lrfd-1998,hybrid-tfa,no-interaction"
VICTIMS = ("worker", "worker", "redis", "worker", "worker", "api")
LONGEST_SECONDS = 900


def bridge(number: int) -> bytes:
    return HYBRID.replace(b"dc1: 1.3", f"dc1: {1 + number / 1000:.3f}".encode())


def submit_all(api: Api, count: int) -> list[str]:
    """As a careful client does: the same key again until there is an answer."""

    def attempt(number: int) -> str | None:
        with suppress(httpx.TransportError):
            key = {"Idempotency-Key": f"bridge-{number}"}
            return body(api.offer(bridge(number), RULES, headers=key), 202)["id"]
        return None

    ids = []
    for number in range(count):
        ids.append(until(lambda number=number: attempt(number), "the API"))
        # Spread out, so that kills also fall on submissions in flight.
        time.sleep(0.05)
    return ids


def kill_until_drained(
    cluster: Cluster, api: Api, count: int, seed: int
) -> tuple[list[str], Counter]:
    """Kills until at most ten submissions are still waiting."""
    chance, kills = random.Random(seed), Counter()
    deadline = time.monotonic() + LONGEST_SECONDS
    with ThreadPoolExecutor(1) as pool:
        submitting = pool.submit(submit_all, api, count)
        while time.monotonic() < deadline:
            time.sleep(chance.uniform(1, 4))
            kind = VICTIMS[kills.total() % len(VICTIMS)]
            others = {"redis": cluster.redis, "api": cluster.server}
            victim = others.get(kind) or chance.choice(cluster.workers)
            victim.kill()
            kills[kind] += 1
            victim.start()
            many_wait = api.read("submissions", status="queued", limit=10)["next_cursor"]
            if submitting.done() and not many_wait:
                break
        return submitting.result(), kills


def measure(database: str, count: int, seed: int) -> bool:
    with ExitStack() as stack:
        folder, url = Path(stack.enter_context(tempfile.TemporaryDirectory())), None
        if database == "postgresql":
            server = PostgreSQL().start()
            stack.callback(server.remove)
            url = server.new_database()
        cluster = stack.enter_context(Cluster(folder, url))
        cluster.add_worker()
        cluster.add_worker()
        api, started = Api(cluster.server.url), time.monotonic()
        ids, kills = kill_until_drained(cluster, api, count, seed)
        recovered = time.monotonic()
        with suppress(AssertionError):
            until(lambda: all(each["finished_at"] for each in api.everything("submissions")), "all")
        ended = time.monotonic()

        stored = {each["id"]: each["status"] for each in api.everything("submissions")}
        endings = Counter(
            event["data"]["submission_id"]
            for event in api.everything("events")
            if event["type"] in ("submission.done", "submission.error")
        )
        done = {key: number for number, key in enumerate(ids) if stored.get(key) == "done"}
        faults = {
            "lost": sum(key not in endings for key in ids),
            "doubled": len(stored.keys() - set(ids)) + sum(n > 1 for n in endings.values()),
            "wrong": sum(
                api.get(f"submissions/{key}/result").text
                != girdercheck.check(girdercheck.loads(bridge(number)), RULES).to_json()
                for key, number in done.items()
            ),
        }
        interrupted = cluster.server.log.read_text().count("job will be tried again")
    figures = {
        "submitted": count,
        **{f"kills of {kind}": n for kind, n in kills.items()},
        "jobs interrupted": interrupted,
        "done": len(done),
        "ended as errors": sum(status == "error" for status in stored.values()),
        **faults,
        "seconds in all": round(ended - started),
        "seconds from the last restart to the last ending": round(ended - recovered, 1),
    }
    print(database, *(f"  {name}: {value}" for name, value in figures.items()), sep="\n")
    return not any(faults.values())


def main() -> None:
    databases = ("sqlite", "postgresql")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--database", choices=databases, help="default: both")
    parser.add_argument("--submissions", type=int, default=500)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    chosen = [options.database] if options.database else databases
    sound = [measure(name, options.submissions, options.seed) for name in chosen]
    sys.exit(0 if all(sound) else 1)


if __name__ == "__main__":
    main()
