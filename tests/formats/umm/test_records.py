import json
from pathlib import Path

import pytest

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import (
    AccessPoint,
    Citation,
    Contact,
    Detail,
    Footprint,
    Keyword,
    Kind,
    Licence,
    Operation,
    OperationParameter,
    Party,
    Protocol,
    Quality,
    Reformatting,
    Relation,
    ServiceOptions,
    Span,
    Variable,
    Visibility,
    WebLink,
)
from tests.reading import read_folder, read_one, utc

SAMPLES = Path(__file__).parents[3] / "samples" / "umm"
ENDPOINT = "https://example.org/wcs"
EDGES = [f"{edge}BoundingCoordinate" for edge in ("West", "South", "East", "North")]
SERVICE = {
    "Name": "Cutter",
    "LongName": "Coverage cutter",
    "Type": "WCS",
    "Version": "1.0.0",
    "Description": "Cuts coverages.",
    "LastUpdatedDate": "2024-02-23T00:00:00Z",
    "URL": {"URLValue": ENDPOINT, "Description": "Endpoint"},
    "RelatedURLs": [{"URL": "https://example.org/guide", "Type": "VIEW RELATED INFORMATION"}],
    "ServiceKeywords": [{"ServiceCategory": "SERVICES", "ServiceTopic": "SUBSETTING"}],
    "ServiceOrganizations": [{"Roles": ["PUBLISHER"], "ShortName": "SA", "LongName": "Archive"}],
    "ContactPersons": [
        {
            "Roles": ["TECHNICAL CONTACT"],
            "FirstName": "Duty",
            "LastName": "Engineer",
            "ContactInformation": {
                "ContactMechanisms": [{"Type": "Email", "Value": "duty@example.org"}],
                "Addresses": [{"StreetAddresses": ["1 Quay"], "City": "Tromsø"}],
            },
        }
    ],
    "ServiceQuality": {"QualityFlag": "Reviewed", "Traceability": "Ticket 1", "Lineage": "Tested"},
    "AccessConstraints": "None",
    "UseConstraints": {"LicenseURL": "https://example.org/terms", "LicenseText": "Cite us."},
    "ServiceOptions": {
        "Subset": {"SpatialSubset": {"BoundingBox": {}}, "VariableSubset": {}},
        "Aggregation": {"Concatenate": {"ConcatenateDefault": False}},
        "VariableAggregationSupportedMethods": ["AVG"],
        "InterpolationTypes": ["nearest neighbor"],
        "SupportedInputProjections": [{"ProjectionName": "Sinusoidal"}],
        "SupportedOutputProjections": [{"ProjectionName": "Mercator", "ProjectionAuthority": 3395}],
        "SupportedReformattings": [
            {"SupportedInputFormat": "HDF5", "SupportedOutputFormats": ["GEOTIFF"]},
            {"SupportedInputFormat": "HDF5", "SupportedOutputFormat": "PNG"},
        ],
        "MaxGranules": 100.0,
    },
    "OperationMetadata": [
        {
            "OperationName": "GetCoverage",
            "OperationDescription": "Cuts one.",
            "ConnectPoint": {"ResourceLinkage": ENDPOINT},
            "Parameters": {
                "ParameterName": "time",
                "ParameterDirection": "IN",
                "ParameterOptionality": "TRUE",
                "ParameterRepeatability": False,
            },
            "CoupledResource": {
                "ScopedName": "ndvi",
                "CouplingType": "TIGHT",
                "DataResource": {
                    "DataResourceSpatialExtent": {
                        "SpatialBoundingBox": dict(zip(EDGES, (1, 2, 3, 4), strict=True))
                    }
                },
            },
        }
    ],
}


def read(document):
    return read_one(json.dumps(document))


def sample(name):
    return json.loads((SAMPLES / name).read_text("utf-8"))


def collection(**members):
    return read(sample("collection.json")["umm"] | members)


def test_full_service_fills_every_mapped_field():
    reading = read(SERVICE)
    record = reading.record
    assert reading.findings == []
    assert (record.id, record.kind, record.type) == ("umm-s:Cutter:1.0.0", Kind.SERVICE, "UMM-S")
    assert (record.title, record.alternate_names) == ("Coverage cutter", ["Cutter"])
    assert (record.description, record.modified) == ("Cuts coverages.", utc(2024, 2, 23))
    assert record.access == [AccessPoint(ENDPOINT, Protocol.WCS, "Cutter", "Endpoint")]
    assert record.links == [WebLink("https://example.org/guide", type="VIEW RELATED INFORMATION")]
    assert record.keywords == [Keyword(("SERVICES", "SUBSETTING"), "GCMD Service Keywords")]
    assert (record.publisher, record.providers) == ("Archive", ["SA"])
    assert record.contacts == [
        Contact("Archive", ["PUBLISHER"], "Archive", party=Party.ORGANISATION),
        Contact(
            "Duty Engineer",
            ["TECHNICAL CONTACT"],
            "",
            "duty@example.org",
            "",
            "1 Quay, Tromsø",
            party=Party.PERSON,
            given="Duty",
            family="Engineer",
        ),
    ]
    assert record.quality == Quality("Reviewed", "Ticket 1", "Tested")
    assert (record.access_constraints, record.use_constraints) == ("", "Cite us.")
    assert record.licences == [Licence(url="https://example.org/terms")]
    assert record.footprints == [Footprint(1, 2, 3, 4)]
    time = OperationParameter("time", direction="IN", optional=True, repeatable=False)
    coupling = [Detail("Coupling", "TIGHT")]
    assert record.service == ServiceOptions(
        type="WCS",
        subsetting=["spatial", "variable"],
        aggregation=["Concatenate", "AVG"],
        interpolation=["Nearest Neighbor"],
        input_projections=["Sinusoidal"],
        output_projections=["Mercator (EPSG:3395)"],
        input_formats=["HDF5"],
        output_formats=["GEOTIFF", "PNG"],
        reformattings=[Reformatting("HDF5", ["GEOTIFF", "PNG"])],
        max_granules=100,
        operations=[Operation("GetCoverage", "Cuts one.", ENDPOINT, [time], ["ndvi"], coupling)],
    )


def test_specified_form_has_options_in_capitals_and_its_address_among_related_ones():
    early = {key: value for key, value in SERVICE.items() if key not in ("URL", "ServiceOptions")}
    early["Options"] = {"SubsetTypes": ["TEMPORAL", "SPATIAL"], "SupportedOutputFormats": ["PNG"]}
    early["RelatedURLs"] = [{"URL": ENDPOINT, "Type": "GET SERVICE"}]
    reading = read(early)
    options = reading.record.service
    assert reading.findings == []
    assert (options.subsetting, options.output_formats) == (["spatial", "temporal"], ["PNG"])
    assert reading.record.access == [AccessPoint(ENDPOINT, Protocol.WCS)]


def test_full_collection_fills_every_mapped_field():
    record = read(sample("collection.json")).record
    assert (record.id, record.kind) == ("C1000000001-SAMPLE", Kind.DATASET)
    assert (record.version, record.alternate_ids) == ("2.1", ["umm-c:CORAL-SST-L4:2.1"])
    assert record.title.startswith("Daily sea surface temperature")
    assert "satellite.\n\nThe grids" in record.description
    assert (record.doi, record.status) == ("10.5072/coral-sst", "InWork")
    assert (record.iso_topics, record.processing_levels) == (["oceans"], ["L4"])
    assert (record.formats, record.projects) == (["NetCDF"], ["Sample Reef Watch"])
    assert (record.spans, record.cadence) == ([Span(utc(2012, 1, 1))], 86_400)
    assert record.footprints == [Footprint(142, -32, -168, -2)]
    assert (record.created, record.modified) == (utc(2024, 3, 1), utc(2024, 9, 2, 8, 30))
    assert record.citation == Citation(
        author_text="Sample data team", publisher="Sample Ocean Archive", date="2024-03-01"
    )
    assert record.keywords[0].path[1:] == ("OCEANS", "OCEAN TEMPERATURE", "SEA SURFACE TEMPERATURE")
    assert record.licences[0].identifier == "CC-BY-4.0"
    assert record.quality.statement.startswith("Errors grow")
    assert [point.protocol for point in record.access] == [Protocol.HTTP]
    assert [(r.relation, r.target or r.name) for r in record.references] == [
        (Relation.PLATFORM, "ReefSat-1"),
        (Relation.INSTRUMENT, "TIRS-S"),
        (Relation.SERVED_BY, "S1000000002-SAMPLE"),
        (Relation.SERVED_BY, "S1000000003-SAMPLE"),
        (Relation.HAS_VARIABLE, "V1000000004-SAMPLE"),
        (Relation.HAS_VARIABLE, "V1000000005-SAMPLE"),
    ]
    assert record.references[0].aliases == ["Sample Reef Watching Satellite 1"]


def test_variable_is_its_own_first_variable():
    umm = {"Name": "sst", "LongName": "Temperature", "Definition": "Skin.", "Units": "K"}
    record = read(umm | {"StandardName": "sea_surface_temperature"}).record
    assert (record.id, record.kind) == ("umm-var:sst", Kind.OTHER)
    quantities = ("sea_surface_temperature",)
    assert record.variables == [Variable("Temperature", "sst", "Skin.", "K", quantities)]


def test_each_item_of_an_answer_reads_back_alone_with_its_associations():
    readings = read_file("answer", (SAMPLES / "variables.json").read_bytes()).readings
    assert len(readings) == 2
    for reading in readings:
        assert read_one(reading.original).record == reading.record
        (owner,) = reading.record.related(Relation.VARIABLE_OF)
        assert owner.target == "C1000000001-SAMPLE"


@pytest.mark.parametrize("spelling", [" Service ", "SERVICE."])
def test_concept_type_is_known_in_any_spelling(spelling):
    assert read({"meta": {"concept-type": spelling}, "umm": SERVICE}).record.kind is Kind.SERVICE


def test_item_without_an_identifier_fails_alone():
    nameless = {key: value for key, value in SERVICE.items() if key != "Name"}
    result = read_file("a", json.dumps({"items": [{"umm": nameless}, {"umm": SERVICE}]}).encode())
    assert len(result.readings) == 1
    (failure,) = result.failures
    assert (failure.code, failure.message[:6]) == (Code.NO_IDENTIFIER, "item 1")


def test_tombstone_of_an_answer_is_a_deleted_record():
    meta = {"concept-id": "C1-X", "concept-type": "collection", "deleted": True}
    assert read({"items": [{"meta": meta}]}).record.visibility is Visibility.DELETED


@pytest.mark.parametrize(
    "document",
    [
        {"Name": "a package", "Version": "1", "Description": "Not UMM."},
        {"name": "a package", "version": "1", "type": "module"},
        {"GranuleUR": "g1", "TemporalExtents": [{}]},
        {"items": [{"meta": {"concept-id": "TL1-X", "concept-type": "tool"}, "umm": SERVICE}]},
        {"hits": 0, "items": []},
    ],
)
def test_other_json_is_skipped(document):
    assert read_file("a.json", json.dumps(document).encode()).skipped


def test_a_bare_service_is_told_by_its_protocol():
    document = {"Name": "Maps", "Version": "1", "Type": "WMS"}
    (reading,) = read_file("a.json", json.dumps(document).encode()).readings
    assert (reading.record.id, reading.record.kind) == ("umm-s:Maps:1", Kind.SERVICE)


def test_gaps_between_temporal_extents_are_kept():
    ranges = [{"BeginningDateTime": year, "EndingDateTime": year} for year in ("2001", "2010")]
    extent = {"RangeDateTimes": ranges, "EndsAtPresentFlag": True, "SingleDateTimes": ["1990"]}
    assert collection(TemporalExtents=[extent]).record.spans == [
        Span(utc(2001, 1, 1), utc(2001, 12, 31, 23, 59, 59)),
        Span(utc(2010, 1, 1)),
        Span(utc(1990, 1, 1), utc(1990, 12, 31, 23, 59, 59)),
    ]


def test_polygons_points_and_lines_are_footprints_and_a_bad_box_is_a_finding():
    def points(*pairs):
        return [{"Longitude": x, "Latitude": y} for x, y in pairs]

    geometry = {
        "BoundingRectangles": [dict(zip(EDGES, (0, 80, 10, 70), strict=True))],
        "GPolygons": [{"Boundary": {"Points": points((0, 0), (4, 0), (0, 3))}}],
        "Points": points((359.5, 51)),
        "Lines": [{"Points": points((170, 60), (-170, 70))}],
    }
    reading = collection(SpatialExtent={"HorizontalSpatialDomain": {"Geometry": geometry}})
    assert [finding.code for finding in reading.findings] == [Code.COORDINATE]
    assert reading.record.footprints == [
        Footprint(0, 0, 4, 3, ((0, 0), (4, 0), (0, 3), (0, 0))),
        Footprint(-0.5, 51, -0.5, 51),
        Footprint(170, 60, -170, 70),
    ]


def test_placeholders_are_not_values():
    reading = collection(
        Platforms=[{"ShortName": "Not provided"}],
        DOI={"DOI": "Not provided"},
        MetadataDates=[{"Type": "CREATE", "Date": "1970-01-01T00:00:00Z"}],
    )
    record = reading.record
    assert (record.references, record.doi, record.created, reading.findings) == ([], "", None, [])


def test_missing_members_and_unknown_values_are_findings():
    reading = read(SERVICE | {"LongName": None, "Type": "WMZ", "URL": {"URLValue": "the root"}})
    assert reading.record.title == "Cutter"
    assert {(finding.code, finding.element) for finding in reading.findings} == {
        (Code.MISSING, "LongName"),
        (Code.VOCABULARY, "Type"),
        (Code.VALUE, "URLValue"),
    }


def with_one_member_replaced(value, wrong):
    yield wrong
    if isinstance(value, dict):
        for key, member in value.items():
            yield from (value | {key: other} for other in with_one_member_replaced(member, wrong))
    elif isinstance(value, list):
        yield from ([other] for other in with_one_member_replaced(value[0], wrong))


@pytest.mark.parametrize("wrong", [None, 1e308, "text", [[7]], {"a": None}])
def test_member_of_the_wrong_type_never_loses_the_record(wrong):
    for item in (
        {"meta": {"concept-id": "S1-X", "concept-type": "service"}, "umm": SERVICE},
        sample("collection.json"),
        sample("variables.json")["items"][0],
    ):
        for umm in with_one_member_replaced(item["umm"], wrong):
            assert read(item | {"umm": umm}).record.id == item["meta"]["concept-id"]


def test_samples_have_no_findings():
    readings = [reading for file in read_folder(SAMPLES).values() for reading in file.readings]
    assert [reading.findings for reading in readings] == [[]] * 5
