from urllib.parse import quote

import pytest
import schemathesis
from django.test import Client

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from tests.documents import mmd

CLIENT = Client()
ITEMS = "/ogc/collections/records/items"


def get(address):
    response = CLIENT.get(address)
    assert response.status_code == 200, response.content
    return response.json()


def links(answer):
    return {link["rel"]: link["href"] for link in answer["links"]}


def ids(answer):
    return [feature["id"] for feature in answer["features"]]


def test_links_lead_from_the_landing_page_to_a_record_and_back(samples):
    landing = links(get("/ogc/"))
    assert get(landing["conformance"])["conformsTo"][0].endswith("/conf/record-core")
    catalog = get(landing["data"])["collections"][0]
    feature = get(links(catalog)["items"])["features"][0]
    assert get(links(feature)["self"]) == feature
    assert get(links(feature)["collection"]) == catalog


def test_description_is_valid_and_its_paths_answer_as_described(samples):
    described = get(links(get("/ogc/"))["service-desc"])
    schemathesis.openapi.from_dict(described).validate()
    record = quote(Entry.objects.public().filter(kind="dataset").first().identifier, safe="")
    for path, operations in described["paths"].items():
        for media_type in operations["get"]["responses"]["200"]["content"]:
            response = CLIENT.get(f"/ogc{path}".format(recordId=record), HTTP_ACCEPT=media_type)
            assert (response.status_code, response["Content-Type"]) == (200, media_type)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("q=magnetic field", "q=magnetic field"),
        ("q=sea ice,riometer", 'q="sea ice" OR riometer'),
        ("bbox=170,50,-150,75", "bbox=170,50,-150,75"),
        ("bbox=-400,-95,400,95", "bbox=-180,-90,180,90"),
        ("bbox=0,60,-10,30,80,10", "bbox=0,60,30,80"),
        ("datetime=2003-10-29T12:00:00Z", "start=2003-10-29T12:00:00&end=2003-10-29T12:00:00"),
        ("datetime=../2003", "end=2003"),
        ("datetime=2022-01-01/", "start=2022"),
        ("type=platform,instrument&sortby=-title", "kind=platform&kind=instrument&sort=-title"),
        ("standard=mmd&f=json&sortby=%2Btitle", "standard=mmd&sort=title"),
    ],
)
def test_items_are_the_hits_of_the_same_search(samples, ours, theirs):
    answer, expected = get(f"{ITEMS}?limit=9999&{ours}"), samples.found(f"limit=200&{theirs}")
    assert 0 < answer["numberMatched"] == len(expected) < Entry.objects.count()
    assert ids(answer) == expected


def test_next_links_give_every_item_after_the_offset_once(samples):
    address, seen = f"{ITEMS}?offset=3&limit=25", []
    while address:
        answer = get(address)
        address, seen = links(answer).get("next"), seen + ids(answer)
    assert seen == samples.found("limit=200")[3:]


def test_odd_identifiers_are_found_by_ids_and_by_their_own_links(catalogue):
    odd = ["spase://X/A", "spase://X/De Vries", "a,b", "50%?#"]
    catalogue.add(*map(mmd, odd))
    for identifier in odd:
        (feature,) = get(f"{ITEMS}?ids={quote(identifier)}")["features"]
        assert get(links(feature)["self"])["id"] == identifier
    assert sorted(ids(get(f"{ITEMS}?ids={quote(','.join(odd[:2]))}"))) == odd[:2]
    assert get(f"{ITEMS}/spase/X/A")["id"] == odd[0]


@pytest.mark.parametrize(
    "bad",
    "bbox=1,2,3 bbox=0,80,1,70 datetime=soon datetime=2005/2001 type=cake limit=0 limit=ten "
    "offset=-1 sortby=relevance,id sortby=title,size "
    "sortby=size after=x&q=ice f=html colour=red start=2020".split(),
)
def test_bad_parameter_is_named(samples, bad):
    response = CLIENT.get(f"{ITEMS}?{bad}")
    assert response.status_code == 400
    assert response.json()["description"].startswith(bad.partition("=")[0] + ": ")


def test_missing_things_are_told_in_json(catalogue):
    catalogue.add(mmd("gone"))
    changes.withdraw([Entry.objects.get().pk], Entry.Withdrawn.BY_MANAGER, Cause("test"))
    addresses = [f"{ITEMS}/gone", f"{ITEMS}/never", "/ogc/collections/other"]
    assert [CLIENT.get(a).json()["code"] for a in addresses] == ["Gone", "NotFound", "NotFound"]
