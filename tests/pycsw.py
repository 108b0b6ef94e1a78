"""The real pycsw, in a virtual environment of its own, serving a folder of records on loopback."""

import hashlib
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest
from filelock import FileLock

from tests.catalogues import ROOT

REQUIREMENTS = Path(__file__).with_name("pycsw-requirements.txt")

_CONFIGURATION = """
[server]
home={folder}
url=http://127.0.0.1/csw
mimetype=application/xml; charset=UTF-8
encoding=UTF-8
language=en-US
maxrecords=10
profiles=apiso
[manager]
transactions=false
[metadata:main]
identification_title=Sample catalogue
identification_keywords=sample
contact_email=team@example.org
[repository]
database=sqlite:///{folder}/pycsw.sqlite3
table=records
"""
_PROGRAM = """
import os, sys
from wsgiref.simple_server import make_server
from pycsw import wsgi
from pycsw.core import admin, config

folder, records = sys.argv[1:]
database = f"sqlite:///{folder}/pycsw.sqlite3"
admin.setup_db(database, "records", folder)
admin.load_records(config.StaticContext(), database, "records", records)
os.environ["PYCSW_CONFIG"] = f"{folder}/pycsw.cfg"
server = make_server("127.0.0.1", 0, wsgi.application)
print(server.server_port, flush=True)
sys.stdout = sys.stderr
server.serve_forever()
"""


def interpreter():
    """Installed once for each set of pins and each Python."""
    pins = hashlib.sha256(REQUIREMENTS.read_bytes() + sys.version.encode()).hexdigest()[:12]
    home = ROOT / ".cache" / f"pycsw-{pins}"
    python, done = home / "bin" / "python", home / "installed"
    with FileLock(f"{home}.lock"):
        if not done.exists():
            subprocess.run(
                [sys.executable, "-m", "venv", "--clear", "--without-pip", home], check=True
            )
            install = ["install", "--quiet", "--no-compile", "--no-deps", "-r", REQUIREMENTS]
            command = [sys.executable, "-m", "pip", "--python", python, *install]
            pip = subprocess.run(command, capture_output=True, text=True)
            if pip.returncode:
                pytest.skip(f"pycsw cannot be installed here: {pip.stderr.strip()[-300:]}")
            done.touch()
    return python


@contextmanager
def serving(folder, records):
    """Yields the address of its OAI-PMH service."""
    (folder / "pycsw.cfg").write_text(_CONFIGURATION.format(folder=folder))
    command = [interpreter(), "-I", "-c", _PROGRAM, folder, records]
    with (
        (folder / "pycsw.log").open("w") as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as server,
    ):
        try:
            port = server.stdout.readline().strip()
            assert port, (folder / "pycsw.log").read_text()
            yield f"http://127.0.0.1:{port}/csw?mode=oaipmh"
        finally:
            server.kill()
