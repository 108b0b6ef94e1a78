"""What can be checked of the image and the Compose file without a container engine."""

import json
import re
import subprocess
import sys
import tomllib

import pytest
import yaml

from indexing.batches import cores
from scripts.services.elasticsearch import VERSION
from tests.catalogues import ROOT, Catalogue

COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
SERVICES = COMPOSE["services"]
OURS, SERVERS = ["web", "worker", "beat"], ["elasticsearch", "postgres", "redis"]
REQUIRED_VARIABLE = re.compile(r"\$\{(\w+):\?[^}]*\}")


def instructions(name):
    text = (ROOT / "Dockerfile").read_text().replace("\\\n", " ")
    return re.findall(rf"^{name} (.*)", text, re.MULTILINE)


def test_image_runs_as_a_user_of_its_own():
    (user,) = instructions("USER")
    assert int(user) > 0
    assert f"useradd --uid {user} " in instructions("RUN")[0]


def test_image_is_given_all_that_the_package_is_built_from_and_nothing_else():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    needed = {*wheel["packages"], *wheel["force-include"], project["project"]["readme"]}
    copied = {source for line in instructions("COPY") for source in line.split()[:-1]}
    ignore = (ROOT / ".dockerignore").read_text().splitlines()
    assert copied == needed | {"pyproject.toml", "requirements.txt"}
    assert "*" in ignore
    assert {line[1:] for line in ignore if line.startswith("!")} == copied


def test_only_the_web_port_is_published():
    assert set(SERVICES) == {*OURS, *SERVERS}
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["web"]


def test_orrery_waits_for_healthy_servers():
    assert all("test" in SERVICES[name]["healthcheck"] for name in SERVICES.keys() - {"web"})
    for name in OURS:
        assert SERVICES[name]["depends_on"] == {
            s: {"condition": "service_healthy"} for s in SERVERS
        }


def test_data_is_kept_in_volumes():
    for name in ("elasticsearch", "postgres", "web"):
        (volume,) = SERVICES[name]["volumes"]
        assert volume.partition(":")[0] in COMPOSE["volumes"]


def test_secrets_have_no_default_and_are_documented():
    secrets = {
        REQUIRED_VARIABLE.fullmatch(value)[1]
        for service in SERVICES.values()
        for name, value in service["environment"].items()
        if re.search("PASSWORD|SECRET|AUTH", name)
    }
    manual = (ROOT / "docs" / "deployment.md").read_text()
    assert {name for name in secrets if name in manual} == secrets
    assert len(secrets) == 4


def test_postgresql_has_connections_for_the_defaults_on_a_large_host(monkeypatch):
    monkeypatch.setattr("os.sched_getaffinity", lambda pid: range(192), raising=False)
    web, worker, ingest = 8 * 8, cores() + 1, cores() + 1
    allowed = re.search(r"max_connections=\D+(\d+)", " ".join(SERVICES["postgres"]["command"]))
    assert int(allowed[1]) > web + 8 * worker + ingest


def test_elasticsearch_is_the_version_that_the_tests_run_on():
    assert SERVICES["elasticsearch"]["image"] == f"elasticsearch:{VERSION}"


def test_settings_are_fit_for_production_with_an_https_address(tmp_path, monkeypatch):
    monkeypatch.delenv("DJANGO_ALLOW_ASYNC_UNSAFE")  # only the tests set it
    env = {"ORRERY_BASE_URL": "https://data.example.org"}
    done = Catalogue(tmp_path).run("check", "--deploy", "--fail-level=WARNING", env=env)
    assert done.returncode == 0, done.stderr


@pytest.mark.slow
def test_health_check_of_the_image_follows_the_server(catalogue):
    python, *arguments = json.loads(instructions("HEALTHCHECK")[0].partition("CMD ")[2])

    def is_healthy():
        here = [argument.replace("http://127.0.0.1:8000", address) for argument in arguments]
        return subprocess.run([sys.executable, *here], capture_output=True).returncode == 0

    env = {"ORRERY_BASE_URL": "https://data.example.org"}
    with catalogue.serving("--workers=1", env=env) as address:
        assert is_healthy()
    assert (python, is_healthy()) == ("python", False)
