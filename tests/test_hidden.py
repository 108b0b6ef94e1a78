"""Every public route answers exactly as it did before there were hidden records."""

import re
from datetime import timedelta
from urllib.parse import quote

import pytest
from django.contrib.admindocs.views import extract_views_from_urlpatterns
from django.urls import resolve
from django.utils import timezone

from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry, Source
from indexing.catalog.withholding import withhold
from indexing.ingest import upkeep
from indexing.ingest.uploads import queue_upload
from indexing.search.facets import FACETS
from portal import urls
from portal.csw.requests import TYPE_NAMES
from portal.export.formats import FORMATS
from portal.maps import VIEWS
from portal.oai.formats import FORMATS as OAI_FORMATS
from portal.ogc.catalogs import CATALOGS, SCHEMAS
from portal.site import record_path
from tests.curate.uploading import as_files
from tests.documents import elements, mmd, observatory

PUBLIC, SECRETS = "org.example:open", ["org.example:never-shown", "org.example:once-shown"]
CITED = elements(author="Sample data team", publisher="Archive", publication_date="2020-01-01")
SEARCHES = [
    "kind=all",
    "q=zanzibar",
    "q=zanzibor",
    "q=zanz",
    "bbox=39,-7,40,-5",
    "start=1975&end=1976",
]
LAYOUTS = [
    "view=timeline",
    *(f"map={view}" for view in VIEWS),
    "&".join(f"open={facet}" for facet in FACETS),
    "&".join(f"open={facet}&find.{facet}=zanz" for facet in FACETS),
    "more=platform",
    "platform=zanzibar-1&project=zanzibar-survey&keyword=zanzibar",
    *(f"collection={secret}" for secret in SECRETS),
]
CSW = "/csw?service=CSW&request="
CONSTRAINTS = [
    "",
    "AnyText LIKE '%zanz%'",
    "NOT Title LIKE '%zanz%'",
    "BBOX(geometry, 39, -7, 40, -5)",
    "TempExtent_begin < 1980",
    f"ParentIdentifier = '{SECRETS[1]}'",
]
# What differs between requests: the time of an answer, a sweep or an empty feed, and CSRF tokens.
PASSING = re.compile(
    r'<responseDate>[^<]+|(timestamp=|"last": )"[^"]+|<updated>[^<]+(?!.*</entry>)|name="csrf[^>]+',
    re.S,
)
MODIFIED = re.compile(r"<dct:modified>[^<]+|<gmd:dateStamp>\s*<gco:DateTime>[^<]+")


def related(relation, identifier):
    return f'<related_dataset relation_type="{relation}">{identifier}</related_dataset></mmd>'


def public_record():
    text = mmd(
        PUBLIC,
        "Sea ice",
        spans=[("2001-01-01", "2002-01-01")],
        box=(0, 70, 10, 80),
        platform="Buoy A",
        dataset_citation=CITED,
    )
    return text.replace("</mmd>", related("parent", SECRETS[1]))


def secret_record(identifier, **more):
    text = mmd(
        identifier,
        "Zanzibar sea ice",
        spans=[("1975-01-01", "2001-06-01")],
        box=(39, -70, 40, 85),
        platform="Zanzibar-1",
        collection="SIOS",
        project=elements(short_name="Zanzibar survey"),
        keywords=elements(keyword="Zanzibar"),
        dataset_citation=CITED + elements(doi=f"10.5072/{identifier}"),
        **more,
    )
    return text.replace("</mmd>", related("parent", PUBLIC))


def addresses():
    yield from ("/", "/robots.txt", "/opensearch.xml", "/sitemap.xml", "/sitemap-0.xml", "/healthz")
    yield from (f"/api/{path}" for path in ("", "v1/docs", "v1/openapi.json", "v1/nothing"))
    yield from (f"/ogc/{path}" for path in ("", "api", "conformance", "collections", "nothing"))
    for name in CATALOGS:
        yield from (
            f"/ogc/collections/{name}{part}" for part in ("", "/items", "/items?sortby=title,id")
        )
        yield from (f"/ogc/collections/{name}/{part}" for part in SCHEMAS)
    yield from ("/csw", f"{CSW}DescribeRecord")
    for schema in TYPE_NAMES.values():
        full = f"elementSetName=full&outputSchema={schema}"
        yield f"{CSW}GetRecordById&{full}&id={','.join([PUBLIC, *SECRETS])}"
        for cql in CONSTRAINTS:
            yield f"{CSW}GetRecords&resultType=results&{full}&constraint={quote(cql)}"
    yield from (f"/oai?verb={verb}" for verb in ("Identify", "ListSets"))
    yield from ("/help", "/basket", "/basket/add", "/basket/change")
    yield from ("/dcat?limit=1", "/pages/about", "/colours.css")
    yield from (f"/?{layout}" for layout in LAYOUTS)
    for search in SEARCHES:
        for path in ("", "suggest", "api/v1/search", "dcat"):
            yield f"/{path}?{search}"
        yield from (f"/search.{suffix}?{search}" for suffix in ("csv", "json", "bib", "atom"))
    for prefix in OAI_FORMATS:
        for verb in ("ListRecords", "ListIdentifiers"):
            yield f"/oai?verb={verb}&metadataPrefix={prefix}"
    for identifier in (PUBLIC, *SECRETS):
        page, named = record_path(identifier), quote(identifier)
        yield from (page, f"{page}?version=1", *(f"{page}?format={name}" for name in FORMATS))
        yield from (f"{page}?related={name}" for name in ("has_part", "part_of"))
        for path in ("/resolve", "/api/v1/record"):
            yield from (f"{path}?id={named}", f"{path}?id=10.5072/{named}")
        for path in ("/basket", "/basket.py", "/basket.csv", "/basket.bib"):
            yield f"{path}?id={quote(PUBLIC)}&id={named}&id=10.5072/{named}"
        yield from (f"/ogc/collections/{name}/items/{named}" for name in CATALOGS)
        yield f"/ogc/collections/datasets/items?externalIds=10.5072/{named}"
        yield f"/doi/10.5072/{named}"
        yield f"/ogc/collections/records/items?ids={named}"
        yield f"/oai?verb=GetRecord&metadataPrefix=original&identifier={named}"
        yield f"/oai?verb=ListMetadataFormats&identifier={named}"


def answers(client):
    found = {}
    for address in addresses():
        response = client.get(address)
        body = PASSING.sub("", response.getvalue().decode())
        found[address] = (
            response.status_code,
            response.get("Link"),
            response.get("Location"),
            body,
        )
    return found


def changed_since(before, client):
    """Besides CSW's date of the public record, which changed while the others were public."""

    def undated(answer):
        return (*answer[:-1], MODIFIED.sub("", answer[-1]))

    return {a: new for a, new in answers(client).items() if undated(new) != undated(before[a])}


@pytest.mark.slow
def test_hidden_records_leave_no_trace_on_any_public_route(on_each_engine, client):
    # A page shows a reference that leads nowhere, and leaves out one to a hidden record.
    on_each_engine.add(public_record(), mmd(SECRETS[1], metadata_status="Inactive"))
    before = answers(client)
    never_shown = secret_record(SECRETS[0], access_constraint="Restricted access to metadata")
    on_each_engine.add(never_shown, source="private")
    assert answers(client) == before

    on_each_engine.add(secret_record(SECRETS[1]))
    seen = {address for address, answer in answers(client).items() if answer != before[address]}
    assert {"/?map=antarctic", "/suggest?q=zanz", "/sitemap-0.xml", record_path(PUBLIC)} < seen

    on_each_engine.add(secret_record(SECRETS[1], metadata_status="Inactive"))
    assert Entry.objects.filter(hidden=True).count() == 2
    # Mirrors are told that the one that was public is gone, and nothing else.
    differing = changed_since(before, client)
    assert {address.partition("?")[0] for address in differing} == {"/oai"}
    told = "".join(body for *_, body in differing.values())
    assert "zanzibar" not in told.lower()
    assert SECRETS[0] not in told


@pytest.mark.slow
def test_embargoed_records_leave_no_trace_on_any_public_route(catalogue, client):
    """From the start, and again after they were public. One is a public record's craft."""
    day = timezone.localdate() + timedelta(days=30)
    catalogue.add(public_record(), mmd(SECRETS[1], metadata_status="Inactive"))
    upkeep.sweep()
    before = answers(client)
    craft = observatory("spase://T/Observatory/Zanzibar", "Zanzibar-1", AlternateName="Buoy A")
    files = as_files(secret_record(SECRETS[0]), craft)
    queue_upload(Source.objects.create(name="private"), "manager", files, day)
    upkeep.sweep()
    assert Entry.objects.filter(embargo=day).count() == 2
    assert answers(client) == before

    Entry.objects.filter(embargo=day).update(embargo=timezone.localdate())
    upkeep.sweep()
    assert "Zanzibar-1" in client.get("/?open=platform").text
    withhold(
        Entry.objects.filter(source__name="private").values_list("pk", flat=True),
        Cause("manager"),
        until=day,
    )
    upkeep.sweep()
    differing = changed_since(before, client)
    assert {address.partition("?")[0] for address in differing} == {"/oai"}
    assert "zanzibar-1" not in "".join(body for *_, body in differing.values()).lower()


def test_every_route_is_walked_or_closed_to_the_public(catalogue, client, settings):
    settings.ORRERY_METRICS_TOKEN = "let-me-in"
    catalogue.add(secret_record(SECRETS[0], metadata_status="Inactive"))
    walked = {resolve(address.partition("?")[0]).func for address in addresses()}
    open_to_all = []
    for view, route, *_ in extract_views_from_urlpatterns(urls.urlpatterns):
        if view in walked or re.match("admin/.", route):
            continue
        path = "/" + re.sub("<[^>]+>", str(Entry.objects.get().pk), route)
        for response in (client.get(path), client.post(path)):
            to_sign_in = "/login/" in response.get("Location", "")
            if not (to_sign_in or response.status_code in (401, 405)):
                open_to_all.append(path)
    # Signing in and out, and the way to the API's manual, show no record.
    harmless = ("/curate/login/", "/curate/logout/")
    assert {path for path in open_to_all if not path.startswith(harmless)} <= {"/api/v1/"}
