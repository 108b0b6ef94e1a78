"""What a landing page tells machines: JSON-LD, citation meta tags and Signposting links."""

from collections.abc import Iterable, Iterator, Mapping

import msgspec
from django.utils.encoding import iri_to_uri
from django.utils.safestring import SafeString

from portal.export import access_points, facts, jsonld
from portal.export.formats import Format
from portal.export.kinds import TYPE_NAMES
from portal.export.members import Json
from portal.export.names import Name
from portal.export.subject import Subject

Signpost = tuple[str, str, str]  # address, relation, media type

# Proxies commonly refuse an answer whose headers pass 4 KB in all.
_LONGEST_HEADER = 2_800
_DESCRIBING = ("jsonld", "dcat", "datacite", "dc", "bibtex")


def json_ld(subject: Subject) -> SafeString:
    return as_script(jsonld.build(subject))


def as_script(document: Json) -> SafeString:
    """For a script element, which only a `<` could end or upset."""
    return SafeString(msgspec.json.encode(document).decode().replace("<", "\\u003c"))


def meta_tags(subject: Subject, authors: Iterable[Name]) -> list[tuple[str, str]]:
    """The Highwire Press tags that reference managers read, and Dublin Core's for the type."""
    record = subject.record
    tags = [
        ("citation_title", facts.cited_title(record)),
        *(("citation_author", str(name)) for name in authors),
        ("citation_publication_date", "/".join(subject.credit.date)),
        ("citation_publisher", subject.credit.publisher),
        ("citation_doi", record.doi),
        ("citation_public_url", subject.url),
        ("citation_language", facts.language_tag(record.language)),
        ("DC.identifier", facts.permalink(subject)),
        ("DC.type", TYPE_NAMES[record.kind].dublin_core),
    ]
    return [(name, content) for name, content in tags if content]


def signposts(
    subject: Subject, authors: Iterable[Name], exports: Mapping[str, Format]
) -> Iterator[Signpost]:
    """FAIR Signposting, the most important first. `exports` are by their addresses."""
    record = subject.record
    yield facts.permalink(subject), "cite-as", ""
    yield f"https://schema.org/{TYPE_NAMES[record.kind].schema_org}", "type", ""
    yield "https://schema.org/AboutPage", "type", ""
    for url, export in exports.items():
        if export.name in _DESCRIBING:
            yield url, "describedby", export.media_type
    # The profile allows one licence.
    for licence in [each for each in facts.licences(record) if facts.web_address(each.url)][:1]:
        yield facts.web_address(licence.url), "license", ""
    for name in authors:
        yield facts.orcid_address(name.orcid), "author", ""
    for point in record.access:
        if media_type := access_points.media_type(point):
            yield facts.web_address(point.url), "item", media_type


def link_header(links: Iterable[Signpost]) -> str:
    """As many of the links as there is room for."""
    values, room = [], _LONGEST_HEADER
    for url, relation, media_type in dict.fromkeys(links):
        value = f'<{iri_to_uri(url)}>; rel="{relation}"'
        value += f'; type="{media_type}"' if media_type else ""
        if url and len(value) <= room:
            values.append(value)
            room -= len(value) + len(", ")
    return ", ".join(values)
