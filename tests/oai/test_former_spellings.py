"""What mirrors learn of an identifier that changes only in case."""

from portal.oai import listing
from tests.documents import mmd
from tests.oai.asking import DC, ask, error, identifiers, pages


def load(catalogue, *documents):
    catalogue.ingest(catalogue.write(*documents), "--source", "s", "--prune", "--force")


def headers(*answers):
    found = (header for answer in answers for header in answer.descendants("header"))
    return [(header.text("identifier"), header.attribute("status")) for header in found]


def test_old_spelling_gets_a_deleted_header(on_each_database):
    load(on_each_database, mmd("x:abc"))
    load(on_each_database, mmd("x:ABC"))
    for verb in ("ListIdentifiers", "ListRecords"):
        assert headers(*pages(f"{DC}&set=source:s", verb)) == [("x:abc", "deleted"), ("x:ABC", "")]
    assert headers(ask(f"verb=GetRecord&{DC}&identifier=x:abc")) == [("x:abc", "deleted")]
    assert error(ask("verb=ListMetadataFormats&identifier=x:abc")) == "noMetadataFormats"
    assert error(ask(f"verb=GetRecord&{DC}&identifier=x:Abc")) == "idDoesNotExist"


def test_spelling_that_is_in_use_again_is_not_deleted(catalogue):
    for name in ("x:abc", "x:ABC", "x:abc"):
        load(catalogue, mmd(name))
    assert headers(*pages(DC)) == [("x:ABC", "deleted"), ("x:abc", "")]
    load(catalogue, mmd("x:abc"), mmd("x:ABC"))
    assert sorted(headers(*pages(DC))) == [("x:ABC", ""), ("x:abc", "")]


def test_spelling_that_was_never_public_leaves_no_trace(catalogue):
    load(catalogue, mmd("x:abc", metadata_status="Inactive"))
    load(catalogue, mmd("x:ABC"))
    assert headers(*pages(DC)) == [("x:ABC", "")]


def test_page_never_ends_between_two_spellings(catalogue, monkeypatch):
    monkeypatch.setattr(listing, "PAGE_ITEMS", 2)
    load(catalogue, mmd("x:first"), mmd("x:abc"))
    load(catalogue, mmd("x:first"), mmd("x:ABC"))
    assert [identifiers(page) for page in pages(DC)] == [["x:first"], ["x:abc", "x:ABC"]]
