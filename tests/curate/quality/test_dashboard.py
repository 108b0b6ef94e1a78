import csv
import io

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from indexing.catalog.quality import note_link_check
from portal.curate.quality.targets import Guesser
from tests.datasets import sound_dataset
from tests.documents import elements, instrument, mmd, observatory, spase, time_span

MAG = "spase://X/Instrument/ACE/MAG"


def counts(client):
    page = client.get(reverse("curate:source_quality", args=["local"]))
    return {key: count for key, _, count in page.context["kinds"]}


def table(client, **parameters):
    text = client.get(reverse("curate:findings_csv", args=["local"]), parameters).text
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


@pytest.fixture
def flawed(catalogue):
    span = time_span("2001-13-30T00:00:00", "2001-13-31T00:00:00")
    catalogue.add(
        sound_dataset("spase://X/A", "=1+1", InstrumentID="spase://Old/Instrument/ACE/MAG"),
        sound_dataset("spase://X/B", MeasurementType=["Odd", "Odder"], TemporalDescription=span),
        mmd("c", box=(0, 80, 10, 70), use_constraint=elements(identifier="CC-BY-4.0")),
    )
    catalogue.add(instrument(MAG, "spase://X/Observatory/ACE"), source="other")
    return {str(entry): entry for entry in Entry.objects.all()}


def test_each_kind_counts_its_live_records_and_leads_to_the_editor(curator, flawed):
    note_link_check(flawed["spase://X/A"].current_id, {"https://example.org/": "no answer"})
    found = counts(curator)
    assert found == {
        "dangling-reference": 2,
        "outside-vocabulary": 1,
        "bad-date": 1,
        "bad-coordinate": 1,
        "missing-element": 1,
        "broken-links": 1,
        "no-licence": 2,
        "no-doi": 3,
        "no-coverage": 3,
        "no-access": 1,
    }
    for kind, count in found.items():
        page = curator.get(reverse("curate:findings", args=["local", kind]))
        entries = {row.entry for row in page.context["rows"]}
        assert len(entries) == count
        assert all(
            reverse("curate:edit", args=[entry.pk]) in page.text
            or reverse("curate:edit_source", args=[entry.pk]) in page.text
            for entry in entries
        )
    changes.withdraw([flawed["c"].pk], Entry.Withdrawn.BY_MANAGER, Cause("manager"))
    assert "bad-coordinate" not in counts(curator)


def test_mended_record_leaves_its_kind(catalogue, curator):
    catalogue.add(mmd("a"), observatory("spase://X/Observatory/ACE"))
    assert counts(curator)["no-coverage"] == 1
    entry, mended = Entry.objects.named("a").get(), mmd("a", box=(0, 0, 1, 1)).encode()
    changes.edit(entry.pk, mended, Cause("curator"), based_on=entry.current_id)
    assert "no-coverage" not in counts(curator)


def test_csv_has_every_kind_with_likely_targets_and_keeps_cells_text(curator, flawed):
    assert {row["kind"] for row in table(curator)} == counts(curator).keys()
    [row] = [row for row in table(curator, kind="dangling-reference") if row["likely target"]]
    assert (row["title"], row["likely target"], row["line"]) == ("'=1+1", MAG, "2")
    assert row["file"].endswith("/0.xml")
    assert row["editor"].endswith(reverse("curate:edit_source", args=[flawed["spase://X/A"].pk]))


def test_overview_counts_levels_in_the_curators_own_sources(curator, flawed):
    [row] = curator.get(reverse("curate:quality")).context["rows"]
    assert [level.records for level in row["levels"]] == [2, 1, 0, 0, 0]
    page = curator.get(reverse("curate:records_at_level", args=["local", 1]))
    assert [str(row.entry) for row in page.context["rows"]] == ["spase://X/A"]


def test_unknown_kind_or_level_is_not_found(curator):
    assert curator.get(reverse("curate:findings", args=["local", "odd"])).status_code == 404
    assert curator.get(reverse("curate:records_at_level", args=["local", 5])).status_code == 404


def test_more_findings_take_no_more_queries(catalogue, curator):
    def queries(count):
        catalogue.add(*(sound_dataset(f"spase://X/{n}") for n in range(count)))
        with CaptureQueriesContext(connection) as made:
            curator.get(reverse("curate:findings", args=["local", "dangling-reference"]))
            table(curator)
        return len(made)

    assert queries(2) == queries(20)


def test_likely_target_is_a_slip_away_and_never_a_sibling(catalogue):
    paths = ["ACE/MAG", "GOES/12/MAG", "Cluster/FGM", "Wind/Plasma.Wave.Receiver"]
    catalogue.add(
        *(instrument(f"spase://X/Instrument/{path}", "spase://X/O") for path in paths),
        spase("spase://X/Instrument/Only/Data"),
    )
    holder, guesser = Entry.objects.get(kind="dataset"), Guesser()

    def meant(path):
        found = guesser.likely_target(f"spase://Y/Instrument/{path}", "instrument", holder)
        return found and found.identifier.removeprefix("spase://X/Instrument/")

    slips = ["ACE_MAG", "GOES12/MAG", "Clsuter/FGM", "Wind/Plasma.Receiver"]
    assert list(map(meant, slips)) == paths
    assert list(map(meant, ["ACE/SIS", "GOES/13/MAG", "Cluster/FGS", "Only/Data"])) == [None] * 4
