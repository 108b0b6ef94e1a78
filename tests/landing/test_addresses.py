"""Identifiers, redirects, versions, tombstones and hidden records."""

import pytest
from django.test import Client
from lxml import html

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Original
from indexing.catalog.packing import pack
from indexing.record import Visibility
from portal.export.formats import FORMATS
from portal.site import record_path
from tests.documents import mmd, pds4, spase
from tests.landing.pages import BROWSER, get, json_ld, links, listed, open_page, text

LID = "urn:example:test:bundle"


def resolve(identifier, **parameters):
    return Client().get("/resolve", {"id": identifier, **parameters})


def withdraw(identifier, reason=""):
    ids = Entry.objects.named(identifier).values_list("pk", flat=True)
    changes.withdraw(ids, Entry.Withdrawn.BY_MANAGER, Cause("manager", reason))


def test_awkward_identifiers_each_have_a_page_of_their_own(catalogue):
    endings = [
        "A",
        "A/B",
        "A.xml",
        "S+E",
        "De Vries",
        "a",
        "A/",
        "A//B",
        "A/../B",
        "5%2F?#",
        "Ø~2F",
    ]
    identifiers = [f"spase://X/{ending}" for ending in endings]
    catalogue.add(*(spase(identifier, title="Same") for identifier in identifiers))

    assert [text(open_page(each), "identifier") for each in identifiers] == identifiers
    assert [resolve(each).url for each in identifiers] == list(map(record_path, identifiers))


def test_other_spellings_of_a_path_redirect_and_keep_their_parameters(catalogue):
    header = {"PriorID": "spase://X/Old", "DOI": "https://doi.org/10.5072/abc"}
    catalogue.add(spase("spase://X/A", header=header))
    paths = ["spase/X/Old", "spase/x/a", "spase/X/A/", "spase/X/~41", "spase://X/A", "spase:/X/A"]

    for path in [*paths, "spase:%2F%2FX%2FA", "10.5072/abc"]:
        response = Client().get(f"/records/{path}?format=ris")
        assert (response.status_code, response.url) == (301, "/records/spase/X/A?format=ris"), path


def test_resolve_takes_earlier_identifiers_and_every_form_of_a_doi(catalogue):
    catalogue.add(spase("spase://X/A", header={"PriorID": "spase://X/Old", "DOI": "10.5072/abc"}))

    for spelling in (
        " spase://X/Old ",
        "10.5072/ABC",
        "doi:10.5072/abc",
        "https://doi.org/10.5072/abc",
    ):
        response = resolve(spelling, format="dc")
        assert (response.status_code, response.url) == (302, "/records/spase/X/A?format=dc")


def test_an_identifier_that_several_claim_gives_the_choices(catalogue):
    catalogue.add(*(spase(f"spase://X/{n}", header={"PriorID": "spase://X/Old"}) for n in "AB"))

    response = Client().get("/records/spase/X/Old", follow=True)

    assert response.status_code == 300
    choices = links(html.fromstring(response.text), "main")
    assert choices == {"A": "/records/spase/X/A", "B": "/records/spase/X/B"}


def test_a_record_keeps_its_page_when_another_claims_its_identifier(catalogue):
    catalogue.add(
        spase("spase://X/Old"), spase("spase://X/New", header={"PriorID": "spase://X/Old"})
    )

    assert links(open_page("spase://X/Old"), "standing") == {"New": "/records/spase/X/New"}


def test_nothing_is_found_for_an_unknown_or_missing_identifier(catalogue):
    assert get("spase://X/None").status_code == 404
    assert Client().get("/records///").status_code == 404
    assert resolve("spase://X/None").status_code == 404
    assert resolve(" ").status_code == 400
    assert "“id” is missing" in Client().get("/resolve").text


def test_a_withdrawn_record_leaves_a_tombstone_in_every_format(catalogue):
    catalogue.add(spase("spase://X/A", title="Old counts", header={"Description": "Secret sums."}))
    withdraw("spase://X/A", "The <b>calibration</b> was wrong.")

    for name in ["", *FORMATS]:
        response = get("spase://X/A", BROWSER, format=name)
        shown = text(html.fromstring(response.text), "main")
        assert response.status_code == 410
        assert "The <b>calibration</b> was wrong." in shown
        assert "X (2020). Old counts [Data set]. X. http://testserver/records/spase/X/A" in shown
        assert "Secret sums" not in response.text
    for_a_program = get("spase://X/A", format="bibtex")
    assert (for_a_program.status_code, for_a_program.json()["title"]) == (410, "Old counts")
    assert resolve("spase://X/A").url == "/records/spase/X/A"


def test_a_tombstone_points_to_the_record_that_took_over_its_identifier(catalogue):
    catalogue.add(
        spase("spase://X/Old"), spase("spase://X/New", header={"PriorID": "spase://X/Old"})
    )
    withdraw("spase://X/Old")

    assert links(html.fromstring(get("spase://X/Old").text), "main") == {
        "New": "/records/spase/X/New"
    }


@pytest.mark.parametrize(
    "hiding",
    [{"metadata_status": "Inactive"}, {"access_constraint": "Restricted access to metadata"}],
)
def test_a_hidden_record_is_nowhere(catalogue, hiding):
    def child_of(parent, *arguments, **more):
        relation = f'<related_dataset relation_type="parent">{parent}</related_dataset></mmd>'
        return mmd(*arguments, **more).replace("</mmd>", relation)

    hidden = child_of("parent", "unseen", "Covert title", **hiding)
    catalogue.add(mmd("parent"), hidden, child_of("parent", "seen"), child_of("unseen", "orphan"))

    assert {get("unseen", format=name).status_code for name in ["", "nonsense", *FORMATS]} == {404}
    assert resolve("unseen").status_code == 404
    assert listed(open_page("parent"), "parts") == ["seen"]
    assert listed(open_page("orphan"), "part-of") == []
    assert "Covert" not in get("orphan").text
    assert "unseen" not in Client().get("/sitemap-0.xml").text
    withdraw("unseen")
    assert get("unseen").status_code == 404


def test_the_highest_version_is_shown_and_an_older_one_still_opens(on_each_database):
    for version in ("1.10", "1.9", "1.10"):
        on_each_database.add(pds4(LID, version))

    current, old = open_page(LID), open_page(LID, version="1.9")

    assert current.findtext(".//h1") == open_page(LID, version="1.10").findtext(".//h1")
    assert (current.findtext(".//h1"), old.findtext(".//h1")) == ("Version 1.10", "Version 1.9")
    assert links(current, "versions") == {"Version 1.9": "?version=1.9"}
    assert json_ld(old)["url"] == f"http://testserver/records/{LID}?version=1.9"
    assert links(old, "exports")["Original"] == "?version=1.9&format=original"
    assert get(LID, version="1.9", format="original").text == pds4(LID, "1.9")
    assert get(LID, version="1.9", format="json").json()["version"] == "1.9"
    assert get(LID, version="1.8").status_code == 404


def test_a_lidvid_resolves_to_its_version_if_that_is_kept(catalogue):
    catalogue.add(pds4(LID, "1.9"), pds4(LID, "1.10"))

    assert resolve(f"{LID}::1.9").url == f"/records/{LID}?version=1.9"
    assert Client().get(f"/records/{LID}::1.9").url == f"/records/{LID}?version=1.9"
    assert resolve(f"{LID}::1.10").url == resolve(f"{LID}::1.8").url == f"/records/{LID}"


def test_an_old_version_that_came_again_shows_its_later_text(catalogue):
    catalogue.add(pds4(LID, "1.9", "Wrong"), pds4(LID, "1.10"))
    catalogue.add(pds4(LID, "1.9", "Mended"))

    assert open_page(LID, version="1.9").findtext(".//h1") == "Mended"


def test_an_old_version_that_was_hidden_stays_hidden(catalogue):
    catalogue.add(pds4(LID, "1.9"), pds4(LID, "1.10"))
    original = Original.objects.get(version="1.9")
    original.record.visibility = Visibility.HIDDEN
    Original.objects.filter(pk=original.pk).update(packed_record=pack(original.record))

    assert get(LID, version="1.9").status_code == 404
    assert get(LID, version="1.9", format="original").status_code == 404
    assert "1.9" not in text(open_page(LID), "main")
    assert resolve(f"{LID}::1.9").url == f"/records/{LID}"
