"""What a filter finds, in CQL text and in XML, on both engines."""

import pytest

from tests.csw.asking import bbox, comparison, get, get_records, ids, post, refusal
from tests.documents import elements, mmd
from tests.fixtures import ENGINES


def updated(moment):
    return {"last_metadata_update": elements(update=elements(datetime=moment, type="Created"))}


RECORDS = [
    mmd(
        "arctic",
        "Sea ice near Svalbard",
        spans=[("2001-01-01", "2002-06-30"), ("2010-01-01", "2011-12-31")],
        box=(5, 75, 30, 82),
        abstract="Thickness from a sonar, file AB_C1.",
        keywords=elements(keyword="Earth Science > Cryosphere > Sea Ice"),
        iso_topic_category="oceans",
        collection="SIOS",
        storage_information=elements(file_format="NetCDF"),
        **updated("2020-03-01T12:00:00Z"),
    ),
    mmd(
        "bering",
        "Bering's currents, 100%",
        spans=[("2005-01-01", None)],
        box=(170, 55, -165, 66),
        abstract="Temperature under the ice.",
        **updated("2020-03-02T00:00:00Z"),
    ),
    mmd(
        "india",
        "Iceberg of Tromsø",
        box=(75, 5, 82, 30),
        spans=[("1980-01-01", "1985-01-01")],
        **updated("2021-01-01T00:00:00Z"),
    ).replace("</mmd>", '<related_dataset relation_type="parent">plain</related_dataset></mmd>'),
    mmd("plain", "Notes", spans=[("1990-01-01", "1995-01-01")], **updated("2019-01-01T00:00:00Z")),
]


@pytest.fixture(scope="module", params=ENGINES)
def few(request, new_catalogue, django_db_blocker):
    catalogue = new_catalogue(request.param)
    with django_db_blocker.unblock(), catalogue.active():
        catalogue.add(*RECORDS)
        yield catalogue


def initials(answer):
    return "".join(sorted(identifier[0] for identifier in ids(answer)))


@pytest.mark.parametrize(
    ("cql", "expected"),
    [
        ("AnyText LIKE '%ice%'", "ab"),
        ("csw:AnyText like 'ice sonar'", "a"),
        ("AnyText = 'ice -sonar'", "b"),
        ("AnyText LIKE 'ice%'", "abi"),
        ("AnyText LIKE '%temperat%'", "b"),
        ("AnyText LIKE '%sonar%ice%'", "a"),
        ("AnyText LIKE 'AB_C1'", "a"),
        ("AnyText LIKE 's_nar'", "a"),
        ("AnyText LIKE '%'", "abip"),
        ("dct:abstract LIKE '%ice%'", "b"),
        ("dc:title LIKE '%ICE%'", "ai"),
        ("apiso:Title LIKE 'ice%TROMSØ'", "i"),
        (r"Title LIKE '%\%'", "b"),
        ("Title = 'Bering''s currents, 100%'", "b"),
        ("Title = 'ice'", ""),
        ("Title >= 'Notes'", "ap"),
        ("dc:identifier IN ('plain', 'india', 'none')", "ip"),
        ("Identifier > 'bering'", "ip"),
        ("Identifier <= 'bering'", "ab"),
        ("Identifier NOT LIKE '%in_'", "aip"),
        ("dc:subject = 'sea ice'", "a"),
        ("Subject LIKE 'Cryo%'", "a"),
        ("Subject <> 'Oceans'", "bip"),
        ("Format = 'netcdf'", "a"),
        ("Format LIKE '%cdf%'", "a"),
        ("dc:type = 'http://purl.org/dc/dcmitype/Dataset'", "abip"),
        ("Type = 'service'", ""),
        ("ParentIdentifier = 'plain'", "i"),
        ("collection = 'SIOS' AND standard = 'mmd'", "a"),
        ("dc:date = '2020-03-01'", "a"),
        ("dc:date > '2020-03-01'", "bi"),
        ("Modified > '2022'", "abip"),
        ("dct:modified < '2022'", ""),
        ("dc:date >= 2020-03-01T12:00:00Z", "abi"),
        ("dc:date BEFORE 2020-03-01T12:00:00Z", "p"),
        ("dc:date BETWEEN '2019' AND '2020-03-01'", "ap"),
        ("TempExtent_begin >= '2001-01-01'", "ab"),
        ("TempExtent_begin > '2001-01-01'", "b"),
        ("TempExtent_begin < '2001'", "ip"),
        ("TempExtent_begin >= '0001' AND TempExtent_end <= '9999'", "abip"),
        ("TempExtent_end <= '2011'", "aip"),
        ("TempExtent_end > '2011'", "b"),
        ("TempExtent_begin <= '2007' AND TempExtent_end >= '2006'", "b"),
        ("TempExtent_begin <= '2001' AND TempExtent_end >= '2011'", "a"),
        ("BBOX(the_geom, 10, 76, 20, 80)", "a"),
        ("BBOX(ows:BoundingBox, 10, 76, 20, 80, 'urn:ogc:def:crs:EPSG::4326')", "i"),
        ("BBOX(dct:spatial, 10, 76, 20, 80)", "a"),
        ("INTERSECTS(ows:BoundingBox, ENVELOPE(10, 20, 80, 76))", "a"),
        ("BBOX(geometry, 179, 60, -179, 61)", "b"),
        ("BBOX(geometry, -400, -100, 400, 100)", "abi"),
        ("Title = 'Notes' OR AnyText = 'ice' AND NOT Identifier = 'arctic'", "bp"),
        ("(Title = 'Notes' OR AnyText = 'ice') AND dc:date < 2020", "p"),
    ],
)
def test_cql_finds(few, cql, expected):
    assert initials(get(constraintLanguage="CQL_TEXT", constraint=cql)) == expected


def paired(conditions):
    first, *rest = conditions
    return f"<Or>{first}{paired(rest)}</Or>" if rest else first


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        (bbox("10 76", "20 80"), "a"),
        (bbox("10 76", "20 80", "urn:ogc:def:crs:OGC:1.3:CRS84"), "a"),
        (bbox("10 76", "20 80", "EPSG:4326"), "a"),
        (bbox("10 76", "20 80", "urn:x-ogc:def:crs:EPSG:6.11:4326"), "i"),
        (bbox("10 76", "20 80", "http://www.opengis.net/def/crs/EPSG/0/4326"), "i"),
        (f"<Not>{bbox('10 76', '20 80')}</Not>", "bip"),
        (comparison("Like", "dc:title", "*n?tes", 'wildCard="*" singleChar="?"'), "p"),
        (comparison("Like", "dc:title", "*!*", 'wildCard="*" escapeChar="!"'), ""),
        (comparison("NotEqualTo", "/csw:Record/dc:title", "Notes"), "abi"),
        (
            "<PropertyIsLessThan><Literal>2020</Literal><PropertyName>dc:date</PropertyName>"
            "</PropertyIsLessThan>",
            "i",
        ),
        (
            "<PropertyIsBetween><PropertyName>TempExtent_begin</PropertyName>"
            "<LowerBoundary><Literal>1990</Literal></LowerBoundary>"
            "<UpperBoundary><Literal>2001</Literal></UpperBoundary></PropertyIsBetween>",
            "ap",
        ),
        ('<FeatureId fid="plain"/><FeatureId fid="india"/>', "ip"),
        (paired([comparison("EqualTo", "Identifier", i) for i in [*range(40), "plain"]]), "p"),
    ],
    ids=range(13),
)
def test_xml_finds(few, condition, expected):
    assert initials(post(get_records(condition))) == expected


@pytest.mark.parametrize(
    ("constraint", "named"),
    [
        ("colour = 'red'", "colour"),
        ("Subject < 'a'", "< is not supported on Subject"),
        ("Modified LIKE '200_'", "Like is not supported on Modified"),
        ("Modified > 'soon'", "soon"),
        ("Modified < '0001'", "Modified"),
        ("BBOX(Title, 1, 2, 3, 4)", "BBOX is not supported on Title"),
        ("BBOX(geometry, 1, 2, 3, 4, 'EPSG:3857')", "EPSG:3857"),
        ("BBOX(geometry, 1, 2, 3)", "two corners"),
        ("BBOX(geometry, nan, 2, 3, 4)", "nan"),
        ("BBOX(geometry, 60, 170, 70, 180)", "order of the axes"),
        ("WITHIN(geometry, POINT(1 2))", "WITHIN"),
        ("INTERSECTS(geometry, POINT(1 2))", "ENVELOPE"),
        ("INTERSECTS(geometry, ENVELOPE(1, 2))", "four numbers"),
        ("Title IS NULL", "“IS”"),
        ("Title = 'open", "a value"),
        ("Title = 'a' Title", "AND, OR"),
        ("(" * 5_000, "ORRERY_MAX_NESTING"),
        ("NOT " * 9 + "Title = 'a'", "too deeply"),
        (" OR ".join(["Title = 'a'"] * 101), "ORRERY_MAX_FILTERS"),
        (f"Title = '{'a' * 1_001}'", "ORRERY_MAX_QUERY_LENGTH"),
        (" OR ".join([f"AnyText = '{'ice ' * 200}'"] * 2), "ORRERY_MAX_QUERY_LENGTH"),
        (f"Title LIKE '%a{'_' * 40}'", "too many wildcards"),
        ("<Filter><DWithin/></Filter>", "DWithin"),
        ("<Filter><And/></Filter>", "And is empty"),
        ("<Filter><PropertyIsLike><Function name='lower'/></PropertyIsLike></Filter>", "lower"),
        ("<Filter><BBOX/><BBOX/></Filter>", "one condition"),
        ("<Filter>", "not well-formed"),
    ],
    ids=lambda text: text[:25],
)
def test_what_is_not_supported_is_named(few, constraint, named):
    code, locator, text = refusal(get(constraint=constraint))
    assert (code, locator) == ("InvalidParameterValue", "Constraint")
    assert named in text


def test_deepest_filter_is_answered(few):
    cql = "AnyText LIKE '%ice (sonar OR (file -(x OR y)))%'"
    for level in range(8):
        cql = f"({cql}) AND Type = 'dataset'" if level % 2 else f"({cql}) OR Title = 'none'"
    assert initials(get(constraint=cql)) == "a"
