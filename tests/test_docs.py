import re
from dataclasses import fields

import pytest

from indexing.limits import Limits
from indexing.search.facets import FACETS
from indexing.vocab.terms import STANDARDS
from portal.cli import own_commands
from tests.catalogues import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def first_column(page):
    cells = re.findall(r"^\| (.*?) \|", (ROOT / "docs" / page).read_text(), re.M)
    return {name for cell in cells for name in re.findall(r"`([\w-]+)", cell)}


def test_settings_page_has_every_setting_and_no_other():
    read = re.findall(r'env\.\w+\(\s*"(\w+)"', (ROOT / "portal" / "settings.py").read_text())
    limits = [Limits.variable(field.name) for field in fields(Limits)]
    assert first_column("settings.md") == {*read, *limits}


def test_every_command_is_documented():
    assert first_column("getting-started.md") == set(own_commands())


def test_every_facet_is_documented():
    assert set(FACETS) <= first_column("searching.md")


def test_every_standard_has_a_page_and_samples():
    for standard in STANDARDS:
        assert (ROOT / "docs" / "standards" / f"{standard}.md").is_file()
        assert any((ROOT / "samples" / standard).iterdir())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []
