"""A CAD system, for tests."""

import datetime as dt

from fireground_server.subjects.dispatch.wire import FeedKey
from tests.server.support import http

BEGAN = dt.datetime.now(dt.UTC).replace(microsecond=0) - dt.timedelta(hours=1)


def at(minute):
    return (BEGAN + dt.timedelta(minutes=minute)).isoformat()


def ms(minute):
    return round(BEGAN.timestamp() * 1000) + minute * 60_000


def unit(name, dispatched=1, arrived=None, cleared=None, **fields):
    times = {"dispatched_at": dispatched, "arrived_at": arrived, "cleared_at": cleared}
    return {"unit": name, **fields} | {k: at(v) for k, v in times.items() if v is not None}


def message(minute, *units, **fields):
    return {"v": 1, "call": "26-0042", "updated_at": at(minute), "units": list(units)} | fields


class Cad:
    def __init__(self, admin):
        self.url = admin.url
        self.key = admin.request("POST", "/dispatch/key", FeedKey, {"zone": "America/Denver"}).key

    def post(self, body, url=None):
        return http("POST", f"{url or self.url}/api/v1/dispatch", self.key, json=body)

    def send(self, body, url=None):
        response = self.post(body, url)
        assert response.status_code == 200, response.text
        return response.json()
