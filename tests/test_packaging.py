import ast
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


def imports(path):
    """Not those in the text of the code that pages offer to visitors."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


def test_every_library_that_is_imported_is_declared():
    sources = [path for top in ("indexing", "portal") for path in (ROOT / top).rglob("*.py")]
    imported = {module.partition(".")[0] for path in sources for module in imports(path)}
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
