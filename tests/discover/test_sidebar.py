from tests.discover.test_page import HOSTILE, page_at, texts
from tests.documents import elements, instrument, mmd, observatory, spase, time_span


def panels(page):
    return [name.removeprefix("facet-") for name in page.xpath("//fieldset[@class='panel']/@id")]


def ticking(page, search):
    """The address that the page's form sends."""
    return f"/?{search}&panels={page.xpath('//input[@name=$name]/@value', name='panels')[0]}"


def every(cadence):
    description = time_span("2001-01-01") + elements(Cadence=cadence)
    return spase(f"spase://X/{cadence}", TemporalDescription=description)


def test_a_mission_opens_to_its_craft_without_scripts(catalogue, client):
    fleet = [f"spase://X/Observatory/Swift/{number}" for number in range(1, 16)]
    catalogue.add(
        observatory("spase://X/Observatory/Swift", "Swift"),
        *(observatory(c, f"Swift-{c[28:]}", ["spase://X/Observatory/Swift"]) for c in fleet),
        *(instrument(f"{craft}/I", craft) for craft in fleet),
        *(spase(f"{craft}/D", InstrumentID=f"{craft}/I") for craft in fleet),
    )
    top, page = "//div[@id='values-platform']/ul/li", page_at(client, "/")
    assert texts(page, f"{top}/label/span[1]") == ["Swift"]
    assert len(page.xpath(f"{top}/details[not(@open)]/ul/li")) == 12
    assert texts(page, f"{top}/details/a") == ["3 more"]
    longer = page_at(client, page.xpath(f"{top}/details/a/@href")[0])
    assert len(longer.xpath(f"{top}/details/ul/li")) == 15
    chosen = page_at(client, f"/?platform={fleet[8]}")
    assert chosen.xpath(f"{top}/details[@open]//input[@checked]/@value") == [fleet[8]]


def test_a_value_and_those_within_it_stay_text(catalogue, client):
    group, craft = 'spase://X/"><b>group', 'spase://X/"><b>craft'
    catalogue.add(
        observatory(group, HOSTILE),
        observatory(craft, "Swift", [group]),
        instrument("spase://X/I", craft),
        spase("spase://X/D", InstrumentID="spase://X/I"),
    )
    page = page_at(client, "/?kind=dataset")
    assert page.xpath("//input[@name='platform']/@value") == [group, craft]
    assert page.xpath("//*[@id='values-platform']//summary/@aria-label") == [f"Within {HOSTILE}"]
    assert page.xpath("//b") == []


def test_a_site_can_draw_the_values_its_own_way(catalogue, client, settings, tmp_path):
    (tmp_path / "discover").mkdir()
    (tmp_path / "discover" / "_options.html").write_text(
        "{% for option in options %}<i>{{ panel.name }} {{ option.label }}</i>{% endfor %}"
    )
    (shipped,) = settings.TEMPLATES
    settings.TEMPLATES = [shipped | {"DIRS": [tmp_path, *shipped["DIRS"]]}]
    catalogue.add(mmd("a", platform="Buoy"))
    assert texts(page_at(client, "/?q=a"), "//*[@id='values-platform']/i") == ["platform Buoy"]


def test_facets_that_cover_the_hits_lead_and_stay_put_while_values_are_ticked(catalogue, client):
    subject = elements(keyword="Earth Science > Oceans > Tides")
    catalogue.add(
        *(mmd(f"m{n}", "Tide gauge", platform="Buoy", keywords=subject) for n in range(5)),
        spase("spase://X/D", title="Tide in the ionosphere", MeasurementType="Waves"),
    )
    page = page_at(client, "/?q=tide")
    assert panels(page) == ["platform", "iso_topic", "keyword"]
    assert panels(page_at(client, "/?q=tide&iso_topic=extraTerrestrial"))[0] == "measurement_type"
    ticked = page_at(client, ticking(page, "q=tide&iso_topic=extraTerrestrial"))
    assert panels(ticked) == ["iso_topic"]
    assert panels(page_at(client, ticking(page, "q=ionosphere")))[0] == "measurement_type"
    assert panels(page_at(client, "/?q=tide&panels=nonsense")) == panels(page)


def test_cadences_are_bands_in_order_and_the_limit_is_a_chip_that_the_form_keeps(catalogue, client):
    catalogue.add(*map(every, ["P1D", "P2D", "P3D", "PT0.5S", "PT1M", "PT2M"]))
    bands = "//div[@id='values-cadence']//label/span[1]"
    assert texts(page_at(client, "/?open=cadence"), bands) == [
        "Under 1 s",
        "1 min to under 10 min",
        "1 day to under 1 month",
    ]
    page = page_at(client, "/?cadence_max=PT90S")
    assert page.xpath("//select[@name='cadence_max']/option[@selected]/@value") == ["PT90S"]
    assert "90 seconds or finer" in page.findtext(".//title")
