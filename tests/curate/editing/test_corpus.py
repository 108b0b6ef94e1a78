"""The form on real records: it changes what was typed, and nothing else."""

import random
from collections import Counter
from itertools import islice

import msgspec
import pytest

from indexing.catalog.changes import read_single
from indexing.formats.files import read_file
from indexing.formats.schemas import SchemaSet
from portal.curate.editing.controls import Grid, Lines
from portal.curate.editing.forms import RecordForm
from tests.catalogues import ROOT
from tests.curate.editing.filling import drawn, filled, violations

pytestmark = pytest.mark.slow

SAMPLE = {"spase": 130, "mmd": 35, "ivoa": 35}
TEXT = "Ångström <b> & “λ” ]]>"
TYPED = {
    "start": "1901-02-03",
    "end": "2031",
    "url": "https://example.org/a?b=1&c=2",
    "page": "https://example.org/page",
    "email": "team@example.org",
    "doi": "10.5072/edited",
    "date": "1901-02-03",
    "terms": "",
    "published": "1999",
    "cadence": "PT7S",
    "orcid": "0000-0000-0000-0001",
    "west": "-179.5",
    "south": "-89.5",
    "east": "179.5",
    "north": "89.5",
    "longitude": "12.5",
    "latitude": "-45.25",
}
# The parts of the Record that each field of the form feeds.
FEEDS = {
    "title": {"title"},
    "description": {"description"},
    "measurement_types": {"measurement_types"},
    "instruments": {"references"},
    "platforms": {"references"},
    "parent": {"references"},
    "topics": {"iso_topics"},
    "keywords": {"keywords"},
    "time": {"spans"},
    "box": {"footprints"},
    "position": {"footprints"},
    "access": {"access", "formats", "references"},
    "licence": {"licences", "access", "use_constraints", "access_constraints"},
    "contacts": {"contacts"},
    "organisation": {"contacts"},
    "email": {"contacts"},
    "doi": {"doi"},
    "status": {"status", "deprecated"},
    "collections": {"collections"},
    "page": {"links"},
    "publisher": {"publisher", "providers"},
    "date": {"history", "citation"},
    "types": {"details", "type"},
    "formats": {"formats"},
    "citation": {"citation", "publisher"},
    "creators": {"citation", "contacts"},
    "orcid": {"contacts"},
    "cadence": {"cadence"},
    "regions": {"regions", "footprints"},
    "parameters": {"variables"},
    "instrument_types": {"instrument_types"},
    "investigations": {"details"},
}


@pytest.fixture(scope="module")
def records(corpus):
    chosen = []
    for standard, wanted in SAMPLE.items():
        paths = sorted(path for path in corpus(standard).rglob("*") if path.is_file())
        random.Random(7).shuffle(paths)
        readings = (r for path in paths for r in read_file(path.name, path.read_bytes()).readings)
        own = (reading for reading in readings if reading.record.standard == standard)
        # Most SPASE files are people, who have few fields.
        varied = (r for turn, r in enumerate(own) if r.record.type != "Person" or turn % 10 == 0)
        chosen += islice(varied, wanted)
    return [(read_single("", r.original), *drawn(r.record.standard, r.original)) for r in chosen]


def typing_for(control):
    """A new row or value where the field takes several, and otherwise another first row."""
    field = control.field
    if not isinstance(control, Grid):
        values = [row["value"] for row in control.before]
        if isinstance(control, Lines):
            return {field.name: "\r\n".join([*values, TEXT])}
        return {field.name: [*values, unused(field.columns[0], control)]}
    number = len(control.before) if field.many else 0
    typed = {}
    for column in field.columns:
        text = TYPED.get(column.name, TYPED.get(field.name, TEXT))
        if column.points_into:
            text = "spase://Example/Edited/Thing"
        typed[f"{field.name}-{number}-{column.name}"] = unused(column, control) or text
    if field.name == "parameters":
        typed[f"parameters-{number}-quantity"] = "Particle.NumberDensity"
    return typed


def unused(column, control):
    used = {row[column.name] for row in control.before}
    return min(column.choices, key=used.__contains__, default="")


def stated(record):
    """Without line numbers, and without what is inferred from other fields."""

    def plain(value):
        if isinstance(value, dict):
            return {key: plain(each) for key, each in value.items() if key != "line"}
        return [plain(each) for each in value] if isinstance(value, list | tuple) else value

    parts = plain(msgspec.to_builtins(record))
    for name, added in parts.pop("inferred").items():
        parts[name] = [value for value in parts[name] if value not in added]
    return parts


@pytest.mark.parametrize(
    "name", ["hydrogen-cube.json", "plane-images.txt", "observatory-holdings.csv"]
)
def test_each_field_changes_alone_in_json_text_and_a_table(name):
    content = (ROOT / "samples" / "ivoa" / name).read_bytes()
    if name.endswith(".csv"):
        content = b"".join(content.splitlines(keepends=True)[:2])
    blank, values = drawn("ivoa", content)
    old = stated(read_single(name, content).record)
    for control in blank.controls:
        form = RecordForm(filled(values, typing_for(control)), "ivoa", content)
        assert form.is_valid(), form.errors
        new = stated(read_single(name, form.content).record)
        changed = {part for part in old if old[part] != new[part]}
        assert set() < changed <= FEEDS[control.field.name], control.field.name


def test_saving_the_form_untouched_changes_no_byte(records):
    assert len(records) == 200
    for reading, _, values in records:
        form = RecordForm(values, reading.record.standard, reading.original)
        assert form.is_valid(), (reading.record.id, form.errors)
        assert form.content == reading.original, reading.record.id


def test_changing_one_field_changes_only_that_field_and_keeps_it_valid(records, schemas):
    judge, turns, shown, valid, wrong = SchemaSet(schemas), Counter(), set(), 0, []
    for reading, blank, values in records:
        record, content, old = reading.record, reading.original, stated(reading.record)
        is_valid = not violations(judge, reading)
        valid += is_valid
        # Each record takes its turn with those of its fields that have had the fewest.
        for control in sorted(blank.controls, key=lambda c: turns[record.standard, c.field.name])[
            :2
        ]:
            name = control.field.name
            if name == "cadence" and not values["time-0-start"]:
                continue
            turns[record.standard, name] += 1
            form = RecordForm(filled(values, typing_for(control)), record.standard, content)
            if not form.is_valid():
                wrong.append((record.id, name, form.errors.as_text()))
                continue
            after = read_single("", form.content)
            new = stated(after.record)
            changed = {part for part in old if old[part] != new[part]}
            allowed = FEEDS[name] | ({"contacts"} if record.type == "Person" else set())
            if not changed <= allowed or form.content == content:
                wrong.append((record.id, name, changed))
            if is_valid and (broken := violations(judge, after)):
                wrong.append((record.id, name, broken[0]))
            if changed:
                shown.add((record.standard, name))
    assert not wrong, "\n".join(map(str, wrong))
    assert valid > 100
    assert shown == set(turns)
    assert {name for _, name in turns} >= set(FEEDS) - {"parent", "formats"}  # too rare
