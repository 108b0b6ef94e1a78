"""UMM-S: a service, its address and what it offers."""

from indexing.formats.report import Report
from indexing.formats.umm import common, contacts, extents
from indexing.formats.umm.members import Member
from indexing.formats.umm.options import read_options
from indexing.formats.umm.terms import ORGANISATION_ROLES, QUALITY_FLAGS
from indexing.record import AccessPoint, Footprint, Protocol, Quality, Record, ServiceOptions

REQUIRED = (
    "Name",
    "LongName",
    "Type",
    "Version",
    "Description",
    "URL|RelatedURLs",
    "ServiceKeywords",
    "ServiceOrganizations",
)
_DETAILS = {
    "VersionDescription": "About this version",
    "OnlineAccessURLPatternMatch": "Address pattern",
    "OnlineAccessURLPatternSubstitution": "Address substitution",
    "ServiceOptions/Subset/SpatialSubset/Shapefile/Format": "Shape file formats",
}
_EXTENT = "OperationMetadata/CoupledResource/DataResource/DataResourceSpatialExtent"
_IN_DEGREES = ("", "4326", "EPSG:4326")


def read(umm: Member, record: Record, report: Report) -> None:
    record.description = umm.paragraphs("Description")
    record.modified = report.moment(umm.cell("LastUpdatedDate"))
    record.service = read_options(umm, report)
    record.quality = _quality(umm.first("ServiceQuality"), report)
    record.footprints = _footprints(umm, report)
    record.details = umm.details(_DETAILS)
    common.read(umm, record, report)
    contacts.read(umm, record)
    report.choices(umm.cells("ServiceOrganizations/Roles"), ORGANISATION_ROLES)
    _read_endpoint(umm, record, record.service, report)


def _read_endpoint(umm: Member, record: Record, options: ServiceOptions, report: Report) -> None:
    """Before 1.3 the service's own address is one of its related ones."""
    protocol = common.protocol_named(options.type)
    written = umm.first("URL/URLValue" if umm.has("URL/URLValue") else "URL")
    if url := common.address(written, report):
        spoken = protocol or common.protocol_named(umm.text("URL/Subtype")) or Protocol.WEB_SERVICE
        endpoint = AccessPoint(url, spoken, umm.text("Name"), umm.text("URL/Description"))
        record.access = [endpoint, *(point for point in record.access if point.url != url)]
    elif protocol and all(point.protocol is not protocol for point in record.access):
        unnamed = (point for point in record.access if point.protocol is Protocol.WEB_SERVICE)
        if related := next(unnamed, None):
            related.protocol = protocol


def _quality(quality: Member, report: Report) -> Quality | None:
    found = Quality(
        grade=report.choice(quality.cell("QualityFlag"), QUALITY_FLAGS) or "",
        statement=quality.paragraphs("Traceability"),
        lineage=quality.paragraphs("Lineage"),
    )
    return found if found != Quality() else None


def _footprints(umm: Member, report: Report) -> list[Footprint]:
    found = [
        extents.rectangle(box.first("BBox") if box.has("BBox") else box, report)
        for box in umm.all(f"{_EXTENT}/SpatialBoundingBox")
        if box.text("CRSIdentifier").upper() in _IN_DEGREES
    ]
    found += [extents.point(point, report) for point in umm.all(f"{_EXTENT}/SpatialPoints")]
    for extent in umm.all(_EXTENT):
        found.append(extents.polygon(extent, "SpatialPolygon|SpatialPolygons", report))
    return list(dict.fromkeys(filter(None, found)))
