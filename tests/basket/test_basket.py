import ast
import csv
import io
from datetime import UTC, datetime

import bibtexparser
import pytest
from django.test import Client
from lxml import html

from indexing.limits import LIMITS
from indexing.record import Span
from portal.basket.overlap import overlap
from tests.documents import elements, mmd, spase, time_span
from tests.landing.pages import text

A, B, PAGE = "spase://X/A", "spase://X/B", "spase://X/Page"
OCTOBER = {"start": "2003-10", "end": "2003-10"}
AWKWARD = "=1+1 ''' \"\"\" $title {code} \\"


def served(identifier, *keys, span=("1997", "2010"), title=None):
    url = elements(URL="https://example.org/hapi", Style="HAPI", ProductKey=keys)
    return spase(
        identifier,
        title=title,
        AccessInformation=elements(AccessURL=url),
        TemporalDescription=time_span(*span),
    )


@pytest.fixture
def stocked(catalogue):
    catalogue.add(
        served(A, "A@0", "A@1", title=AWKWARD),
        served(B, "B", span=("2001-03-01", "2020")),
        spase(PAGE, AccessInformation=elements(AccessURL=elements(URL="https://example.org/"))),
        mmd("hidden", "Zanzibar", metadata_status="Inactive"),
    )
    return catalogue


def own(client):
    return client.get("/basket").get("Location", "")


def rows(response):
    return list(csv.DictReader(io.StringIO(response.getvalue().decode("utf-8-sig"))))


def test_the_address_alone_shows_the_datasets_and_when_they_overlap(stocked, client):
    page = html.fromstring(client.get("/basket", {"id": [B, A, PAGE, "hidden"]}).text)
    assert page.xpath("//*[@id='comparison']//thead//a/text()") == ["B", AWKWARD, "Page"]
    assert "Both that state a time overlap: 2001-03-01 to 2010-12-31" in text(page, "overlap")
    assert "no address that a program can read" in text(page, "comparison")
    assert "Zanzibar" not in text(page, "main")


def test_overlap_respects_gaps_and_is_ongoing_only_if_all_are():
    def at(year):
        return datetime(year, 1, 1, tzinfo=UTC)

    gapped = [Span(at(2005)), Span(at(1990), at(1995)), Span(at(1992), at(1996))]
    assert overlap([gapped, [Span(at(1991))]], at(2020)) == [
        Span(at(1991), at(1996)),
        Span(at(2005)),
    ]
    assert overlap([gapped, [Span(at(2001), at(2008))]], at(2020)) == [Span(at(2005), at(2008))]
    assert overlap([gapped, [Span(at(1997), at(2004))]], at(2020)) == []


def test_the_script_has_a_function_for_each_key_and_titles_stay_text(stocked, client):
    script = client.get("/basket.py", {"id": [A, B, PAGE], "start": "1999", "end": "1999"}).text
    functions = [node for node in ast.parse(script).body if isinstance(node, ast.FunctionDef)]
    assert [ast.get_docstring(function) for function in functions] == [AWKWARD, AWKWARD]
    assert f"'{B}': 'It has no data for the chosen time.'" in script


def test_the_csv_has_each_address_and_a_request_for_the_range(stocked, client):
    first, _, page = rows(client.get("/basket.csv", {"id": [A, PAGE]} | OCTOBER))
    assert first["title"] == f"'{AWKWARD}"
    assert first["request"] == (
        "https://example.org/hapi/data?id=A%400"
        "&time.min=2003-10-01T00:00:00Z&time.max=2003-11-01T00:00:00Z"
    )
    assert (page["type"], page["address"]) == ("web page", "https://example.org/")


def test_the_bibliography_cites_each_record_once(stocked, client):
    library = bibtexparser.parse_string(
        client.get("/basket.bib", {"id": [B, B.lower(), PAGE]}).text
    )
    assert [entry.key for entry in library.entries] == ["spase_X_B", "spase_X_Page"]


def test_a_searchs_csv_has_addresses_and_coordinates(catalogue, client):
    access = elements(type="FTP", resource="ftp://example.org/ice/")
    catalogue.add(mmd("ice", box=(170, -80, -170, -70), data_access=access))
    (row,) = rows(client.get("/search.csv"))
    assert list(row.values())[-5:] == [
        "ftp://example.org/ice/",
        "170.0",
        "-80.0",
        "-170.0",
        "-70.0",
    ]


def test_a_visitor_adds_changes_and_removes_without_an_account(stocked, client):
    client.post("/basket/add?start=2003", {"id": A})
    client.post("/basket/add", {"id": B})
    client.post("/basket/add", {"id": A})
    assert own(client) == f"/basket?id={A}&id={B}&start=2003"
    client.post("/basket/change", {"id": [A, B], "remove": A, "end": "2004"})
    assert own(client) == f"/basket?id={B}&end=2004"
    assert list(client.cookies) == ["basket"]
    client.post("/basket/change", {"id": B, "empty": ""})
    assert "Your basket is empty" in client.get("/basket").text


def test_changing_a_shared_basket_leaves_ones_own_alone(stocked, client):
    client.post("/basket/add", {"id": A})
    changed = client.post("/basket/change", {"id": [A, B], "remove": A})
    assert (changed["Location"], own(client)) == (f"/basket?id={B}", f"/basket?id={A}")


def test_pages_are_alike_for_all_and_only_ones_own_basket_is_kept_from_caches(stocked, client):
    client.post("/basket/add", {"id": A})
    for address in ("/?kind=dataset", "/records/spase/X/A", f"/basket?id={B}"):
        response = client.get(address)
        assert (response.text, response.cookies) == (Client().get(address).text, {})
    assert "no-store" in client.get("/basket")["Cache-Control"]


def test_a_hidden_record_is_refused_like_an_unknown_one(stocked, client):
    hidden, unknown = (client.post("/basket/add", {"id": name}) for name in ("hidden", "nothing"))
    assert (hidden.status_code, hidden.text, own(client)) == (404, unknown.text, "")


def test_another_site_cannot_change_a_basket(stocked, client):
    def status(origin):
        return client.post("/basket/add", {"id": A}, headers={"Origin": origin}).status_code

    assert [status("https://example.org"), status("null"), own(client)] == [403, 403, ""]
    assert status("http://testserver") == 303


def test_a_full_basket_names_its_limit_and_loses_nothing(stocked, client, monkeypatch):
    monkeypatch.setattr(LIMITS, "basket", 1)
    client.post("/basket/add", {"id": A})
    refusals = [client.get(path, {"id": [A, B]}) for path in ("/basket", "/basket.py")]
    for response in (*refusals, client.post("/basket/add", {"id": B})):
        assert (response.status_code, "ORRERY_MAX_BASKET" in response.text) == (400, True)
    assert own(client) == f"/basket?id={A}"


@pytest.mark.parametrize("path", ["/basket", "/basket.py", "/basket.csv", "/basket.bib"])
def test_a_bad_range_is_named(stocked, client, path):
    response = client.get(path, {"id": A, "start": "2004", "end": "2003"})
    assert (response.status_code, "end is before the start" in response.text) == (400, True)
