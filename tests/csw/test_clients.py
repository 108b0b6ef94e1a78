"""OWSLib and GDAL, by CSW and by OGC API - Records, against a server with the whole corpus."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from lxml import etree
from owslib import fes
from owslib.csw import CatalogueServiceWeb
from owslib.ogcapi.records import Records
from pyogrio import raw

from indexing.catalog.models import Entry
from tests.csw.asking import CSW, ISO, get

pytestmark = pytest.mark.slow

SERVED = ("dataset", "service")
SEARCHES = [
    {"q": "solar wind"},
    {"bbox": (170, 60, -170, 70)},
    {"start": "2003-10-28", "end": "2003-10-30"},
    {"q": "ice", "bbox": (0, 70, 40, 85), "start": "2015-01-01", "end": "2015-12-31"},
]


def public(*kinds):
    entries = Entry.objects.public().filter(**({"kind__in": kinds} if kinds else {}))
    return sorted(entries.values_list("identifier", flat=True))


def total(catalogue, kinds, bbox=(), **search):
    found = catalogue.search({"kind": kinds, "bbox": ",".join(map(str, bbox)), **search})["total"]
    assert found
    return found


def columns(source, **options):
    described, _, _, values = raw.read(source, **options)
    return dict(zip(described["fields"], map(list, values), strict=True))


def test_owslib_gets_every_record_once_by_csw(mixed, mixed_site, csw_schema):
    csw, start, seen = CatalogueServiceWeb(f"{mixed_site}/csw", timeout=120), 1, []
    while start:
        csw.getrecords2(esn="brief", startposition=start, maxrecords=500)
        csw_schema.assertValid(etree.fromstring(csw.response))
        start, seen = csw.results["nextrecord"], seen + list(csw.records)
    assert seen == public(*SERVED)
    with_commas = [identifier for identifier in seen if "," in identifier]
    csw.getrecordbyid([seen[0], *with_commas[:20]])
    assert list(csw.records) == [seen[0], *with_commas[:20]]


def test_gdal_gets_every_record_once_by_csw(mixed, mixed_site):
    found = columns(f"CSW:{mixed_site}/csw", ELEMENTSETNAME="brief")
    assert found["identifier"] == public(*SERVED)


def test_owslib_gets_every_record_once_by_ogc_api(mixed, mixed_site):
    client, seen = Records(f"{mixed_site}/ogc/", timeout=120), []
    assert "description" in client.collection_schema("datasets")["properties"]
    assert "platform" in client.collection_queryables("datasets")["properties"]
    page = client.collection_items("records", sortby=("id", "asc"), limit=200)
    while True:
        seen += [feature["id"] for feature in page["features"]]
        if not (more := [link["href"] for link in page["links"] if link["rel"] == "next"]):
            break
        asked = dict(parse_qsl(urlsplit(more[0]).query)) | {"sortby": ("id", "asc")}
        page = client.collection_items("records", **asked)
    assert seen == public()


def test_gdal_gets_every_dataset_once_by_ogc_api_with_all_its_fields(mixed, mixed_site):
    found = columns(f"OAPIF:{mixed_site}/ogc/", layer="datasets")
    assert sorted(found["id"]) == public("dataset")
    for name in ("title", "description", "keywords", "license"):
        assert any(value is not None and len(value) for value in found[name])
    first = columns(f"OAPIF:{mixed_site}/ogc/", layer="records", max_features=1)
    assert {"description", "keywords", "license"} <= set(first)


@pytest.mark.parametrize("search", SEARCHES, ids=lambda search: "-".join(search))
def test_owslib_gets_the_totals_of_the_json_api(mixed, mixed_site, search):
    conditions, asked = [], {}
    if words := search.get("q"):
        conditions.append(fes.PropertyIsLike("csw:AnyText", f"%{words}%"))
        asked["q"] = words
    if box := search.get("bbox"):
        west, south, east, north = asked["bbox"] = box
        conditions.append(fes.BBox([south, west, north, east], "urn:ogc:def:crs:EPSG::4326"))
    if "start" in search:
        conditions.append(fes.PropertyIsLessThanOrEqualTo("apiso:TempExtent_begin", search["end"]))
        conditions.append(
            fes.PropertyIsGreaterThanOrEqualTo("apiso:TempExtent_end", search["start"])
        )
        asked["datetime"] = "{start}/{end}".format(**search)
    csw = CatalogueServiceWeb(f"{mixed_site}/csw", timeout=120)
    csw.getrecords2([conditions] if conditions[1:] else conditions, resulttype="hits")
    assert csw.results["matches"] == total(mixed, SERVED, **search)
    found = Records(f"{mixed_site}/ogc/").collection_items("datasets", limit=1, **asked)
    assert found["numberMatched"] == total(mixed, "dataset", **search)


def test_gdal_gets_the_totals_of_the_json_api(mixed, mixed_site):
    box = (0, 70, 40, 85)
    found = columns(f"CSW:{mixed_site}/csw", where="anytext LIKE '%sea ice%'", bbox=box)
    assert len(found["identifier"]) == total(mixed, SERVED, box, q="sea ice")
    assert all(found["abstract"][:5])
    address = f"OAPIF:{mixed_site}/ogc/collections/datasets?q=ice&datetime=2015/2016"
    expected = total(mixed, "dataset", box, q="ice", start="2015", end="2016")
    assert len(columns(address, bbox=box)["id"]) == expected


@pytest.mark.parametrize("schema", [CSW, ISO])
def test_full_records_of_each_standard_and_kind_are_valid(mixed, csw_schema, schema):
    served = Entry.objects.public().filter(kind__in=SERVED)
    for standard, kind in served.values_list("standard", "kind").distinct():
        cql = f"standard = '{standard}' AND Type = '{kind}'"
        answer = get(constraint=cql, outputSchema=schema, elementSetName="full", maxRecords=40)
        csw_schema.assertValid(answer)
        assert len(answer.find("{*}SearchResults"))
