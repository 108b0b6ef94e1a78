"""What the record form shows, accepts and refuses."""

import pytest

from indexing.catalog.changes import read_single
from indexing.formats.schemas import SchemaSet
from portal.curate.editing.forms import RecordForm
from tests.catalogues import ROOT
from tests.curate.editing.filling import drawn, edited, sent, violations
from tests.documents import elements, mmd, spase, time_span

FLAWED = spase(
    "spase://Example/NumericalData/Flawed",
    header={"Contact": elements(PersonID="spase://Example/Person/A", Role=["Scientist", "Bos"])},
    MeasurementType="MagneticFeild",
    TemporalDescription=time_span("2003-02-30", "2004-01-01T00:00:00") + elements(Cadence="PT1M"),
).encode()
DENSITY = {"parameters-0-name": "Density", "parameters-0-quantity": "Particle.NumberDensity"}
STATION = (ROOT / "samples/mmd/weather-station.xml").read_bytes()
STARS = (ROOT / "samples/ivoa/variable-stars.xml").read_bytes()


def test_it_shows_the_bad_values_that_the_record_left_out():
    _, values = drawn("spase", FLAWED)
    assert values["measurement_types"] == "MagneticFeild"
    assert values["time-0-start"] == "2003-02-30"
    assert values["contacts-0-role"] == "Bos"


def test_bad_values_are_mended_in_place():
    typed = {"measurement_types": ["MagneticField"], "time-0-start": "28 Feb 2003"}
    result = edited("spase", FLAWED, typed | {"contacts-0-role": "TeamLeader"})
    expected = FLAWED.replace(b"Feild", b"Field").replace(b"02-30", b"02-28T00:00:00Z")
    assert result == expected.replace(b"Bos", b"TeamLeader")


def test_bad_values_do_not_stand_in_the_way_of_another_change():
    assert edited("spase", FLAWED, {"title-0-value": "New"}) == FLAWED.replace(
        b">Flawed<", b">New<"
    )


@pytest.mark.parametrize(
    ("standard", "typed", "input_name", "cause"),
    [
        ("spase", {"cadence-0-value": "1 min"}, "cadence-0-value", "PT16S"),
        ("spase", {"citation-0-creators": "A team"}, "citation-0-publisher", "Fill this in"),
        ("spase", DENSITY, "parameters-0-name", "which particle"),
        ("spase", DENSITY | {"parameters-0-quantity": "Heat"}, "parameters-0-quantity", "listed"),
        ("spase", {"time-0-end": "soon"}, "time-0-end", "not a date"),
        ("spase", {"doi-0-value": "none"}, "doi-0-value", "not a DOI"),
        ("spase", {"box-0-west": "10"}, "box-0-north", "Fill this in"),
        ("spase", {"instruments-0-value": "MAG"}, "instruments-0-value", "spase://"),
        ("spase", {"measurement_types": ["Vibes"]}, "measurement_types", "listed values"),
        ("mmd", {"box-0-north": "91"}, "box-0-north", "-90 to 90"),
        ("mmd", {"licence-0-terms": "Ask first"}, "licence-0-licence", "not both"),
    ],
)
def test_bad_typing_is_refused_beside_its_input(standard, typed, input_name, cause):
    form = sent(standard, FLAWED if standard == "spase" else STATION, typed)
    assert cause in form.errors[input_name][0]


def test_a_version_is_offered_only_what_it_can_hold():
    def offered(version):
        form = RecordForm(None, "spase", FLAWED.replace(b"2.6.1", version))
        return {control.field.name for control in form.controls}

    assert offered(b"2.7.1") - offered(b"2.2.0") == {"doi", "box", "licence", "citation"}


def test_mmd_keeps_translations_and_keyword_vocabularies():
    keywords = drawn("mmd", STATION)[1]["keywords"].replace("wind_speed", "wind_speeds")
    typed = {"title-0-value": "New", "keywords": f"{keywords}\r\nharbour"}
    record = read_single("", edited("mmd", STATION, typed)).record
    assert (record.title, record.translations[0].title[:5]) == ("New", "Times")
    assert "wind_speeds" in [variable.name for variable in record.variables]
    assert record.keywords[-1].path == ("harbour",)


def test_a_new_mmd_licence_changes_its_address_too():
    typed = {"box-0-north": "70,5", "licence-0-licence": "CC0-1.0"}
    expected = STATION.replace(b"<north>69.65", b"<north>70.5").replace(b"CC-BY-4.0", b"CC0-1.0")
    assert edited("mmd", STATION, typed) == expected


def test_a_voresource_takes_times_as_modified_julian_dates():
    typed = {"time-0-start": "2000-01-01", "time-0-end": "", "licence-0-value": "MIT"}
    result = edited("ivoa", STARS, typed)
    assert b"<temporal>51544 88069</temporal>" in result
    assert [licence.identifier for licence in read_single("", result).record.licences] == ["MIT"]


def test_control_characters_never_reach_the_document():
    result = edited("mmd", mmd("a").encode(), {"title-0-value": "a\0b\x0b"})
    assert read_single("", result).record.title == "a b"


def test_emptying_any_optional_field_of_a_sample_removes_it_and_keeps_it_valid(schemas):
    judge, emptied = SchemaSet(schemas), set()
    for standard in ("spase", "mmd", "ivoa"):
        for path in sorted((ROOT / "samples" / standard).rglob("*.xml"))[::2]:
            form, values = drawn(standard, path.read_bytes())
            for control in form.controls:
                name = control.field.name
                if control.field.required or not control.before:
                    continue
                data = values.copy()
                data.update({key: "" for key in values if key.partition("-")[0] == name})
                cleared = RecordForm(data, standard, form.start)
                assert cleared.is_valid(), (path.name, name, cleared.errors)
                after = RecordForm(None, standard, cleared.content).controls
                rows = next(each.before for each in after if each.field.name == name)
                assert not any(text for row in rows for text in row.values()), (path.name, name)
                assert violations(judge, read_single("", cleared.content)) == [], (path.name, name)
                emptied.add(name)
    assert emptied >= {"doi", "licence", "keywords", "access", "time", "instruments", "platforms"}


def test_a_parameter_changes_its_kind_of_quantity_in_place():
    protons = edited("spase", FLAWED, DENSITY | {"parameters-0-particle": "Proton"})
    assert read_single("", protons).record.variables[0].quantities == ("NumberDensity", "Proton")
    typed = {"parameters-0-quantity": "Field.Magnetic", "parameters-0-particle": ""}
    parameter = "<Name>Density</Name><Field><FieldQuantity>Magnetic</FieldQuantity></Field>"
    assert f"<Parameter>{parameter}</Parameter>".encode() in edited("spase", protons, typed)


def test_a_cadence_is_refused_without_a_time():
    form = sent("spase", spase("spase://Example/A").encode(), {"cadence-0-value": "PT1M"})
    assert "belongs to a time" in form.errors["cadence-0-value"][0]
