"""The site's status as Prometheus metrics."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from portal.health.status import Status


@dataclass
class StatusCollector(Collector):
    status: Status

    def collect(self) -> Iterator[GaugeMetricFamily]:
        work = self.status.work
        yield _by("part", "up", "Whether a part answers", self.status.parts)
        yield _gauge("records", "Records that search finds", self.status.records)
        yield _gauge("index_backlog", "Records that wait to be indexed", work.backlog)
        swept = work.swept.timestamp() if work.swept else None
        yield _gauge("last_sweep_timestamp_seconds", "When the sweep last began", swept)
        yield _gauge("sweep_overdue", "Whether ten sweeps were missed", work.sweep_overdue)
        ended = {h.source: h.ended.timestamp() for h in work.harvests if h.ended}
        yield _by("source", "last_harvest_timestamp_seconds", "When a harvest last ended", ended)
        for state, meaning in (
            ("failing", "Whether the last harvest failed"),
            ("held", "Whether the last harvest waits for a decision"),
            ("overdue", "Whether a scheduled harvest is over an hour late"),
        ):
            states = {harvest.source: getattr(harvest, state) for harvest in work.harvests}
            yield _by("source", f"harvest_{state}", meaning, states)


def _gauge(name: str, meaning: str, value: float | None) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"orrery_{name}", meaning, value)


def _by(label: str, name: str, meaning: str, values: Mapping[str, float]) -> GaugeMetricFamily:
    family = GaugeMetricFamily(f"orrery_{name}", meaning, labels=[label])
    for key, value in values.items():
        family.add_metric([key], value)
    return family
