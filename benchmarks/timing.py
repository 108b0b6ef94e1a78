"""Timing pages over HTTP, one request at a time."""

import statistics
import time
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Self

import httpx


@dataclass
class Timings:
    """For each address, the milliseconds that each request took."""

    by_address: list[list[float]]

    @classmethod
    def of(cls, addresses: Iterable[httpx.URL], repeats: int, *, warm_up: bool = True) -> Self:
        timings = cls([])
        with httpx.Client(timeout=600) as client:
            for address in addresses:
                times = []
                for _ in range(repeats + warm_up):
                    began = time.perf_counter()
                    client.get(address).raise_for_status()
                    times.append((time.perf_counter() - began) * 1_000)
                timings.by_address.append(times[warm_up:])
        return timings

    @property
    def _all(self) -> list[float]:
        return [each for times in self.by_address for each in times]

    @property
    def median(self) -> float:
        return statistics.median(self._all)

    @property
    def p95(self) -> float:
        return statistics.quantiles(self._all, n=20, method="inclusive")[-1]

    @property
    def medians(self) -> list[float]:
        return list(map(statistics.median, self.by_address))

    @property
    def summed(self) -> float:
        return sum(self.medians)
