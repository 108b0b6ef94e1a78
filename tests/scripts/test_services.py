import socket

import elasticsearch
import psycopg
import pytest
import redis

from scripts.services import Postgres, Redis, ServerError
from scripts.services.java import java_home


def restart(server):
    server.stop()
    assert not server.answers()
    server.start()


@pytest.mark.slow
def test_elasticsearch_keeps_its_documents_over_a_restart(elasticsearch_server):
    with elasticsearch.Elasticsearch(elasticsearch_server.url) as client:
        client.index(index="restart", id="1", document={"craft": "ACE"})
        restart(elasticsearch_server)
        assert client.get(index="restart", id="1")["_source"] == {"craft": "ACE"}
        client.indices.delete(index="restart")


def test_redis_restarts_empty(redis_server):
    with redis.Redis.from_url(redis_server.url) as client:
        client.set("craft", "ACE")
        assert client.get("craft") == b"ACE"
        restart(redis_server)
        assert client.get("craft") is None


@pytest.mark.slow
def test_postgres_lets_its_user_create_databases(postgres_server):
    with psycopg.connect(postgres_server.url) as connection:
        query = "SELECT rolcreatedb FROM pg_roles WHERE rolname = current_user"
        assert connection.execute(query).fetchall() == [(True,)]


@pytest.mark.slow
def test_postgres_keeps_its_rows_over_a_restart(postgres_server, tmp_path):
    # A server of its own, since a restart would cut other tests' connections to the shared one.
    with Postgres(tmp_path) as server:
        assert server.url != postgres_server.url
        with psycopg.connect(server.url) as connection:
            connection.execute("CREATE TABLE station AS SELECT 'Tromsø' AS name")
        restart(server)
        with psycopg.connect(server.url) as connection:
            assert connection.execute("SELECT name FROM station").fetchall() == [("Tromsø",)]
    assert not server.answers()


def test_a_server_that_cannot_start_shows_its_log(redis_server, tmp_path):
    server = Redis(tmp_path)
    with socket.socket() as squatter:
        squatter.bind(("127.0.0.1", server.port))
        with pytest.raises(ServerError, match="Address already in use"), server:
            pass
    assert not server.folder.is_symlink()


def test_a_missing_program_is_named(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(ServerError, match="redis-server package"):
        Redis(tmp_path).start()


def test_a_java_that_is_too_old_is_passed_over(monkeypatch, tmp_path):
    for variable, version in {"ES_JAVA_HOME": "17.0.2", "JAVA_HOME": "21.0.1"}.items():
        (tmp_path / version).mkdir()
        (tmp_path / version / "release").write_text(f'JAVA_VERSION="{version}"\n')
        monkeypatch.setenv(variable, str(tmp_path / version))
    assert java_home(17) == tmp_path / "17.0.2"
    assert java_home(21) == tmp_path / "21.0.1"
