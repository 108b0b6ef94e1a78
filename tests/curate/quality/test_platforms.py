import pytest
from django.urls import reverse

from indexing.catalog.models import PlatformRuling
from tests.documents import observatory

NORTH, SOUTH, TWIN = (f"spase://{authority}/Observatory/Vindby" for authority in "ABC")


@pytest.fixture
def sites(catalogue):
    positions = {NORTH: (110, 66), SOUTH: (110, -66), TWIN: (110, -66)}
    catalogue.add(*(observatory(site, at=at) for site, at in positions.items()))
    return lambda site: sorted(catalogue.found({"platform": site}))


def shown(manager, **parameters):
    page = manager.get(reverse("curate:platforms"), parameters).context["page"]
    return [(pair.one.key, pair.other.key) for pair in page]


def rule(manager, one, other, verdict):
    given = {"one": one, "other": other, "verdict": verdict}
    return manager.post(reverse("curate:rule_on_platforms"), given, follow=True)


def test_queue_gives_the_evidence_for_and_against(sites, manager):
    assert shown(manager) == [(NORTH, SOUTH)]
    assert shown(manager, q="Stormnes") == []
    page = manager.get(reverse("curate:platforms")).text
    assert "Both are called “Vindby”" in page
    assert "66.0°N 110.0°E and 66.0°S 110.0°E" in page


def test_joining_overrules_a_veto_until_it_is_undone(sites, manager):
    rule(manager, NORTH, SOUTH, "join")
    assert (sites(NORTH), shown(manager)) == ([NORTH, SOUTH, TWIN], [])
    undo = reverse("curate:undo_platform_ruling", args=[PlatformRuling.objects.get().pk])
    assert undo in manager.get(reverse("curate:platforms"), {"show": "ruled"}).text
    manager.post(undo)
    assert sites(NORTH) == [NORTH]


def test_pair_that_is_kept_apart_leaves_the_queue(sites, manager):
    rule(manager, NORTH, SOUTH, "part")
    assert shown(manager) == []


def test_joined_pair_can_be_parted(sites, manager):
    assert shown(manager, show="joined") == [(SOUTH, TWIN)]
    rule(manager, SOUTH, TWIN, "join")
    rule(manager, TWIN, SOUTH, "part")
    assert sites(SOUTH) == [SOUTH]


@pytest.mark.parametrize("given", [(NORTH, NORTH, "join"), (NORTH, "", "part"), (NORTH, TWIN, "x")])
def test_ruling_that_says_nothing_is_refused(catalogue, manager, given):
    assert "A ruling needs two platforms" in rule(manager, *given).text
    assert not PlatformRuling.objects.exists()
