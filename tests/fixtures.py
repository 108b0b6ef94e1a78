"""A pytest plugin: catalogues on real databases and engines.

Each catalogue has a database of its own, so no test needs pytest-django's `db` fixture, and what
a test commits is seen by the commands and servers that it starts.
"""

import secrets
from contextlib import contextmanager
from functools import cache

import httpx
import psycopg
import pytest

from portal.management.base import prepare_catalogue
from tests.catalogues import ROOT, Catalogue

ENGINES = ["embedded", "elasticsearch"]
DATABASES = ["sqlite", "postgresql"]
ARCHIVES = ["spase", "pds4", "mmd", "umm", "ivoa", "dif", "iso19139"]
OTHER_ARCHIVES = ["spase-archives", "iso-archives"]
_GROWN_FROM = {"everything": ("spase", ARCHIVES[1:]), "mixed": ("everything", OTHER_ARCHIVES)}


@pytest.fixture(scope="session")
def new_catalogue(request, tmp_path_factory, django_db_blocker):
    """`new_catalogue(engine, database)` makes an empty, migrated Catalogue, not yet active."""

    @cache
    def template(database):
        catalogue = Catalogue(tmp_path_factory.mktemp("template"))
        if database == "postgresql":
            catalogue.database_url = create_database("template0")
        with django_db_blocker.unblock(), catalogue.active():
            prepare_catalogue()
        return catalogue

    def create_database(like):
        url, name = request.getfixturevalue("postgres_server").url, f"test{secrets.token_hex(4)}"
        with psycopg.connect(url, autocommit=True) as server:
            server.execute(f"CREATE DATABASE {name} TEMPLATE {like}")
        return f"{url.rpartition('/')[0]}/{name}"

    def make(engine="embedded", database="sqlite"):
        catalogue = Catalogue(tmp_path_factory.mktemp("catalogue"))
        if engine == "elasticsearch":
            catalogue.elasticsearch_url = request.getfixturevalue("elasticsearch_server").url
        if database == "postgresql":
            catalogue.database_url = create_database(template(database).database_url.split("/")[-1])
        else:
            catalogue.copy_database_from(template(database))
        return catalogue

    return make


@pytest.fixture
def use(django_db_blocker):
    """`with use(catalogue):` makes it the one that this process works on."""

    @contextmanager
    def activate(catalogue):
        with django_db_blocker.unblock(), catalogue.active():
            yield catalogue

    return activate


@pytest.fixture
def catalogue(new_catalogue, use):
    """Empty and active, on the embedded default."""
    with use(new_catalogue()) as active:
        yield active


@pytest.fixture(params=ENGINES)
def on_each_engine(request, new_catalogue, use):
    """Like `catalogue`, once for each search engine."""
    with use(new_catalogue(engine=request.param)) as active:
        yield active
    if url := active.elasticsearch_url:
        for index in httpx.get(f"{url}/{active.prefix}-*/_alias").json():
            httpx.delete(f"{url}/{index}", timeout=60)


@pytest.fixture(params=DATABASES)
def on_each_database(request, new_catalogue, use):
    """Like `catalogue`, once for each database."""
    with use(new_catalogue(database=request.param)) as active:
        yield active


@pytest.fixture(scope="session")
def loaded(request, new_catalogue):
    """`loaded(name, engine)` is a shared Catalogue, not yet active. Tests must not change it.

    The names are `samples`, `spase` (that archive alone), `everything` (one archive of each
    standard), `mixed` (those and other centres' archives) and `mixed-reversed` (the same, loaded
    in the opposite order).
    """

    @cache
    def load(name, engine):
        if name != "samples":
            request.getfixturevalue("test_data")  # to skip before a server is started
        catalogue = new_catalogue(engine)
        if engine != "embedded":
            catalogue.copy_database_from(load(name, "embedded"))
            done = catalogue.run("reindex")
        elif name == "samples":
            done = catalogue.run("ingest", ROOT / "samples")
        elif name == "spase":
            done = catalogue.run("ingest", *archives(["spase"]))
        elif name == "mixed-reversed":
            catalogue.run("ingest", *archives(OTHER_ARCHIVES[::-1]))
            done = catalogue.run("ingest", *archives(ARCHIVES[::-1]))
        else:
            base, more = _GROWN_FROM[name]
            catalogue.copy_from(load(base, engine))
            done = catalogue.run("ingest", *archives(more))
        assert done.stderr == ""
        return catalogue

    def archives(names):
        folder = request.getfixturevalue("test_data") / "corpus"
        return [folder / f"{name}.tar.xz" for name in names]

    return lambda name, engine="embedded": load(name, engine)


@pytest.fixture
def samples(loaded, use):
    """The sample records, active. Read only."""
    with use(loaded("samples")) as active:
        yield active


@pytest.fixture(scope="session")
def samples_site(loaded):
    """The address of a real server on the sample records."""
    with loaded("samples").serving() as address:
        yield address


@pytest.fixture
def everything(loaded, use):
    """One archive of each standard, active. Read only."""
    with use(loaded("everything")) as active:
        yield active


@pytest.fixture(scope="session")
def everything_site(loaded):
    with loaded("everything").serving() as address:
        yield address


@pytest.fixture(scope="session")
def mixed_site(loaded):
    with loaded("mixed").serving("--workers=1") as address:
        yield address


@pytest.fixture
def mixed(loaded, use):
    """The whole corpus, in which several archives describe the same things, active. Read only."""
    with use(loaded("mixed")) as active:
        yield active
