"""A whole catalogue for a test, to be used in this process and through the real command."""

import io
import json
import os
import re
import secrets
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from django.core.management import call_command
from django.db import connections
from django.test import Client, override_settings

from portal.environment import database
from tests.recovery import running

ROOT = Path(__file__).parent.parent


@dataclass
class Catalogue:
    folder: Path
    database_url: str = ""
    elasticsearch_url: str = ""
    redis_url: str = ""  # for commands only
    prefix: str = field(default_factory=lambda: f"test{secrets.token_hex(4)}")
    shards: int = 3

    @property
    def settings(self):
        return {
            "ORRERY_DATA_DIR": self.folder,
            "ELASTICSEARCH_URL": self.elasticsearch_url,
            "ELASTICSEARCH_INDEX_PREFIX": self.prefix,
            "ELASTICSEARCH_SHARDS": self.shards,
        }

    @contextmanager
    def active(self):
        """Point this process's database connection and search engine at the catalogue."""
        before = connections.settings["default"]
        config = connections.configure_settings(
            {"default": database(self.database_url, self.folder)}
        )
        _connect_to(config["default"])
        try:
            with override_settings(**self.settings):
                yield self
        finally:
            _connect_to(before)

    def copy_database_from(self, other):
        name = "catalog.sqlite3"
        with (
            closing(sqlite3.connect(other.folder / name)) as source,
            closing(sqlite3.connect(self.folder / name)) as target,
        ):
            source.backup(target)

    def copy_from(self, other):
        """The database and the embedded index."""
        self.copy_database_from(other)
        shutil.copytree(other.folder / "index", self.folder / "index")

    # In this process, while the catalogue is active

    def ingest(self, *arguments):
        """What `orrery ingest --json` prints."""
        printed = io.StringIO()
        with suppress(SystemExit):
            call_command("ingest", *map(str, arguments), "--json", stdout=printed)
        return json.loads(printed.getvalue())

    def write(self, *documents):
        """A new folder with a file for each text."""
        folder = self.folder / "given" / secrets.token_hex(4)
        folder.mkdir(parents=True)
        for number, document in enumerate(documents):
            (folder / f"{number}.xml").write_text(document)
        return folder

    def add(self, *documents, source="local"):
        result = self.ingest(self.write(*documents), "--source", source)
        assert (result["failed"], result["skipped"]) == (0, 0), result
        return result

    def search(self, parameters=""):
        """The answer of /api/v1/search to a query string or a dict."""
        given = (
            {"QUERY_STRING": parameters} if isinstance(parameters, str) else {"data": parameters}
        )
        response = Client().get("/api/v1/search", **given)
        assert response.status_code == 200, response.content
        return response.json()

    def found(self, parameters=""):
        """The identifiers on the first page of hits, in order."""
        return [hit["id"] for hit in self.search(parameters)["results"]]

    # In processes of their own

    def environment(self, **more):
        servers = {"DATABASE_URL": self.database_url, "REDIS_URL": self.redis_url}
        own = {name: str(value) for name, value in (self.settings | servers | more).items()}
        return os.environ | {"DJANGO_SETTINGS_MODULE": "portal.settings"} | own

    def start(self, *arguments, env=None, **options):
        command = [sys.executable, str(ROOT / "manage.py"), *map(str, arguments)]
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True} | options
        return subprocess.Popen(command, env=self.environment(**(env or {})), **options)

    def run(self, *arguments, **options):
        process = self.start(*arguments, **options)
        try:
            out, err = process.communicate(timeout=600)
        finally:
            process.kill()
        return subprocess.CompletedProcess(arguments, process.returncode, out, err)

    @contextmanager
    def serving(self, *arguments, env=None):
        """`orrery serve` on a free port. Yields its address, without a final slash."""
        # It is killed in the end, since an orderly stop takes seconds.
        with running(self, "serve", "--port", 0, *arguments, env=env, stderr=None) as process:
            yield address_of(process)


def address_of(server):
    said = (re.search(r"(http://\S+)/", line) for line in server.stdout)
    address = next(filter(None, said), None)
    assert address, "the server stopped before it was ready"
    return address[1]


def _connect_to(config):
    connections["default"].close()
    del connections["default"]
    connections.settings["default"] = config
