"""Accounts for tests of curation."""

from functools import cache

from django.conf import settings
from django.contrib.auth.hashers import PBKDF2PasswordHasher
from django.contrib.auth.models import User
from django.test import Client

from portal.curate.models import Token

PASSWORD = "seven brass planets"


def account(name, *sources, manages=False, publishes=False):
    user = User.objects.create_user(name, None, PASSWORD, is_staff=manages, is_superuser=manages)
    for source in sources:
        user.grants.create(source=source, publishes=publishes)
    return user


def signed_in(name, *sources, manages=False, publishes=False):
    client = Client()
    client.user = account(name, *sources, manages=manages, publishes=publishes)
    client.force_login(client.user, settings.AUTHENTICATION_BACKENDS[-1])
    return client


@cache
def _real_hash():
    return PBKDF2PasswordHasher().encode(PASSWORD, "salt" * 6)


def sign_in(page, site, name):
    """In a browser, on a real server, whose settings do not know the tests' quick hasher."""
    User.objects.filter(username=name).update(password=_real_hash())
    page.goto(f"{site}/curate/login/")
    page.get_by_label("Username").fill(name)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("button", name="Sign out").wait_for()


def script_of(user):
    """A client that sends an API token of this account, and has no session."""
    secret = Token.objects.issue(user, f"script {user.tokens.count()}")
    return Client(enforce_csrf_checks=True, headers={"Authorization": f"Bearer {secret}"})
