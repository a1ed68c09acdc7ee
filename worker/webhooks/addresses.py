"""Where a webhook may point. Nothing here connects to anything."""

import ipaddress
import socket
from collections.abc import Sequence

import httpx

Address = ipaddress.IPv4Address | ipaddress.IPv6Address
Network = ipaddress.IPv4Network | ipaddress.IPv6Network

_NAT64 = ipaddress.IPv6Network("64:ff9b::/96")


class AddressError(ValueError):
    pass


def is_allowed(address: Address, allowed: Sequence[Network]) -> bool:
    if isinstance(address, ipaddress.IPv6Address):
        # These forms reach an IPv4 address, so that address is what counts.
        translated = ipaddress.IPv4Address(address.packed[-4:]) if address in _NAT64 else None
        address = address.ipv4_mapped or address.sixtofour or translated or address
    if any(address in network for network in allowed):
        return True
    site_local = isinstance(address, ipaddress.IPv6Address) and address.is_site_local
    return address.is_global and not (address.is_multicast or address.is_reserved or site_local)


def destinations(url: str, allowed: Sequence[Network]) -> list[Address]:
    """The host's addresses, if every one of them is allowed."""
    try:
        parsed = httpx.URL(url)
    except (httpx.InvalidURL, ValueError) as error:
        raise AddressError(f"is not a URL: {error}") from None
    if parsed.scheme not in ("http", "https") or not parsed.raw_host:
        raise AddressError("must start with http:// or https:// and name a host")
    if parsed.userinfo:
        raise AddressError("may not hold a user name or password; verify the signature instead")
    if parsed.port is not None and not 0 < parsed.port < 2**16:
        raise AddressError("has a port outside 1 to 65535")
    host = parsed.raw_host.decode()
    try:
        found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise AddressError(f"the host {host} cannot be found") from None
    addresses = list(dict.fromkeys(ipaddress.ip_address(entry[4][0]) for entry in found))
    for address in addresses:
        if not is_allowed(address, allowed):
            raise AddressError(
                f"{address} is not a public address; the operator can allow its network in "
                "GIRDERCHECK_WEBHOOK_ALLOWED_NETWORKS"
            )
    return addresses
