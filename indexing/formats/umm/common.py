"""What the UMM profiles spell alike: keywords, platforms, constraints and related addresses."""

import re

from indexing.findings import Code
from indexing.formats.geo.crosswalk import SERVICES
from indexing.formats.report import Report
from indexing.formats.umm.members import Member
from indexing.record import (
    AccessPoint,
    Keyword,
    Licence,
    Protocol,
    Record,
    Reference,
    Relation,
    WebLink,
)

# Member name to its vocabulary and its levels, broadest first.
_KEYWORDS = {
    "ScienceKeywords": (
        "GCMD Science Keywords",
        "Category|Topic|Term|VariableLevel1|VariableLevel2|VariableLevel3|DetailedVariable",
    ),
    "ServiceKeywords": (
        "GCMD Service Keywords",
        "ServiceCategory|ServiceTopic|ServiceTerm|ServiceSpecificTerm|ServiceSpecificName",
    ),
    "LocationKeywords": (
        "GCMD Locations",
        "Category|Type|Subregion1|Subregion2|Subregion3|DetailedLocation",
    ),
}
_PROTOCOL_WORDS = {
    protocol: re.compile(SERVICES[protocol].sign, re.I)
    for protocol in (Protocol.OPENDAP, Protocol.WMS, Protocol.WCS, Protocol.WFS)
}
_SCHEMES = {"ftp": Protocol.FTP, "ftps": Protocol.FTP, "s3": Protocol.S3}
_ADDRESS = re.compile(r"[a-z][a-z0-9+.-]*://\S|www\.\S", re.I)
_DATA_TYPES = ("GET DATA", "GET DATA VIA DIRECT ACCESS")
_SERVICE_TYPES = ("GET SERVICE", "USE SERVICE API")


def read(umm: Member, record: Record, report: Report) -> None:
    record.keywords += _keywords(umm)
    record.references += _observers(umm)
    _read_constraints(umm, record)
    for related in umm.all("RelatedUrls|RelatedURLs"):
        for member in related.all("URL|URLs"):
            if url := address(member, report):
                _add_address(url, related, record)


def address(member: Member, report: Report) -> str:
    if member.value and not _ADDRESS.match(member.value):
        message = f"“{member.value[:100]}” is not an address; write it like https://example.org/"
        report.warn(Code.VALUE, member.as_cell, message)
        return ""
    return member.value


def protocol_named(words: str) -> Protocol | None:
    return next((name for name, pattern in _PROTOCOL_WORDS.items() if pattern.search(words)), None)


def _keywords(umm: Member) -> list[Keyword]:
    keywords = [
        Keyword(tuple(cell.value for cell in keyword.cells(levels)), vocabulary)
        for name, (vocabulary, levels) in _KEYWORDS.items()
        for keyword in umm.all(name)
    ]
    keywords += [Keyword((word,)) for word in umm.texts("AncillaryKeywords|SpatialKeywords")]
    return [keyword for keyword in dict.fromkeys(keywords) if keyword.path]


def _observers(umm: Member) -> list[Reference]:
    references: dict[tuple[Relation, str], Reference] = {}
    for path, relation in (
        ("Platforms", Relation.PLATFORM),
        ("Platforms/Instruments", Relation.INSTRUMENT),
        ("Platforms/Instruments/ComposedOf|Sensors", Relation.INSTRUMENT),
    ):
        for observer in umm.all(path):
            if names := observer.texts("ShortName|LongName"):
                details = observer.details({"Type": "Type", "Technique": "Technique"})
                reference = Reference(relation, name=names[0], aliases=names[1:], details=details)
                references.setdefault((relation, names[0]), reference)
    return list(references.values())


def _read_constraints(umm: Member, record: Record) -> None:
    """Each was a text in early versions, and later became an object."""
    access, use = umm.first("AccessConstraints"), umm.first("UseConstraints")
    record.access_constraints = umm.paragraphs(access.name) or access.paragraphs("Description")
    record.use_constraints = (
        umm.paragraphs(use.name)
        or use.paragraphs("Description|LicenseText")
        or use.paragraphs("Description/Description")
    )
    licence = use.first("LicenseURL|LicenseUrl")
    if url := licence.value or licence.text("Linkage"):
        record.licences.append(Licence(name=licence.text("Name"), url=url))


def _add_address(url: str, related: Member, record: Record) -> None:
    kind, subtype = related.text("Type|Relation"), related.text("Subtype")
    name, description = related.text("Title") or subtype, related.text("Description")
    if kind.upper() in _SERVICE_TYPES:
        protocol = protocol_named(subtype) or Protocol.WEB_SERVICE
    elif kind.upper() in _DATA_TYPES:
        scheme = url.partition(":")[0].lower()
        protocol = protocol_named(subtype) or _SCHEMES.get(scheme, Protocol.HTTP)
    else:
        record.links.append(WebLink(url, name, description, kind))
        return
    formats = related.texts("GetData|GetService/Format")
    record.access.append(AccessPoint(url, protocol, name, description, formats=formats))
