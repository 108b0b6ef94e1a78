import subprocess
from contextlib import ExitStack
from dataclasses import replace

import psycopg
import pytest
import redis

from tests.recovery import running, until


@pytest.fixture
def broker(redis_server):
    with redis.from_url(redis_server.url) as client:
        client.flushall()
        yield client


@pytest.fixture
def stack(new_catalogue, use, redis_server, broker, monkeypatch):
    """An active catalogue on all three servers. What this process does reaches no worker."""
    monkeypatch.setenv("ORRERY_SWEEP_SECONDS", "2")
    catalogue = new_catalogue("elasticsearch", "postgresql")
    with use(replace(catalogue, redis_url=redis_server.url)) as active:
        yield active


@pytest.fixture
def start_workers(stack, tmp_path):
    """`start_workers("a", "b")` gives their processes by name, once they are ready.

    Each has a data folder of its own, which holds its log, and tells PostgreSQL its name.
    """
    with ExitStack() as cleanup:

        def launch(name, options):
            (folder := tmp_path / name).mkdir()
            log = cleanup.enter_context((folder / "log").open("w"))
            arguments = ("worker", "--concurrency=1", *options)
            where = {"cwd": folder, "stdout": log, "stderr": subprocess.STDOUT}
            own = replace(stack, folder=folder)
            return cleanup.enter_context(running(own, *arguments, env={"PGAPPNAME": name}, **where))

        def start(*names, options=()):
            workers = {name: launch(name, options) for name in names}
            until(lambda: all(" ready." in (tmp_path / name / "log").read_text() for name in names))
            return workers

        yield start
    for log in tmp_path.glob("*/log"):
        print(log, log.read_text())  # pytest shows it if the test failed


class Gate:
    """Stops processes at chosen writes, so that a fault provably strikes in mid-run.

    Gates open in the order in which they were closed.
    """

    def __init__(self, database):
        self.database = database
        self.closed = self.opened = 0

    def close(self, event, condition):
        self.database.execute(f"""
            CREATE OR REPLACE FUNCTION gate() RETURNS trigger LANGUAGE plpgsql
            AS 'BEGIN PERFORM pg_advisory_xact_lock_shared(TG_ARGV[0]::int); RETURN NEW; END';
            CREATE TRIGGER gate{self.closed + 1} BEFORE {event}
            FOR EACH ROW WHEN ({condition}) EXECUTE FUNCTION gate({self.closed + 1});
            SELECT pg_advisory_lock({self.closed + 1})
        """)
        self.closed += 1

    def waiting(self):
        """The names of the workers that stand at the gate that opens next."""
        blocked = self.database.execute(
            """
            SELECT application_name FROM pg_stat_activity JOIN pg_locks USING (pid)
            WHERE locktype = 'advisory' AND classid = 0 AND objid = %s AND NOT granted
            """,
            [self.opened + 1],
        )
        return [name for (name,) in blocked]

    def open(self):
        self.opened += 1
        self.database.execute("SELECT pg_advisory_unlock(%s)", [self.opened])


@pytest.fixture
def gate(stack):
    with psycopg.connect(stack.database_url, autocommit=True) as database:
        yield Gate(database)
