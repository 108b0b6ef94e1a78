from tests.discover.test_page import page_at, texts, titles
from tests.documents import mmd, spase


def test_examples_and_ways_in_all_find_something(samples, client):
    page = page_at(client, "/")
    examples = page.xpath("//p[@class='examples']/a[@data-swap]/@href")
    assert len(examples) == 5
    assert texts(page, "//div[@class='ways-in']//h2") == ["Mission or network", "Region", "Topic"]
    for address in examples:
        assert titles(page_at(client, address)), address
    for way in page.xpath("//div[@class='ways-in']//a[span]"):
        total = page_at(client, way.get("href")).get_element_by_id("total").text
        assert total.split()[0] == way[1].text


def test_catalogue_of_another_field_gets_examples_from_its_keywords(catalogue, client):
    catalogue.add(spase("spase://X/A", Keyword="Pollen counts"), mmd("b", "Ozone"))
    links = page_at(client, "/").xpath("//p[@class='examples']/a[@data-swap]")
    assert [link.text for link in links] == ["ozone", "Pollen counts"]
    assert len(titles(page_at(client, links[1].get("href")))) == 1


def released(name, title, day):
    return spase(name, header={"ResourceName": title, "ReleaseDate": f"{day}T00:00:00Z"})


def test_what_is_new_is_not_all_of_one_series(catalogue, client):
    others = ["Aurora", "Borehole", "Comet", "Dust", "Eclipse", "Flare", "Geyser"]
    catalogue.add(
        *(released(f"spase://X/{n}", f"Kernels of {2000 + n}", "2024-01-01") for n in range(12)),
        *(released(f"spase://{title}/A", title, "2020-01-01") for title in others),
    )
    first, *rest = titles(page_at(client, "/"))
    assert first.startswith("Kernels")
    assert sorted(rest) == others


def test_records_without_a_date_follow_the_recently_updated(catalogue, client):
    undated = (spase(f"spase://X/{n}", header={"ReleaseDate": []}) for n in range(5))
    catalogue.add(released("spase://X/D", "Dated", "2020-01-01"), *undated)
    assert titles(page_at(client, "/?kind=dataset"))[0] == "Dated"


def test_rare_kinds_fold_away_until_one_is_chosen(samples, client):
    shown, folded = "//nav[@class='tabs']/a", "//div[@class='kinds']/details//a"
    page = page_at(client, "/")
    names = [text.split()[0] for text in texts(page, shown)]
    assert names == ["Datasets", "Platforms", "Instruments", "Services", "All"]
    rare = texts(page, folded)[0]
    chosen = page_at(client, page.xpath(f"{folded}/@href")[0])
    assert texts(chosen, f"{shown}[@aria-current]") == [rare]
    assert rare not in texts(chosen, folded)


def test_every_search_that_the_help_links_to_is_well_formed(samples, client):
    page = page_at(client, "/help")
    links = page.xpath("//article//a/@href")
    assert "/?q=%22solar%20wind%22" in links
    for address in links:
        if address.startswith(("/?", "/search.")):
            assert client.get(address).status_code == 200, address


def test_search_offers_its_feed_and_hits_name_their_provider(catalogue, client):
    catalogue.add(spase("spase://NASA/A", header={"ResourceName": "Ice"}))
    page = page_at(client, "/?q=ice")
    assert page.xpath("//a[.='Follow this search']/@href") == [
        "/search.atom?q=ice&kind=dataset&interpret=true"
    ]
    assert "Provider NASA" in texts(page, "//div[@class='facts']/span")
