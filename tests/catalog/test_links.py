import itertools

from indexing.catalog import changes, resolving
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from indexing.search import indexer
from tests.documents import instrument, mmd, observatory, pds4, spase


def platforms(catalogue, more=""):
    return {
        value["label"] for value in catalogue.search(f"kind=dataset&{more}")["facets"]["platform"]
    }


def chain(name):
    return [
        spase(f"spase://{name}/D", title=name, InstrumentID=f"spase://{name}/I"),
        instrument(f"spase://{name}/I", f"spase://{name}/Craft"),
        observatory(f"spase://{name}/Craft", f"{name} craft", groups=[f"spase://{name}/Group"]),
        observatory(f"spase://{name}/Group", f"{name} group"),
    ]


def test_links_resolve_in_every_order_of_arrival(on_each_database):
    orders = {f"N{number}": order for number, order in enumerate(itertools.permutations(range(4)))}
    for step in range(4):
        on_each_database.add(*(chain(name)[order[step]] for name, order in orders.items()))
    expected = {f"{name} {part}" for name in orders for part in ("craft", "group")}
    assert platforms(on_each_database, "facet_limit=100") == expected


def test_changed_and_withdrawn_targets_reach_their_datasets(on_each_database):
    on_each_database.add(*chain("X"))
    on_each_database.add(observatory("spase://X/Craft", "Renamed"))
    assert platforms(on_each_database) == {"Renamed"}
    assert on_each_database.found("kind=dataset&q=renamed") == ["spase://X/D"]
    device = Entry.objects.named("spase://X/I").get()
    changes.withdraw([device.pk], Entry.Withdrawn.BY_MANAGER, Cause("test"))
    indexer.drain()
    assert platforms(on_each_database) == set()
    changes.restore([device.pk], Cause("test"))
    indexer.drain()
    assert platforms(on_each_database) == {"Renamed"}


def test_groups_in_a_cycle_are_each_counted_once(on_each_database):
    on_each_database.add(
        *chain("X")[:3],
        observatory("spase://X/Group", "Group", groups=["spase://X/Craft", "spase://X/Group"]),
    )
    facet = on_each_database.search("kind=dataset")["facets"]["platform"]
    assert [value["count"] for value in facet] == [1, 1]


def test_reference_resolves_exactly_then_without_case_then_by_an_earlier_identifier(
    on_each_database,
):
    def hosts():
        facet = on_each_database.search("kind=instrument")["facets"]["platform"]
        return [value["label"] for value in facet]

    result = on_each_database.add(instrument("spase://X/I", "  spase://X/Craft "))
    assert [p["line"] for p in result["problems"] if p["code"] == "dangling-reference"] == [2]
    on_each_database.add(observatory("spase://X/New", "Successor", PriorID="spase://X/Craft"))
    assert hosts() == ["Successor"]
    on_each_database.add(observatory("spase://X/CRAFT", "Other case"))
    assert hosts() == ["Other case"]
    on_each_database.add(observatory("spase://X/Craft", "Exact"))
    assert hosts() == ["Exact"]


def test_child_follows_its_parent_and_takes_nothing_from_a_hidden_one(on_each_database):
    child = mmd("child").replace(
        "</mmd>", '<related_dataset relation_type="parent">parent</related_dataset></mmd>'
    )
    on_each_database.add(child)
    on_each_database.add(mmd("parent", "Family", platform="Buoy", iso_topic_category="oceans"))
    assert sorted(on_each_database.found("platform=buoy&iso_topic=oceans")) == ["child", "parent"]
    assert on_each_database.found("collection=parent") == ["child"]
    on_each_database.add(mmd("parent", "Family", platform="Buoy", metadata_status="Inactive"))
    answer = on_each_database.search()
    assert (answer["total"], answer["facets"]["platform"], answer["facets"]["collection"]) == (
        1,
        [],
        [],
    )


def test_identifier_in_use_goes_before_claims_to_it(on_each_database):
    on_each_database.add(
        spase("spase://X/Live", header={"DOI": "https://doi.org/10.5072/Live"}),
        spase("spase://X/B", header={"PriorID": ["spase://X/Live", "spase://X/Split"]}),
        spase("spase://X/C", header={"PriorID": "spase://X/Split"}),
        pds4("urn:nasa:pds:b", "2.0"),
    )
    expected = {
        "spase://X/Live": ["spase://X/Live"],
        " spase://x/live ": ["spase://X/Live"],
        "doi:10.5072/live": ["spase://X/Live"],
        "spase://X/Split": ["spase://X/B", "spase://X/C"],
        "urn:nasa:pds:b::1.0": ["urn:nasa:pds:b"],
        "spase://X": [],
        "": [],
    }
    assert {text: list(map(str, resolving.find(text))) for text in expected} == expected
