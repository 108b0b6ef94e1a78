"""Waiting drafts and conflicts: counted in the navigation, and mailed through a real server."""

import re
import socket
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.contrib.auth.models import User
from django.core.exceptions import ImproperlyConfigured
from django.db import connection
from django.db.models import F, Value
from django.db.models.functions import Concat
from django.test.utils import CaptureQueriesContext

from indexing.catalog.models import Entry
from indexing.ingest import upkeep
from portal.account_settings import mail_server
from portal.curate.accounts.mail import PAUSE
from portal.curate.editing import drafts
from portal.curate.models import Notice
from tests.curate.people import account
from tests.curate.uploading import record


class Mailbox(dict):
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("unknown"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        message = message_from_bytes(envelope.content, policy=policy.default)
        self[envelope.rcpt_tos[0].partition("@")[0]] = message.get_content()
        return "250 OK"

    def after_sweep(self):
        self.clear()
        User.objects.filter(email="").update(email=Concat("username", Value("@example.org")))
        upkeep.sweep()
        return dict(self)


@pytest.fixture
def mailbox(catalogue, settings):
    with socket.create_server(("127.0.0.1", 0)) as free:
        settings.EMAIL_HOST, settings.EMAIL_PORT = free.getsockname()
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.ORRERY_MAIL_URL, settings.ORRERY_BASE_URL = "smtp://set", "http://data.example.org"
    server = Controller(Mailbox(), settings.EMAIL_HOST, settings.EMAIL_PORT, ready_timeout=60)
    server.start()
    yield server.handler
    server.stop()


def submit(user, source, name, title=None):
    return drafts.submit_document(user, source, "a.xml", record(name, title).encode())


def test_the_navigation_counts_what_waits_in_ones_sources(
    catalogue, source, curator, other_curator
):
    def counts(client):
        page = client.get("/curate/account/").text
        return re.findall(r'>(Drafts|Conflicts) <span class="badge accent">(\d+)', page)

    catalogue.add(record("a"))
    Entry.objects.update(in_conflict=True)
    submit(curator.user, source, "b")
    submit(curator.user, source, "c")
    assert counts(curator) == [("Drafts", "2"), ("Conflicts", "1")]
    assert counts(other_curator) == []
    for address, expected in (("/curate/account/", 2), ("/", 0)):
        with CaptureQueriesContext(connection) as queries:
            curator.get(address)
        counting = [q for q in queries if re.match("SELECT COUNT.*(_draft|in_conflict)", q["sql"])]
        assert len(counting) == expected


def test_those_who_can_decide_get_one_digest(mailbox, catalogue, source, other_source):
    account("unknown", manages=True)
    account("manager", manages=True)
    account("publisher", source, publishes=True)
    account("stranger", other_source, publishes=True)
    User.objects.filter(pk=account("left", manages=True).pk).update(is_active=False)
    author = account("author", source, publishes=True)
    catalogue.add(record("a", "Disputed"))
    Entry.objects.update(in_conflict=True)
    draft = submit(author, source, "b", "Ørsted &amp; ice")
    submit(author, source, "c", "Second")

    got = mailbox.after_sweep()
    assert set(got) == {"manager", "publisher"}
    for text in ("Ørsted & ice", "Second", f"http://data.example.org{draft.get_absolute_url()}"):
        assert text in got["publisher"]
    assert ("Disputed" in got["manager"], "Disputed" in got["publisher"]) == (True, False)
    Notice.objects.update(sent=F("sent") - PAUSE)
    assert mailbox.after_sweep() == {}


def test_later_drafts_are_gathered_and_a_resubmission_is_news(mailbox, source, curator, manager):
    first = submit(curator.user, source, "a", "First")
    assert mailbox.after_sweep()
    submit(curator.user, source, "b", "Second")
    assert mailbox.after_sweep() == {}
    Notice.objects.update(sent=F("sent") - PAUSE)
    assert re.findall("First|Second", mailbox.after_sweep()["manager"]) == ["Second"]

    drafts.send_back(first, manager.user, "Not yet")
    assert mailbox.after_sweep() == {}
    drafts.submit(first, "Now")
    Notice.objects.update(sent=F("sent") - PAUSE)
    assert re.findall("First|Second", mailbox.after_sweep()["manager"]) == ["First"]


def test_mail_waits_for_the_sweep_and_for_its_server(mailbox, source, curator, manager, settings):
    User.objects.update(email="manager@example.org")
    submit(curator.user, source, "a")
    upkeep.index_soon()
    assert mailbox == {}
    port = settings.EMAIL_PORT
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        settings.EMAIL_PORT = closed.getsockname()[1]
        assert mailbox.after_sweep() == {}
    settings.EMAIL_PORT = port
    assert set(mailbox.after_sweep()) == {"manager"}


@pytest.mark.parametrize(
    ("url", "base"), [("mail.example.org", "b"), ("smtp://a:secret@h:x", "b"), ("smtp://h", "")]
)
def test_a_mail_setting_that_cannot_work_stops_the_start(url, base):
    with pytest.raises(ImproperlyConfigured, match="ORRERY_MAIL_URL") as refusal:
        mail_server(url, base)
    assert "secret" not in str(refusal.value)
