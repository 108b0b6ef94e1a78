"""What a landing page shows."""

from urllib.parse import urlsplit

import pytest
from django.contrib.auth.models import AnonymousUser
from django.db import connection
from django.test import Client, RequestFactory, override_settings
from django.test.utils import CaptureQueriesContext
from lxml import etree, html

from indexing.catalog.models import Entry, Source
from portal.landing import related, views
from portal.site import record_path
from tests.catalogues import ROOT
from tests.curate.people import signed_in
from tests.documents import elements, instrument, mmd, observatory, spase, time_span
from tests.landing.pages import get, json_ld, links, listed, open_page, text

SST = "C1000000001-SAMPLE"
TABLE = "+-----+\n| Name | Unit |\n+-----+\n| Bx | nT |\n+-----+"


def association(identifier, kind):
    return {"Association": elements(AssociationID=identifier, AssociationType=kind)}


def person(identifier, name):
    content = elements(ResourceID=identifier, PersonName=name, OrganizationName="Archive")
    return elements(Spase=elements(Version="2.6.1", Person=content))


def queries(identifier):
    with CaptureQueriesContext(connection) as captured:
        open_page(identifier)
    return len(captured)


def test_hostile_text_stays_text_and_a_script_address_is_no_link(catalogue):
    hostile, script = "</script><b>x</b><!--\"'", "javascript:alert(1)"
    header = {
        "Description": f"See {hostile}\n\n{script}",
        "InformationURL": elements(Name=f"a{hostile}", URL=script),
        "Contact": elements(PersonID=f"spase://X/Person/{hostile}", Role=f"a{hostile}"),
    }
    access = elements(AccessURL=elements(URL=script, ProductKey=f"a{hostile}"))
    variable = elements(Name=f"a{hostile}", Units=f"a{hostile}", Description=f"a{hostile}")
    body = {"AccessInformation": access, "Keyword": f"a{hostile}", "Parameter": variable}
    catalogue.add(spase(f"spase://X/{hostile}", title=hostile, header=header, **body))

    page = open_page(f"spase://X/{hostile}")

    assert page.findtext(".//h1") == json_ld(page)["name"] == hostile
    assert page.findtext(".//title").startswith(hostile)
    assert page.xpath("//b | //comment()") == []
    assert page.xpath("//@href[contains(., 'javascript:')]") == []


def test_every_text_element_is_marked_up(catalogue):
    header = {"Description": TABLE, "Acknowledgement": TABLE}
    variable = elements(Name="B", Description=TABLE)
    catalogue.add(spase("spase://X/A", header=header, Caveats=TABLE, Parameter=variable))

    page = open_page("spase://X/A")

    for section in ("description", "cite", "caveats", "variables", "metadata"):
        assert page.xpath(f"//section[@id='{section}']//td[. = 'nT']"), section
    assert "+--" not in text(page, "main")


def test_a_dataset_leads_to_its_platform_instrument_and_contacts(catalogue):
    roles = [elements(PersonID="spase://X/Desk", Role=r) for r in ("DataProducer", "Publisher")]
    catalogue.add(
        observatory("spase://X/Craft"),
        instrument("spase://X/Mag", "spase://X/Craft", "Craft magnetometer"),
        person("spase://X/Desk", "Help desk"),
        spase("spase://X/A", header={"Contact": roles}, InstrumentID="spase://x/mag"),
    )

    page = open_page("spase://X/A")

    assert links(page, "main")["Craft"] == "/records/spase/X/Craft"
    assert links(page, "main")["Craft magnetometer"] == "/records/spase/X/Mag"
    assert links(page, "contacts") == {"Help desk": "/records/spase/X/Desk"}
    assert text(page, "contacts").endswith("Help desk Data producer Publisher Archive")
    assert listed(open_page("spase://X/Desk"), "datasets") == ["A"]
    assert listed(open_page("spase://X/Mag"), "datasets") == ["A"]


def test_a_platform_lists_what_its_members_and_its_other_records_carry(on_each_database):
    hosts = ["X/One", "Y/Twin", "X/Stranger"]
    on_each_database.add(
        observatory("spase://X/Fleet", groups=["spase://X/Wing"]),
        observatory("spase://X/Wing", groups=["spase://X/Fleet"]),
        observatory("spase://X/One", "Probe 1", groups=["spase://X/Wing"]),
        observatory("spase://Y/Twin", "PROBE-1"),
        observatory("spase://X/Stranger"),
        *(instrument(f"spase://X/Mag{n}", f"spase://{on}") for n, on in enumerate(hosts)),
        *(spase(f"spase://X/Data{n}", InstrumentID=f"spase://X/Mag{n}") for n in range(3)),
        mmd("By name", platform="probe1"),
    )

    for platform in ("spase://X/Fleet", "spase://X/One", "spase://Y/Twin"):
        page = open_page(platform)
        assert listed(page, "instruments") == ["Mag0", "Mag1"]
        assert listed(page, "datasets") == ["By name", "Data0", "Data1"]
        search = urlsplit(links(page, "related-datasets")["Search within them"])
        assert on_each_database.search(f"{search.query}&kind=dataset")["total"] == 3
    assert listed(open_page("spase://X/One"), "also-described-as") == ["PROBE-1"]


def test_relations_show_from_both_ends_and_a_successor_is_pointed_out(catalogue):
    catalogue.add(
        spase("spase://X/Raw"),
        spase("spase://X/Clean", header=association("spase://X/Raw", "DerivedFrom")),
        spase("spase://X/Clean2", header=association("spase://X/Clean", "RevisionOf")),
        spase("spase://X/Lost", header=association("spase://X/Elsewhere", "DerivedFrom")),
    )

    assert listed(open_page("spase://X/Raw"), "source-of") == ["Clean"]
    assert listed(open_page("spase://X/Clean"), "derived-from") == ["Raw"]
    assert links(open_page("spase://X/Clean"), "standing") == {"Clean2": "/records/spase/X/Clean2"}
    assert links(open_page("spase://X/Lost"), "related") == {}
    assert "Elsewhere not in this catalogue" in text(open_page("spase://X/Lost"), "related")


def test_a_succession_that_both_records_state_is_listed_once(catalogue):
    catalogue.add(
        spase("spase://X/Old", header=association("spase://X/New", "SupersededBy")),
        spase("spase://X/New", header=association("spase://X/Old", "RevisionOf")),
    )

    old, new = open_page("spase://X/Old"), open_page("spase://X/New")

    assert (listed(old, "superseded-by"), listed(old, "revised-as")) == (["New"], [])
    assert (listed(new, "supersedes"), listed(new, "revision-of")) == (["Old"], [])


def test_a_long_list_is_capped_and_its_rest_is_a_link_away(catalogue, monkeypatch):
    monkeypatch.setattr(views, "RELATED_PER_PAGE", 10)
    names = [f"Part{n:02}" for n in range(15)]
    part = association("spase://X/Whole", "PartOf")
    catalogue.add(spase("spase://X/Whole"), *(spase(f"spase://X/{n}", header=part) for n in names))

    page = open_page("spase://X/Whole")

    assert listed(page, "parts") == names[: related.MOST_SHOWN]
    assert links(page, "related")["List all 15"] == "?related=parts"
    pages = [open_page("spase://X/Whole", related="parts", page=number) for number in (1, 2)]
    assert [title for each in pages for title in each.xpath("//main//li/a/text()")] == names
    assert get("spase://X/Whole", related="nonsense").status_code == 404


def test_the_number_of_queries_does_not_grow_with_a_record_or_its_links(catalogue):
    def family(name, size):
        base = f"spase://{name}"
        crafts = [f"{base}/{name}Craft{n}" for n in range(size)]
        people = [elements(PersonID=f"{craft}/Team", Role="Publisher") for craft in crafts]
        mags = [f"{craft}/Mag" for craft in crafts]
        return [
            observatory(f"{base}/Group", f"{name} group"),
            *(observatory(craft, groups=[f"{base}/Group"]) for craft in crafts),
            *(instrument(f"{craft}/Mag", craft) for craft in crafts),
            *(person(f"{craft}/Team", "Team") for craft in crafts),
            spase(f"{base}/Data", header={"Contact": people}, InstrumentID=mags),
        ]

    catalogue.add(*family("Small", 1), *family("Large", 20))

    for record in ("Group", "Data"):
        assert queries(f"spase://Large/{record}") == queries(f"spase://Small/{record}") <= 20


def test_pages_open_while_the_search_engine_is_down(samples):
    platform = Entry.objects.filter(kind="platform").first()
    with override_settings(ELASTICSEARCH_URL="not an address"):
        for identifier in (SST, "urn:example:sample:dune_scout", platform.identifier):
            assert Client().get("/resolve", {"id": identifier}, follow=True).status_code == 200


def test_each_value_links_to_a_search_that_finds_the_record(samples):
    for identifier in (SST, "org.example:sea-ice-charts", "S1000000002-SAMPLE"):
        searches = open_page(identifier).xpath(
            "//main//a[starts-with(@href, '/?')][not(ancestor::*[@id='related'])]/@href"
        )
        assert len(searches) >= 3
        for search in searches:
            assert identifier in samples.found(f"{search[2:]}&limit=100&facets="), search


def test_only_inferred_values_are_marked(catalogue):
    catalogue.add(
        spase("spase://X/A", MeasurementType="MagneticField", ObservedRegion="Sun.Corona")
    )

    shown = links(open_page("spase://X/A"), "subjects")

    assert shown["Magnetic field"] == "/?measurement_type=MagneticField"
    assert shown["Sun › Corona"] == "/?region=Sun.Corona"
    assert shown["Extraterrestrial inferred"] == "/?iso_topic=extraTerrestrial"


@pytest.mark.parametrize(
    ("span", "chosen", "shown", "found"),
    [
        (time_span("2003-10-28T06:30:00", "2003-10-31"), {}, "06:30:00 to 2003-10-31", "A"),
        (time_span("2003-10-28", relative="-P2D"), {"end": "2003"}, "2 days ago ongoing", "AL"),
        (time_span("1995", "2020"), {"start": "2003-09", "end": "2003-10"}, "1995-01-01", "AE"),
    ],
)
def test_observed_at_the_same_time_searches_the_span(catalogue, span, chosen, shown, found):
    spans = {"A": span, "E": time_span("1990", "2003-10-27"), "L": time_span("2003-11-02", "2010")}
    catalogue.add(*(spase(f"spase://X/{n}", TemporalDescription=s) for n, s in spans.items()))

    page = open_page("spase://X/A", **chosen)

    assert shown in text(page, "coverage")
    search = urlsplit(links(page, "coverage")["Observed at the same time"]).query
    assert sorted(catalogue.found(search)) == [f"spase://X/{name}" for name in found]


def test_every_language_is_shown_and_so_is_the_footprint(samples):
    page = open_page("org.example:sea-ice-charts")

    assert page.xpath("//*[@lang='no']/h2/text()")[0].startswith("Daglig sjøiskonsentrasjon")
    assert page.xpath("//*[@lang='no']/p/text()")[0].startswith("Sjøiskonsentrasjon på")
    assert page.xpath("//*[@id='coverage']//svg//*[@class='map-area']")


def test_a_child_shows_what_it_inherits_and_its_parent_lists_it(catalogue):
    relation = '<related_dataset relation_type="parent">parent</related_dataset></mmd>'
    child = mmd("child", iso_topic_category="oceans").replace("</mmd>", relation)
    catalogue.add(mmd("parent", platform="Aqua", project=elements(short_name="Drift")), child)

    page = open_page("child")

    assert "Platform inherited Aqua" in " ".join(" ".join(page.itertext()).split())
    assert "Project inherited Drift" in text(page, "subjects")
    assert "ISO topic Oceans" in text(page, "subjects")
    assert listed(page, "part-of") == ["parent"]
    assert listed(open_page("parent"), "parts") == ["child"]


def test_a_product_shows_its_files_and_is_listed_once_by_its_collection(samples):
    files = text(open_page("urn:example:sample:dune_scout:data:sol_0100"), "access")
    parts = open_page("urn:example:sample:dune_scout:data").xpath("//*[@id='related-parts']//@href")

    assert "sol_0100.csv" in files
    assert "4,083,650 bytes MD5 0123456789abcdef0123456789abcdef" in files
    assert parts.count("/records/urn:example:sample:dune_scout:data:sol_0100") == 1


def test_a_dataset_shows_what_its_services_offer_and_they_list_it(samples):
    page = open_page(SST)

    assert "analysed_sst" in text(page, "variables")
    assert "InterpolationNearest Neighbor" in text(page, "access")
    assert links(page, "subjects")["Subset by area"] == "/?capability=has_spatial_subsetting"
    assert listed(open_page("S1000000002-SAMPLE"), "datasets") == [page.findtext(".//h1")]


def test_the_request_form_writes_an_address_or_says_what_is_wrong(samples):
    (form,) = open_page(SST, endpoint=0).xpath("//*[@id='request']//form")
    layer = form.xpath(".//input[@name='request-layers']/@value")[:1] or ["sst"]
    answers = dict(form.form_values()) | {"request-operation": "GetMap", "request-layers": layer}

    built = text(open_page(SST, **answers | {"request-box": "-10,50,30,72"}), "request-address")
    refused = get(SST, **answers | {"request-box": "north"})

    assert built.startswith("https://maps.example.org/wms?")
    assert "request=getmap" in built.lower()
    assert refused.status_code == 400
    assert "Give four numbers" in text(html.fromstring(refused.text), "request")
    assert "OPeNDAP service" in text(open_page(SST, endpoint=1), "request")


def test_all_metadata_has_every_element_attribute_and_value(samples):
    root = etree.parse(ROOT / "samples/mmd/sea-ice-charts.xml").getroot()

    page = open_page("org.example:sea-ice-charts")

    elements = list(root.iter(etree.Element))
    assert page.xpath("//*[@id='outline']//dt/text()") == [
        etree.QName(e).localname for e in elements
    ]
    for value in (value for e in elements for value in (e.text or "", *e.attrib.values())):
        assert " ".join(value.split()) in text(page, "outline")


def test_the_bulk_of_a_huge_original_is_a_link_away(catalogue):
    variables = [elements(Name=f"V{n}", FillValue=f"-{n}e31", Units="x" * 900) for n in range(200)]
    catalogue.add(spase("spase://X/A", Parameter=variables, Extension="After the bulk"))

    page = open_page("spase://X/A")

    assert len(page.xpath("//*[@id='variables']//tbody/tr")) == 200
    assert links(page, "outline") == {"Show the other 190": "?metadata=all#metadata"}
    assert "After the bulk" in text(page, "outline")
    assert "-199e31" not in text(page, "outline")
    assert "-199e31" in text(open_page("spase://X/A", metadata="all"), "outline")


def test_only_those_who_may_curate_a_record_are_offered_to(catalogue):
    catalogue.add(spase("spase://X/A"))
    path, link = record_path("spase://X/A"), f'href="/curate/records/{Entry.objects.get().pk}/"'

    assert link in signed_in("keeper", Source.objects.get()).get(path).text
    assert link not in signed_in("stranger").get(path).text
    assert link not in get("spase://X/A").text


def test_a_preview_shows_even_a_hidden_record_and_says_so(catalogue):
    catalogue.add(mmd("draft", "Draft title", metadata_status="Inactive"))
    request = RequestFactory().get("/curate/")
    request.user = AnonymousUser()

    page = html.fromstring(views.render_record(request, Entry.objects.get(), preview=True).text)

    assert page.findtext(".//h1") == "Draft title"
    assert "The record is hidden" in text(page, "main")
    assert page.xpath("//a[contains(@href, 'format=')]") == []
