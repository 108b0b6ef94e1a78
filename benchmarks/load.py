"""Many clients at once, while the catalogue is ingested into and reindexed."""

import itertools
import re
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import httpx

from benchmarks.site import Site

CLIENTS, SECONDS = 32, 60
_LONGEST = 600
_TOTAL = re.compile(r'id="total"[^>]*>([\d,]+)')


@dataclass
class Outcome:
    requests: int = 0
    errors: int = 0
    dips: int = 0
    seconds: float = 0


def under_load(site: Site, pages: Sequence[httpx.URL], more_records: Path) -> Outcome:
    """Goes on past the minute until both commands have ended, so that it sees the swap."""
    began = time.monotonic()
    commands = [
        site.start("manage.py", "ingest", more_records, "--source", "more"),
        site.start("manage.py", "reindex"),
    ]

    def goes_on() -> bool:
        elapsed = time.monotonic() - began
        return elapsed < SECONDS or (elapsed < _LONGEST and any(c.poll() is None for c in commands))

    def browse(number: int) -> Outcome:
        outcome, totals = Outcome(), dict.fromkeys(pages, 0)
        with httpx.Client(timeout=60) as client:
            for page in itertools.islice(itertools.cycle(pages), number, None):
                if not goes_on():
                    break
                outcome.requests += 1
                try:
                    text = client.get(page).raise_for_status().text
                except httpx.HTTPError:
                    outcome.errors += 1
                    continue
                total = int(_TOTAL.findall(text)[0].replace(",", ""))
                outcome.dips += total < totals[page]
                totals[page] = total
        return outcome

    with ThreadPoolExecutor(CLIENTS) as pool:
        outcomes = list(pool.map(browse, range(CLIENTS)))
    return Outcome(
        sum(each.requests for each in outcomes),
        sum(each.errors for each in outcomes) + sum(command.wait() != 0 for command in commands),
        sum(each.dips for each in outcomes),
        time.monotonic() - began,
    )
