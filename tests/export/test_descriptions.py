"""The citation formats, JSON-LD, GeoJSON, DataCite and Dublin Core."""

import json
from datetime import UTC, datetime

import bibtexparser
import pytest
import rispy
import shapely
from lxml import etree
from msgspec.structs import replace

from indexing.record import (
    AccessPoint,
    Citation,
    Footprint,
    Funding,
    Keyword,
    Kind,
    Licence,
    Protocol,
    Record,
    Reference,
    Relation,
    Span,
    Translation,
    Variable,
    WebLink,
)
from portal.export import bibtex, csl, datacite, dublin_core, geojson, jsonld, ris
from portal.export.citation import citation_text
from portal.export.facts import web_address
from portal.export.subject import Subject, Unfit

PAGE = "https://example.org/records/sample"
DOI = "https://doi.org/10.5072/ice_1"
HOSTILE = "=</script><b> }{ \\input{x} 100% & $_#\nER  - \n@misc{x, title={y}}"
START, END = datetime(2017, 1, 1, tzinfo=UTC), datetime(2018, 6, 1, tzinfo=UTC)
LICENCE = Licence("CC-BY-4.0", "Attribution", "https://spdx.org/licenses/CC-BY-4.0")
RECORD = Record(
    id="org.example:ice",
    standard="mmd",
    kind=Kind.DATASET,
    title="Sea ice",
    doi="10.5072/ice_1",
    version="2",
    description="Daily maps.",
    language="en",
    translations=[Translation("no", "Sjøis", "Daglige kart.")],
    citation=Citation(
        authors=["Alder, A.", "Ice and Snow Team"], publisher="Sample centre", date="2019-03-04"
    ),
    keywords=[Keyword(("Oceans", "Sea ice"))],
    licences=[LICENCE],
    funding=[Funding("Sample council", "Ice", "42")],
    spans=[Span(START, END)],
    footprints=[Footprint(170.0, 60.0, -170.0, 70.0)],
    references=[Reference(Relation.DERIVED_FROM, "doi:10.5072/raw")],
    access=[AccessPoint("https://example.org/ice.nc", Protocol.HTTP, formats=["NetCDF"])],
    variables=[Variable("conc", units="%", quantities=("sea_ice_area_fraction",))],
)


def subject(record=RECORD, **changes):
    return Subject(replace(record, **changes), PAGE, "Orrery", END)


def texts(root, name):
    return [element.text for element in root.iter(f"{{*}}{name}")]


def bibtex_fields(of):
    library = bibtexparser.parse_string(bibtex.build(of))
    (entry,) = library.blocks
    return {field.key: field.value for field in entry.fields}


def ris_fields(of):
    (entry,) = rispy.loads(ris.build(of))
    return entry


@pytest.fixture(scope="module")
def schema(schemas):
    return etree.XMLSchema(file=str(schemas / "oai-pmh" / "bundle.xsd"))


def test_a_citation_is_generated_unless_the_record_has_its_own():
    assert citation_text(subject()) == (
        f"Alder, A.; Ice and Snow Team (2019). Sea ice (Version 2) [Data set]. Sample centre. {DOI}"
    )
    assert citation_text(subject(citation=Citation(text="Cite\n me."))) == "Cite me."


def test_a_citation_invents_no_author_or_year():
    bare = subject(citation=None, doi="", version="")
    assert citation_text(bare) == f"Sea ice [Data set] (n.d.). {PAGE}"


def test_bibtex_keeps_a_team_as_one_author():
    assert bibtex_fields(subject()) == {
        "author": "Alder, A. and {Ice and Snow Team}",
        "title": "{Sea ice}",
        "year": "2019",
        "publisher": "Sample centre",
        "version": "2",
        "type": "Data set",
        "doi": "10.5072/ice_1",
        "url": DOI,
        "howpublished": "Sample centre",
        "note": r"Data set. Version 2. https://doi.org/10.5072/ice\_1",
    }


def test_ris_and_csl_hold_the_citation():
    entry, item = ris_fields(subject()), csl.build(subject())
    assert (entry["type_of_reference"], item["type"]) == ("DATA", "dataset")
    assert entry["authors"] == ["Alder, A.", "Ice and Snow Team"]
    assert item["author"] == [{"family": "Alder", "given": "A."}, {"literal": "Ice and Snow Team"}]
    assert (entry["year"], item["issued"]) == ("2019", {"date-parts": [[2019, 3, 4]]})
    assert entry["doi"] == item["DOI"] == "10.5072/ice_1"


def test_jsonld_describes_a_dataset():
    document = jsonld.build(subject())
    assert (document["@type"], document["@id"], document["url"]) == ("Dataset", DOI, PAGE)
    assert document["identifier"][0]["value"] == "doi:10.5072/ice_1"
    assert [(c["@type"], c["name"]) for c in document["creator"]] == [
        ("Person", "A. Alder"),
        ("Organization", "Ice and Snow Team"),
    ]
    assert document["license"] == [LICENCE.url]
    assert document["temporalCoverage"] == "2017-01-01T00:00:00Z/2018-06-01T00:00:00Z"
    assert document["spatialCoverage"][0]["geo"]["box"] == "60.0 170.0 70.0 -170.0"
    assert document["variableMeasured"][0]["unitText"] == "%"
    assert document["distribution"][0]["contentUrl"] == "https://example.org/ice.nc"
    assert document["isBasedOn"] == ["https://doi.org/10.5072/raw"]


def test_jsonld_gives_a_person_no_properties_of_data():
    document = jsonld.build(subject(kind=Kind.PERSON))
    assert document["@type"] == "Person"
    assert not {"creator", "distribution", "temporalCoverage"} & document.keys()


def test_geojson_cuts_a_box_at_the_antimeridian():
    shape = shapely.from_geojson(json.dumps(geojson.build(subject())))
    assert sorted(part.bounds for part in shape.geoms) == [(-180, 60, -170, 70), (170, 60, 180, 70)]
    assert all(part.exterior.is_ccw for part in shape.geoms)


def test_geojson_without_coverage_has_null_time_and_geometry():
    feature = geojson.build(subject(spans=[], footprints=[]))
    assert (feature["time"], feature["geometry"]) == (None, None)
    assert (feature["id"], feature["properties"]["type"]) == ("org.example:ice", "dataset")


def test_datacite_follows_the_mapping_of_mmd():
    root = datacite.build(subject())
    assert texts(root, "identifier") == ["10.5072/ice_1"]
    assert texts(root, "creatorName") == ["Alder, A.", "Ice and Snow Team"]
    assert texts(root, "title") == ["Sea ice", "Sjøis"]
    assert texts(root, "publisher") + texts(root, "publicationYear") == ["Sample centre", "2019"]
    assert texts(root, "language") + texts(root, "alternateIdentifier") == ["en", "org.example:ice"]
    assert root.find("{*}resourceType").get("resourceTypeGeneral") == "Dataset"
    assert dict(root.find(".//{*}rights").attrib) == {
        "rightsURI": LICENCE.url,
        "rightsIdentifier": "CC-BY-4.0",
        "rightsIdentifierScheme": "SPDX",
        "schemeURI": "https://spdx.org/licenses/",
    }
    assert texts(root, "description") == ["Daily maps.", "Daglige kart."]
    assert texts(root, "westBoundLongitude") == ["170.0"]


def test_datacite_names_what_is_missing():
    bare = subject(citation=None)
    assert datacite.missing(bare) == ["publication year"]
    with pytest.raises(Unfit, match="publication year"):
        datacite.build(bare)


def test_dublin_core_holds_the_record():
    root = dublin_core.build(subject())
    assert texts(root, "title") == ["Sea ice", "Sjøis"]
    assert texts(root, "identifier") == [PAGE, DOI, "org.example:ice"]
    assert texts(root, "subject") + texts(root, "rights") == ["Oceans > Sea ice", LICENCE.url]


def test_an_open_end_stays_open():
    ongoing = subject(spans=[Span(START, END), Span(END, lag=86_400)])
    assert jsonld.build(ongoing)["temporalCoverage"] == "2017-01-01T00:00:00Z/.."
    assert geojson.build(ongoing)["time"]["interval"] == ["2017-01-01T00:00:00Z", ".."]
    assert "2018-06-01T00:00:00Z/.." in texts(dublin_core.build(ongoing), "coverage")
    root = datacite.build(ongoing)
    assert texts(root, "date")[-1] == "2018-06-01T00:00:00Z/"
    assert root.find("{*}resourceType").get("resourceTypeGeneral") == "Collection"


def test_a_hostile_title_stays_text():
    hostile = subject(title=HOSTILE)
    fields = bibtex_fields(hostile)
    assert (fields["year"], r"\input" in fields["title"]) == ("2019", False)
    assert ris_fields(hostile)["title"] == " ".join(HOSTILE.split())
    assert jsonld.build(hostile)["name"] == HOSTILE
    for exporter in (datacite, dublin_core):
        root = etree.fromstring(etree.tostring(exporter.build(hostile)))
        assert texts(root, "title")[0] == HOSTILE


def test_only_web_addresses_become_links():
    script = "javascript:alert(1)"
    hostile = subject(
        access=[AccessPoint(script, Protocol.HTTP)],
        links=[WebLink(script)],
        licences=[Licence(name="Own", url=script)],
        references=[Reference(Relation.PART_OF, script, url=script)],
    )
    documents = [json.dumps(exporter.build(hostile)) for exporter in (jsonld, geojson)]
    assert script not in "".join(documents) + etree.tostring(datacite.build(hostile)).decode()


@pytest.mark.parametrize(
    ("text", "address"),
    [
        (
            " ftp://example.org/a b[1]?c=100%&d=%20 ",
            "ftp://example.org/a%20b%5B1%5D?c=100%25&d=%20",
        ),
        ("HTTP://example.org:80#a#b", "HTTP://example.org:80#a%23b"),
        ("https://", ""),
        ("http://...", ""),
        ("https://see the manual", ""),
        ("s3://bucket/key", ""),
    ],
)
def test_addresses_are_made_well_formed(text, address):
    assert web_address(text) == address


@pytest.mark.parametrize("kind", Kind)
def test_every_kind_is_valid(kind, schema):
    schema.assertValid(datacite.build(subject(kind=kind, language="Norwegian (Bokmål)")))
    schema.assertValid(dublin_core.build(subject(kind=kind)))


@pytest.mark.slow
def test_real_datasets_are_valid_in_every_format(datasets, schema):
    subjects = [subject(record) for record in datasets]
    library = bibtexparser.parse_string("".join(map(bibtex.build, subjects)))
    repeated = bibtexparser.model.DuplicateBlockKeyBlock  # versions share an identifier
    assert [block for block in library.failed_blocks if not isinstance(block, repeated)] == []
    assert len(library.blocks) == len(subjects)
    entries = rispy.loads("".join(map(ris.build, subjects)))
    assert [entry["accession_number"] for entry in entries] == [record.id for record in datasets]
    for each in subjects:
        schema.assertValid(dublin_core.build(each))
        if not datacite.missing(each):
            schema.assertValid(datacite.build(each))
        json.dumps([exporter.build(each) for exporter in (jsonld, geojson, csl)], allow_nan=False)
        assert citation_text(each)
