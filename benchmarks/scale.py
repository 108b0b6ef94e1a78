"""The corpus through Celery workers, and what follows from that for more workers."""

from pathlib import Path

from benchmarks.report import Report
from benchmarks.workers import Sharing, Workers
from scripts.services import Elasticsearch, Postgres, Redis

_RECORDS_ESTIMATED = 10_000_000
_WORKERS_ESTIMATED = (8, 32)


def measure(scratch: Path, corpus: Path, elasticsearch: Elasticsearch, report: Report) -> None:
    """Changes the files of the corpus."""
    files = list(corpus.rglob("*.xml"))
    with Postgres(scratch) as postgres, Redis(scratch) as redis:
        servers = {"DATABASE_URL": postgres, "REDIS_URL": redis, "ELASTICSEARCH_URL": elasticsearch}
        workers = Workers(scratch / "workers", servers)
        with workers.running():
            first = workers.measure("ingest", corpus)
            for file in files:
                file.write_bytes(file.read_bytes() + b"\n")
            changed, reindex = workers.measure("ingest", corpus), workers.measure("reindex")
    for name, sharing in (("first ingest", first), ("all changed", changed), ("reindex", reindex)):
        _add_measured(name, sharing, report)
    share, (longest, _) = first.serial / first.work, first.longest
    report.target(
        "Share of a run that one process must do", "15%", f"{share:.1%}", met=share <= 0.15
    )
    report.target(
        "Longest task of a run",
        "a fifteenth of the work",
        f"1/{first.work / longest:.0f}",
        met=15 * longest <= first.work,
    )
    for count in _WORKERS_ESTIMATED:
        _add_estimate(first, count, _RECORDS_ESTIMATED / len(files), report)


def _add_measured(name: str, sharing: Sharing, report: Report) -> None:
    longest, task = sharing.longest
    report.add(
        "Workers",
        name,
        f"{sharing.elapsed:.0f} s",
        f"{sharing.work:.0f} s",
        f"{sharing.serial / sharing.work:.1%}",
        f"{longest:.1f} s, `{task}`",
        *(f"{sharing.servers[server.name]:.1f} s" for server in (Postgres, Elasticsearch, Redis)),
    )


def _add_estimate(sharing: Sharing, workers: int, scale: float, report: Report) -> None:
    seconds = sharing.estimate(workers, scale)
    cores = (sharing.servers[server.name] * scale / seconds for server in (Postgres, Elasticsearch))
    report.add(
        "Estimate",
        str(workers),
        f"{seconds / 3_600:.1f} hours",
        f"{_RECORDS_ESTIMATED / seconds:,.0f}",
        f"{sharing.serial * scale / seconds:.0%}",
        *(f"{count:.1f}" for count in cores),
    )
