from urllib.parse import parse_qs, unquote, urlsplit

import pytest
from lxml import etree

from indexing.record import AccessPoint, Operation, Protocol, ServiceOptions, Variable
from portal.landing.service_requests import RequestForm, can_build

URL = "https://example.org/ows"
GRID = "https://example.org/opendap/sst.nc"
VARIABLES = [Variable("Temperature", key="sst"), Variable("sea ice")]
EVERYTHING = ServiceOptions(
    subsetting=["spatial", "temporal", "variable"],
    output_projections=["Geographic", "Web (EPSG:3857)", "Sinusoidal", "Odd (EPSG:999999)"],
    output_formats=["GEOTIFF", "PNG", "NETCDF-4", "HDF4"],
)
SUBSET = {"layers": ["sst"], "box": "-10,50,30,70", "start": "2020-06", "format": "GEOTIFF"}
UNTIMED = SUBSET | {"start": ""}
JUNE = "2020-06-01T00:00:00Z/2020-06-30T23:59:59Z"
LATITUDE_FIRST = "50,-10,70,30,urn:ogc:def:crs:EPSG::4326"


def form(protocol, data=None, url=URL, options=EVERYTHING, keys=("sst", "ice"), **more):
    point = AccessPoint(url, Protocol(protocol), keys=list(keys))
    return RequestForm(data, point=point, options=options, variables=VARIABLES, **more)


def query(bound):
    assert bound.errors == {}
    values = parse_qs(urlsplit(bound.address()).query, keep_blank_values=True)
    return {key: found[0] if len(found) == 1 else found for key, found in values.items()}


def choices(unbound, name):
    return [value for value, _ in unbound.fields[name].choices]


@pytest.mark.parametrize(
    ("url", "protocol", "expected"),
    [
        (URL, Protocol.WMS, True),
        (URL, Protocol.OPENDAP, True),
        (URL, Protocol.HTTP, False),
        ("javascript:alert(1)", Protocol.WMS, False),
        ("http://[", Protocol.WFS, False),
    ],
)
def test_only_web_addresses_of_known_protocols_get_a_form(url, protocol, expected):
    assert can_build(AccessPoint(url, protocol)) is expected


def test_service_that_declares_nothing_offers_only_its_capabilities():
    bare = form("WCS", options=None, keys=())
    assert list(bare.fields) == ["operation"]
    assert choices(bare, "operation") == ["GetCapabilities"]
    assert bare.address() == ""


def test_fields_follow_what_is_declared():
    spatial = form("WCS", options=ServiceOptions(subsetting=["spatial"]))
    assert list(spatial.fields) == ["operation", "layers", "box"]
    described = form("WCS", options=ServiceOptions(operations=[Operation("DescribeCoverage")]))
    assert choices(described, "operation") == ["GetCapabilities", "DescribeCoverage"]
    assert choices(form("WMS"), "projection") == ["EPSG:4326", "EPSG:3857"]
    assert "HDF4" not in choices(form("WMS"), "format")
    assert "start" in form("WFS", options=None).fields


def test_capabilities_request_keeps_the_servers_own_parameters_and_replaces_the_rest():
    url = f"{URL}?map=/a%20b.map&REQUEST=GetMap&Layers=x&VERSION=1.1.1#top"
    bound = form("WMS", {"operation": "GetCapabilities"}, url)
    assert (
        bound.address() == f"{URL}?map=/a%20b.map&service=WMS&request=GetCapabilities&version=1.1.1"
    )


@pytest.mark.parametrize(
    ("version", "key", "bbox"), [("1.3.0", "crs", "50,-10,70,30"), ("1.1.1", "srs", "-10,50,30,70")]
)
def test_map_request_has_the_axis_order_of_its_version(version, key, bbox):
    assert query(form("WMS", SUBSET | {"operation": "GetMap"}, version=version)) == {
        "service": "WMS",
        "request": "GetMap",
        "version": version,
        "layers": "sst",
        "styles": "",
        key: "EPSG:4326",
        "bbox": bbox,
        "width": "1024",
        "height": "512",
        "format": "image/tiff",
        "time": JUNE,
    }


def test_box_of_a_projected_map_is_in_metres():
    data = SUBSET | {"operation": "GetMap", "box": "0,0,90,45", "projection": "EPSG:3857"}
    edges = [float(edge) for edge in query(form("WMS", data))["bbox"].split(",")]
    assert edges == pytest.approx([0, 0, 10_018_754.17, 5_621_521.49], abs=0.01)


@pytest.mark.parametrize(
    ("protocol", "version", "expected"),
    [
        (
            "WCS",
            "1.0.0",
            {"coverage": "sst", "bbox": "-10,50,30,70", "crs": "EPSG:4326", "time": JUNE}
            | {"response_crs": "EPSG:3857", "format": "GEOTIFF", "width": "1024"},
        ),
        (
            "WCS",
            "1.1.1",
            {"identifier": "sst", "boundingBox": LATITUDE_FIRST, "timeSequence": JUNE},
        ),
        (
            "WCS",
            "2.0.1",
            {
                "coverageId": "sst",
                "subset": [
                    "Lat(50,70)",
                    "Long(-10,30)",
                    'time("2020-06-01T00:00:00Z","2020-06-30T23:59:59Z")',
                ],
                "outputCrs": "http://www.opengis.net/def/crs/EPSG/0/3857",
                "format": "image/tiff",
            },
        ),
        ("WFS", "1.0.0", {"typeName": "sst", "bbox": "-10,50,30,70,EPSG:4326"}),
        ("WFS", "1.1.0", {"typeName": "sst", "bbox": LATITUDE_FIRST}),
        ("WFS", "2.0.0", {"typeNames": "sst", "srsName": "urn:ogc:def:crs:EPSG::3857"}),
    ],
)
def test_subset_is_spelt_as_the_version_in_the_address_wants(protocol, version, expected):
    operation = "GetCoverage" if protocol == "WCS" else "GetFeature"
    data = SUBSET | {"operation": operation, "projection": "EPSG:3857"}
    data |= UNTIMED if protocol == "WFS" else {}
    built = query(form(protocol, data, f"{URL}?version={version}"))
    assert built["version"] == version
    assert {key: built.get(key) for key in expected} == expected


def test_layer_names_cannot_add_parameters():
    name = "a&request=Transaction b"
    built = query(form("WFS", {"operation": "GetFeature", "layers": [name]}, keys=[name]))
    assert (built["typeNames"], built["request"]) == (name, "GetFeature")


def test_undeclared_layer_names_are_typed_under_the_prefix():
    options = ServiceOptions(operations=[Operation("DescribeCoverage")])
    data = {"a-operation": "DescribeCoverage", "a-layers": "x, y"}
    assert query(form("WCS", data, options=options, keys=(), prefix="a"))["coverage"] == "x,y"


@pytest.mark.parametrize(
    ("url", "data", "expected"),
    [
        (f"{GRID}.html", {"operation": "Attributes"}, f"{GRID}.das"),
        (GRID, {"operation": "Structure", "layers": ["sst"]}, f"{GRID}.dds?sst"),
        (GRID, {"operation": "Data", "layers": ["sst", "sea ice"]}, f"{GRID}.nc4?sst,sea%2520ice"),
        (GRID, UNTIMED | {"operation": "Data"}, f"{GRID}.nc4?geogrid(sst,70,-10,50,30)"),
        (f"{GRID}?sst", {"operation": "Data"}, f"{GRID}.nc4?sst"),
        (
            "https://example.org/opendap/contents.html",
            {"operation": "Structure", "file": "sst.nc"},
            f"{GRID}.dds",
        ),
    ],
)
def test_opendap_request_is_a_suffix_and_a_constraint(url, data, expected):
    options = ServiceOptions(subsetting=EVERYTHING.subsetting, output_formats=["HDF4", "NETCDF-4"])
    assert form("OPeNDAP", data | {"format": "NETCDF-4"}, url, options).address() == expected


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"layers": []}, "layers"),
        ({"layers": ["other"]}, "layers"),
        ({"layers": ["sst", "ice"]}, "__all__"),
        ({"box": "1,2,3"}, "box"),
        ({"box": "0,80,10,70"}, "box"),
        ({"box": "nan,0,1,1"}, "box"),
        ({"box": "170,60,-170,70"}, "box"),
        ({"start": "03/04/2020"}, "start"),
        ({"start": "", "end": "2020"}, "start"),
        ({"end": "2019"}, "end"),
        ({"format": "ZARR"}, "format"),
    ],
)
def test_bad_answer_is_named_and_builds_no_address(change, field):
    bound = form("WCS", SUBSET | {"operation": "GetCoverage"} | change)
    assert list(bound.errors) == [field]
    assert bound.address() == ""


@pytest.mark.parametrize(("version", "names"), [("2.0.0", "fes/2.0"), ("1.1.0", "ogc")])
def test_a_wfs_gets_time_and_area_in_one_filter(version, names):
    data = SUBSET | {"operation": "GetFeature", "time_name": "a<b"}
    built = query(form("WFS", data, f"{URL}?version={version}"))
    root = etree.fromstring(built["filter"])
    assert "bbox" not in built
    assert root.tag == f"{{http://www.opengis.net/{names}}}Filter"
    assert list(root.itertext()) == ["a<b", *JUNE.split("/"), "50 -10", "70 30"]


@pytest.mark.parametrize(
    ("box", "constraint"),
    [("", 'grid(sst,"24<=t<=48")'), ("-10,50,30,70", 'geogrid(sst,70,-10,50,30,"24<=t<=48")')],
)
def test_opendap_gets_its_time_in_the_units_of_the_records_axis(box, constraint):
    variables = [*VARIABLES, Variable("Time", key="t", units="hours since 2020-06-01 00:00:00")]
    data = SUBSET | {"operation": "Data", "box": box, "format": ""}
    data |= {"start": "2020-06-02", "end": "2020-06-03T00:00"}
    point = AccessPoint(GRID, Protocol.OPENDAP)
    bound = RequestForm(data, point=point, options=EVERYTHING, variables=variables)
    assert unquote(urlsplit(bound.address()).query) == constraint


def test_opendap_asks_for_the_units_of_time_that_the_record_lacks():
    bound = form("OPeNDAP", SUBSET | {"operation": "Data"}, GRID)
    assert "days since 1970-01-01" in bound.non_field_errors()[0]


def test_thredds_is_offered_nothing_that_only_hyrax_has():
    url = "https://example.org/thredds/dodsC/sst.nc"
    options = ServiceOptions("", EVERYTHING.subsetting, output_formats=["NETCDF-4", "CSV", "ASCII"])
    bound = form("OPeNDAP", {"operation": "Data"}, url, options)
    assert list(bound.fields) == ["operation", "layers", "format"]
    assert choices(bound, "format") == ["ASCII"]
    assert bound.address() == f"{url}.ascii"
