"""The yardstick for search: Datasette, on the same records, with full-text search and facets."""

import socket
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

import httpx

from benchmarks.mix import MIX_FACETS, Search
from benchmarks.site import Site
from benchmarks.timing import Timings


def timings(
    site: Site, searches: Sequence[Search], repeats: int, facets: Sequence[str] = MIX_FACETS
) -> Timings:
    database = site.folder / "flat.db"
    if not database.exists():
        site.python("-m", "benchmarks.inside", "flatten", database)
    with _serving(database) as address:
        table = f"{address}/flat/records.json"
        urls = [httpx.URL(table, params=_parameters(search, facets)) for search in searches]
        answer = httpx.get(urls[3], timeout=600).json()  # which also warms it up
        if len(answer["facet_results"]) < len(facets) or not answer["rows"]:
            raise RuntimeError("Datasette did not count every facet, so the race would be unfair")
        return Timings.of(urls, repeats, warm_up=False)


def _parameters(search: Search, facets: Sequence[str]) -> dict[str, list[str]]:
    lists = [name for name in facets if name != "kind"]
    conditions = [
        " or ".join(f"'{value}' in (select value from json_each({name}))" for value in search[name])
        for name in lists
        if name in search
    ]
    conditions += [f"stop >= '{start}'" for start in search.get("start", ())]
    conditions += [f"start <= '{end}'" for end in search.get("end", ())]
    for box in search.get("bbox", ()):
        west, south, east, north = box.split(",")
        conditions.append(
            f"west <= {east} and east >= {west} and south <= {north} and north >= {south}"
        )
    return {
        "kind": ["dataset"],
        **({"_search": search["q"], "_searchmode": ["raw"]} if "q" in search else {}),
        "_where": [f"({condition})" for condition in conditions],
        "_facet": ["kind"],
        "_facet_array": lists,
        "_col": ["title", "description"],
        "_size": ["20"],
        "_nosuggest": ["1"],
    }


@contextmanager
def _serving(database: Path) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [sys.executable, "-m", "datasette", "serve", str(database), "--port", str(port)]
    for limit in ("sql_time_limit_ms", "facet_time_limit_ms"):
        command += ["--setting", limit, "600000"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            for _ in range(300):
                with suppress(httpx.TransportError):
                    httpx.get(f"http://127.0.0.1:{port}/-/versions.json")
                    break
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}"
        finally:
            process.terminate()
