"""What Prometheus is shown. No label holds anything that a user typed."""

from prometheus_client import CollectorRegistry, Gauge, Histogram, ProcessCollector
from prometheus_client.core import CounterMetricFamily

from fireground_server.subjects.incidents.store import EventStore
from fireground_server.subjects.live.hub import StreamHub

BUCKETS = (0.005, 0.025, 0.1, 0.25, 1, 5)


class Metrics:
    def __init__(self, hub: StreamHub, store: EventStore) -> None:
        self._store = store
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        registry.register(self)
        self._requests = Histogram(
            "fireground_request_seconds",
            "Time to the start of the response.",
            ["route", "status"],
            buckets=BUCKETS,
            registry=registry,
        )
        streams = Gauge("fireground_streams", "Open live streams.", registry=registry)
        streams.set_function(lambda: len(hub.streams))
        cached = Gauge("fireground_cached_bytes", "Logs in memory, by estimate.", registry=registry)
        cached.set_function(lambda: store.cached_bytes)

    def observe(self, route: str, status: int, seconds: float) -> None:
        self._requests.labels(route, status).observe(seconds)

    def collect(self) -> list[CounterMetricFamily]:
        written = self._store.events_written
        return [CounterMetricFamily("fireground_events", "Events committed.", value=written)]
