"""Online resources: the ways to the data, and the pages about them."""

import re

from indexing.formats.geo.crosswalk import protocol_of
from indexing.formats.iso19139.objects import Object
from indexing.formats.iso19139.packed import labelled, unpacked
from indexing.formats.report import Report
from indexing.names import bare_doi, name_key
from indexing.record import AccessPoint, Protocol, Record, WebLink
from indexing.vocab.vocabulary import humanise

_DISTRIBUTED = (
    "distributionInfo/transferOptions/onLine",
    "distributionInfo/distributor/distributorTransferOptions/onLine",
    "distributionInfo/distributionFormat/formatDistributor/distributorTransferOptions/onLine",
)
_LINEAGE = "dataQualityInfo/lineage"
_DOCUMENTS = (
    "identificationInfo/additionalDocumentation",
    f"{_LINEAGE}/additionalDocumentation",
    f"{_LINEAGE}/processStep/reference",
    f"{_LINEAGE}/source/sourceCitation",
)
_OBTAINING = {"download", "order", "offlineaccess", "fileaccess"}
_INFORMING = {"information", "completemetadata", "browsegraphic"}
# What tells a way to the data where the record gives it no function.
_DATA_NAME = re.compile(
    r"\b(?:download|order|request form|data(?:sets?|base)?|files|folder|erddap|thredds)\b", re.I
)
_DATA_ITSELF = re.compile(r"data ?(?:sets?|files?|download)|download(?: data)?", re.I)
_DOCUMENT_NAME = re.compile(
    r"\b(?:about|article|cent(?:er|re)|description|dictionary|documentation|guide|home ?page"
    r"|information|licen[cs]e|manual|metadata|paper|plan|policy|readme|report|terms)\b",
    re.I,
)
_DATA_ADDRESS = re.compile(
    r"\.(?:nc4?|h(?:df)?[45]?|grib2?|csv|tsv|xlsx?|zip|t?gz|tar|gpkg|geojson|parquet|zarr|la[sz])"
    r"/?$|/erddap/|/thredds/",
    re.I,
)
_PAGE_NAME = re.compile(
    r"\b(?:contact|(?:web)?maps?|viewer|web ?site|publications?|project|preview|footprints)\b", re.I
)
_PAGE_ADDRESS = re.compile(r"^\w+://[^/]*/?$|\.(?:pdf|docx?|png|jpe?g|gif)$", re.I)
_WORDS_OF_A_LABEL = 3
_NAMED_SERVICES = (Protocol.OPENDAP, Protocol.WMS, Protocol.WCS, Protocol.WFS)


def add(record: Record, metadata: Object, identifications: list[Object], report: Report) -> None:
    for path in _DISTRIBUTED:
        for resource in metadata.blocks(path):
            _add_resource(record, resource, report)
    if not record.access:
        _take_unlabelled_links_as_access(record)
    for block in identifications:
        service_type = block.label("serviceType")
        for resource in block.blocks("containsOperations/connectPoint"):
            _add_resource(record, resource, report, f"{service_type} API")
        for resource in block.blocks("citation/onlineResource"):
            _add_resource(record, resource, report)
        for graphic in block.blocks("graphicOverview"):
            if url := graphic.address("fileName") or graphic.text("fileName"):
                caption = unpacked(graphic.text("fileDescription"), "Description")
                record.links.append(WebLink(url, description=caption, type="Preview"))
    further = [
        *map(_page, metadata.blocks("metadataExtensionInfo/extensionOnLineResource")),
        *(_document(citation) for path in _DOCUMENTS for citation in metadata.blocks(path)),
    ]
    if "://" in (home := metadata.text("dataSetURI")) and not bare_doi(home):
        further.append(WebLink(home, type="Home page"))
    known = {"", *(link.url for link in record.links), *(point.url for point in record.access)}
    record.links += {link.url: link for link in further if link.url not in known}.values()


def _add_resource(record: Record, resource: Object, report: Report, service_type: str = "") -> None:
    packed, name = resource.text("description"), resource.text("name")
    if not (url := resource.text("linkage")):
        if name and not any(cell.value for cell in resource.written("linkage")):
            report.missing(resource.node, "linkage")
        return
    function, description = resource.text("function"), unpacked(packed, "Description")
    kinds = [labelled(packed).get(label, "") for label in ("Type", "Subtype")]
    spoken = f"{resource.text('protocol')} {resource.address('protocol')}"
    protocol = protocol_of(url, spoken, function, service_type, *kinds)
    is_a_document = name_key(function) in _INFORMING or kinds[0].upper().startswith("VIEW")
    if protocol is None and (
        name_key(function) in _OBTAINING
        or (not (function or kinds[0]) and _looks_like_data(url, name))
    ):
        protocol = Protocol.HTTP
    if protocol in (None, Protocol.HTTP) and len(name.split()) <= _WORDS_OF_A_LABEL:
        named = protocol_of("", name)  # as in "OPeNDAP" or "WMS service"
        protocol = named if named in _NAMED_SERVICES and not is_a_document else protocol
    if protocol is None or (is_a_document and protocol in (Protocol.HTTP, Protocol.FTP)):
        kind = kinds[0].capitalize() or humanise(function)
        record.links.append(WebLink(url, name, description, kind))
    else:
        record.access.append(AccessPoint(url, protocol, name, description))


def _take_unlabelled_links_as_access(record: Record) -> None:
    """ISO defines a distribution's links as where to get the resource, so one of them should be."""
    ways = [
        link
        for link in record.links
        if link.name
        and link.url.startswith(("http://", "https://"))
        and not (link.type or _PAGE_ADDRESS.search(link.url))
        and not (_DOCUMENT_NAME.search(link.name) or _PAGE_NAME.search(link.name))
    ]
    record.access += [AccessPoint(w.url, Protocol.HTTP, w.name, w.description) for w in ways]
    record.links = [link for link in record.links if link not in ways]


def _looks_like_data(url: str, name: str) -> bool:
    if any(_DATA_ITSELF.fullmatch(part) for part in name.split(" and ")):
        return True  # "Dataset and data dictionary"
    is_named_so = _DATA_NAME.search(name) or _DATA_ADDRESS.search(url)
    return bool(is_named_so) and not _DOCUMENT_NAME.search(name)


def _page(resource: Object) -> WebLink:
    kind = humanise(resource.text("function"))
    return WebLink(
        resource.text("linkage"), resource.text("name"), resource.text("description"), kind
    )


def _document(citation: Object) -> WebLink:
    return WebLink(citation.text("onlineResource/linkage"), citation.text("title"), "", "Document")
