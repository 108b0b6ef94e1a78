"""Signing in through a real OpenID Connect provider."""

import socket

import pytest
from django.contrib.auth import get_user
from django.contrib.auth.models import User
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from portal.account_settings import check_provider, group_rights
from portal.curate import rights
from portal.curate.models import Identity
from tests.curate.oidc import oidc_provider  # noqa: F401
from tests.curate.people import account

BEGIN = "/curate/login/oidc/"


@pytest.fixture
def provider(oidc_provider, catalogue, settings):  # noqa: F811
    for name, value in oidc_provider.environment.items():
        setattr(settings, name, value)
    settings.ORRERY_OIDC_RIGHTS = group_rights(
        '{"office": "manager", "ice": ["publisher:local", "curator:other", "curator:gone"]}'
    )
    return oidc_provider


def sign_in(provider, subject="s1", **claims):
    provider.knows(subject, **claims)
    client = Client()
    client.get(provider.answer(client.get(BEGIN)["Location"], sub=subject))
    return get_user(client)


def names(sources):
    return [source.name for source in sources]


def test_it_is_off_without_an_issuer(catalogue, client):
    assert "Sign in with" not in client.get("/curate/login/").text
    assert client.get(BEGIN).status_code == client.get(f"{BEGIN}callback/").status_code == 404


def test_a_new_account_has_no_rights_and_no_password(provider, source):
    user = sign_in(provider, preferred_username="new comer", groups=["canteen"])
    assert user.username == "new-comer"
    assert not any([user.is_staff, user.has_usable_password(), rights.sources_of(user)])


def test_an_account_is_never_taken_over_by_name_or_address(provider):
    boss = account("boss", manages=True)
    User.objects.update(email="boss@example.org")
    claims = {"preferred_username": "Boss", "email": "boss@example.org"}
    first = sign_in(provider, "s1", **claims)
    second = sign_in(provider, "s2", **claims, email_verified=True)
    assert (first.username, first.email) == ("Boss-2", "")
    assert (second.username, second.email) == ("Boss-3", "boss@example.org")
    assert sign_in(provider, "s1", preferred_username="renamed") == first
    Identity.objects.create(user=boss, issuer=provider.issuer, subject="s3")
    assert rights.is_manager(sign_in(provider, "s3"))


def test_the_same_subject_at_another_issuer_is_somebody_else(provider):
    earlier = account("earlier")
    Identity.objects.create(user=earlier, issuer="https://old.example.org", subject="s1")
    assert sign_in(provider).pk not in (None, earlier.pk)


def test_rights_follow_the_groups_and_a_managers_gift_stays(provider, source, other_source):
    user = sign_in(provider, groups=["ice"])
    assert names(rights.sources_published_by(user)) == ["local"]
    user.grants.create(source=source)
    assert names(rights.sources_of(user)) == ["local", "other"]
    assert rights.is_manager(sign_in(provider, groups="office"))
    user = sign_in(provider)
    assert not any([user.is_staff, rights.is_publisher(user)])
    assert names(rights.sources_of(user)) == ["local"]

    User.objects.update(is_staff=True, is_superuser=True)
    sign_in(provider, groups=["office"])
    assert rights.is_manager(sign_in(provider))


@pytest.mark.parametrize(
    ("claim", "claims"),
    [
        ("realm_access.roles", {"realm_access": {"roles": ["office"]}}),
        ("https://example.org/groups", {"https://example.org/groups": ["office", {}]}),
    ],
)
def test_groups_can_be_in_any_claim(provider, settings, claim, claims):
    settings.ORRERY_OIDC_GROUPS_CLAIM = claim
    assert rights.is_manager(sign_in(provider, **claims))


def test_a_deactivated_account_stays_out(provider):
    sign_in(provider)
    User.objects.update(is_active=False)
    client = Client()
    back = provider.answer(client.get(BEGIN)["Location"], sub="s1")
    assert "deactivated" in client.get(back, follow=True).text
    assert "_auth_user_id" not in client.session


@pytest.mark.parametrize(
    ("wanted", "reached"),
    [("/curate/drafts/?state=draft",) * 2, ("https://elsewhere.example/", "/curate/")],
)
def test_one_goes_on_to_the_page_that_was_wanted_if_it_is_ours(provider, client, wanted, reached):
    there = client.get(BEGIN, {"next": wanted})["Location"]
    assert "code_challenge=" in there
    assert client.get(provider.answer(there, sub="s1"))["Location"] == reached


def test_an_answer_counts_only_in_the_browser_that_asked(provider, client):
    back = provider.answer(client.get(BEGIN)["Location"], sub="s1")
    assert "expired" in Client().get(back, follow=True).text
    assert not User.objects.exists()


def test_a_refusal_is_explained(provider, client):
    back = provider.answer(client.get(BEGIN)["Location"], action="deny")
    assert "did not let you in" in client.get(back, follow=True).text


def test_a_token_for_another_client_is_refused(provider, client, monkeypatch, caplog):
    from portal.curate.accounts import oidc

    discovered = oidc._discover() | {"OIDC_RP_CLIENT_ID": "another"}
    monkeypatch.setattr(oidc, "_discover", lambda: discovered)
    assert sign_in(provider).is_anonymous
    assert "InvalidAudienceError" in caplog.text


def test_a_provider_that_is_down_leaves_the_password_form(provider, client, settings):
    back = provider.answer(client.get(BEGIN)["Location"], sub="s1")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        settings.ORRERY_OIDC_ISSUER = f"http://127.0.0.1:{closed.getsockname()[1]}"
        for address in (back, BEGIN):
            page = client.get(address, follow=True).text
            assert "cannot be used just now" in page
            assert 'type="password"' in page


@pytest.mark.parametrize("text", ["ice=manager", "[]", '{"ice": "publisher"}', '{"ice": [1]}'])
def test_rights_that_cannot_be_read_stop_the_start(text):
    with pytest.raises(ImproperlyConfigured, match="ORRERY_OIDC_RIGHTS"):
        group_rights(text)


@pytest.mark.parametrize("given", [("https://a.example", "id", ""), ("http://a.example", "i", "s")])
def test_half_a_provider_or_one_without_tls_stops_the_start(given):
    with pytest.raises(ImproperlyConfigured, match="ORRERY_OIDC_ISSUER"):
        check_provider(*given)
