import pytest
from lxml import etree

from indexing.findings import Code
from indexing.formats.files import read_file
from indexing.record import (
    Variable,
)
from tests.formats.spase_documents import FULL, HEADER, dataset, element, problems


def test_an_unknown_value_is_left_out_and_the_nearest_is_suggested():
    reading = dataset("\n<MeasurementType>MagneticFeild</MeasurementType>")
    (finding,) = reading.findings
    assert reading.record.measurement_types == ["Dust"]
    assert (finding.code, finding.line) == (Code.VOCABULARY, 5)
    assert "did you mean “MagneticField”" in finding.message


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (element("Field/FieldQuantity", "Gravity"), [(Code.VOCABULARY, "FieldQuantity")]),
        (element("Structure/Element/Qualifier", "Up"), [(Code.VOCABULARY, "Qualifier")]),
        (element("Field/Qualifier", "Average"), [(Code.MISSING, "FieldQuantity")]),
        (element("RenderingHints/Format", "F6.2"), []),
    ],
)
def test_parameters_are_checked_too(body, expected):
    reading = dataset(element("Parameter", f"<Name>A</Name>{body}"))
    assert problems(reading) == expected
    assert reading.record.variables == [Variable("A")]


def test_an_extension_may_hold_anything():
    assert dataset(element("Extension/Contact/Role", "Cook")).findings == []


def test_missing_and_empty_required_elements_are_named():
    reading = dataset(header=HEADER.replace("Text.", " ").replace("<Role>Author</Role>", ""))
    assert problems(reading) == [(Code.MISSING, "Role"), (Code.MISSING, "Description")]


@pytest.mark.parametrize("stop", ["2003-13-30T00:00:00", "1999-01-01T00:00:00"])
def test_a_bad_stop_date_is_a_finding_and_no_open_end(stop):
    span = element("StartDate", "2001-01-01T00:00:00") + element("StopDate", stop)
    reading = dataset(element("TemporalDescription/TimeSpan", span))
    assert problems(reading) == [(Code.DATE, "StopDate")]
    assert not any(span.end or span.ongoing for span in reading.record.spans)


def test_a_bad_release_date_is_a_finding():
    reading = dataset(header=HEADER.replace("2020-01-01", "soon"))
    assert (reading.record.modified, problems(reading)) == (None, [(Code.DATE, "ReleaseDate")])


@pytest.mark.parametrize("text", ["", "-1e999", "<Name><URL>x</URL></Name>"])
def test_no_element_can_be_spoilt_so_that_reading_crashes(text):
    for number in range(len(list(etree.fromstring(FULL).iter(etree.Element)))):
        root = etree.fromstring(FULL)
        spoilt = list(root.iter(etree.Element))[number]
        content = etree.fromstring(f"<a>{text}</a>")
        spoilt.text, spoilt[:] = content.text, content[:]
        assert not read_file("record.xml", etree.tostring(root)).skipped
