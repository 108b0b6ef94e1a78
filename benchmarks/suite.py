"""Every measurement, in the order in which they build on each other."""

import json
import re
import shutil
import statistics
import tarfile
from collections.abc import Sequence
from pathlib import Path

import httpx

from benchmarks import datasette, generator, large, load, mix, scale
from benchmarks.report import Report
from benchmarks.site import MIB, Cost, Serving, Site
from benchmarks.timing import Timings
from scripts.services import Elasticsearch

_ACE = "spase://SMWG/Observatory/ACE"
_BARE_PARSE = """
import pathlib, sys
from lxml import etree
for path in pathlib.Path(sys.argv[1]).rglob("*.xml"):
    etree.parse(path)
"""
_TIMES_FASTER = {"corpus": 15, "100,000": 50}


class _OptimisedElasticsearch(Elasticsearch):
    jvm_options = "-XX:+UseParallelGC"  # and the compiler that tests leave out to start sooner


class Suite:
    def __init__(self, scratch: Path, report: Report) -> None:
        self.scratch, self.report = scratch, report
        self.sites: dict[str, Site] = {}
        self.ingests: dict[int, Cost] = {}
        self.datasette_empty_query = 0.0

    def corpus(self, archive: Path) -> None:
        files = self.scratch / "spase"
        with tarfile.open(archive) as tar:
            tar.extractall(files, filter="data")
        rounds = []
        for number in range(3):
            site = self.sites["corpus"] = Site(self.scratch / f"corpus{number}")
            bare = site.python("-c", _BARE_PARSE, files)
            rounds.append((bare, site.run("ingest", files), site.run("ingest", files)))
        bare, first, again = map(statistics.median_low, zip(*rounds, strict=True))
        self._loading("corpus", "bare lxml parse", bare)
        self._loading("corpus", "first ingest", first, _disk(site))
        self._loading("corpus", "ingest, unchanged", again)
        self.report.target(
            "First ingest of the corpus",
            "6 × the bare parse; 600 MiB",
            f"{first.seconds / bare.seconds:.1f} ×; {first.peak_mib:.0f} MiB",
            met=first.seconds <= 6 * bare.seconds and first.peak_mib < 600,
        )
        ratio = again.seconds / bare.seconds
        self.report.target("The same, unchanged", "1.5 ×", f"{ratio:.2f} ×", met=ratio <= 1.5)
        self._embedded_pages("corpus")

    def generated(self, count: int) -> None:
        name = f"{count:,}"
        files = generator.write_archives(self.scratch / f"records{count}", count)
        site = self.sites[name] = Site(self.scratch / f"site{count}")
        cost = self.ingests[count] = site.run("ingest", files)
        shutil.rmtree(files)
        self._loading(name, "first ingest", cost, _disk(site))
        if count > (fewest := min(self.ingests)):
            smaller = self.ingests[fewest]
            time = (cost.seconds / count) / (smaller.seconds / fewest)
            memory, own = cost.peak_mib / smaller.peak_mib, cost.own_mib / smaller.own_mib
            self.report.target(
                f"Ingest at {name} against {fewest:,}",
                "1.5 × a record; the same memory (1.1 ×)",
                f"{time:.2f} × a record; {memory:.2f} × the memory, "
                f"{own:.2f} × without mapped files",
                met=time <= 1.5 and memory <= 1.1,
            )
        self._embedded_pages(name)

    def elasticsearch(self) -> None:
        with _OptimisedElasticsearch(self.scratch / "elasticsearch") as server:
            for number, (name, embedded) in enumerate(self.sites.items()):
                settings = {
                    "ELASTICSEARCH_URL": server.url,
                    "ELASTICSEARCH_INDEX_PREFIX": f"b{number}",
                }
                site, index = Site(embedded.folder, settings), f"{server.url}/b{number}"
                cost = site.run("reindex")
                httpx.put(
                    f"{index}/_settings", json={"requests.cache.enable": False}
                ).raise_for_status()
                store = httpx.get(f"{index}/_stats/store").json()["_all"]["total"]["store"]
                disk = f"index {store['size_in_bytes'] / MIB:,.0f} MiB"
                self._loading(name, "reindex into Elasticsearch", cost, disk)
                with site.serving() as serving:
                    # Until Java has compiled its hot code.
                    Timings.of(_search_pages(name, serving), 3)
                    self._search(name, "Elasticsearch", serving)
            scale.measure(self.scratch, self.scratch / "spase", server, self.report)

    def under_load(self) -> None:
        site = Site(self.scratch / "loaded")
        shutil.copytree(self.sites["corpus"].folder, site.folder)
        more = generator.write_archives(self.scratch / "more", 8_000)
        with site.serving() as serving:
            outcome = load.under_load(site, _search_pages("corpus", serving), more)
        self.report.target(
            f"{load.CLIENTS} clients during an ingest and a reindex",
            "no error, no dip",
            f"{outcome.errors} errors, {outcome.dips} dips in {outcome.requests:,} pages "
            f"over {outcome.seconds:.0f} s",
            met=not (outcome.errors or outcome.dips),
        )

    def large_record(self) -> None:
        reading = large.reading_milliseconds(10) / large.reading_milliseconds(1)
        one, ten = (large.page_milliseconds(self.scratch / f"large{n}", n) for n in (1, 10))
        self.report.target(
            "A record ten times the largest real one",
            "about 10 × the cost (15 ×)",
            f"{reading:.1f} × to read; {ten / one:.1f} × to show",
            met=max(reading, ten / one) <= 15,
        )

    def _embedded_pages(self, name: str) -> None:
        site = self.sites[name]
        site.python(
            "-m", "benchmarks.inside", "landing_pages", listing := site.folder / "pages.json"
        )
        queries: dict[str, int] = json.loads(listing.read_text())
        with site.serving() as serving:
            search = self._search(name, "embedded", serving)
            landing = Timings.of((httpx.URL(serving.address + path) for path in queries), 1)
            self._pages(name, "landing", landing, serving)
            weight = _weight_kib(serving.address)
            if name == "corpus":
                self._word_searches(serving)
            else:
                self._backlinks(name, serving)
        if name in _TIMES_FASTER:
            theirs = datasette.timings(site, _searches(name), 3 if name == "corpus" else 1)
            self._pages(name, "search, Datasette", theirs)
            self.datasette_empty_query = self.datasette_empty_query or theirs.medians[0]
            ratio, wanted = theirs.summed / search.summed, _TIMES_FASTER[name]
            measure = f"Search page against Datasette, {name}"
            self.report.target(measure, f"{wanted} × faster", f"{ratio:.1f} ×", met=ratio >= wanted)
        if name == "corpus":
            fewest, most = min(queries.values()), max(queries.values())
            self.report.target(
                "Landing page",
                "queries bounded (20) whatever the record; median no slower than a search",
                f"{fewest} to {most} queries; "
                f"{landing.median:.0f} ms against {search.median:.0f} ms",
                met=most <= 20 and landing.median <= search.median,
            )
            self.report.target(
                "Search page's weight", "150 KiB", f"{weight:.0f} KiB", met=weight < 150
            )

    def _word_searches(self, serving: Serving) -> None:
        typed = map(mix.typed_parameters, mix.WORD_SEARCHES)
        ours = Timings.of((httpx.URL(serving.address, params=each) for each in typed), 15)
        theirs = datasette.timings(self.sites["corpus"], mix.WORD_SEARCHES, 5, mix.WORD_FACETS)
        self._pages("corpus", "plain words, embedded", ours)
        self._pages("corpus", "plain words, Datasette", theirs)
        ratio = theirs.summed / ours.summed
        measure = "Plain word searches against Datasette, corpus"
        self.report.target(measure, "15 × faster", f"{ratio:.1f} ×", met=ratio >= 15)

    def _backlinks(self, name: str, serving: Serving) -> None:
        platforms = (generator.POPULAR_PLATFORM, generator.RARE_PLATFORM)
        paths = (each.replace("spase://", "/records/spase/") for each in platforms)
        most, least = Timings.of((httpx.URL(serving.address + path) for path in paths), 30).medians
        self.report.target(
            f"Page of a record that 70% point to, against a seldom named one, {name}",
            "about the same (2 ×)",
            f"{most / least:.1f} ×: {most:.0f} ms against {least:.0f} ms",
            met=most <= 2 * least,
        )

    def _search(self, name: str, engine: str, serving: Serving) -> Timings:
        timings = Timings.of(_search_pages(name, serving), 5)
        self._pages(name, f"search, {engine}", timings, serving)
        if name == f"{1_000_000:,}":
            self.report.target(
                f"Search at {name}, 95th percentile, {engine}",
                f"Datasette's empty query on the corpus: {self.datasette_empty_query:,.0f} ms",
                f"{timings.p95:,.0f} ms",
                met=timings.p95 <= self.datasette_empty_query,
            )
        return timings

    def _loading(self, name: str, step: str, cost: Cost, disk: str = "") -> None:
        times = (f"{seconds:,.1f} s" for seconds in (cost.seconds, cost.cpu_seconds))
        memory = (f"{mib:,.0f} MiB" for mib in (cost.peak_mib, cost.own_mib))
        self.report.add("Loading", name, step, *times, *memory, disk)

    def _pages(
        self, name: str, page: str, timings: Timings, serving: Serving | None = None
    ) -> None:
        summed = "" if page == "landing" else f"{timings.summed:,.0f} ms"
        memory = f"{serving.peak_mib:,.0f} MiB" if serving else ""
        times = (f"{timings.median:,.0f} ms", f"{timings.p95:,.0f} ms")
        self.report.add("Pages", name, page, *times, summed, memory)


def _searches(name: str) -> Sequence[mix.Search]:
    return mix.searches(_ACE if name == "corpus" else generator.POPULAR_PLATFORM)


def _search_pages(name: str, serving: Serving) -> list[httpx.URL]:
    return [httpx.URL(serving.address, params=mix.page_parameters(s)) for s in _searches(name)]


def _disk(site: Site) -> str:
    database, index = site.disk_mib("catalog.*"), site.disk_mib("index/*/*")
    return f"database {database:,.0f} MiB, index {index:,.0f} MiB"


def _weight_kib(address: str) -> float:
    """A page of results with every file that it names, as sent compressed."""
    page = httpx.get(f"{address}/?q=magnetic+field")
    files = [httpx.get(address + path) for path in set(re.findall(r'"(/static/[^"#]+)', page.text))]
    return sum(response.num_bytes_downloaded for response in (page, *files)) / 1024
