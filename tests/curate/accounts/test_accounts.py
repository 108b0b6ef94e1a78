from django.contrib import admin
from django.contrib.auth.models import User
from django.test import Client
from django.urls import reverse
from lxml import html

from portal.curate.models import Token
from portal.curate.rights import is_manager, sources_of
from tests.curate.people import PASSWORD, script_of

ACCOUNT = "/curate/account/"
NO_RUN = "/api/v1/runs/1"  # 404 with a good token, and 401 without


def test_changing_the_password_needs_the_old_one_and_keeps_the_session(curator):
    new = {"new_password1": "eight iron moons", "new_password2": "eight iron moons"}
    address = reverse("curate:password")
    assert curator.post(address, new | {"old_password": "wrong"}).status_code == 200
    done = curator.post(address, new | {"old_password": PASSWORD}, follow=True)
    assert "Your password is changed." in done.text
    assert User.objects.get().check_password("eight iron moons")


def test_a_token_is_shown_once_stored_hashed_and_works_until_it_is_revoked(curator):
    made = curator.post(ACCOUNT, {"name": "nightly"})
    secret = made.context["secret"]
    assert secret in made.text
    assert "no-store" in made["Cache-Control"]
    assert secret not in curator.get(ACCOUNT).text
    assert secret.removeprefix("orrery_") not in str(Token.objects.values().get())

    script = Client(headers={"Authorization": f"Bearer {secret}"})
    assert script.get(NO_RUN).status_code == 404
    assert Token.objects.get().last_used
    curator.post(reverse("curate:revoke_token", args=[Token.objects.get().pk]))
    assert script.get(NO_RUN).status_code == 401


def test_reloading_the_page_makes_no_second_token(curator):
    curator.post(ACCOUNT, {"name": "nightly"})
    assert "a token of that name already" in curator.post(ACCOUNT, {"name": "nightly"}).text
    assert Token.objects.count() == 1


def test_the_tokens_of_a_deactivated_account_stop_working(curator):
    script = script_of(curator.user)
    User.objects.update(is_active=False)
    assert script.get(NO_RUN).status_code == 401


def test_a_session_is_no_key_to_the_api(manager):
    assert manager.get(NO_RUN).status_code == 401


def test_the_admin_holds_accounts_alone_and_is_closed_to_curators(curator):
    assert list(admin.site._registry) == [User]
    assert curator.get("/admin/auth/user/").url.startswith("/admin/login/")


def test_a_manager_makes_a_curator_and_then_a_manager_in_the_admin(manager, source):
    assert manager.get("/admin/auth/user/add/").status_code == 200
    form = {"username": "new", "tokens-TOTAL_FORMS": 0, "tokens-INITIAL_FORMS": 0}
    form |= {"grants-TOTAL_FORMS": 0, "grants-INITIAL_FORMS": 0}
    form |= {"identity-TOTAL_FORMS": 0, "identity-INITIAL_FORMS": 0}
    grant = {"grants-TOTAL_FORMS": 1, "grants-0-source": source.pk}
    passwords = {"password1": PASSWORD, "password2": PASSWORD}
    page = manager.post("/admin/auth/user/add/", form | grant | passwords).url
    user = User.objects.get(username="new")
    assert (is_manager(user), list(sources_of(user))) == (False, [source])

    assert "Manager" in manager.get(page).text
    manager.post(page, form | {"is_active": "on", "is_superuser": "on"})
    user = User.objects.get(username="new")
    assert (is_manager(user), user.is_staff) == (True, True)


def test_the_list_of_accounts_shows_who_has_no_rights_yet(manager, curator, source):
    User.objects.create_user("newcomer")
    page = html.fromstring(manager.get(reverse("admin:auth_user_changelist")).text)
    rights = {cell.text for cell in page.find_class("field-rights")}
    assert rights == {"manager", f"curator of {source}", "None"}
