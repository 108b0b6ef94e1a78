"""Landing pages of real records."""

import json
import os
import re

import pytest
from django.core.handlers.wsgi import WSGIHandler
from django.test import RequestFactory
from msgspec.structs import asdict

from indexing.catalog.models import Entry
from portal.site import record_path
from tests.landing.pages import open_page

pytestmark = pytest.mark.slow

JSON_LD = re.compile(r'<script type="application/ld\+json">(.*?)</script>', re.S)
DESCRIPTION = re.compile(r'<section id="description">(.*?)</section>', re.S)
BORDER = re.compile(r"^\s*\+--", re.M)


def inspect(identifiers):
    """Each page's fault, and how many of the pages have a bordered table."""
    # Not the test client, which keeps a copy of every template's context.
    site, faults, tables = WSGIHandler(), {}, 0
    for identifier in identifiers:
        response = site.get_response(RequestFactory().get(record_path(identifier)))
        if response.status_code != 200:
            faults[identifier] = response.status_code
            continue
        described = json.loads(JSON_LD.search(response.text)[1])
        borders = BORDER.findall(described.get("description", ""))
        if identifier.startswith("spase:") and len(borders) > 1:
            tables += 1
            shown = DESCRIPTION.search(response.text)[1]
            if "<table>" not in shown or "+--" in shown:
                faults[identifier] = "a table is shown as text"
    return faults, tables


def shape_of(record):
    """What decides which parts a page has. A bordered table is a case of its own."""
    if os.environ.get("ORRERY_TEST_EVERY_PAGE") or BORDER.search(record.description):
        return record.id
    return (
        record.type,
        record.authority,
        frozenset(name for name, value in asdict(record).items() if value),
        frozenset(reference.relation for reference in record.references),
        frozenset(point.protocol for point in record.access),
    )


def test_a_page_of_each_shape_opens_with_json_ld_that_parses_and_tables_as_tables(mixed):
    entries = Entry.objects.public().order_by("identifier").with_record().iterator()
    examples = {shape_of(entry.record): entry.identifier for entry in entries}

    faults, tables = inspect(examples.values())

    assert len(examples) > 1_000
    assert faults == {}
    assert tables > 50


def test_a_platform_counts_the_datasets_that_its_search_finds(everything):
    platforms = Entry.objects.public().filter(kind="platform").order_by("identifier")
    some = list(platforms.values_list("identifier", flat=True))[::25]
    some += [f"spase://SMWG/Observatory/{name}" for name in ("ACE", "MMS", "Pioneer10", "THEMIS")]

    def counted(platform):
        count = open_page(platform).xpath("string(//*[@id='related-datasets']/h3/span)")
        return int(count.replace(",", "") or 0)

    def found(platform):
        return everything.search({"kind": "dataset", "platform": platform, "facets": ""})["total"]

    assert {each: counted(each) for each in some} == {each: found(each) for each in some}
    assert counted("spase://SMWG/Observatory/MMS") == 234
