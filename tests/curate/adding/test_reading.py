"""The preview is worked out after the request, by whoever does the background work."""

from dataclasses import replace

import pytest
import redis

from indexing.catalog.locks import exclusive
from indexing.catalog.models import Run
from portal.curate.adding import reading, sending
from portal.curate.models import PendingUpload
from tests.curate.uploading import record, send_files
from tests.recovery import running, until

pytestmark = pytest.mark.usefixtures("source")

SEND = """
from django.test.utils import setup_test_environment
from tests.curate.people import signed_in
from tests.curate.uploading import record, send_files
setup_test_environment()
send_files(signed_in("manager", manages=True), record("a"), read=False)
"""


class Killed(BaseException):
    pass


@pytest.fixture
def deadly(monkeypatch):
    """Reading a file called `deadly` ends as if the process had been killed."""
    read = sending.contents_of

    def contents_of(files):
        if "deadly" in dict(files):
            raise Killed
        return read(files)

    monkeypatch.setattr(sending, "contents_of", contents_of)
    return "deadly", record("deadly")


def test_the_page_waits_and_nothing_can_be_confirmed_until_the_files_are_read(manager):
    address = send_files(manager, record("a"), read=False).url
    waiting = manager.post(f"{address}confirm/", follow=True).text
    assert 'hx-trigger="every 1s"' in waiting
    assert f'href="{address}">Refresh' in waiting
    assert not Run.objects.exists()
    reading.read_waiting()
    ready = manager.get(address).text
    assert "Publish 1 change" in ready
    assert "hx-trigger" not in ready


def test_an_upload_that_another_process_is_reading_holds_up_no_other(manager):
    for name in "ab":
        send_files(manager, record(name), read=False)
    with exclusive(f"upload-{PendingUpload.objects.earliest('pk').pk}"):
        reading.read_waiting()
    assert [each.is_read for each in PendingUpload.objects.order_by("pk")] == [False, True]


def test_an_upload_that_is_discarded_while_it_is_read_stays_gone(manager, monkeypatch):
    address, read = send_files(manager, record("a"), read=False).url, sending.contents_of
    discard = f"{address}discard/"
    monkeypatch.setattr(sending, "contents_of", lambda files: manager.post(discard) and read(files))
    reading.read_waiting()
    assert not PendingUpload.objects.exists()


def test_a_killed_reader_costs_only_time(manager, deadly, monkeypatch):
    address = send_files(manager, deadly, read=False).url
    with pytest.raises(Killed):
        reading.read_waiting()
    monkeypatch.undo()
    reading.read_waiting()
    assert "Publish 1 change" in manager.get(address).text


def test_files_that_kill_every_reader_are_refused_and_the_next_are_read(manager, deadly):
    first, second = (send_files(manager, each, read=False).url for each in (deadly, record("a")))
    for _ in range(reading.MOST_ATTEMPTS):
        with pytest.raises(Killed):
            reading.read_waiting()
    reading.read_waiting()
    assert "Reading broke off 3 times" in manager.get(first).text
    assert "Publish 1 change" in manager.get(second).text


@pytest.mark.slow
@pytest.mark.parametrize("is_lost", [False, True])
def test_a_worker_reads_the_files_even_if_the_message_is_lost(catalogue, redis_server, is_lost):
    hosted = replace(catalogue, redis_url=f"{redis_server.url.removesuffix('/0')}/{1 + is_lost}")
    sent = hosted.run("shell", "--no-imports", "--command", SEND)
    assert (sent.stderr, PendingUpload.objects.get().is_read) == ("", False)
    if is_lost:
        with redis.from_url(hosted.redis_url) as broker:
            assert broker.delete("celery")
    arguments = ("worker", "--concurrency=1", *(["--beat"] if is_lost else []))
    with running(hosted, *arguments, env={"ORRERY_SWEEP_SECONDS": 1}, stdout=None, stderr=None):
        until(lambda: PendingUpload.objects.get().is_read)
    assert [each.title for each in PendingUpload.objects.get().contents.documents] == ["a"]
