"""`make bench`: runs on Linux, from the top of a clone."""

import argparse
import os
import tempfile
from pathlib import Path

from benchmarks.report import Report
from benchmarks.suite import Suite
from scripts.services import Elasticsearch, Postgres, Redis

ENGINES = ["embedded", "elasticsearch"]


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--sizes", type=int, nargs="*", default=[100_000, 1_000_000], metavar="N")
    parser.add_argument("--engines", nargs="+", choices=ENGINES, default=ENGINES)
    options = parser.parse_args()
    archive = Path(os.environ.get("ORRERY_TEST_DATA", ""), "corpus", "spase.tar.xz")
    if not archive.is_file():
        parser.error(
            f"{archive} is not there: set ORRERY_TEST_DATA to the folder that holds corpus/"
        )
    reasons = (server.missing() for server in (Elasticsearch, Postgres, Redis))
    if "elasticsearch" in options.engines and (reason := next(filter(None, reasons), None)):
        parser.error(f"{reason}; or pass --engines embedded")

    report = Report()
    with tempfile.TemporaryDirectory(prefix="orrery-bench-") as scratch:
        suite = Suite(Path(scratch), report)
        try:
            suite.corpus(archive)
            suite.under_load()
            suite.large_record()
            for count in sorted(options.sizes):
                suite.generated(count)
            if "elasticsearch" in options.engines:
                suite.elasticsearch()
        finally:
            print(report)


if __name__ == "__main__":
    main()
