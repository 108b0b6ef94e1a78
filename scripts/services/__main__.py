"""Runs Elasticsearch, Redis and PostgreSQL on loopback until interrupted."""

import argparse
import signal
import sys
import time
from contextlib import ExitStack, suppress
from pathlib import Path

from scripts.services import Elasticsearch, Postgres, Redis, Server, ServerError

SERVERS: dict[str, type[Server]] = {
    "DATABASE_URL": Postgres,
    "ELASTICSEARCH_URL": Elasticsearch,
    "REDIS_URL": Redis,
}


def serve(data: Path, settings: Path) -> None:
    if reasons := [reason for kind in SERVERS.values() if (reason := kind.missing())]:
        raise ServerError("\n".join(reasons))
    servers = {setting: kind(data) for setting, kind in SERVERS.items()}
    with ExitStack() as cleanup:
        for server in servers.values():
            print(f"Starting {server.name}", flush=True)
            server.start()
            cleanup.callback(server.stop)
        lines = "".join(f"{setting}={server.url}\n" for setting, server in servers.items())
        settings.write_text(lines)
        cleanup.callback(settings.unlink, missing_ok=True)
        print(f"\n{lines}\nThese are in {settings}. Press Ctrl-C to stop.", flush=True)
        while not (ended := [server for server in servers.values() if not server.running]):
            time.sleep(1)
        raise ServerError(f"{ended[0].name} has ended: see {ended[0].log}")


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m scripts.services", description=__doc__)
    parser.add_argument("--fetch", action="store_true", help="only fetch Elasticsearch")
    parser.add_argument(
        "--data", type=Path, default=Path(".services"), help="where the servers keep their data"
    )
    arguments = parser.parse_args()
    for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(ending, signal.default_int_handler)
    try:
        if arguments.fetch:
            print(Elasticsearch.fetch())
        else:
            with suppress(KeyboardInterrupt):
                serve(arguments.data, Path(".services.env"))
    except ServerError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
