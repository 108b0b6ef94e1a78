"""Opening landing pages, and reading them as a visitor or a crawler would."""

import json

from django.test import Client
from lxml import html

from portal.site import record_path

BROWSER = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"}


def get(identifier, headers=None, **parameters):
    return Client().get(record_path(identifier), parameters, headers=headers)


def open_page(identifier, **parameters):
    response = get(identifier, **parameters)
    assert response.status_code == 200
    return html.fromstring(response.text)


def text(page, element_id):
    return " ".join(page.get_element_by_id(element_id).text_content().split())


def links(page, element_id):
    """Each link's text, and where it leads."""
    anchors = page.get_element_by_id(element_id).iter("a")
    return {" ".join(a.text_content().split()): a.get("href") for a in anchors}


def listed(page, name):
    """The titles in one list of related records."""
    items = page.xpath(f"//*[@id='related-{name}']//li")
    return [(item.findtext("a") or item.text).strip() for item in items]


def json_ld(page):
    (script,) = page.xpath("//script[@type='application/ld+json']")
    return json.loads(script.text)
