from pathlib import Path

import pytest

from indexing.findings import Code
from indexing.formats.files import companion_names, read_file
from indexing.record import (
    Change,
    Citation,
    Contact,
    DataFile,
    Detail,
    Footprint,
    Funding,
    Keyword,
    Kind,
    Party,
    Relation,
    Span,
    Variable,
    WebLink,
)
from tests.reading import read_folder, read_one, utc

LID = "urn:nasa:pds:bundle:data:product"
CONTEXT = "urn:nasa:pds:context"


def label(body="", product="Product_Ancillary", lid=LID, identification=""):
    return f"""<{product} xmlns="http://pds.nasa.gov/pds4/pds/v1"
    xmlns:cart="http://pds.nasa.gov/pds4/cart/v1"><Identification_Area>
    <logical_identifier>{lid}</logical_identifier><version_id>1.10</version_id>
    <title>A title</title><information_model_version>1.22.0.0</information_model_version>
    <product_class>{product}</product_class>{identification}</Identification_Area>
    {body}</{product}>"""


def tags(**values):
    return "".join(f"<{name}>{value}</{name}>" for name, value in values.items())


def pointer(target, role):
    return tags(Internal_Reference=tags(lidvid_reference=f"{target}::1.0", reference_type=role))


def context(body, *pointers, **options):
    references = tags(Reference_List="".join(pointer(*pair) for pair in pointers))
    return read_one(label(references + body, "Product_Context", **options)).record


def links(record):
    return [(reference.relation, reference.target) for reference in record.references]


IDENTIFICATION = """
<Alias_List><Alias><alternate_id>SOL-1</alternate_id><alternate_title>First sol</alternate_title>
</Alias><Alias><alternate_id>urn:nasa:pds:old:data:product::1.0</alternate_id></Alias></Alias_List>
<Citation_Information><publication_year>2021</publication_year><doi>10.5072/sol</doi>
  <keyword>wind</keyword><description>
      Winds.
        | a | b |
  </description>
  <Funding_Acknowledgement><funding_source>Agency</funding_source><funding_award>7</funding_award>
    <funding_acknowledgement_text>With thanks.</funding_acknowledgement_text>
  </Funding_Acknowledgement>
  <List_Author><Person><given_name>Duty</given_name><family_name>Scientist</family_name>
    <Affiliation><organization_name>Lab</organization_name></Affiliation></Person></List_Author>
</Citation_Information>
<Modification_History>
  <Modification_Detail><modification_date>2022-02-02</modification_date>
    <version_id>1.10</version_id><description>Recalibrated</description></Modification_Detail>
  <Modification_Detail><modification_date>2021-01-01Z</modification_date>
    <version_id>1.0</version_id><description>none</description></Modification_Detail>
</Modification_History>
<License_Information><name>Local licence</name></License_Information>"""
OBSERVATION = f"""
<Observation_Area>
  <Time_Coordinates><start_date_time>2016-366T12:00:00Z</start_date_time>
    <stop_date_time>2016-12-31T23:59:60Z</stop_date_time></Time_Coordinates>
  <Primary_Result_Summary><purpose>Science</purpose><processing_level>raw</processing_level>
    <Science_Facets><wavelength_range>Ultraviolet</wavelength_range>
      <discipline_name>Fields</discipline_name><facet1>Magnetic</facet1><facet2>Waves</facet2>
    </Science_Facets></Primary_Result_Summary>
  <Investigation_Area><name>Scout</name>{pointer(f"{CONTEXT}:i:scout", "data_to_investigation")}
  </Investigation_Area>
  <Observing_System>
    <Observing_System_Component><name>Lander</name><type>Host</type>
      {pointer(f"{CONTEXT}:h:lander", "is_instrument_host")}</Observing_System_Component>
    <Observing_System_Component><name>Mast</name><type>Instrument</type>
      {pointer(f"{CONTEXT}:m:mast", "is_instrument")}</Observing_System_Component>
  </Observing_System>
  <Target_Identification><name>MARS</name><type>planet</type></Target_Identification>
</Observation_Area>
<Reference_List>{pointer("urn:nasa:pds:bundle:document:guide", "data_to_document")}
  <External_Reference><doi>10.5072/paper</doi><reference_text>A paper</reference_text>
  </External_Reference></Reference_List>
<File_Area_Observational>
  <File><file_name>sol.fits</file_name><file_size unit="byte">2880</file_size>
    <md5_checksum>ABC123</md5_checksum></File>
  <Header><parsing_standard_id>FITS 3.0</parsing_standard_id></Header>
  <Table_Binary><name>Winds</name><Record_Binary><Group_Field_Binary><Field_Binary>
    <name>Speed</name><data_type>SignedByte</data_type><unit>m/s</unit>
    <description>Mean speed</description></Field_Binary></Group_Field_Binary></Record_Binary>
  </Table_Binary>
  <Array_2D_Image><local_identifier>sky</local_identifier>
    <Element_Array><data_type>UnsignedByte</data_type><unit>DN</unit></Element_Array>
  </Array_2D_Image>
</File_Area_Observational>"""


def test_an_observational_product_is_a_file_even_without_its_file_area():
    assert read_one(label("", "Product_Observational")).record.kind is Kind.FILE


def test_full_label_fills_every_mapped_field():
    reading = read_one(label(OBSERVATION, "Product_Observational", identification=IDENTIFICATION))
    record, archive = reading.record, "NASA Planetary Data System"
    assert reading.findings == []
    assert (record.id, record.version, record.versioned) == (LID, "1.10", True)
    assert (record.standard, record.authority, record.kind) == ("pds4", "pds4", Kind.FILE)
    assert (record.title, record.type) == ("A title", "Product_Observational")
    assert record.alternate_ids == [f"{LID}::1.10", "SOL-1"]
    assert record.alternate_names == ["First sol"]
    assert record.earlier_ids == ["urn:nasa:pds:old:data:product"]
    assert (record.doi, record.description) == ("10.5072/sol", "Winds.\n  | a | b |")
    assert (record.publisher, record.providers) == (archive, [archive])
    author = Contact(
        "Scientist, Duty", ["Author"], "Lab", party=Party.PERSON, given="Duty", family="Scientist"
    )
    assert record.citation == Citation(
        [author.name], publisher=archive, date="2021", parties=[author]
    )
    assert record.contacts == [author]
    assert record.funding == [Funding("Agency", award="7")]
    assert record.acknowledgement == "With thanks."
    assert [licence.name for licence in record.licences] == ["Local licence"]
    assert (record.created, record.modified) == (utc(2021, 1, 1), utc(2022, 2, 2))
    assert record.history == [
        Change(utc(2022, 2, 2), "Recalibrated", "1.10"),
        Change(utc(2021, 1, 1), "", "1.0"),
    ]
    assert record.spans == [Span(utc(2016, 12, 31, 12), utc(2016, 12, 31, 23, 59, 59))]
    assert record.keywords == [
        Keyword(("wind",)),
        Keyword(("Fields", "Magnetic", "Waves"), "PDS4 Science Facets"),
    ]
    assert "MagneticField" in record.measurement_types
    assert (record.wavebands, record.processing_levels) == (["Ultraviolet"], ["Raw"])
    assert (record.regions, record.projects, record.formats) == (["Mars"], ["Scout"], ["FITS"])
    assert record.details == [Detail("Purpose", "Science")]
    assert [(r.relation, r.target, r.name) for r in record.references] == [
        (Relation.INVESTIGATION, f"{CONTEXT}:i:scout", "Scout"),
        (Relation.PLATFORM, f"{CONTEXT}:h:lander", "Lander"),
        (Relation.INSTRUMENT, f"{CONTEXT}:m:mast", "Mast"),
        (Relation.TARGET, "", "MARS"),
        (Relation.DOCUMENT, "urn:nasa:pds:bundle:document:guide", ""),
        (Relation.PART_OF, "urn:nasa:pds:bundle:data", ""),
    ]
    assert record.links == [WebLink("https://doi.org/10.5072/paper", "A paper", "", "Reference")]
    assert record.files == [DataFile("sol.fits", 2880, "abc123", "MD5", "FITS")]
    assert record.variables == [
        Variable("Speed", "", "Mean speed", "m/s", group="Winds", data_type="SignedByte"),
        Variable("sky", units="DN", group="sol.fits", data_type="UnsignedByte"),
    ]


def test_spellings_of_2012_give_the_same_values_as_todays():
    def read(keyword, component, level, band):
        part = tags(name="Lander", **{component: "Spacecraft"})
        area = tags(
            Primary_Result_Summary=tags(**{level: "Calibrated"}) + band,
            Observing_System=tags(Observing_System_Component=part),
        )
        cited = tags(Citation_Information=tags(**{keyword: "wind"}))
        record = read_one(label(tags(Context_Area=area), identification=cited)).record
        return record.keywords, record.processing_levels, record.wavebands, links(record)

    regime = tags(data_regime="Near_Infrared")
    facets = tags(Science_Facets=tags(wavelength_range="Near Infrared"))
    old = read("keywords", "observing_system_component_type", "reduction_level", regime)
    assert old == read("keyword", "type", "processing_level", facets)
    assert all(old)


def test_pds3_data_set_is_a_dataset_and_may_be_superseded():
    body = tags(
        data_set_id="VG1-J-MAG-V1.0",
        start_date_time="1979Z",
        stop_date_time="1979-03-24Z",
        abstract_desc="Jupiter flyby.",
        confidence_level_note="Gaps.",
        data_set_release_date="1997-12-01",
        archive_status="SUPERSEDED",
    )
    record = read_one(label(tags(Data_Set_PDS3=body), "Product_Data_Set_PDS3")).record
    assert (record.kind, record.deprecated) == (Kind.DATASET, True)
    assert (record.description, record.caveats) == ("Jupiter flyby.", "Gaps.")
    assert "VG1-J-MAG-V1.0" in record.alternate_ids
    assert record.spans == [Span(utc(1979, 1, 1), utc(1979, 3, 24, 23, 59, 59))]
    assert record.citation.date == "1997-12-01"


@pytest.mark.parametrize(
    ("start", "stop", "spans"),
    [
        ("2015-01-01", "2099-12-31", [Span(utc(2015, 1, 1))]),
        ("2015-01-01", "3000Z", [Span(utc(2015, 1, 1))]),
        ("2015-01-01", "", [Span(utc(2015, 1, 1))]),
        ("-9999-01-01", "2015-01-01", [Span(None, utc(2015, 1, 1, 23, 59, 59))]),
        ("1000-01-01", "3000-01-01", []),
        ("", "UNK", []),
    ],
)
def test_placeholder_dates_are_not_coverage(start, stop, spans):
    assert context(tags(Investigation=tags(start_date=start, stop_date=stop))).spans == spans


def test_single_file_without_a_stop_is_not_ongoing():
    area = tags(Context_Area=tags(Time_Coordinates=tags(start_date_time="2015-01-01T10:00:00Z")))
    record = read_one(label(area + tags(File_Area_Ancillary=""))).record
    assert record.spans == [Span(utc(2015, 1, 1, 10), utc(2015, 1, 1, 10))]


@pytest.mark.parametrize(
    ("target", "model", "footprints"),
    [
        ("Earth", {}, [Footprint(10, 50, 20, 60)]),
        ("Basalt", {"spheroid_name": "WGS 84"}, [Footprint(10, 50, 20, 60)]),
        ("Mars", {}, []),
        ("Earth", {"spheroid_name": "Moon"}, []),
        ("Earth", {"longitude_direction": "Positive West"}, [Footprint(-20, 50, -10, 60)]),
    ],
)
def test_map_bounds_are_a_footprint_only_on_earth(target, model, footprints):
    west, east = (20, 10) if "longitude_direction" in model else (10, 20)
    edges = {"west": west, "east": east, "south": 50, "north": 60}
    bounds = tags(**{f"cart:{edge}_bounding_coordinate": value for edge, value in edges.items()})
    parts = tags(**{"cart:Bounding_Coordinates": bounds, "cart:Geodetic_Model": tags(**model)})
    area = tags(
        Target_Identification=tags(name=target),
        Discipline_Area=tags(**{"cart:Cartography": parts}),
    )
    record = read_one(label(tags(Context_Area=area))).record
    assert record.footprints == footprints
    assert any(detail.label == "Map bounds" for detail in record.details) == (not footprints)


def test_host_goes_by_its_own_and_its_plain_name_but_not_by_short_codes():
    aliases = tags(Alias=tags(alternate_id="M9")) + tags(Alias=tags(alternate_id="1971-051A"))
    host = tags(Instrument_Host=tags(name="The Mariner 9 Spacecraft"))
    record = context(host, identification=tags(Alias_List=aliases))
    assert (record.kind, record.title) == (Kind.PLATFORM, "The Mariner 9 Spacecraft")
    assert record.alternate_names == ["1971-051A", "A title", "Mariner 9"]


@pytest.mark.parametrize(
    ("subject", "roles", "relations"),
    [
        ("Instrument", ["instrument_host", "telescope"], ["platform", "related"]),
        ("Instrument", ["telescope", "facility"], ["platform", "platform"]),
        ("Instrument", ["telescope", "telescope"], ["related", "related"]),
        ("Instrument_Host", ["instrument", "target"], ["related", "target"]),
        ("Investigation", ["instrument", "instrument_host"], ["related", "related"]),
        ("Telescope", ["facility", "instrument"], ["group", "related"]),
        ("Facility", ["telescope"], ["related"]),
    ],
)
def test_context_links_lead_only_up_to_the_platform(subject, roles, relations):
    pointers = [
        (f"{CONTEXT}:x:{n}", f"{subject.lower()}_to_{role}") for n, role in enumerate(roles)
    ]
    record = context(tags(**{subject: ""}), *pointers)
    assert [relation for relation, _ in links(record)] == [*relations, "part_of"]


def collection(file_name="members.csv"):
    area = tags(File=tags(file_name=file_name), Inventory="")
    body = tags(Collection=tags(collection_type="Data"), File_Area_Inventory=area)
    return label(body, "Product_Collection", "urn:nasa:pds:bundle:data")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("delimiter", [",", " , ", ";", "\t"])
def test_inventory_lists_members_however_it_was_saved(encoding, delimiter):
    table = f'P,{LID}::1.0\r\n\r\ns,"{CONTEXT}:x:y"\r\nP,{LID}::2.0\r\n'.replace(",", delimiter)
    data = collection().encode(encoding)
    assert companion_names(data) == ["members.csv"]
    reading = read_one(data, companions={"members.csv": table.encode(encoding)})
    assert reading.findings == []
    assert [(r.relation, r.target, r.note) for r in reading.record.references] == [
        (Relation.PART_OF, "urn:nasa:pds:bundle", ""),
        (Relation.HAS_PART, LID, ""),
        (Relation.HAS_PART, f"{CONTEXT}:x:y", "Secondary member"),
    ]


def test_missing_inventory_and_bad_rows_are_findings():
    (missing,) = read_one(collection()).findings
    assert (missing.code, "members.csv" in missing.message) == (Code.MISSING, True)
    (bad,) = read_one(collection(), companions={"members.csv": f"P,{LID}\nP,x".encode()}).findings
    assert "line 2 of “members.csv”" in bad.message


@pytest.mark.parametrize("name", ["../members.csv", "/tmp/members.csv", "..", "a\\b.csv"])
def test_inventory_is_only_sought_beside_the_label(name):
    assert companion_names(collection(name).encode()) == []


@pytest.mark.parametrize(
    ("second_column", "redirects"),
    [("replacement LID", {f"{CONTEXT}:x:old": f"{CONTEXT}:x:new"}), ("source LID", {})],
)
def test_table_of_replaced_lids_redirects_those_with_one_successor(second_column, redirects):
    fields = "".join(tags(Field_Delimited=tags(name=n)) for n in ("deprecated LID", second_column))
    area = tags(File=tags(file_name="lids.csv"), Table_Delimited=tags(Record_Delimited=fields))
    pairs = [("old", "new"), ("split", "a"), ("split", "b"), ("same", "same")]
    table = "# note\nold,new\n" + "".join(f"{CONTEXT}:x:{a},{CONTEXT}:x:{b}\n" for a, b in pairs)
    reading = read_one(
        label(tags(File_Area_Ancillary=area)), companions={"lids.csv": table.encode()}
    )
    assert reading.record.redirects == redirects


def test_bad_values_are_findings_and_the_label_is_kept():
    broken = OBSERVATION.replace(">raw<", ">Calibratd<").replace("2016-366", "2015-366")
    reading = read_one(label(broken.replace("2880", "-1"), "Product_Observational"))
    assert {finding.code for finding in reading.findings} == {
        Code.DATE,
        Code.VOCABULARY,
        Code.VALUE,
    }
    record = reading.record
    assert [span.start for span in record.spans] == [None]
    assert (record.processing_levels, record.files[0].size) == ([], None)


def test_label_without_a_lid_is_refused():
    (failure,) = read_file("a.xml", label(lid=" ").encode()).failures
    assert (failure.code, failure.line) == (Code.NO_IDENTIFIER, 2)


def test_samples_have_no_findings_and_refer_only_to_each_other():
    files = read_folder(Path(__file__).parents[3] / "samples" / "pds4").values()
    readings = [reading for file in files for reading in file.readings]
    assert [finding for reading in readings for finding in reading.findings] == []
    targets = {target for reading in readings for _, target in links(reading.record)}
    assert targets == {reading.record.id for reading in readings}
    assert len(targets) == 8
