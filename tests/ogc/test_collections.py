"""The collections, their schemas, and what GIS tools need of items."""

import jsonschema_rs
import pytest
from django.test import Client

from tests.documents import elements, mmd

CLIENT = Client(enforce_csrf_checks=True)
DATASETS = "/ogc/collections/datasets"


def get(address):
    response = CLIENT.get(address)
    assert response.status_code == 200, response.content
    return response.json()


def ids(address):
    return [feature["id"] for feature in get(address)["features"]]


def test_datasets_are_datasets_alone(samples):
    assert ids(f"{DATASETS}/items?limit=200") == samples.found("kind=dataset&limit=200")
    assert ids(f"{DATASETS}/items?type=person") == []
    person = samples.found("kind=person")[0]
    assert CLIENT.get(f"{DATASETS}/items/{person}").status_code == 404


def test_schema_describes_every_property_of_every_item(samples):
    schema = jsonschema_rs.validator_for(get(f"{DATASETS}/schema"), validate_formats=True)
    whole = jsonschema_rs.validator_for(get(f"{DATASETS}/feature"))
    for feature in get("/ogc/collections/records/items?limit=200")["features"]:
        whole.validate(feature)
        schema.validate(feature["properties"] | {"id": feature["id"]})


def test_each_queryable_filters_and_each_sortable_sorts(samples):
    for name, described in get(f"{DATASETS}/queryables")["properties"].items():
        value = "mmd" if name == "standard" else described.get("enum", ["nothing"])[-1]
        assert len(ids(f"{DATASETS}/items?{name}={value}&limit=200")) < len(
            samples.found("kind=dataset&limit=200")
        )
    for name in get(f"{DATASETS}/sortables")["properties"]:
        assert ids(f"{DATASETS}/items?sortby=-{name}") != ids(f"{DATASETS}/items?sortby={name}")


def test_next_links_follow_several_sort_keys(catalogue):
    catalogue.add(*(mmd(f"r{n}", "AB"[n % 2]) for n in range(5)))
    address, seen = f"{DATASETS}/items?sortby=+title,-id&limit=2", []
    while address:
        seen += ids(address)
        address = {link["rel"]: link["href"] for link in get(address)["links"]}.get("next")
    assert seen == ["r4", "r2", "r0", "r3", "r1"]


def test_external_identifiers_are_dois_and_alternates(catalogue):
    catalogue.add(
        mmd("cited", dataset_citation=elements(doi="10.5072/a,b")),
        mmd("known", alternate_identifier="WIS-7"),
        mmd("other"),
    )
    assert ids(f"{DATASETS}/items?externalIds=doi:10.5072/a,b") == ["cited"]
    assert ids(f"{DATASETS}/items?externalIds=none,WIS-7") == ["known"]


def test_boxes_are_rectangles_whatever_the_footprint(catalogue):
    catalogue.add(
        mmd("across", box=(170, 50, -170, 60)),
        mmd("point", box=(10, 70, 10, 70)),
        mmd("triangle", box=(0, 0, 4, 3), polygon=[(4, 0), (2, 3), (0, 0)]),
    )
    features = get("/ogc/collections/boxes/items?sortby=id")["features"]
    assert [feature["geometry"]["coordinates"][0][0:3:2] for feature in features] == [
        [[-180, 50], [180, 60]],
        [[10, 70], [10, 70]],
        [[0, 0], [4, 3]],
    ]
    assert get(f"{DATASETS}/items/point")["geometry"]["type"] == "Point"


def test_links_to_data_are_typed(catalogue):
    offered = {"OGC WMS": "wms/a.nc", "HTTP": "files/a.nc?x=1.csv", "OPeNDAP": "dodsC/a.nc"}
    access = [elements(type=k, resource=f"https://example.org/{v}") for k, v in offered.items()]
    catalogue.add(mmd("ice", data_access=access))
    links = get(f"{DATASETS}/items/ice")["links"]
    assert [link["type"] for link in links if link["rel"] == "related"] == [
        "OGC:WMS",
        "application/x-netcdf",
        "OPeNDAP:OPeNDAP",
    ]


@pytest.mark.parametrize("method", ["POST", "PUT", "DELETE"])
def test_writing_is_refused_in_json(samples, method):
    response = CLIENT.generic(method, f"{DATASETS}/items", "{}", "application/json")
    assert (response.status_code, response["Allow"]) == (405, "GET, HEAD")
    assert method in response.json()["description"]
