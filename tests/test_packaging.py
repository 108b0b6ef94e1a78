import re
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import packages_distributions

import httpx
import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.catalogues import ROOT, Catalogue


def test_pins_satisfy_the_declared_dependencies():
    pins = dict(re.findall(r"^([\w.-]+)==(\S+)", (ROOT / "requirements.txt").read_text(), re.M))
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    for requirement in map(Requirement, declared):
        assert pins[canonicalize_name(requirement.name)] in requirement.specifier


def test_every_library_that_is_imported_is_declared():
    sources = [path for top in ("indexing", "portal") for path in (ROOT / top).rglob("*.py")]
    statement = re.compile(r"^ *(?:import (\w+)[\w.]*$|from (\w+)[\w.]* import )", re.M)
    imported = {"".join(name) for path in sources for name in statement.findall(path.read_text())}
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
    known = {canonicalize_name(Requirement(line).name) for line in declared}
    known |= {"kombu", "redis"}  # celery[redis] chooses their versions
    libraries, providers = (
        imported - {"indexing", "portal", *sys.stdlib_module_names},
        packages_distributions(),
    )
    assert [m for m in libraries if known.isdisjoint(map(canonicalize_name, providers[m]))] == []


@pytest.mark.slow
def test_wheel_serves_the_demo_with_its_styles_and_scripts(tmp_path, monkeypatch):
    build = [
        sys.executable,
        "-m",
        "hatchling",
        "build",
        "--target",
        "wheel",
        "--directory",
        tmp_path,
    ]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed := tmp_path / "installed")
    # Beside the unpacked packages, this imports them and not the clone's.
    (installed / "manage.py").write_text((ROOT / "manage.py").read_text())
    monkeypatch.setattr("tests.catalogues.ROOT", installed)
    monkeypatch.chdir(tmp_path)
    with Catalogue(tmp_path / "data").serving("--demo") as site:
        home = httpx.get(site).text
        record = httpx.get(site + re.search(r'href="(/records/[^"]+)', home)[1]).text
        files = set(re.findall(r'"(/static/[^"#]+)', home + record))
        assert {path.rpartition(".")[2] for path in files} >= {"css", "js"}
        assert [path for path in files if httpx.get(site + path).status_code != 200] == []
