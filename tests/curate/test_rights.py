"""Every curation route and write API call, tried by every kind of person."""

from types import SimpleNamespace

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, reverse

from indexing.catalog import change_sets, changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, PlatformAlias, PlatformRuling, Revision, Run, Source
from indexing.formats.replacing import Replacement
from indexing.ingest import upkeep
from portal.api.root import api
from portal.curate import urls
from portal.curate.editing.drafts import submit_document
from portal.curate.models import Draft, PendingUpload, Token
from portal.site import record_path
from tests.curate.oidc import oidc_provider  # noqa: F401
from tests.curate.people import script_of, signed_in
from tests.curate.uploading import as_uploads, named, record, send_files

STRANGERS = ("visitor", "newcomer", "other-curator", "other-publisher")
PEOPLE = (*STRANGERS, "curator", "publisher", "manager")
ANYBODY = set(PEOPLE)
SIGNED_IN = ANYBODY - {"visitor"}  # each sees their own sources alone
ITS_CURATORS = {"curator", "publisher", "manager"}
ITS_PUBLISHERS = {"publisher", "manager"}
PUBLISHERS = {"other-publisher", *ITS_PUBLISHERS}  # each acts on their own sources alone
ITS_OWNER = {"curator"}
MANAGERS = {"manager"}

# Who may use each route, and what its address names. `?` starts a query about the same things.
ROUTES = {
    "login": (ANYBODY, ""),
    "oidc_login": (ANYBODY, ""),
    "oidc_callback": (ANYBODY, ""),
    "logout": (ANYBODY, ""),
    "account": (SIGNED_IN, ""),
    "password": (SIGNED_IN, ""),
    "revoke_token": (ITS_OWNER, "token"),
    "home": (SIGNED_IN, ""),
    "record": (ITS_CURATORS, "entry"),
    "revision": (ITS_CURATORS, "entry revision"),
    "download_revision": (ITS_CURATORS, "entry revision"),
    "compare": (ITS_CURATORS, "entry ?old={revision}&new={revision}"),
    "revert": (MANAGERS, "entry revision"),
    "withdraw": (MANAGERS, "entry"),
    "restore": (MANAGERS, "entry"),
    "visibility": (ITS_PUBLISHERS, "entry"),
    "visibility_listed": (PUBLISHERS, ""),
    "withdraw_listed": (MANAGERS, ""),
    "restore_listed": (MANAGERS, ""),
    "withdraw_searched": (MANAGERS, "?address=/?kind=all"),
    "replace": (PUBLISHERS, ""),
    "change_set": (ITS_PUBLISHERS, "planned"),
    "apply_change_set": (ITS_PUBLISHERS, "planned"),
    "undo_change_set": (ITS_PUBLISHERS, "applied"),
    "originals": (SIGNED_IN, ""),
    "add": (SIGNED_IN, ""),
    "upload": (ITS_OWNER, "upload"),
    "confirm_upload": (ITS_OWNER, "upload"),
    "discard_upload": (ITS_OWNER, "upload"),
    "run": (ITS_CURATORS, "run"),
    "run_findings": (ITS_CURATORS, "run"),
    "new": (SIGNED_IN, ""),
    "suggest": (SIGNED_IN, "?kind=dataset&standard=spase"),
    "clone": (ITS_CURATORS, "entry"),
    "doi": (ITS_CURATORS, "entry"),
    "draft_doi": (ITS_CURATORS, "draft"),
    "edit": (ITS_CURATORS, "entry"),
    "edit_source": (ITS_CURATORS, "entry"),
    "drafts": (SIGNED_IN, ""),
    "drafts_publish": (PUBLISHERS, ""),
    "draft": (ITS_CURATORS, "draft"),
    "draft_edit": (ITS_CURATORS, "draft"),
    "draft_source": (ITS_CURATORS, "draft"),
    "draft_preview": (ITS_CURATORS, "draft"),
    "draft_submit": (ITS_CURATORS, "draft"),
    "draft_catch_up": (ITS_CURATORS, "draft"),
    "draft_discard": (ITS_CURATORS, "draft"),
    "draft_return": (ITS_PUBLISHERS, "draft"),
    "draft_publish": (ITS_PUBLISHERS, "draft"),
    "sources": (SIGNED_IN, ""),
    "new_source": (MANAGERS, ""),
    "source": (ITS_CURATORS, "source"),
    "configure_source": (MANAGERS, "source"),
    "harvest": (MANAGERS, "source"),
    "corrections": (ITS_CURATORS, "source"),
    "corrections_patch": (ITS_CURATORS, "source"),
    "remove_source": (MANAGERS, "source"),
    "held": (ITS_CURATORS, "run"),
    "decide": (MANAGERS, "run"),
    "conflicts": (SIGNED_IN, ""),
    "conflict": (ITS_CURATORS, "entry"),
    "resolve_conflict": (MANAGERS, "entry"),
    "quality": (SIGNED_IN, ""),
    "source_quality": (ITS_CURATORS, "source"),
    "findings_csv": (ITS_CURATORS, "source"),
    "records_at_level": (ITS_CURATORS, "source level"),
    "findings": (ITS_CURATORS, "source finding_kind"),
    "causes": (ITS_CURATORS, "source finding_kind"),
    "grant_level": (MANAGERS, "entry"),
    "check_links": (MANAGERS, "entry"),
    "aliases": (MANAGERS, ""),
    "remove_alias": (MANAGERS, "alias"),
    "platforms": (MANAGERS, ""),
    "rule_on_platforms": (MANAGERS, ""),
    "undo_platform_ruling": (MANAGERS, "ruling"),
}
CALLS = {
    ("post", "/api/v1/sources/{source}/records"): ITS_CURATORS,
    ("get", "/api/v1/runs/{pk}"): ITS_CURATORS,
    ("post", "/api/v1/record/withdraw"): MANAGERS,
    ("post", "/api/v1/record/restore"): MANAGERS,
    ("post", "/api/v1/record/visibility"): ITS_PUBLISHERS,
    ("get", "/api/v1/curated/records"): SIGNED_IN,
    ("get", "/api/v1/curated/record"): ITS_CURATORS,
    ("get", "/api/v1/curated/original"): ITS_CURATORS,
    ("get", "/api/v1/drafts"): SIGNED_IN,
    ("get", "/api/v1/drafts/{pk}"): ITS_CURATORS,
    ("post", "/api/v1/drafts/{pk}/publish"): ITS_PUBLISHERS,
    ("post", "/api/v1/sources/{source}/harvest"): MANAGERS,
}
SECRET = "confidential"  # in the name of the source, and of all that is not public in it
WRONG_METHOD = 405


@pytest.fixture(scope="module")
def world(new_catalogue, django_db_blocker):
    """A source with a withdrawn record in conflict, a held run, a draft and an upload."""
    catalogue = new_catalogue()
    with django_db_blocker.unblock(), catalogue.active():
        catalogue.add(record(SECRET, MeasurementType="Moonbeams"), source=SECRET)
        entry, source = Entry.objects.get(), Source.objects.get()
        corrected = record(SECRET, MeasurementType="Sunbeams").encode()
        changes.edit(entry.pk, corrected, Cause("editor"), based_on=entry.current_id)
        catalogue.add(record(SECRET), source=SECRET)
        applied = change_sets.plan([entry.pk], Replacement("A test", SECRET), "manager")
        change_sets.apply(applied, Cause("manager"))
        planned = change_sets.plan([entry.pk], Replacement(SECRET, "open"), "manager")
        changes.withdraw([entry.pk], Entry.Withdrawn.BY_MANAGER, Cause("manager", SECRET))
        Source.objects.update(type=Source.Type.FOLDER, location=str(catalogue.folder))
        run = source.runs.create(origin="upload", state="held", held=[entry.pk])
        other = Source.objects.create(name="other")
        clients = {
            "visitor": Client(),
            "other-curator": signed_in("other-curator", other),
            "other-publisher": signed_in("other-publisher", other, publishes=True),
            "newcomer": signed_in("newcomer"),
            "publisher": signed_in("publisher", source, publishes=True),
            "curator": signed_in("curator", source),
            "manager": signed_in("manager", manages=True),
        }
        owner = clients["curator"]
        draft = submit_document(owner.user, source, "a.xml", record(f"{SECRET}-2").encode())
        send_files(owner, record("b"), source=SECRET)
        Token.objects.issue(owner.user, SECRET)
        things = {
            "entry": entry.pk,
            "revision": entry.revisions.last().pk,
            "source": source.name,
            "run": run.pk,
            "draft": draft.pk,
            "upload": PendingUpload.objects.get().pk,
            "token": Token.objects.get().pk,
            "alias": PlatformAlias.objects.create(name="A", same_as="B").pk,
            "ruling": PlatformRuling.objects.create(one="C", other="D", same=True).pk,
            "planned": planned.pk,
            "applied": applied.pk,
            "level": 0,
            "finding_kind": "outside-vocabulary",
        }
        # What the routes that need a body are sent, so that they act if they are allowed to.
        form = {"serial": draft.serial, "comment": "Why", "reason": "Why"}
        form |= {"one": "A", "other": "B", "verdict": "join"}
        form |= {"chosen": f"{draft.pk}.{draft.serial}"}
        form |= {"old": "Sunbeams", "new": "Waves"}
        yield SimpleNamespace(clients=clients, things=things, form=form)


def contents(*models):
    return [list(model.objects.order_by("pk").values()) for model in models]


def attempt(send, person, allowed, address, *arguments):
    """The answer to a request whose effects on the database are checked and then undone."""
    managed = [Entry, Revision, Source, Run, PlatformAlias, PlatformRuling]
    guarded = [] if person == "manager" else managed
    if person == "publisher" and person in allowed:
        guarded = [Source, Run, PlatformAlias, PlatformRuling]
    if person not in allowed:
        guarded += [Draft, PendingUpload]
    with transaction.atomic():
        before = contents(*guarded)
        response = send(address, *arguments)
        assert contents(*guarded) == before, f"{person} changed something"
        transaction.set_rollback(True)
    if person in STRANGERS:
        assert SECRET.encode() not in response.getvalue().replace(address.encode(), b"")
    return response


def refusals(person, allowed):
    """A 404 where a 403 would tell a stranger that the thing exists."""
    if allowed == MANAGERS or (allowed <= PUBLISHERS and person not in PUBLISHERS):
        return {403, 404} if allowed == ITS_PUBLISHERS and person in STRANGERS else {403}
    return {404}


def names_in(patterns):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from names_in(pattern.url_patterns)
        else:
            yield pattern.name


def test_the_table_has_every_route():
    assert sorted(names_in(urls.urlpatterns)) == sorted(ROUTES)


def test_the_table_has_every_call_that_writes_or_takes_a_token():
    assert set(CALLS) == {
        (method, path)
        for path, operations in api.get_openapi_schema()["paths"].items()
        for method, operation in operations.items()
        if method != "get" or "security" in operation
    }


@pytest.mark.parametrize("person", PEOPLE)
@pytest.mark.parametrize("name", ROUTES)
def test_a_route_answers_only_those_with_the_right(world, name, person, request):
    allowed, subject = ROUTES[name]
    if name.startswith("oidc"):
        issuer = request.getfixturevalue("oidc_provider").issuer
        request.getfixturevalue("settings").ORRERY_OIDC_ISSUER = issuer
    nouns, mark, query = subject.partition("?")
    address = reverse(f"curate:{name}", args=[world.things[noun] for noun in nouns.split()])
    address += mark + query.format(**world.things)
    client = Client()
    client.cookies.load({key: c.value for key, c in world.clients[person].cookies.items()})
    responses = [
        attempt(client.get, person, allowed, address),
        attempt(client.post, person, allowed, address, world.form),
    ]
    answered = [response for response in responses if response.status_code != WRONG_METHOD]
    assert answered
    for response in answered:
        to_login = response.get("Location", "").startswith("/curate/login/?next=")
        if person in allowed:
            assert response.status_code in (200, 302, 400)  # the body does not suit every route
            assert not to_login
        elif person == "visitor":
            assert to_login
        else:
            assert response.status_code in refusals(person, allowed)


@pytest.mark.parametrize("person", PEOPLE)
@pytest.mark.parametrize(("method", "path"), CALLS)
def test_a_call_answers_only_those_with_the_right(world, method, path, person):
    allowed = CALLS[method, path]
    address = path.format(source=SECRET, pk=world.things["draft" if "draft" in path else "run"])
    body = {"id": named(SECRET), "reason": "Why"}, "application/json"
    if path.endswith("/records"):
        body = ({"files": as_uploads(record("c"))},)
    elif path.endswith(("/publish", "/harvest")):
        body = {"serial": world.form["serial"]} if "draft" in path else {}, "application/json"
    with transaction.atomic():
        script = Client() if person == "visitor" else script_of(world.clients[person].user)
        send, arguments = (
            (script.get, ({"id": named(SECRET)},)) if method == "get" else (script.post, body)
        )
        status = attempt(send, person, allowed, address, *arguments).status_code
        transaction.set_rollback(True)
    if person in allowed:
        assert status in (200, 202)
    else:
        assert status in ({401} if person == "visitor" else refusals(person, allowed))


def test_drafts_and_unconfirmed_uploads_are_not_public(catalogue, curator, manager, source):
    catalogue.add(record("public"))
    submit_document(curator.user, source, "a.xml", record("public", SECRET).encode())
    submit_document(curator.user, source, "b.xml", record("drafted", SECRET).encode())
    send_files(manager, record("sent"))
    upkeep.sweep()
    assert catalogue.found() == [named("public")]
    assert SECRET not in Client().get(record_path(named("public"))).text
    for name in ("drafted", "sent"):
        assert Client().get(record_path(named(name))).status_code == 404
