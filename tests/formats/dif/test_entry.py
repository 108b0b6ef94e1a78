import pytest

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import (
    AccessPoint,
    Citation,
    Contact,
    Footprint,
    Keyword,
    Protocol,
    Relation,
    Span,
    Visibility,
    WebLink,
)
from tests.formats.geo.documents import SAMPLES, dif, faults, labelled, nest, without_lines
from tests.reading import read_folder, read_one, utc


def sample(name):
    return read_one((SAMPLES / "dif" / name).read_bytes()).record


def point(longitude, latitude):
    return nest("Point", nest("Point_Longitude", longitude) + nest("Point_Latitude", latitude))


def test_full_dif_9_record_gives_every_field():
    record = sample("bering-moorings.xml")
    centre = "Sample Ocean Data Centre"
    assert (record.id, record.version, record.authority) == ("SAMPLE_BERING_MOORINGS", "2", "SODC")
    assert record.title == "Currents and salinity from moorings in the Bering Sea (sample)"
    assert record.description.startswith("Hourly currents, temperature and salinity")
    assert (record.doi, record.providers) == ("10.5072/sample-moorings", [centre])
    assert record.citation == Citation(
        [], "Sample mooring team", "Bering Sea moorings (sample)", centre, "", "2013-05-20", "2"
    )
    assert without_lines(record.contacts) == [
        Contact("Sample mooring team", ["INVESTIGATOR"], email="moorings@example.org"),
        Contact("Help desk", ["DATA CENTER CONTACT"], centre, "help@example.org"),
    ]
    assert record.keywords == [
        Keyword(
            ("EARTH SCIENCE", "OCEANS", "OCEAN CIRCULATION", "OCEAN CURRENTS"),
            "GCMD Science Keywords",
        ),
        Keyword(("OCEAN", "PACIFIC OCEAN", "NORTH PACIFIC OCEAN", "BERING SEA"), "GCMD Locations"),
        Keyword(("Pacific inflow",)),
    ]
    assert [(r.relation, r.name, r.aliases) for r in record.references] == [
        (Relation.PLATFORM, "MOORINGS", []),
        (Relation.INSTRUMENT, "ADCP", ["Acoustic Doppler Current Profiler"]),
    ]
    assert record.spans == [
        Span(utc(2001, 1, 1), utc(2002, 12, 31, 23, 59, 59)),
        Span(utc(2010, 1, 1), utc(2011, 12, 31, 23, 59, 59)),
    ]
    assert (record.footprints, record.cadence) == ([Footprint(172, 58, -166, 66.5)], 3600)
    assert (record.iso_topics, record.status, record.language) == (["oceans"], "Complete", "en")
    assert (record.projects, record.formats) == (["SAMPLE-STRAIT"], ["NetCDF"])
    assert (record.created, record.modified) == (utc(2013, 5, 20), utc(2023, 2, 14))
    assert record.quality.statement.startswith("Salinity was calibrated")
    assert (record.access_constraints, record.use_constraints[:11]) == ("Open", "Free to use")
    assert [licence.identifier for licence in record.licences] == ["CC-BY-4.0"]
    assert [point.protocol for point in record.access] == [Protocol.OPENDAP]
    assert labelled(record.details)["Maximum depth"] == "120 m"


def test_full_dif_10_record_gives_the_fields_that_moved():
    record = sample("sahel-aerosol.xml")
    assert (record.id, record.alternate_names) == ("SAMPLE_SAHEL_AOD_3", ["SAMPLE_SAHEL_AOD"])
    assert (record.doi, record.citation.date) == ("10.5072/sample-dust", "2022")
    assert record.contacts[0].roles == ["INVESTIGATOR", "TECHNICAL CONTACT"]
    assert [contact.name for contact in record.contacts] == ["Sample aerosol team", "User services"]
    assert [keyword.path[-1] for keyword in record.keywords] == [
        "AEROSOL OPTICAL DEPTH/THICKNESS",
        "Harmattan",
    ]
    assert [reference.name for reference in record.references] == ["Aqua", "MODIS"]
    assert (record.spans, record.status) == ([Span(utc(2002, 7, 4))], "InWork")
    ring = ((-18, 10), (-10, 32), (33, 30), (40, 11), (-18, 10))
    assert record.footprints == [Footprint(-18, 10, 40, 32, ring)]
    assert (record.modified, len(record.processing_levels)) == (utc(2024, 1, 9), 1)
    address = "https://atmosphere.example.org/dust/"
    assert record.access == [AccessPoint(address, Protocol.HTTP, description="One file a day")]
    assert record.links == [
        WebLink(f"{address}guide", "User guide", "", "View related information")
    ]


def test_not_provided_is_no_value_even_as_a_date_or_version():
    reading = read_one(
        "<DIF><Entry_ID><Short_Name>x</Short_Name><Version>Not provided</Version></Entry_ID>"
        + nest("Temporal_Coverage/Range_DateTime/Beginning_Date_Time", "Not provided")
        + nest("Metadata_Dates/Metadata_Creation", "unknown")
        + nest("Platform/Short_Name", "NOT APPLICABLE")
        + nest("Personnel/Contact_Person/Last_Name", "Not provided")
        + "</DIF>"
    )
    assert (reading.record, faults(reading)) == (dif("").record, [])


@pytest.mark.parametrize(
    ("coverage", "span"),
    [
        ("<Start_Date>2017</Start_Date><Stop_Date>Present</Stop_Date>", Span(utc(2017, 1, 1))),
        (
            nest("Ends_At_Present_Flag", "true")
            + nest(
                "Range_DateTime", nest("Beginning_Date_Time", 2017) + nest("Ending_Date_Time", 2018)
            ),
            Span(utc(2017, 1, 1)),
        ),
        (nest("Single_DateTime", "2017-01-01"), Span(utc(2017, 1, 1), utc(2017, 1, 1, 23, 59, 59))),
    ],
)
def test_each_form_of_temporal_coverage_is_a_span(coverage, span):
    assert dif(nest("Temporal_Coverage", coverage)).record.spans == [span]


def test_points_and_lines_are_footprints():
    geometry = point(359.6, 51.2) + nest("Line", point(175, 10) + point(-175, 20))
    assert dif(nest("Spatial_Coverage/Geometry", geometry)).record.footprints == [
        Footprint(-0.4, 51.2, -0.4, 51.2),
        Footprint(175, 10, -175, 20),
    ]


def test_hemisphere_letters_stand_for_signs():
    edges = {"Westernmost_Longitude": "10W", "Easternmost_Longitude": "5 E"}
    edges |= {"Southernmost_Latitude": "45.5S", "Northernmost_Latitude": "2N"}
    body = nest("Spatial_Coverage", "".join(nest(*edge) for edge in edges.items()))
    assert dif(body).record.footprints == [Footprint(-10, -45.5, 5, 2)]


def test_lunar_coordinates_are_no_footprint():
    body = nest("Spatial_Coverage_Type", "Lunar") + nest("Geometry", point(10, 10))
    record = dif(nest("Spatial_Coverage", body)).record
    assert (record.footprints, record.regions) == ([], ["Earth.Moon"])


def test_impossible_longitude_is_reported():
    reading = dif(nest("Spatial_Coverage/Geometry", point(2248.79, 10)))
    assert (reading.record.footprints, faults(reading)) == ([], [(Code.COORDINATE, "Point")])


def test_parents_and_inputs_are_references():
    entry = nest("Entry_ID", "<Short_Name>raw</Short_Name><Version>2</Version>")
    body = nest("Parent_DIF", "all") + nest("Metadata_Association", entry + nest("Type", "Input"))
    assert [(r.relation, r.target) for r in dif(body).record.references] == [
        (Relation.PART_OF, "all"),
        (Relation.DERIVED_FROM, "raw_2"),
    ]


def test_plain_text_summary_is_the_description():
    assert dif(nest("Summary", "Old style.")).record.description == "Old style."


def test_entry_without_an_identifier_is_refused():
    (failure,) = read_file(
        "a.xml", b"<DIF><Entry_ID><Version>1</Version></Entry_ID></DIF>"
    ).failures
    assert failure.code is Code.NO_IDENTIFIER


def test_real_record_has_the_values_of_its_file(corpus):
    (path,) = corpus("dif").rglob("dif/artificial_test_data.xml")
    record = read_one(path.read_bytes()).record
    assert (record.id, record.doi) == ("ASAC_2201_HCL_0.5", "10.4225/15/5747A30D1F767")
    assert record.spans == [Span(utc(1997, 10, 1), utc(1999, 3, 31, 23, 59, 59))]
    assert record.footprints == [Footprint(110, -66, 110, -66)]
    assert record.modified == utc(2015, 11, 29)
    assert "https://doi.org/10.1016/j.chemosphere.2004.05.042" in [
        link.url for link in record.links
    ]


def test_whole_archive_is_read(corpus):
    files = read_folder(corpus("dif")).values()
    readings = [reading for file in files for reading in file.readings]
    assert [failure for file in files for failure in file.failures] == []
    assert (len(readings), len({reading.record.id for reading in readings})) == (233, 221)
    assert sum(reading.record.visibility is Visibility.HIDDEN for reading in readings) == 5
    assert [finding for reading in readings for finding in reading.findings] == []
