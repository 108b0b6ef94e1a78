from datetime import timedelta

import pytest
from django.db.models import F

from indexing.catalog.models import Entry, Source, Validation
from indexing.catalog.quality import validation_level
from indexing.ingest import link_check, upkeep
from tests.datasets import sound_dataset
from tests.upstreams import Reply, redirect


def checked(catalogue, *links, **options):
    catalogue.add(sound_dataset("spase://X/A", links=links, **options))
    link_check.check(entry := Entry.objects.get())
    return validation_level(entry)


@pytest.mark.parametrize(("status", "level"), [(200, 2), (401, 2), (404, 1), (500, 1)])
def test_level_2_needs_every_link_to_answer(catalogue, web, allow_web, status, level):
    web.put("/b", Reply(status=status))
    links = web.put("/a", "data"), web.put("/moved", redirect("/b"))
    found = checked(catalogue, *links)
    assert (found.level, list(found.broken_links)) == (level, [] if level == 2 else [links[1]])


def test_service_that_refuses_its_bare_address_is_asked_in_its_protocol(catalogue, web, allow_web):
    web.put("/hapi/capabilities", "{}")
    assert checked(catalogue, f"{web.url}/hapi", style="HAPI").level == 2


def test_link_that_is_not_http_shows_nothing(catalogue, web, allow_web):
    found = checked(catalogue, web.url.replace("http", "ftp"))
    assert (found.level, found.broken_links, web.requests) == (1, {}, [])


def test_links_obey_the_address_rule_in_a_trusted_source_too(catalogue, web):
    Source.objects.create(name="local", trusted=True)
    url = web.put("/a", "data")
    found = checked(catalogue, url.replace("://", "://team:secret@"))
    assert "ORRERY_ALLOWED_NETWORKS" in found.broken_links[url]
    assert web.requests == []


def test_sweep_checks_only_sources_that_opt_in_and_only_what_is_due(catalogue, web, allow_web):
    def asked_by_sweep(days_later=0):
        Validation.objects.update(checked=F("checked") - timedelta(days=days_later))
        web.requests.clear()
        upkeep.sweep()
        return sorted(request.route for request in web.requests)

    good = sound_dataset("spase://X/Good", links=[web.put("/good", "data")])
    catalogue.add(good, sound_dataset("spase://X/Bad", links=[f"{web.url}/bad"]))
    assert asked_by_sweep() == []
    Source.objects.update(check_links=True)
    assert asked_by_sweep() == ["/bad", "/good"]
    assert asked_by_sweep() == []
    assert asked_by_sweep(2) == ["/bad"]
    assert asked_by_sweep(29) == ["/bad", "/good"]
