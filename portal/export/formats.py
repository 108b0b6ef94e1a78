"""The values of a landing page's `format` parameter."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import msgspec
from django.http import HttpRequest
from lxml import etree

from indexing.catalog.describing import Described
from indexing.formats.outline import syntax_of
from indexing.formats.xml import Element
from portal.api.records import record_json
from portal.export import bibtex, csl, datacite, dcat, dif, dublin_core, iso19139, jsonld, ris
from portal.export.styles import STYLES
from portal.export.subject import Subject

PLAIN_TEXT = "text/plain"
Render = Callable[[HttpRequest, Described, Subject], bytes]


@dataclass(frozen=True)
class Format:
    """`render` raises Unfit if `missing` names anything."""

    name: str
    label: str
    media_type: str
    suffix: str
    render: Render
    missing: Callable[[Subject], list[str]] = lambda subject: []
    is_citation: bool = False


def _as_json(value: Any) -> bytes:
    return msgspec.json.format(msgspec.json.encode(value), indent=2) + b"\n"


def _as_xml(root: Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def _as_line(text: str) -> bytes:
    return f"{text}\n".encode()


def _export(build: Callable[[Subject], Any], encode: Callable[[Any], bytes]) -> Render:
    return lambda request, described, subject: encode(build(subject))


def _original(request: HttpRequest, described: Described, subject: Subject) -> bytes:
    return described.entry.current.content


def _record(request: HttpRequest, described: Described, subject: Subject) -> bytes:
    return _as_json(record_json(request, described) | {"url": subject.url})


ORIGINAL = Format("original", "Original", PLAIN_TEXT, "txt", _original)

# fmt: off
FORMATS = {each.name: each for each in (
    ORIGINAL,
    Format("json", "JSON", "application/json", "json", _record),
    Format("jsonld", "JSON-LD", "application/ld+json", "jsonld", _export(jsonld.build, _as_json)),
    Format("dcat", "DCAT", dcat.TURTLE, "ttl", _export(dcat.build, str.encode), dcat.missing),
    Format("datacite", "DataCite", "application/vnd.datacite.datacite+xml", "datacite.xml",
           _export(datacite.build, _as_xml), datacite.missing),
    Format("dc", "Dublin Core", "application/xml", "dc.xml", _export(dublin_core.build, _as_xml)),
    Format("iso19139", "ISO 19139", "application/vnd.iso.19139+xml", "iso19139.xml",
           _export(iso19139.build, _as_xml), iso19139.missing),
    Format("dif", "DIF", "application/dif+xml", "dif.xml", _export(dif.build, _as_xml),
           dif.missing),
    Format("bibtex", "BibTeX", "application/x-bibtex", "bib", _export(bibtex.build, str.encode),
           is_citation=True),
    Format("ris", "RIS", "application/x-research-info-systems", "ris",
           _export(ris.build, str.encode), is_citation=True),
    Format("csl", "CSL-JSON", "application/vnd.citationstyles.csl+json", "csl.json",
           _export(csl.build, _as_json), is_citation=True),
    *(Format(name, style.label, PLAIN_TEXT, f"{name}.txt", _export(style.cite, _as_line),
             is_citation=True) for name, style in STYLES.items()),
)}
# fmt: on


def original_format(content: bytes) -> Format:
    """An original has the media type and suffix of its own syntax."""
    syntax = syntax_of(content)
    return (
        replace(ORIGINAL, media_type=f"application/{syntax}", suffix=syntax) if syntax else ORIGINAL
    )
