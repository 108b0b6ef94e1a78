"""Several archives that describe the same craft and sites, on both engines and in two orders."""

import pytest
from django.test import Client

from indexing.catalog import crafts, platforms
from indexing.catalog.models import Entry, Link
from indexing.platforms import doubtful_pairs
from tests.fixtures import ENGINES

pytestmark = pytest.mark.slow

SMWG, IUGONET = "spase://SMWG/Observatory/", "spase://IUGONET/Observatory/"
CASEY = {f"{IUGONET}WDC_Kyoto/WDC/CSY", f"{SMWG}IAGA/Casey"}


@pytest.fixture(params=[(n, e) for e in ENGINES for n in ("mixed", "mixed-reversed")], ids="-".join)
def site(request, loaded, use):
    with use(loaded(*request.param)) as active:
        yield active


@pytest.fixture
def rows(test_data):
    lines = (test_data / "corpus" / "crafts.tsv").read_text().splitlines()[1:]
    return {name: records.split() for name, records in (line.split("\t") for line in lines)}


def datasets(site, platform):
    answer = site.search({"kind": "dataset", "platform": platform, "limit": 200, "facets": "kind"})
    found = {hit["id"] for hit in answer["results"]}
    while answer["next"]:
        answer = Client().get(answer["next"]).json()
        found.update(hit["id"] for hit in answer["results"])
    return found


def observed_from(records):
    """By following links alone."""
    devices = Link.objects.filter(relation="platform", target__identifier__in=records)
    uses = Link.objects.filter(relation="instrument", target__in=devices.values("entry"))
    found = Entry.objects.public().filter(kind="dataset", pk__in=uses.values("entry"))
    return set(found.values_list("identifier", flat=True))


def selected(site, platform):
    answer = site.search({"platform": platform, "facets": "platform", "limit": 1})
    return [(v["value"], v["label"]) for v in answer["facets"]["platform"] if v["selected"]]


def test_each_craft_is_one_value_with_the_datasets_of_all_its_records(site, rows):
    values = set()
    for name, records in rows.items():
        ((value, label),) = selected(site, name)
        assert label.replace("-", " ") == name
        assert all(selected(site, record) == [(value, label)] for record in records)
        assert datasets(site, value) >= observed_from(records), name
        values.add(value)
    assert len(values) == len(rows) == 16


def test_sakigake_has_no_pioneer_dataset(site):
    found = datasets(site, f"{SMWG}Sakigake")
    assert found
    assert found.isdisjoint(datasets(site, "Pioneer"))
    assert all("sakig" in identifier.lower() for identifier in found)


def test_network_has_only_the_datasets_of_its_own_stations(site):
    assert len(datasets(site, f"{SMWG}IAGA")) == 42
    cameras = observed_from([f"{IUGONET}NICT/SALMON/PF"])
    assert cameras
    assert cameras <= datasets(site, f"{SMWG}IAGA/Poker.Flat")


def test_kakioka_is_one_value(site):
    records = [f"{SMWG}{network}/Kakioka" for network in ("Ground", "IAGA", "WDC")]
    records.append(f"{IUGONET}KMO-JMA/KAK")
    assert [selected(site, record) for record in records] == [selected(site, "Kakioka")] * 4
    assert datasets(site, "Kakioka") == observed_from(records) != set()


@pytest.mark.parametrize("mission", ["Cluster", "STEREO"])
def test_mission_has_all_its_craft_from_every_archive(site, mission):
    records = Entry.objects.filter(kind="platform", identifier__contains=f"/{mission}")
    expected = observed_from(records.values("identifier"))
    assert len({identifier.split("/")[2] for identifier in expected}) > 1
    assert datasets(site, mission) >= expected
    assert [label for _, label in selected(site, mission)] == [mission]


def test_casey_that_lost_its_sign_is_apart_and_shown_to_managers(site):
    assert len({tuple(selected(site, record)) for record in CASEY}) == 2
    found = platforms.identify()
    queued = [{found.named[e.key] for e in (p.one, p.other)} for p in doubtful_pairs(found)]
    assert {found.named[record] for record in CASEY} in queued[:25]


def test_order_of_loading_changes_no_platform_and_no_merged_instrument(loaded, use):
    answers = []
    for name in ("mixed", "mixed-reversed"):
        with use(loaded(name)) as site:
            facets = site.search("facets=platform,instrument&facet_limit=1000")["facets"]
            instruments = [(each["value"], each["count"]) for each in facets["instrument"]]
            answers.append((facets["platform"], sorted(instruments)))
    assert answers[0] == answers[1]


def test_rules_find_these_craft_without_the_table_and_join_no_two_that_it_knows(
    mixed, rows, monkeypatch
):
    known = platforms.identify()
    monkeypatch.setattr(platforms, "known_craft", dict)
    found = platforms.identify()
    assert [name for name in rows if len({found.named[r] for r in rows[name]}) > 1] == []
    for cluster in found.clusters:
        records = [each for each in cluster if each.record]
        entries = {t.key for e in records for t in known.twins(e) if t.key.startswith("table:")}
        assert len(entries) <= 1, entries
        assert len({known.named[each.key] for each in cluster}) == 1, cluster[0].key


def test_every_identifier_that_was_a_value_still_means_its_platform(mixed):
    found = platforms.identify()
    for key, each in found.described.items():
        if not key.startswith("table:"):
            text = each.title if key in found.mentioned else key
            assert found.named[key].value in crafts.facet_values(text), key
