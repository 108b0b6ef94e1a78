"""The deployment page's backup job and restore drill, as they are printed."""

import re
import subprocess
import sys

import pytest

from tests.catalogues import ROOT
from tests.documents import mmd

PAGE = (ROOT / "docs" / "deployment.md").read_text()


@pytest.mark.slow
def test_drill_restores_the_nightly_backup_and_leaves_the_site_alone(catalogue, tmp_path):
    def shell(script, **env):
        script = script.replace("/opt/orrery/bin/", "")
        script = script.replace("/var/lib/orrery-backups", str(tmp_path))
        command = [
            "sh",
            "-c",
            f'orrery() {{ "{sys.executable}" "{ROOT}/manage.py" "$@"; }}\n{script}',
        ]
        env = catalogue.environment(**env)
        return subprocess.run(command, env=env, text=True, capture_output=True, check=True).stdout

    catalogue.add(mmd("a"), mmd("b"))
    job = re.search(r"ExecStart=/bin/sh -c '(.*)'", PAGE)[1]
    shell(job.replace("$$", "$").replace("%%", "%"))
    catalogue.add(mmd("c"))
    drill = re.search(r"### A restore drill.*?```sh\n(.*?)```", PAGE, re.S)[1]
    own_database = f"sqlite:///{catalogue.folder}/catalog.sqlite3"
    assert "2 records are in the embedded index" in shell(drill, DATABASE_URL=own_database)
    assert catalogue.search()["total"] == 3
