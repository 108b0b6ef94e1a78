"""UMM-C: a collection of Earth science data."""

from datetime import datetime

from indexing.formats.report import Report
from indexing.formats.umm import common, contacts, extents
from indexing.formats.umm.members import Member
from indexing.names import bare_doi, doi_address
from indexing.record import (
    AccessPoint,
    Change,
    Citation,
    Detail,
    Protocol,
    Quality,
    Record,
    Reference,
    Relation,
    WebLink,
)
from indexing.vocab.terms import ISO_TOPICS

REQUIRED = (
    "ShortName|EntryId",
    "Version",
    "EntryTitle",
    "Abstract",
    "DataCenters|Organizations",
    "ProcessingLevel",
    "ScienceKeywords",
    "TemporalExtents|PaleoTemporalCoverages",
    "SpatialExtent",
    "Platforms",
)
_DETAILS = {
    "Purpose": "Purpose",
    "VersionDescription": "About this version",
    "CollectionDataType": "Data type",
    "ProcessingLevel/ProcessingLevelDescription": "Processing",
    "TemporalKeywords": "Temporal resolution",
    "PaleoTemporalCoverages/StartDate|EndDate": "Palaeo-temporal coverage",
    "SpatialExtent/SpatialCoverageType": "Spatial coverage type",
    "SpatialExtent/HorizontalSpatialDomain/ZoneIdentifier": "Zone",
    "TilingIdentificationSystems/TilingIdentificationSystemName": "Tiling system",
    "Projects/LongName": "Project names",
    "Projects/Campaigns": "Campaigns",
    "DirectDistributionInformation/Region": "Cloud region",
    "CollectionCitations/OtherCitationDetails": "Citation note",
}
# Members that bring their own label, in the member named here.
_LABELLED = {"AdditionalAttributes": "Name", "SpatialExtent/VerticalSpatialDomains": "Type"}
_RESOLUTIONS = (
    "SpatialExtent/HorizontalSpatialDomain/ResolutionAndCoordinateSystem/HorizontalDataResolution"
    "/GenericResolutions|GriddedResolutions|NonGriddedResolutions"
)
_FORMATS = (
    "ArchiveAndDistributionInformation/FileDistributionInformation|FileArchiveInformation/Format"
)
_ASSOCIATIONS = {
    "PARENT": Relation.PART_OF,
    "CHILD": Relation.HAS_PART,
    "INPUT": Relation.DERIVED_FROM,
}


def read(umm: Member, record: Record, report: Report) -> None:
    record.description = umm.paragraphs("Abstract")
    record.doi = report.doi(umm.cell("DOI/DOI"))
    record.language = umm.text("MetadataLanguage")
    record.status = umm.text("CollectionProgress")
    record.deprecated = record.status.upper() in ("DEPRECATED", "SUPERSEDED")
    record.iso_topics = report.choices(umm.cells("ISOTopicCategories"), ISO_TOPICS)
    record.processing_levels = umm.texts("ProcessingLevel/Id")
    record.projects = umm.texts("Projects/ShortName")
    record.formats = _formats(umm)
    record.spans = extents.spans(umm, report)
    record.cadence = extents.cadence(umm, report)
    geometry = umm.first("SpatialExtent/HorizontalSpatialDomain/Geometry")
    record.footprints = extents.footprints(geometry, report)
    record.citation = _citation(umm.first("CollectionCitations"), report)
    if statement := umm.paragraphs("Quality"):
        record.quality = Quality(statement=statement)
    record.details = _details(umm)
    _read_dates(umm, record, report)
    common.read(umm, record, report)
    contacts.read(umm, record)
    record.references += _associations(umm)
    record.links += _publications(umm)
    record.access += [
        AccessPoint(f"s3://{prefix.removeprefix('s3://')}", Protocol.S3, "Direct access")
        for prefix in umm.texts("DirectDistributionInformation/S3BucketAndObjectPrefixNames")
    ]


def _formats(umm: Member) -> list[str]:
    listed = umm.texts(_FORMATS) + umm.texts("Distributions/DistributionFormat")
    names = (name.strip() for formats in listed for name in formats.split(","))
    return list(dict.fromkeys(filter(None, names)))


def _date(member: Member, path: str, report: Report) -> datetime | None:
    """CMR writes the first instant of 1970 where a provider gave no date."""
    moment = report.moment(member.cell(path))
    return moment if moment and moment.timestamp() != 0 else None


def _read_dates(umm: Member, record: Record, report: Report) -> None:
    dates: dict[str, list[datetime]] = {}
    for event in umm.all("MetadataDates"):
        if moment := _date(event, "Date", report):
            dates.setdefault(event.text("Type").upper(), []).append(moment)
    record.created = min(dates.get("CREATE", ()), default=None)
    record.modified = max(dates.get("UPDATE", ()), default=None)
    for event in umm.all("DataDates"):
        if moment := _date(event, "Date", report):
            kind = event.text("Type").lower()
            record.history.append(Change(moment, f"Data: {kind}" if kind else "Data"))
            if kind == "delete":
                record.expires = moment
            elif kind == "create":
                record.citation = record.citation or Citation()
                record.citation.created = moment.date().isoformat()
            elif kind == "update":
                record.citation = record.citation or Citation()
                record.citation.revised = moment.date().isoformat()


def _citation(cited: Member, report: Report) -> Citation | None:
    released = _date(cited, "ReleaseDate", report)
    citation = Citation(
        author_text=cited.text("Creator"),
        title=cited.text("Title"),
        publisher=cited.text("Publisher"),
        place=cited.text("ReleasePlace"),
        date=released.date().isoformat() if released else "",
        edition=cited.text("Version"),
        series=cited.text("SeriesName"),
        url=cited.text("OnlineResource/Linkage"),
    )
    return citation if citation != Citation() else None


def _details(umm: Member) -> list[Detail]:
    details = umm.details(_DETAILS)
    for resolution in umm.all(_RESOLUTIONS):
        if size := " × ".join(cell.value for cell in resolution.cells("XDimension|YDimension")):
            details.append(Detail("Resolution", f"{size} {resolution.text('Unit')}".strip()))
    for named, label in _LABELLED.items():
        details += [
            Detail(member.text(label), member.text("Value"))
            for member in umm.all(named)
            if member.text(label) and member.text("Value")
        ]
    return details


def _associations(umm: Member) -> list[Reference]:
    references = []
    for association in umm.all("MetadataAssociations"):
        if name := association.text("EntryId"):
            version = association.text("Version")
            references.append(
                Reference(
                    _ASSOCIATIONS.get(association.text("Type").upper(), Relation.RELATED),
                    f"umm-c:{name}:{version}" if version else "",
                    name,
                    note=association.text("Description"),
                )
            )
    return references


def _publications(umm: Member) -> list[WebLink]:
    links = []
    for paper in umm.all("PublicationReferences"):
        doi = bare_doi(paper.text("DOI/DOI"))
        url = doi_address(doi) or paper.text("OnlineResource/Linkage")
        source = ", ".join(paper.texts("Author|Series|Volume|Pages|Publisher"))
        if url or paper.text("Title"):
            links.append(WebLink(url, paper.text("Title"), source, "Publication"))
    return links
