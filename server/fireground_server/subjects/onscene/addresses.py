"""Where a laptop can be found. It reads the machine's own interfaces and sends nothing."""

import re
import socket
from ipaddress import IPv4Address, IPv4Network

import psutil

from fireground_server.core.errors import SetupError

EVERY_INTERFACE = "0.0.0.0"
# The laptop's certificate authority may sign only these, and so nothing on the internet.
LOCAL_DOMAINS = ("local", "localhost")
LOCAL_NETWORKS = tuple(
    map(
        IPv4Network,
        ("192.168.0.0/16", "10.0.0.0/8", "172.16.0.0/12", "169.254.0.0/16", "127.0.0.0/8"),
    )
)
LOCAL_NAME = re.compile(r"localhost|[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.local")


def as_address(host: str) -> IPv4Address | None:
    try:
        return IPv4Address(host)
    except ValueError:
        return None


def is_local(host: str) -> bool:
    if address := as_address(host):
        return any(address in network for network in LOCAL_NETWORKS)
    return bool(LOCAL_NAME.fullmatch(host))


def require_local(host: str) -> str:
    if not is_local(host):
        raise SetupError(
            f"An on-scene server needs a private IPv4 address or a .local name, and {host} is not."
        )
    return host


def interfaces() -> list[IPv4Address]:
    """This machine's addresses, with the one that a phone most likely reaches first."""
    up = {name for name, state in psutil.net_if_stats().items() if state.isup}
    addresses = {
        IPv4Address(found.address)
        for name, interface in psutil.net_if_addrs().items()
        for found in interface
        if name in up and found.family == socket.AF_INET
    }
    return sorted(
        (address for address in addresses if not address.is_loopback),
        key=lambda address: ([address not in network for network in LOCAL_NETWORKS], address),
    )


def hosts(listening_on: str) -> list[str]:
    """What a phone could call this machine just now."""
    if listening_on != EVERY_INTERFACE:
        return [require_local(listening_on)]
    # Many laptops answer to this name on any network, so it outlasts a change of address.
    name = f"{socket.gethostname().partition('.')[0].lower()}.local"
    return list(filter(is_local, [*map(str, interfaces()), name])) or ["localhost"]
