import re

import pytest
from msgspec.structs import replace

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import (
    AccessPoint,
    Change,
    Citation,
    Contact,
    DataFile,
    Detail,
    Footprint,
    Funding,
    Keyword,
    Kind,
    Licence,
    Party,
    Protocol,
    Record,
    Reference,
    Relation,
    Span,
    Variable,
    WebLink,
)
from tests.formats.spase_documents import (
    FULL,
    HEADER,
    dataset,
    element,
    links,
    one,
    problems,
    read,
    resource,
    spase,
)
from tests.reading import utc


def without_lines(record):
    references = [replace(reference, line=None) for reference in record.references]
    contacts = [replace(contact, line=None) for contact in record.contacts]
    return replace(record, references=references, contacts=contacts)


def test_a_full_dataset_fills_every_mapped_field():
    (reading,) = read(FULL)
    licence = Licence("CC0-1.0", "Zero", "https://example.org/zero")
    server = AccessPoint("https://example.org/api", Protocol.HAPI, "Server", keys=["A", "B"])
    field = Variable("Field", "B", "Mean.", "nT", ("MagneticField",), "Vectors")
    field = replace(
        field, coordinate_system="GSE", shape="3", components=(Variable("Bx", units="T"),)
    )
    assert reading.findings == []
    assert reading.original == FULL.encode()
    assert reading.record == Record(
        id="spase://X/Data/S+E 1",
        standard="spase",
        kind=Kind.DATASET,
        type="NumericalData",
        title="Field data",
        version="3",
        authority="X",
        doi="10.5072/fd",
        alternate_names=["FD"],
        earlier_ids=["spase://X/Old"],
        publisher="Archive",
        providers=["Lab"],
        contacts=[Contact(roles=["CoInvestigator", "Author"], target="spase://X/Team", line=16)],
        citation=Citation(author_text="Team A; Team B", publisher="Archive", date="2019-05-01"),
        modified=utc(2021, 2, 3, 4, 5, 6),
        expires=utc(2030, 1, 1),
        status="Ongoing",
        history=[Change(utc(2020, 1, 1), "First.")],
        funding=[Funding("Council", "Fields", "7")],
        acknowledgement="Thank us.",
        licences=[licence],
        access_constraints="Restricted",
        description="One.\n\n* Two.",
        marked_up=True,
        caveats="Gaps.",
        keywords=[Keyword(("storms",))],
        measurement_types=["MagneticField"],
        wavebands=["Optical"],
        processing_levels=["Calibrated"],
        formats=["CSV"],
        details=[Detail("Provider’s name for it", "fd_l2")],
        spans=[Span(utc(1808, 1, 1), lag=172_800)],
        cadence=0.1875,
        footprints=[Footprint(170, 60, -170, 70)],
        regions=["Earth.Magnetosphere"],
        references=[
            Reference(Relation.PART_OF, "spase://X/All", note="Whole", line=19),
            Reference(Relation.INSTRUMENT, "spase://X/MAG", line=29),
            Reference(Relation.DERIVED_FROM, "spase://X/Raw", line=38),
            Reference(Relation.REPOSITORY, "spase://X/Archive", line=21),
        ],
        links=[WebLink("https://example.org/guide", "Guide")],
        access=[
            replace(
                server,
                formats=["CSV"],
                restrictions="Restricted",
                acknowledgement="Cite.",
                licences=[licence],
            )
        ],
        variables=[replace(field, data_type="Vector, GSE coordinates", caveats="Noisy.")],
    )


def test_the_namespace_and_its_prefix_do_not_matter():
    bare = re.sub(' xmlns="[^"]*"', "", FULL)
    prefixed = re.sub(r"<(/?)(?=\w)", r"<\1s:", FULL).replace("xmlns=", "xmlns:s=")
    assert read(bare)[0].record == read(prefixed)[0].record == read(FULL)[0].record


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        (Kind.DATASET, "NumericalData DisplayData Catalog Collection"),
        (Kind.DATASET, "NumericalOutput DisplayOutput"),
        (Kind.FILE, "Granule"),
        (Kind.MODEL, "Model ModelRun SimulationRun"),
        (Kind.ORGANISATION, "Repository"),
        (Kind.SERVICE, "Service Registry"),
        (Kind.OTHER, "NumericData"),
    ],
)
def test_a_resource_with_only_an_identifier_is_kept_with_findings(kind, names):
    for name in names.split():
        reading = one(name, "")
        assert (reading.record.kind, reading.record.title) == (kind, "spase://X/A")
        assert reading.findings


def test_each_of_several_resources_has_an_original_that_reads_back():
    document = spase(
        "<Status>Deprecated</Status>",
        resource("Repository", HEADER),
        "\n<Person><PersonName>No identifier</PersonName></Person>",
        resource("Registry", HEADER, "spase://X/B"),
    )
    first, refusal, second = read(document)
    assert (refusal.code, refusal.line) == (Code.NO_IDENTIFIER, 4)
    for reading in (first, second):
        (again,) = read(reading.original)
        assert reading.record.deprecated
        assert without_lines(again.record) == without_lines(reading.record)
        assert again.findings == []


def test_a_file_without_resources_fails_and_says_why():
    (failure,) = read_file("empty.xml", spase().encode()).failures
    assert "holds no SPASE resource" in failure.message


def test_a_resource_without_the_root_element_is_read():
    (reading,) = read(resource("Repository", HEADER))
    assert reading.record.title == "Name"
    assert problems(reading) == [(Code.MISSING, "Version")]


def test_model_1_spellings_are_read():
    span = "<StartDate>2001-01-01</StartDate><EndDate>2002-01-01T00:00:00</EndDate>"
    field = element("Measured/Field/FieldQuantity", "Electric")
    reading = dataset(
        element("MeasurementType", "RadioSoundings")
        + element("TemporalDescription/TimeSpan", span)
        + element("PhysicalParameter", f"<Name>E</Name>{field}")
        + element("PhysicalParameter", "<Name>T</Name><Support>Temporal</Support>")
    )
    assert reading.findings == []
    assert reading.record.measurement_types == ["Dust", "Waves.Active"]
    assert reading.record.spans == [Span(utc(2001, 1, 1), utc(2002, 1, 1))]
    assert reading.record.variables[0].quantities == ("ElectricField",)


@pytest.mark.parametrize(
    ("name", "body", "expected"),
    [
        ("Instrument", element("ObservatoryID", "id"), Relation.PLATFORM),
        ("Instrument", element("InstrumentGroupID", "id"), Relation.GROUP),
        ("Observatory", element("ObservatoryGroupID", "id"), Relation.GROUP),
        ("Observatory", element("ObservatoryGroup", "id"), Relation.GROUP),
        ("Collection", element("Member/MemberID", "id"), Relation.HAS_PART),
        ("ModelRun", element("ModelSpecification/ModelID", "id"), Relation.DERIVED_FROM),
        ("Catalog", element("ResourceHeader/AssociationID", "id"), Relation.RELATED),
    ],
)
def test_identifiers_become_references(name, body, expected):
    assert links(one(name, body).record) == [(expected, "id")]


def test_a_superseded_resource_is_deprecated():
    body = "<AssociationID>new</AssociationID><AssociationType>SupersededBy</AssociationType>"
    record = one("Catalog", element("ResourceHeader/Association", body)).record
    assert links(record) == [(Relation.SUPERSEDED_BY, "new")]
    assert record.deprecated


def test_a_person_is_their_own_contact():
    record = one(
        "Person",
        "<PersonName>Data team</PersonName><OrganizationName>Unknown</OrganizationName>"
        "<Email>data@example.org</Email>"
        "<ORCIdentifier>https://orcid.org/0000-0000-0000-000x</ORCIdentifier>",
    ).record
    assert record.contacts == [
        Contact(
            "Data team", email="data@example.org", orcid="0000-0000-0000-000X", party=Party.PERSON
        )
    ]


def test_a_granule_is_a_file_of_its_parent():
    reading = one(
        "Granule",
        "<ReleaseDate>2020-01-01</ReleaseDate><ParentID>spase://X/P</ParentID>"
        "<StartDate>2003-10-28</StartDate><StopDate>2003-10-28T12:00:00</StopDate>"
        "<Source><SourceType>Data</SourceType><URL>ftp://example.org/a.cdf</URL>"
        "<Checksum><HashValue>ab</HashValue><HashFunction>MD5</HashFunction></Checksum>"
        "<DataExtent><Quantity>1.5</Quantity><Units>kB</Units></DataExtent></Source>",
    )
    record = reading.record
    assert reading.findings == []
    assert (record.title, record.inherits) == ("a.cdf", True)
    assert links(record) == [(Relation.PART_OF, "spase://X/P")]
    assert record.files == [DataFile("a.cdf", 1_500, "ab", "MD5", description="Data")]
    assert record.spans == [Span(utc(2003, 10, 28), utc(2003, 10, 28, 12))]


@pytest.mark.parametrize(
    ("region", "frame", "longitude", "footprints", "codes"),
    [
        ("Earth.Surface", "GEO", 359.6, [Footprint(-0.4, 51.2, -0.4, 51.2)], []),
        ("Earth.Surface", "", 10, [Footprint(10, 51.2, 10, 51.2)], []),
        ("Earth.Surface", "GEO", 2248.79, [], [Code.COORDINATE]),
        ("Earth.Surface", "GSM", 10, [], []),
        ("Earth.Magnetosphere", "GEO", 10, [], []),
        ("Mars", "", 10, [], []),
    ],
)
def test_only_a_ground_station_has_a_position(region, frame, longitude, footprints, codes):
    location = (
        element("ObservatoryRegion", region)
        + element("CoordinateSystemName", frame)
        + f"<Latitude>51.2</Latitude><Longitude>{longitude}</Longitude>"
    )
    reading = one("Observatory", HEADER + element("Location", location))
    assert reading.record.footprints == footprints
    assert [finding.code for finding in reading.findings] == codes


def test_coverage_in_a_solar_frame_is_no_footprint():
    assert read(FULL.replace(">GEO<", ">Carrington<"))[0].record.footprints == []


def test_a_modelled_region_is_a_region_of_a_model_but_not_of_its_output():
    body = element("ModeledRegion", "Titan")
    assert one("ModelRun", body).record.regions == ["Saturn.Titan"]
    output = one("NumericalOutput", body).record
    assert (output.regions, output.details) == ([], [Detail("Modelled region", "Saturn.Titan")])


@pytest.mark.parametrize(
    ("url", "style", "protocol"),
    [
        ("https://example.org/hapi", "", Protocol.HAPI),
        ("https://example.org/hapi/about.html", "", Protocol.HTTP),
        ("ftps://example.org/pub", "Listing", Protocol.FTP),
        ("s3://bucket/data", "", Protocol.S3),
        ("https://example.org/opendap/data", "", Protocol.OPENDAP),
        ("https://example.org/tables", "EPNTAP", Protocol.TAP),
    ],
)
def test_style_and_address_tell_the_protocol(url, style, protocol):
    body = element("AccessURL", element("URL", url) + element("Style", style))
    assert one("Service", body).record.access[0].protocol is protocol


def test_licences_of_model_2_7_0_are_read():
    rights = '<rights rightsIdentifier="CC0-1.0" rightsURI="https://example.org/0">Zero</rights>'
    record = dataset(access=element("AccessInformation/rightsList", rights)).record
    assert record.licences == [Licence("CC0-1.0", "Zero", "https://example.org/0")]


@pytest.mark.parametrize(
    ("body", "quantities"),
    [
        (element("Support/SupportQuantity", "Other"), ()),
        (element("Support/SupportQuantity", "Positional"), ("Position",)),
        (element("Wave/WaveQuantity", " intensity "), ("WaveIntensity",)),
        (element("Mixed/MixedQuantity", "PlasmaBeta") + "<UCD>phys</UCD>", ("PlasmaBeta", "phys")),
        (
            "<Particle><ParticleType>Proton</ParticleType>"
            "<ParticleQuantity>NumberDensity</ParticleQuantity></Particle>",
            ("NumberDensity", "Proton"),
        ),
    ],
)
def test_quantities_explain_themselves(body, quantities):
    (variable,) = dataset(element("Parameter", f"<Name>A</Name>{body}")).record.variables
    assert variable.quantities == quantities
