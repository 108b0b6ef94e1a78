"""Where a SPASE resource can be had, and on what terms."""

import re

from indexing.formats.report import Report
from indexing.formats.spase import rules
from indexing.formats.xml import Node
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


def read_access(resource: Node, record: Record, report: Report) -> None:
    record.access = _access_points(resource)
    limits = []
    for information in resource.all("AccessInformation|AccessInformationOptional"):
        formats = rules.values(information, "Format")
        licences = _licences(information)
        terms = rules.values(information, "AccessRights|Availability")
        restrictions = ", ".join(term for term in terms if term not in ("Open", "Online"))
        for point in _access_points(information):
            point.formats, point.licences, point.restrictions = formats, licences, restrictions
            point.acknowledgement = rules.stated(information.paragraphs("Acknowledgement"))
            record.access.append(point)
        record.formats += formats
        record.licences += licences
        limits.append(rules.value(information, "AccessRights"))
        record.references += [
            Reference(Relation.REPOSITORY, node.value, line=node.line)
            for node in information.all("RepositoryID")
            if rules.stated(node.value)
        ]
    record.formats = list(dict.fromkeys(record.formats))
    record.licences = list(dict.fromkeys(record.licences))
    record.access_constraints = ", ".join(dict.fromkeys(filter(None, limits)))
    if resource.name == "Granule":
        _read_sources(resource, record, report)
    for installer in resource.all("ExecutionEnvironment|Platform/Installer"):
        if url := installer.text("URL"):
            record.access.append(AccessPoint(url, _protocol(url), "Installer"))


def _access_points(parent: Node) -> list[AccessPoint]:
    return [
        AccessPoint(
            url=url,
            protocol=_protocol(url, rules.value(node, "Style")),
            name=rules.stated(node.text("Name")),
            description=rules.stated(node.paragraphs("Description")),
            keys=node.texts("ProductKey"),
        )
        for node in parent.all("AccessURL")
        if (url := rules.stated(node.text("URL")))
    ]


def _protocol(url: str, style: str = "") -> Protocol:
    by_address = (protocol for pattern, protocol in _ADDRESSES if pattern.match(url))
    return _STYLES.get(style) or next(by_address, Protocol.HTTP)


def _licences(information: Node) -> list[Licence]:
    licences = [
        Licence(node.text("RightsIdentifier"), node.text("RightsName"), node.text("RightsURI"))
        for node in information.all("RightsList/Rights")
    ]
    licences += [  # as model 2.7.0 alone writes them
        Licence(node.attribute("rightsIdentifier"), node.value, node.attribute("rightsURI"))
        for node in information.all("rightsList/rights")
    ]
    return [licence for licence in licences if licence != Licence()]


def _read_sources(granule: Node, record: Record, report: Report) -> None:
    # Early models have no Source, and put its children in the Granule itself.
    for source in granule.all("Source") or [granule]:
        role = rules.value(source, "SourceType")
        urls = source.texts("URL|MirrorURL")
        record.access += [AccessPoint(url, _protocol(url), role) for url in urls]
        if urls:
            file = DataFile(
                name=urls[0].rstrip("/").rpartition("/")[2],
                size=_size(source, report),
                checksum=source.text("Checksum/HashValue"),
                checksum_type=rules.value(source, "Checksum/HashFunction"),
                description=role,
            )
            record.files.append(file)


def _size(source: Node, report: Report) -> int | None:
    amount = report.number(source.first("DataExtent/Quantity|Bytes"))
    unit = _BYTES.get(source.text("DataExtent/Units").lower())
    return round(amount * unit) if amount is not None and unit and 0 <= amount < 1e18 else None
