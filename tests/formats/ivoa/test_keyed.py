import csv
import io
import json
import zipfile
from datetime import UTC, date, datetime
from pathlib import Path

import msgspec
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.formats.ivoa.items import ITEMS
from indexing.limits import LIMITS
from indexing.record import Relation, Span
from scripts.make_templates import FOLDER, advice
from tests.reading import read_one, read_path

MINIMAL = {
    "Title": "Étoiles",
    "Identifier": "ivo://example.org/a",
    "Publisher": "Sample data centre",
    "Date": "2020-05-17",
    "Type": "Image",
    "Relationship": "primary",
    "Format": "FITS",
}
FULL = {item.name: item.example for item in ITEMS.values()} | {
    "Relationship": "copy-of",
    "Contact.Address": "1 Example Road",
    "Contact.Telephone": "+1 555 0100",
    "Resolution": "2",
    "Description": 'One, "two"; three.\n\nTitle = not a title\n# not a comment',
}


def as_text(values):
    return "".join(f"{k} = {v.replace(chr(10), chr(10) + '    ')}\n" for k, v in values.items())


def as_csv(*rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue()


def as_xlsx(*rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(list(row))
    book.save(file)
    return file.getvalue()


def minimal(changes):
    return read_one(json.dumps(MINIMAL | changes))


def without_lines(record):
    references = [msgspec.structs.replace(r, line=None) for r in record.references]
    return msgspec.structs.replace(record, references=references)


def test_every_item_is_mapped():
    reading = read_one(json.dumps(FULL))
    record = reading.record
    assert reading.findings == []
    assert (record.id, record.title) == (FULL["Identifier"], FULL["Title"])
    assert (record.alternate_names, record.version, record.type) == (["SSNDG"], "DR2", "Image")
    assert (record.publisher, record.citation.date) == ("Sample data centre", "2024-05-17")
    assert record.description == FULL["Description"]
    assert [(c.name, *c.roles, c.email, c.phone, c.address) for c in record.contacts] == [
        ("Sample survey team", "Creator", "", "", ""),
        ("Sample pipeline team", "Contributor", "", "", ""),
        ("Sample help desk", "Contact", "help@example.org", "+1 555 0100", "1 Example Road"),
    ]
    assert [keyword.path for keyword in record.keywords] == [("dwarf galaxies",), ("photometry",)]
    assert [(r.relation, r.target or r.name) for r in record.references] == [
        (Relation.PLATFORM, "Sample Ridge Observatory"),
        (Relation.INSTRUMENT, "Sample wide-field camera"),
        (Relation.COPY_OF, "ivo://example.org/parent"),
    ]
    assert [link.url for link in record.links] == [
        "https://example.org/dwarfs",
        "https://doi.org/10.5072/sample-paper",
    ]
    assert record.doi == ""
    assert (record.wavebands, record.formats) == (["Optical", "Infrared"], ["FITS", "CSV"])
    start, end = datetime(2019, 3, 1, tzinfo=UTC), datetime(2023, 11, 30, 23, 59, 59, tzinfo=UTC)
    assert (record.spans, record.cadence, record.footprints) == ([Span(start, end)], 300, [])
    assert [v.quantities for v in record.variables] == [("pos.eq.ra",), ("phot.mag", "em.opt.R")]
    assert [licence.identifier for licence in record.licences] == ["CC-BY-4.0"]
    assert [point.url for point in record.access] == ["https://example.org/dwarfs/files/"]
    quality = record.quality
    assert (quality.grade, quality.validation_level) == ("A", 2)
    assert quality.validated_by == "ivo://example.org/registry"
    assert {detail.label: detail.value for detail in record.details} == {
        "Type": "Image, Survey",
        "Publisher identifier": "ivo://example.org/centre",
        "Creator's logo": "https://example.org/logo.png",
        "Audience": "Research",
        "Coverage": "Galaxies within 10 Mpc",
        "Sky coverage": "Circle ICRS 187.7 12.4 5",
        "Bandpass": "g, r, i",
        "Central wavelength": "6.2e-07 m",
        "Shortest wavelength": "4e-07 m",
        "Longest wavelength": "8.5e-07 m",
        "Depth": "3e-07 Jy",
        "Object density": "1500 per square degree",
        "Number of objects": "120000",
        "Fraction of the sky": "0.002",
        "Resolution": "2",
        "Angular resolution": "0.0002 deg",
        "Spectral resolving power": "5",
        "Photometric uncertainty": "2e-08 Jy",
        "Positional uncertainty": "3e-05 deg",
        "Wavelength uncertainty": "1e-10 m",
        "Timing uncertainty": "0.1 s",
    }


COMMAS = [v.replace(".", ",") if ITEMS[k].unit is not None else v for k, v in FULL.items()]
DATE_CELLS = FULL | {"Date": date(2024, 5, 17), "Coverage.Temporal.StopTime": date(2023, 11, 30)}
FORMS = {
    "list": json.dumps([FULL]),
    "member": json.dumps({"objects": [FULL]}),
    "headed json": json.dumps({"Identity": FULL}),
    "text": as_text(FULL),
    "text from Windows": ("# Note\n\n" + as_text(FULL)).replace("\n", "\r\n").encode("utf-16"),
    "csv": as_csv(FULL, FULL.values()),
    "tsv": as_csv(FULL, FULL.values(), delimiter="\t"),
    "decimal commas": as_csv(FULL, COMMAS, delimiter=";"),
    "title and empty rows": as_csv(["Our data, 2024"], [], FULL, ["", ""], FULL.values(), []),
    "padded capitals": as_csv([f" {k.upper()} " for k in FULL], [f" {v} " for v in FULL.values()]),
    "xlsx": as_xlsx(["Our data"], [], FULL, [], (DATE_CELLS | {"Resolution": 2}).values()),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_record(form):
    expected = read_one(json.dumps(FULL)).record
    reading = read_one(FORMS[form])
    assert without_lines(reading.record) == expected
    assert without_lines(read_one(reading.original).record) == expected


SECOND = FULL | {"Identifier": "ivo://example.org/b", "Own note": "Kept"}


@pytest.mark.parametrize(
    "content",
    [
        json.dumps([FULL, SECOND]),
        as_text(FULL) + "\n" + as_text(SECOND),
        as_csv(SECOND, FULL.values(), SECOND.values()),
        as_xlsx(SECOND, FULL.values(), SECOND.values()),
    ],
    ids=["json", "text", "csv", "xlsx"],
)
def test_each_of_several_objects_gets_an_original_that_reads_back(content):
    readings = read_file("f", content if isinstance(content, bytes) else content.encode()).readings
    assert [r.record.id for r in readings] == [FULL["Identifier"], SECOND["Identifier"]]
    assert readings[1].record.details[-1].value == "Kept"
    for reading in readings:
        assert without_lines(read_one(reading.original).record) == without_lines(reading.record)


def test_a_file_of_one_object_keeps_its_bytes():
    data = as_csv(MINIMAL, MINIMAL.values()).encode("cp1252")
    reading = read_one(data)
    assert (reading.original, reading.record.title) == (data, "Étoiles")


@pytest.mark.parametrize(
    ("misspelt", "proper"),
    [
        ("Uncertainty.Spacial", "Uncertainty.Spatial"),
        ("CoverageTemporal.StartTime", "Coverage.Temporal.StartTime"),
        ("Coverage Spatial", "Coverage.Spatial"),
        ("Coverage.MinimumWavelength", "Coverage.Spectral.MinimumWavelength"),
        ("Coverage.MaximumWavelength", "Coverage.Spectral.MaximumWavelength"),
    ],
)
def test_the_specifications_misspellings_are_accepted(misspelt, proper):
    value = FULL[proper]
    assert (
        minimal({misspelt: value}).record == minimal({proper: value}).record != minimal({}).record
    )


def test_nested_objects_spell_dotted_names():
    record = minimal({"Coverage": {"Temporal": {"StartTime": 2017}}}).record
    assert record.spans == [Span(datetime(2017, 1, 1, tzinfo=UTC))]


def test_only_text_is_split_into_a_list():
    assert len(minimal({"Subject": "stars, binary"}).record.keywords) == 2
    assert len(minimal({"Subject": ["stars, binary"]}).record.keywords) == 1


def test_quality_is_unknown_when_absent():
    assert minimal({}).record.quality.grade == "U"


@pytest.mark.parametrize(
    ("changes", "code", "element", "words"),
    [
        *(
            ({name: "N/A"}, Code.MISSING, name, "add it")
            for name in MINIMAL
            if name != "Identifier"
        ),
        ({"Relationship": "Mirror of"}, Code.MISSING, "RelationshipID", "add it"),
        ({"Relationship": "cousin"}, Code.VOCABULARY, "Relationship", "cousin"),
        ({"Type": "Imag"}, Code.VOCABULARY, "Type", "“Image”"),
        ({"DataQuality": "Z"}, Code.VOCABULARY, "DataQuality", "“Z”"),
        ({"ResourceValidationLevel": 5}, Code.VOCABULARY, "ResourceValidationLevel", "“5”"),
        ({"Descripton": "x"}, Code.VOCABULARY, "Descripton", "“Description”"),
        ({"Date": "03/04/2020"}, Code.DATE, "Date", "ambiguous"),
        ({"Coverage.SkyFraction": 12}, Code.VALUE, "Coverage.SkyFraction", "from 0 to 1"),
        ({"Coverage.Depth": "1,500"}, Code.VALUE, "Coverage.Depth", "1500 or 1.500"),
    ],
)
def test_a_bad_item_is_a_finding_and_the_record_is_kept(changes, code, element, words):
    (finding,) = minimal(changes).findings
    assert (finding.code, finding.element) == (code, element)
    assert words in finding.message


def test_bad_rows_are_named_by_line_and_the_rest_are_read():
    nameless = (MINIMAL | {"Identifier": "", "Title": "Two\nlines"}).values()
    table = as_csv(MINIMAL, nameless, MINIMAL.values(), [*MINIMAL.values(), "extra"]) + '"open,x\n'
    result = read_file("f.csv", table.encode())
    assert len(result.readings) == 1
    assert [failure.line for failure in result.failures] == [2, 5, 6]


def test_bad_list_items_are_named_by_number():
    result = read_file("f.json", json.dumps([MINIMAL, 7, {"Title": "B"}]).encode())
    assert [failure.message[:6] for failure in result.failures] == ["item 2", "item 3"]


JSON_VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=12),
    lambda values: st.lists(values, max_size=3) | st.dictionaries(st.text(max_size=5), values),
    max_leaves=4,
)


@settings(max_examples=40)
@given(st.dictionaries(st.sampled_from(sorted(ITEMS.keys() - {"Identifier"})), JSON_VALUES))
def test_members_of_any_type_leave_the_record_readable(changes):
    values = MINIMAL | changes | {"ShortName": "A"}
    assert read_one(json.dumps(values)).record.id == MINIMAL["Identifier"]


@pytest.mark.parametrize(
    "content",
    [
        "Title,Author,Publisher,Date,Format,Type\nA,B,C,2020,Paper,Novel\n",
        "P,urn:nasa:pds:bundle:collection:product::1.0\n",
        "@book{a,\n title = {A},\n publisher = {B},\n date = {2020},\n}",
        'title = "Site"\ndescription = "A"\ndate = 2020-01-01\ntype = "post"\n',
        "# Manual\n\nWrite\nyour\nfile so:\n\n" + as_text(MINIMAL),
        '{"title": "A", "identifier": "b", "publisher": "C", "keyword": [], "modified": "2020"}',
        "Title\0Identifier\r" + "\x89\xff" * 200_000,
        as_xlsx(["Time", "Flux"], [1, 2]),
    ],
    ids=["books", "inventory", "bibtex", "toml", "manual", "dcat", "binary", "xlsx"],
)
def test_other_files_are_skipped(content):
    assert read_file("f", content if isinstance(content, bytes) else content.encode()).skipped


def test_a_title_an_identifier_and_one_item_of_this_table_alone_make_a_record():
    record = read_one("Title,Identifier,Coverage.Spectral\nA,survey-1,Optical\n").record
    assert (record.id, record.title, record.wavebands) == ("survey-1", "A", ["Optical"])


def test_a_workbook_that_expands_past_the_limit_is_refused(monkeypatch):
    file = io.BytesIO(as_xlsx(MINIMAL, MINIMAL.values()))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 200_000)
    monkeypatch.setattr(LIMITS, "file_bytes", 100_000)
    (failure,) = read_file("f.xlsx", file.getvalue()).failures
    assert failure.code is Code.LIMIT


def test_a_workbook_that_repeats_one_long_text_past_the_limit_is_refused(monkeypatch):
    data = as_xlsx(MINIMAL, *[(MINIMAL | {"Title": "x" * 10_000}).values()] * 20)
    monkeypatch.setattr(LIMITS, "file_bytes", 100_000)
    (failure,) = read_file("f.xlsx", data).failures
    assert "ORRERY_MAX_FILE_BYTES" in failure.message


def test_a_damaged_workbook_is_refused():
    (failure,) = read_file("f.xlsx", as_xlsx(MINIMAL)[:-30]).failures
    assert "damaged" in failure.message


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_an_unfilled_template_gives_nothing(suffix):
    assert read_path(FOLDER / f"discovery-template.{suffix}").skipped


def test_the_templates_are_in_step_with_the_item_table():
    assert (FOLDER / "discovery-template.csv").read_text("utf-8-sig").split() == [",".join(ITEMS)]
    (headings,) = openpyxl.load_workbook(FOLDER / "discovery-template.xlsx")["Objects"]
    assert [(cell.value, cell.comment.text) for cell in headings] == [
        (item.name, advice(item)) for item in ITEMS.values()
    ]


def test_a_filled_template_is_read():
    book, file = openpyxl.load_workbook(FOLDER / "discovery-template.xlsx"), io.BytesIO()
    book["Objects"].append(list(FULL.values()))
    book.save(file)
    assert read_one(file.getvalue()).record.id == FULL["Identifier"]


def test_the_manual_names_every_item():
    manual = (Path(__file__).parents[3] / "docs/standards/ivoa.md").read_text("utf-8")
    assert [name for name in ITEMS if f"`{name}`" not in manual] == []
