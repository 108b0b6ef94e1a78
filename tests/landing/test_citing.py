"""The page's citations, and what it marks as inferred."""

from tests.documents import elements, spase
from tests.landing.pages import get, links, open_page, text

DATA, STORE = "spase://X/Data", "spase://X/Store"
ACCESS = elements(RepositoryID=STORE)
LEAD = {"Contact": elements(PersonID="spase://X/Person/Ann.B.Alder", Role="PrincipalInvestigator")}


def test_what_is_inferred_is_marked_with_its_source(catalogue):
    catalogue.add(spase(DATA, header=LEAD, AccessInformation=ACCESS, ProviderName="Lab"))
    catalogue.add(spase(STORE, "Repository", "Plasma Archive"))
    page = open_page(DATA)
    assert text(page, "citation").startswith(
        "Alder, Ann B (2020). Data [Data set]. Plasma Archive."
    )
    assert text(page, "inferred-credit").endswith(
        "the creators from its investigators; the year from its release date; "
        "the publisher from its repository."
    )
    assert page.xpath("//meta[@name='citation_publisher']/@content") == ["Plasma Archive"]


def test_the_naming_authority_is_the_last_resort(catalogue):
    catalogue.add(spase(DATA, AccessInformation=ACCESS))
    assert text(open_page(DATA), "citation").startswith("X (2020). Data [Data set]. X.")


def test_what_is_stated_wins_and_is_not_marked(catalogue):
    stated = elements(Authors="Birch, T.", PublicationDate="2018-01-01", PublishedBy="Press")
    header = LEAD | {"PublicationInfo": stated}
    catalogue.add(
        spase(DATA, header=header, AccessInformation=ACCESS), spase(STORE, "Repository", "Archive")
    )
    page = open_page(DATA)
    assert text(page, "citation").startswith("Birch, T. (2018). Data [Data set]. Press.")
    assert "inferred" not in text(page, "cite")


def test_each_style_is_on_the_page_and_can_be_fetched(catalogue):
    catalogue.add(spase(DATA, header=LEAD))
    page = open_page(DATA)
    for name in ("apa", "agu", "chicago"):
        assert f"?format={name}" in links(page, "cite").values()
        assert get(DATA, format=name).text == text(page, f"citation-{name}") + "\n"
    assert get(DATA, {"Accept": "text/plain"})["Content-Type"].startswith("text/html")
