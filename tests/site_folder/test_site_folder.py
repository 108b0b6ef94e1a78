"""A site's folder, from `init-site` to the pages that it changes."""

import re

import httpx
import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.views import defaults
from lxml import html

from portal.management.base import prepare_catalogue
from portal.site_folder import Site, read_site
from portal.site_folder.colours import contrast, stylesheet
from portal.site_folder.schema import Colours
from tests.browsers import overflows, serious_violations
from tests.catalogues import ROOT, Catalogue
from tests.documents import mmd

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><path d="M0 0h9v3z"/></svg>'


def start_with_every_key(folder):
    call_command("init-site", folder)
    file = folder / "site.toml"
    text = re.sub(r"^#(?=\S)", "", file.read_text(), flags=re.M)
    file.write_text(re.sub(r"(logo|icon)\.png", r"\1.svg", text))
    for name in ("logo.svg", "icon.svg"):
        (folder / "static" / name).write_text(LOGO)
    return folder


@pytest.fixture
def site_with(tmp_path, settings):
    def apply(text):
        (tmp_path / "site.toml").write_text(text)
        settings.ORRERY_SITE_DIR, settings.ORRERY_SITE = tmp_path, read_site(tmp_path)
        settings.ORRERY_SITE_TABLES = settings.ORRERY_SITE.tables

    return apply


def test_init_site_makes_no_catalogue_and_overwrites_nothing(tmp_path):
    folder = tmp_path / "site"
    folder.mkdir()
    (folder / "site.toml").write_text("nmae = 'Mine'")
    done = Catalogue(tmp_path / "data").run("init-site", folder, env={"ORRERY_SITE_DIR": folder})
    assert (done.returncode, done.stderr) == (0, "")
    assert (folder / "site.toml").read_text() == "nmae = 'Mine'"
    assert (folder / "pages" / "about.md").is_file()
    assert not (tmp_path / "data").exists()


def test_the_start_and_the_manual_show_every_key(tmp_path):
    site, manual = read_site(start_with_every_key(tmp_path)), (ROOT / "docs/site.md").read_text()
    for key in Site.__struct_fields__:
        assert getattr(site, key) != getattr(Site(), key)
        assert f"`{key}`" in manual


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("headlin = 'x'", "headlin: there is no such key; the nearest is “headline”"),
        ("[colors]", "colors: there is no such key; the nearest is “colours”"),
        ("colours.dark.acent = '#fff'", "colours.dark.acent: there is no such key; the nearest is"),
        ("colours.accent = 'red; }'", "colours.accent: give a colour such as"),
        ("[colours]\nheadline = 'x'", "the site’s “headline”, put it above the first [section]"),
        ("[places.boxes]\nfacets = []", "the site’s “facets”, put it above the first [section]"),
        ("name = 3", "name: give text in quotes, not 3"),
        ("examples = 'ice'", "examples: give a list"),
        (
            "navigation = [{label = 'A', url = 'javascript:a'}]",
            "navigation[1].url: give an address",
        ),
        ("navigation = [{label = 'A'}]", "navigation[1].url: it is missing"),
        ("logo = '../site.toml'", "logo: “../site.toml”: there is no such file"),
        ("places.boxes.Bay = [1, 2]", "places.boxes.Bay: give four numbers"),
        ("places.boxes.Bay = [1, 2, 3, 99]", "places.boxes.Bay: "),
        ("places.regions.Red = 'Mras'", "the nearest is “Mars”"),
        ("places.other_names.Norwy = ['Noreg']", "the nearest is “Norway”"),
        ("events.Gale = {start = 2020-01-01, end = '2021'}", "events.Gale.start: give a date in"),
        ("events.Gale = {start = '2022', end = '2021'}", "events.Gale.end: the end is before"),
        ("craft.A.craft.B.lanched = 1", "craft.A.craft.B.lanched: there is no such key"),
        ("name = ", "cannot be read: "),
    ],
)
def test_a_fault_is_named_with_its_file(tmp_path, text, message):
    (tmp_path / "site.toml").write_text(text)
    with pytest.raises(ImproperlyConfigured, match=re.escape(message)) as refusal:
        read_site(tmp_path)
    assert str(refusal.value).startswith(str(tmp_path / "site.toml"))


def test_a_wrong_facet_stops_the_start(tmp_path):
    (tmp_path / "site.toml").write_text("facets = ['platfrom']")
    done = Catalogue(tmp_path / "data").run("reindex", env={"ORRERY_SITE_DIR": tmp_path})
    assert (done.returncode, done.stderr) == (
        2,
        f"orrery: {tmp_path}/site.toml: facets: “platfrom”: there is no such facet; "
        "the nearest is “platform”\n",
    )


@pytest.mark.parametrize("accent", ["#000", "#00f", "#7a0019", "#fc0"])
def test_any_accent_gets_readable_text_and_a_readable_dark_twin(accent):
    css = stylesheet(Colours(accent=accent))
    accents, texts = (re.findall(rf"--{name}: (#\w+)", css) for name in ("accent", "on-accent"))
    assert accents[0] == accent
    assert min(*map(contrast, accents, texts), contrast(accents[1], "#171e29")) >= 4.5


def test_a_page_is_markdown_whose_html_stays_text(samples, client, site_with, tmp_path):
    site_with("")
    (tmp_path / "pages").mkdir()
    (tmp_path / "outside.md").write_text("# Outside")
    text = "# Our *data*\n<script>a</script> [b](javascript:b)\n\n|n|\n|-:|\n|1|"
    (tmp_path / "pages" / "data.md").write_text(text)
    page = html.fromstring(client.get("/pages/data").text)
    assert page.findtext(".//title") == "Our data · Orrery"
    assert page.xpath("//main//script | //main//a | //main//@style") == []
    assert page.xpath("//main//td/@class") == ["align-right"]
    for name in ("nothing", "data.md", "..%2Foutside", "*"):
        assert client.get(f"/pages/{name}").status_code == 404


def test_error_pages_name_the_site(samples, client, rf, settings):
    settings.ORRERY_SITE_NAME = "Polar Data Centre"
    for response in (client.get("/pages/nothing"), defaults.server_error(rf.get("/"))):
        page = html.fromstring(response.text)
        assert page.findtext(".//title").endswith(" · Polar Data Centre")
        assert page.find_class("brand")[0].text_content() == "Polar Data Centre"


def test_the_sidebar_has_the_chosen_facets_and_any_that_filters(samples, client, site_with):
    def panels(address):
        sidebar = html.fromstring(client.get(address).text).get_element_by_id("filters")
        names = sidebar.xpath(".//input[@type='checkbox']/@name")
        return list(dict.fromkeys(names)), sidebar.text_content()

    site_with("facets = ['standard', 'licence', 'access', 'project']")
    opened, text = panels("/?kind=dataset")
    assert opened == ["standard", "licence", "access"]
    assert "Project" in text
    assert "Measurement" not in text
    assert "iso_topic" in panels("/?iso_topic=oceans")[0]
    site_with("facets = []")
    assert panels("/")[0] == []
    assert "Mission or network" not in client.get("/").text


def test_searches_know_the_sites_words_places_and_events(catalogue, site_with):
    catalogue.add(
        mmd("near", "Qarn depth", box=(11, 78, 12, 79), spans=[("2019-12-01", "2019-12-05")]),
        mmd("far", "Wind", box=(0, 0, 1, 1), spans=[("2001-01-01", "2001-01-05")]),
    )
    searches = [{"q": q, "interpret": "true"} for q in ("sludge", "Outer Bay", "Big Drift")]
    assert list(map(catalogue.found, searches)) == [[], [], []]
    site_with("""
        synonyms.same = [["qarn", "sludge"]]
        places.boxes."Outer Bay" = [10, 77, 13, 80]
        events."Big Drift" = { start = "2019-11", end = "2020-03" }
    """)
    assert list(map(catalogue.found, [*searches, {"bbox": "Outer Bay"}])) == [["near"]] * 4


def test_a_change_to_the_sites_craft_merges_stored_platforms(catalogue, site_with):
    catalogue.add(mmd("a", platform="Polar Scout"), mmd("b", platform="Kestrel"))
    assert catalogue.found("platform=polar-scout") == ["a"]
    site_with('craft."Polar Scout".names = ["Kestrel"]')
    prepare_catalogue()
    call_command("reindex")
    assert sorted(catalogue.found("platform=polar-scout")) == ["a", "b"]


@pytest.mark.slow
def test_a_served_site_has_its_own_look_in_light_and_dark(loaded, new_page, tmp_path):
    folder = start_with_every_key(tmp_path)
    (folder / "templates" / "base.html").write_text(
        '{% extends "base.html" %}{% block footer %}Own footer{{ block.super }}{% endblock %}'
    )
    samples = loaded("samples")
    own = Catalogue(tmp_path / "data")
    own.folder.mkdir()
    own.copy_from(samples)  # the site's craft would change the shared one
    with own.serving(env={"ORRERY_SITE_DIR": folder}) as address:
        assert httpx.get(f"{address}/static/logo.svg").text == LOGO
        assert "Polar Institute" in httpx.get(f"{address}/dcat?limit=1").text
        for scheme, accent in (("light", "rgb(11, 107, 92)"), ("dark", "rgb(111, 214, 194)")):
            page = new_page(color_scheme=scheme, viewport={"width": 390, "height": 800})
            page.goto(address)
            assert page.inner_text("h1") == "Data from the ice, the ocean and the air above them"
            colour = "link => getComputedStyle(link).color"
            assert page.get_by_role("link", name="About us").evaluate(colour) == accent
            page.get_by_role("link", name="About", exact=True).click()
            page.wait_for_url("**/pages/about")
            assert page.title() == "About · Polar Data Centre"
            assert "Own footer" in page.inner_text("footer")
            assert not serious_violations(page)
            assert not overflows(page)
