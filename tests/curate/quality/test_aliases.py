import pytest
from django.urls import reverse

from indexing.catalog.models import PlatformAlias
from tests.documents import mmd


def save(manager, name, same_as):
    return manager.post(reverse("curate:aliases"), {"name": name, "same_as": same_as}, follow=True)


def platforms(catalogue):
    facet = catalogue.search("facets=platform")["facets"]["platform"]
    return sorted((value["label"], value["count"]) for value in facet)


def test_alias_joins_platforms_in_search_until_it_is_removed(catalogue, manager):
    catalogue.add(mmd("a", platform="Polar Ship"), mmd("b", platform="RV North"))
    save(manager, "rv-north", "Something else")
    assert "RV North" in save(manager, "RV North", "Polar Ship").text
    assert platforms(catalogue) == [("Polar Ship", 2)]
    manager.post(reverse("curate:remove_alias", args=[PlatformAlias.objects.get().pk]))
    assert platforms(catalogue) == [("Polar Ship", 1), ("RV North", 1)]


def test_built_in_alias_can_be_overruled(catalogue, manager):
    catalogue.add(mmd("a", platform="EOS AM-1"), mmd("b", platform="Terra"))
    assert platforms(catalogue) == [("Terra", 2)]
    save(manager, "EOS AM-1", "")
    assert platforms(catalogue) == [("EOS AM-1", 1), ("Terra", 1)]


@pytest.mark.parametrize("given", [("", "Terra"), ("--", "Terra"), ("A", "?"), ("Terra", "terra")])
def test_alias_that_says_nothing_is_refused(manager, given):
    assert save(manager, *given).context["form"].errors
    assert not PlatformAlias.objects.exists()


def test_alias_that_names_nothing_known_says_so(catalogue, manager):
    catalogue.add(mmd("a", platform="Polar Ship"), mmd("b", platform="RV North"))
    assert "nothing known" not in save(manager, "RV North", "Polar Ship").text
    page = save(manager, "RV Nroth", "Polar Ship").text
    assert "No platform is known as “RV Nroth”" in page
    assert page.count("Names nothing known") == 1
