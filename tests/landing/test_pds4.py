"""The ways to a PDS4 product's data, and the datasets of a target."""

import socket

import pytest
from django.test import override_settings

from tests.documents import elements, pds4, spase
from tests.landing.pages import links, listed, open_page, text

BUNDLE, ONLINE = "urn:nasa:pds:dust", "urn:nasa:pds:context:resource:resource.dust"
MARS = "urn:nasa:pds:context:target:planet.mars"


def context_product(lid, **subject):
    area = elements(logical_identifier=lid, version_id="1.0", title="Context")
    return elements(Product_Context=elements(Identification_Area=area, **subject))


def bundle(lid, **areas):
    return pds4(lid, title=lid).replace(
        "</Product_Bundle>", f"{elements(**areas)}</Product_Bundle>"
    )


def pointer(lid, role):
    return elements(Internal_Reference=elements(lid_reference=lid, reference_type=role))


def observing(lid, name):
    target = elements(name=name, type="Planet") + pointer(MARS, "bundle_to_target")
    return bundle(lid, Context_Area=elements(Target_Identification=target))


@pytest.mark.parametrize("order", [1, -1])
def test_a_resource_product_and_the_resolver_lead_to_the_data(catalogue, order):
    resource = context_product(ONLINE, Resource=elements(name="Dust", url="https://example.org/d"))
    label = bundle(BUNDLE, Reference_List=pointer(ONLINE, "bundle_to_resource"))
    for document in [resource, label][::order]:
        catalogue.add(document)
    assert list(links(open_page(BUNDLE), "access").values()) == [
        "https://example.org/d",
        "https://pds.nasa.gov/ds-view/pds/viewBundle.jsp?identifier=urn%3Anasa%3Apds%3Adust",
    ]


def test_an_agency_without_a_resolver_is_linked_at_its_archive(catalogue):
    catalogue.add(pds4("urn:jaxa:darts:dust"), pds4("urn:example:own:dust"))
    assert "Search there for urn:jaxa:darts:dust" in text(
        open_page("urn:jaxa:darts:dust"), "access"
    )
    assert open_page("urn:example:own:dust").xpath("//*[@id='access']") == []


@pytest.fixture
def mars(catalogue):
    catalogue.add(
        context_product(MARS, Target=elements(name="Mars", type="Planet")),
        observing(BUNDLE, "Mars"),
        observing("urn:nasa:pds:red", "Red one"),
        *(spase(f"spase://X/{n:02}", ObservedRegion="Mars.Phobos") for n in range(13)),
        spase("spase://X/Venus", ObservedRegion="Venus"),
    )


@pytest.mark.usefixtures("mars")
def test_a_target_lists_what_the_region_facet_finds():
    page = open_page(MARS)
    assert text(page, "related-datasets").startswith("Datasets 14")
    assert links(page, "related-datasets")["Search within them"] == "/?region=Mars"
    assert listed(page, "other-datasets") == ["urn:nasa:pds:red"]
    assert len(open_page(MARS, related="datasets").xpath("//main//li/a")) == 14


@pytest.mark.usefixtures("mars")
def test_a_target_lists_what_names_it_while_the_engine_is_down():
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with override_settings(ELASTICSEARCH_URL=f"http://127.0.0.1:{closed.getsockname()[1]}"):
            assert listed(open_page(MARS), "datasets") == [BUNDLE, "urn:nasa:pds:red"]
