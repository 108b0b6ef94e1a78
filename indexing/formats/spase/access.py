"""Where a SPASE resource can be had, and on what terms."""

import re

from indexing.formats.report import Report
from indexing.formats.spase.part import Part
from indexing.record import AccessPoint, DataFile, Licence, Protocol, Record, Reference, Relation

_STYLES = {
    "HAPI": Protocol.HAPI,
    "TAP": Protocol.TAP,
    "EPNTAP": Protocol.TAP,
    "WebService": Protocol.WEB_SERVICE,
}
_ADDRESSES = (
    (re.compile(r"(?:s?ftp|ftps)://", re.I), Protocol.FTP),
    (re.compile(r"s3://", re.I), Protocol.S3),
    (re.compile(r"https?://[^?#]*/hapi/?$", re.I), Protocol.HAPI),
    (re.compile(r"https?://[^?#]*/(?:opendap|dodsC)/", re.I), Protocol.OPENDAP),
)
_BYTES = {"": 1, "b": 1, "byte": 1, "bytes": 1, "kb": 10**3, "mb": 10**6, "gb": 10**9, "tb": 10**12}


def read_access(resource: Part, record: Record, report: Report) -> None:
    record.access = _access_points(resource)
    limits = []
    offers = resource.parts("AccessInformation") or resource.parts("AccessInformationOptional")
    for information in offers:
        formats = information.terms("Format")
        licences = _licences(information)
        rights = information.term("AccessRights")
        terms = (rights, information.term("Availability"))
        restrictions = ", ".join(term for term in terms if term not in ("", "Open", "Online"))
        for point in _access_points(information):
            point.formats, point.licences, point.restrictions = formats, licences, restrictions
            point.acknowledgement = information.paragraphs("Acknowledgement")
            record.access.append(point)
        record.formats += formats
        record.licences += licences
        limits.append(rights)
        record.references += [
            Reference(Relation.REPOSITORY, target, line=line)
            for target, line in information.targets("RepositoryID")
        ]
    record.formats = list(dict.fromkeys(record.formats))
    record.licences = list(dict.fromkeys(record.licences))
    record.access_constraints = ", ".join(dict.fromkeys(filter(None, limits)))
    if record.type == "Granule":
        _read_sources(resource, record, report)
    for environment in (*resource.parts("ExecutionEnvironment"), *resource.parts("Platform")):
        for installer in environment.parts("Installer"):
            record.access += [
                AccessPoint(url, _protocol(url), "Installer") for url in installer.texts("URL")
            ]


def _access_points(parent: Part) -> list[AccessPoint]:
    return [
        AccessPoint(
            url=url,
            protocol=_protocol(url, node.term("Style")),
            name=node.text("Name"),
            description=node.paragraphs("Description"),
            keys=node.texts("ProductKey"),
        )
        for node in parent.parts("AccessURL")
        if (url := node.text("URL"))
    ]


def _protocol(url: str, style: str = "") -> Protocol:
    by_address = (protocol for pattern, protocol in _ADDRESSES if pattern.match(url))
    return _STYLES.get(style) or next(by_address, Protocol.HTTP)


def _licences(information: Part) -> list[Licence]:
    licences = [
        Licence(node.text("RightsIdentifier"), node.text("RightsName"), node.text("RightsURI"))
        for listed in information.parts("RightsList")
        for node in listed.parts("Rights")
    ]
    licences += [  # as model 2.7.0 alone writes them
        Licence(node.attribute("rightsIdentifier"), node.value, node.attribute("rightsURI"))
        for listed in information.nodes("rightsList")
        for node in listed.all("rights")
    ]
    return [licence for licence in licences if licence != Licence()]


def _read_sources(granule: Part, record: Record, report: Report) -> None:
    # Early models have no Source, and put its children in the Granule itself.
    for source in granule.parts("Source") or [granule]:
        role = source.term("SourceType")
        urls = source.texts("URL") + source.texts("MirrorURL")
        record.access += [AccessPoint(url, _protocol(url), role) for url in urls]
        if urls:
            file = DataFile(urls[0].rstrip("/").rpartition("/")[2], description=role)
            for checksum in source.parts("Checksum"):
                file.checksum = checksum.text("HashValue")
                file.checksum_type = checksum.term("HashFunction")
            for extent in source.parts("DataExtent"):
                file.size = _size(extent, report)
            record.files.append(file)


def _size(extent: Part, report: Report) -> int | None:
    amount = report.number(extent.node("Quantity", "Bytes"))
    unit = _BYTES.get(extent.text("Units").lower())
    return round(amount * unit) if amount is not None and unit and 0 <= amount < 1e18 else None
