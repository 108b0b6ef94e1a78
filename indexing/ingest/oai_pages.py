"""Parsing an OAI-PMH answer, so that one damaged record does not cost the others on its page."""

import re
from html import unescape
from typing import NamedTuple

from indexing.findings import Finding, Refusal
from indexing.formats import xml
from indexing.ingest.retrying import Transient

_ROOT = re.compile(r"<(?:[\w.-]+:)?OAI-PMH[\s>]")
_END = re.compile(r"</(?:[\w.-]+:)?OAI-PMH\s*>")
_RECORD = re.compile(r"<((?:[\w.-]+:)?record)[\s>].*?</\1\s*>", re.S)
_IDENTIFIER = re.compile(r"<(?:[\w.-]+:)?identifier>([^<]*)")


class Listed(NamedTuple):
    identifier: str  # the header's
    record: xml.Node | Refusal
    repairs: list[Finding]


class Page(NamedTuple):
    root: xml.Node
    records: list[Listed]


def parse(text: str) -> Page:
    """Raises a Refusal if the fault is not inside a record."""
    try:
        root, repairs = xml.parse_repairing(text)
        if not repairs:
            return Page(node := xml.Node(root), _listed(node, []))
    except Refusal as refusal:
        if not _ROOT.search(text):
            raise
        if not _END.search(text):  # without a stated length, a dropped connection looks like this
            raise Transient(f"it breaks off, and is {refusal}") from None
    return _record_by_record(text)


def _record_by_record(text: str) -> Page:
    """Each is parsed inside the page's own envelope, which may declare its namespaces."""
    if not (found := list(_RECORD.finditer(text))):
        return Page(xml.Node(xml.parse(text)), [])
    # A forbidden character in the envelope is no record's fault.
    before, after = map(xml.without_forbidden, (text[: found[0].start()], text[found[-1].end() :]))
    page = Page(xml.Node(xml.parse(before + after)), [])
    for match in found:
        try:
            root, repairs = xml.parse_repairing(before + match[0] + after)
            page.records.extend(_listed(xml.Node(root), repairs))
        except Refusal as refusal:
            named = _IDENTIFIER.search(match[0])
            refusal.line = None  # it counts from the top of a page that nobody else sees
            page.records.append(Listed(unescape(named[1]).strip() if named else "", refusal, []))
    return page


def _listed(root: xml.Node, repairs: list[Finding]) -> list[Listed]:
    records = root.all("ListRecords/record")
    return [Listed(record.text("header/identifier"), record, repairs) for record in records]
