"""Addresses are judged as values. The only connections are to a receiver of the test's own."""

import socket
from ipaddress import ip_address, ip_network

import pytest
from sqlalchemy import select

from tests.service.receiver import Receiver
from tests.worker.seeding import admin_of, run_waiting
from worker.store import projects, webhooks
from worker.store.tables import Job
from worker.webhooks.addresses import AddressError, destinations, is_allowed

LOOPBACK = {"webhook_allowed_networks": (ip_network("127.0.0.1/32"),)}
PRIVATE = ["127.0.0.1", "10.0.0.1", "172.16.0.1", "192.168.0.1", "169.254.0.1", "100.64.0.1"]


@pytest.mark.parametrize(
    "address",
    [
        *PRIVATE,
        *("0.0.0.0", "224.0.0.1", "::", "::1", "fe80::1", "fc00::1", "fec0::1", "ff0e::1"),
        *("::ffff:127.0.0.1", "::127.0.0.1", "64:ff9b::7f00:1", "2002:7f00:1::"),
    ],
)
def test_an_address_that_is_not_public_is_not_allowed(address):
    assert not is_allowed(ip_address(address), ())


def test_public_addresses_and_the_operators_networks_are_allowed():
    assert is_allowed(ip_address("11.0.0.1"), ()) and is_allowed(ip_address("2600::1"), ())
    networks = [ip_network("10.0.0.0/24")]
    assert [a for a in PRIVATE if is_allowed(ip_address(a), networks)] == ["10.0.0.1"]


@pytest.mark.parametrize("host", ["localhost", "127.1", "2130706433", "[::ffff:127.0.0.1]"])
def test_a_host_is_judged_by_what_it_resolves_to(host):
    with pytest.raises(AddressError, match="not a public address"):
        destinations(f"http://{host}/", ())


def announce(store, url, count=1):
    with store.writing() as db:
        webhooks.create(db, admin_of(db), url, ["project.created"])
        for number in range(count):
            projects.create(db, admin_of(db), f"Route {number}")


def deliveries(store):
    with store.reading() as db:
        return db.scalars(select(Job).order_by(Job.id)).all()


def test_the_address_is_judged_again_at_delivery_before_any_connection(store, settings):
    with Receiver() as receiver:
        announce(store, receiver.url)
        run_waiting(store, settings)
    assert receiver.received == [] and "not a public address" in deliveries(store)[0].error


def test_a_name_is_looked_up_once_and_still_sent_as_the_host(store, settings, monkeypatch):
    asked, resolve = [], socket.getaddrinfo

    def to_loopback(host, *arguments, **options):
        asked.append(host)
        return resolve("127.0.0.1", *arguments, **options)

    with Receiver() as receiver:
        announce(store, receiver.url.replace("127.0.0.1", "receiver.test"))
        monkeypatch.setattr(socket, "getaddrinfo", to_loopback)
        run_waiting(store, settings.model_copy(update=LOOPBACK))
    assert receiver.received[0].headers["host"] == f"receiver.test:{receiver.server_port}"
    assert asked.count("receiver.test") == 1


def test_a_silent_receiver_costs_one_timeout_not_one_for_each_event(store, settings):
    with Receiver() as receiver:
        receiver.answering.clear()
        announce(store, receiver.url, count=3)
        run_waiting(store, settings.model_copy(update=LOOPBACK | {"webhook_timeout_seconds": 1}))
    tried = deliveries(store)
    assert [(job.status, job.attempts) for job in tried] == [("queued", n) for n in (1, 0, 0)]
    assert "Timeout" in tried[0].error
