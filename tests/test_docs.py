import re
from dataclasses import fields
from importlib import import_module

import pytest

from indexing.limits import Limits
from indexing.search.facets import FACETS
from indexing.vocab.terms import STANDARDS
from portal.cli import own_commands
from tests.catalogues import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


ARCHITECTURE = (ROOT / "docs" / "architecture.md").read_text()


def first_column(page):
    cells = re.findall(r"^\| (.*?) \|", (ROOT / "docs" / page).read_text(), re.M)
    return {name for cell in cells for name in re.findall(r"`([\w-]+)", cell)}


def test_settings_page_has_every_setting_and_no_other():
    read = re.findall(r'env\.\w+\(\s*"(\w+)"', (ROOT / "portal" / "settings.py").read_text())
    limits = [Limits.variable(field.name) for field in fields(Limits)]
    assert first_column("settings.md") == {*read, *limits}


def test_every_command_is_documented():
    assert first_column("commands.md") == set(own_commands())


def test_every_facet_is_documented():
    assert set(FACETS) <= first_column("searching.md")


def test_every_standard_has_a_page_and_samples():
    for standard in STANDARDS:
        assert (ROOT / "docs" / "standards" / f"{standard}.md").is_file()
        assert any((ROOT / "samples" / standard).iterdir())


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
        yield (page.parent / (file or page.name)).resolve(), anchor


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    assert [
        (target.name, anchor)
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ] == []


def test_every_page_and_picture_is_linked():
    linked = {target for page in PAGES for target, _ in links(page) if target != page}
    assert set((ROOT / "docs").rglob("[!.]*.*")) - linked == set()


def test_names_that_programs_may_build_on_import():
    section = ARCHITECTURE.partition("### Python names to build on")[2]
    rows = re.findall(r"^\| `([\w.]+)` \| (.*?) \|", section, re.M)
    promised = [(module, name) for module, names in rows for name in re.findall(r"\w+", names)]
    assert ("indexing.record", "Record") in promised
    assert [each for each in promised if not hasattr(import_module(each[0]), each[1])] == []


def test_example_of_those_names_prints_what_it_shows(samples, capsys, monkeypatch):
    code, shown = re.search(r"```python\n([^`]*)```\s*```text\n([^`]*)", ARCHITECTURE).groups()
    monkeypatch.chdir(ROOT)
    capsys.readouterr()
    exec(code, {})
    assert capsys.readouterr().out == shown
