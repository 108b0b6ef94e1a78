"""The requests of harvesters and of QGIS, which cannot run here, against a real server."""

from xml.etree import ElementTree

import httpx
import pytest
from lxml import etree
from owslib.csw import CatalogueServiceWeb
from owslib.fes import BBox, PropertyIsLike, SortBy, SortProperty
from owslib.ogcapi.records import Records
from owslib.ows import ExceptionReport

from tests.csw.asking import ISO, bbox, comparison, get_records, ids, results

SERVED = "kind=dataset&kind=service&limit=200"


@pytest.fixture
def csw(samples_site):
    return CatalogueServiceWeb(f"{samples_site}/csw", timeout=60)


def test_metasearch_finds_words_in_a_box_and_offers_the_map(samples, csw):
    box = BBox(["70", "0", "85", "40"], crs="urn:ogc:def:crs:EPSG::4326")
    csw.getrecords2([[box, PropertyIsLike("csw:AnyText", "ice sea")]], esn="full", startposition=1)
    assert list(csw.records) == samples.found(f"{SERVED}&q=ice sea&bbox=0,70,40,85")
    first = next(iter(csw.records.values()))
    (card,) = (samples.search(f"q={first.identifier}")["results"])[:1]
    assert (first.title, first.type) == (card["title"], "dataset")
    assert first.abstract
    assert float(first.bbox.maxy) > 70 > float(first.bbox.minx)
    assert "OGC:WMS" in [link["scheme"] for r in csw.records.values() for link in r.references]
    csw.getrecordbyid([first.identifier])
    assert csw.records[first.identifier].title == first.title


def test_metasearch_reads_a_box_from_every_item(samples, samples_site):
    client = Records(f"{samples_site}/ogc")
    assert {"links", "title", "description"} <= set(client.collection("boxes"))
    features = client.collection_items("boxes", limit=200, offset=0)["features"]
    rings = [feature["geometry"]["coordinates"][0] for feature in features if feature["geometry"]]
    assert len(rings) > 5
    assert all(ring[0][0] <= ring[2][0] and ring[0][1] <= ring[2][1] for ring in rings)
    assert "OGC:WMS" in [link.get("type") for feature in features for link in feature["links"]]
    for feature in features[::5]:
        assert client.collection_item("boxes", feature["id"]) == feature


@pytest.mark.parametrize(("cql", "same"), [(None, SERVED), ("dc:type = 'service'", "kind=service")])
def test_ckan_gathers_identifiers_and_then_fetches_each(samples, csw, cql, same):
    asked = {"esn": "brief", "outputschema": ISO, "typenames": "csw:Record", "cql": cql}
    gathered, start = {}, 0  # from 0 in steps of ten, so that it sees the tenth twice
    while not start or start <= csw.results["matches"]:
        csw.getrecords2(
            **asked, sortby=SortBy([SortProperty("dc:identifier")]), startposition=start
        )
        gathered, start = gathered | csw.records, start + 10
    assert list(gathered) == samples.found(f"{same}&sort=id")
    for identifier in list(gathered)[::4]:
        csw.getrecordbyid([identifier], esn="full", outputschema=ISO)
        assert csw.records[identifier].distribution.online
        # It stores the element as a document of its own.
        ElementTree.fromstring(etree.tostring(etree.fromstring(csw.response)[0]))


@pytest.mark.parametrize("method", ["Post", "Get"])
@pytest.mark.parametrize("filtered", [False, True])
def test_geonetwork_follows_the_capabilities_to_the_last_record(samples, csw, method, filtered):
    operation = csw.get_operation_by_name("GetRecords")
    offered = {name: domain["values"] for name, domain in operation.parameters.items()}
    assert [language.lower() for language in offered["CONSTRAINTLANGUAGE"]] == [
        "filter",
        "cql_text",
    ]
    assert ISO in offered["outputSchema"]
    (url,) = (each["url"] for each in operation.methods if each["type"] == method)

    def page(start):
        asked = {"outputSchema": ISO, "maxRecords": 20, "startPosition": start}
        if method == "Post":
            both = comparison("EqualTo", "csw:AnyText", "ice") + bbox("0.0 70.0", "40.0 85.0")
            types = " ".join(offered["typeNames"])
            body = get_records(f"<And>{both}</And>" * filtered, "summary", types, **asked)
            return httpx.post(url, content=body, timeout=60)
        asked |= {"service": "CSW", "request": "GetRecords", "resultType": "results"}
        asked |= {"typeNames": ",".join(offered["typeNames"]), "constraintLanguage": "CQL_TEXT"}
        cql = "AnyText like '%ice%' AND BBOX(the_geom, 0.0, 70.0, 40.0, 85.0)"
        return httpx.get(url, params=asked | {"constraint": cql * filtered}, timeout=60)

    start, seen = 1, []
    while start:
        answer = etree.fromstring(page(start).content)
        assert all(record.findtext("{*}dateStamp/*") for record in results(answer))
        start, seen = int(results(answer).get("nextRecord")), seen + ids(answer)
    assert (
        seen == samples.found(SERVED + ("&q=ice&bbox=0,70,40,85" if filtered else "&sort=id")) != []
    )


def test_mdharvest_needs_no_type_names_and_finds_gcmd_keywords(samples, samples_site):
    query = "SERVICE=CSW&VERSION=2.0.2&request=GetRecords&constraintLanguage=CQL_TEXT"
    query += (
        f"&resultType=results&outputSchema={ISO}&elementSetName=full&startposition=1&MaxRecords=99"
    )
    answer = etree.fromstring(httpx.get(f"{samples_site}/csw?{query}", timeout=60).content)
    assert ids(answer) == samples.found(f"{SERVED}&sort=id")
    words = [keyword[0].text for keyword in answer.iterfind(".//{*}keyword")]
    assert any("CRYOSPHERE > SEA ICE" in word for word in words)
    assert not any("Cryosphere > Sea Ice" in word for word in words)


def test_owslib_reads_the_schemas_and_raises_our_exceptions(csw):
    csw.describerecord()
    assert b"record.xsd" in csw.response
    with pytest.raises(ExceptionReport, match="colour"):
        csw.getrecords2([PropertyIsLike("colour", "red")])
