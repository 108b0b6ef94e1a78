"""One small Elasticsearch node, from the minimal distribution that Maven can fetch."""

import json
import os
import shutil
import subprocess
import tempfile
import zipfile
from contextlib import closing
from http.client import HTTPConnection, HTTPException
from pathlib import Path

from scripts.services import account
from scripts.services.java import java_home
from scripts.services.server import HOST, Server, ServerError

VERSION = "9.1.5"
ARTIFACT = f"org.elasticsearch.distribution.integ-test-zip:elasticsearch:{VERSION}:zip"
MINIMUM_JAVA = 21

SETTINGS = {
    "discovery.type": "single-node",
    "network.host": HOST,
    "transport.port": 0,
    "xpack.security.enabled": False,
    "cluster.routing.allocation.disk.threshold_enabled": False,
}
# The quick compiler and the simplest collector start soonest, and leave the cores to others.
QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
HEAP = "-Xms1g -Xmx1g -XX:-AlwaysPreTouch"
LOGGING = """\
appender.console.type = Console
appender.console.name = console
appender.console.layout.type = PatternLayout
appender.console.layout.pattern = %d{ISO8601} %p %c{1} %m%n
rootLogger.level = info
rootLogger.appenderRef.console.ref = console
"""


def distribution() -> Path:
    """Where the unpacked server is cached. Root's home is closed to the user who runs it."""
    own_cache = os.getenv("XDG_CACHE_HOME") or Path.home() / ".cache"
    return Path(
        "/var/cache" if account.is_root() else own_cache, "orrery", f"elasticsearch-{VERSION}"
    )


class Elasticsearch(Server):
    name = "Elasticsearch"
    jvm_options = QUICK_JVM

    @classmethod
    def missing(cls) -> str | None:
        if java_home(MINIMUM_JAVA) is None:
            return f"Elasticsearch needs Java {MINIMUM_JAVA} or newer: install it or set JAVA_HOME"
        if not (distribution().exists() or shutil.which("mvn")):
            return "Elasticsearch is fetched with Maven: install the maven package"
        return None

    @classmethod
    def fetch(cls) -> Path:
        """Downloads and unpacks the server, unless it is in the cache."""
        home = distribution()
        if home.exists():
            return home
        if reason := cls.missing():
            raise ServerError(reason)
        home.parent.mkdir(parents=True, exist_ok=True)
        home.parent.chmod(0o755)
        with tempfile.TemporaryDirectory(dir=home.parent) as scratch:
            unpacked = _unpack(_download(Path(scratch)))
            if not home.exists():  # another process may have been quicker
                unpacked.rename(home)
        return home

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.port}"

    def answers(self) -> bool:
        try:
            with closing(HTTPConnection(HOST, self.port, timeout=5)) as connection:
                connection.request("GET", "/_cluster/health?wait_for_status=yellow&timeout=1s")
                return connection.getresponse().status == 200
        except (OSError, HTTPException):
            return False

    def _prepare(self) -> list[str]:
        folder = self.folder.resolve()
        paths = {"path.data": str(folder / "data"), "path.logs": str(folder / "logs")}
        files = {
            "elasticsearch.yml": json.dumps(SETTINGS | paths | {"http.port": self.port}),
            "jvm.options": "-Djava.io.tmpdir=${ES_TMPDIR}\n",
            "log4j2.properties": LOGGING,
        }
        for name in ("config", "logs", "tmp"):
            (folder / name).mkdir(exist_ok=True)
            account.hand_over(folder / name)
        for name, text in files.items():
            (folder / "config" / name).write_text(text)
            account.hand_over(folder / "config" / name)
        return [str(self.fetch() / "bin" / "elasticsearch")]

    def _environment(self) -> dict[str, str]:
        folder = self.folder.resolve()
        return super()._environment() | {
            "ES_JAVA_HOME": str(java_home(MINIMUM_JAVA)),
            "ES_PATH_CONF": str(folder / "config"),
            "ES_TMPDIR": str(folder / "tmp"),
            "ES_JAVA_OPTS": f"{self.jvm_options} {HEAP}",
            "CLI_JAVA_OPTS": QUICK_JVM,
        }


def _download(folder: Path) -> Path:
    options = ["--batch-mode", "--quiet", f"-Dartifact={ARTIFACT}", f"-DoutputDirectory={folder}"]
    maven = subprocess.run(
        ["mvn", "dependency:copy", *options],
        cwd=folder,
        capture_output=True,
        text=True,
        check=False,
    )
    if maven.returncode:
        raise ServerError(f"Maven could not fetch {ARTIFACT}:\n{maven.stdout}{maven.stderr}")
    return folder / f"elasticsearch-{VERSION}.zip"


def _unpack(archive: Path) -> Path:
    with zipfile.ZipFile(archive) as contents:
        contents.extractall(archive.parent)
    home = archive.with_suffix("")
    for path in (home, *home.rglob("*")):
        path.chmod(0o755 if path.is_dir() or path.parent.name == "bin" else 0o644)
    return home
