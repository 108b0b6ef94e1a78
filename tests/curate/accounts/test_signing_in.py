import subprocess
from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.test import Client
from django.utils import timezone

from portal.curate.accounts.clients import client_address
from portal.curate.rights import is_manager, sources_of
from tests.catalogues import Catalogue
from tests.curate.people import PASSWORD, account

LOGIN = "/curate/login/"


def attempt(password, name="manager", address=LOGIN, **request):
    return Client().post(address, {"username": name, "password": password}, **request).status_code


def lock_out(**request):
    assert [attempt("wrong", **request) for _ in range(5)] == [200] * 4 + [429]


def test_the_first_manager_is_made_in_a_new_data_folder_from_standard_input(tmp_path, use):
    catalogue = Catalogue(tmp_path)
    process = catalogue.start("add-manager", "first", stdin=subprocess.PIPE)
    assert process.communicate(f"{PASSWORD}\n") == (
        "first is a manager. Sign in at /curate/.\n",
        "",
    )
    with use(catalogue):
        user = User.objects.get()
        assert PBKDF2PasswordHasher().verify(PASSWORD, user.password)
        assert is_manager(user)
        assert [source.name for source in sources_of(user)] == ["local"]


@pytest.mark.parametrize(
    ("name", "password", "cause"), [("first", "12345", "too short"), ("a b", PASSWORD, "username")]
)
def test_a_bad_name_or_weak_password_makes_nobody(catalogue, monkeypatch, name, password, cause):
    monkeypatch.setenv("ORRERY_PASSWORD", password)
    with pytest.raises(CommandError, match=cause):
        call_command("add-manager", name)
    assert not User.objects.exists()


def test_the_command_lets_a_locked_out_manager_in_again(manager, monkeypatch):
    lock_out()
    monkeypatch.setenv("ORRERY_PASSWORD", "a new long password")
    call_command("add-manager", "manager")
    assert attempt("a new long password") == 302


def test_the_login_page_says_how_the_first_account_is_made(catalogue, client):
    page = client.get("/curate/", follow=True).text
    assert "<title>Sign in · Orrery</title>" in page
    assert "orrery add-manager NAME" in page


@pytest.mark.parametrize("address", [LOGIN, "/admin/login/"])
def test_five_failures_stop_even_the_right_password_for_a_while(manager, address):
    lock_out(address=address)
    locked = Client().post(address, {"username": "manager", "password": PASSWORD})
    assert (locked.status_code, locked["Retry-After"]) == (429, "900")
    assert "Try again in 15 minutes" in locked.text
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert attempt(PASSWORD, address=address) == 302


def test_a_lockout_spares_other_names_and_other_addresses(manager):
    account("colleague")
    lock_out()
    assert attempt(PASSWORD, "colleague") == 302
    assert attempt(PASSWORD, REMOTE_ADDR="192.0.2.7") == 302


def test_behind_a_proxy_each_client_is_counted_by_what_the_proxy_says(manager, settings):
    settings.ORRERY_PROXY_COUNT = 1
    lock_out(HTTP_X_FORWARDED_FOR="192.0.2.1")
    assert attempt(PASSWORD, HTTP_X_FORWARDED_FOR="192.0.2.2, 192.0.2.1") == 429
    assert attempt(PASSWORD, HTTP_X_FORWARDED_FOR="192.0.2.2") == 302


@pytest.mark.parametrize(
    ("proxies", "forwarded", "expected"),
    [
        (0, "192.0.2.1", "127.0.0.1"),
        (1, "", "127.0.0.1"),
        (1, "unknown", "127.0.0.1"),
        (2, "192.0.2.1, 192.0.2.2, 192.0.2.3", "192.0.2.2"),
        (3, "192.0.2.1", "127.0.0.1"),
        (1, "2001:db8::1:2:3:4", "2001:db8::"),
        (1, "::ffff:192.0.2.1", "192.0.2.1"),
    ],
)
def test_only_the_configured_proxies_are_believed(rf, settings, proxies, forwarded, expected):
    settings.ORRERY_PROXY_COUNT = proxies
    assert client_address(rf.get("/", HTTP_X_FORWARDED_FOR=forwarded)) == expected


def test_signing_out_ends_the_session(curator):
    assert curator.post("/curate/logout/").url == LOGIN
    assert curator.get("/curate/").status_code == 302
