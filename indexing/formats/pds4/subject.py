"""The element that says what a product is: its Bundle, Instrument, Target, Data_Set_PDS3, ..."""

import re

from indexing.formats.pds4 import coverage
from indexing.formats.pds4.terms import CONTEXT_KINDS, INVESTIGATION_TYPES
from indexing.formats.pds4.values import details, prose, text, texts
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.record import AccessPoint, Contact, Detail, Kind, Protocol, Record, WebLink

_SUBJECTS = {
    *CONTEXT_KINDS,
    *"Bundle Collection Document Software Service Data_Set_PDS3 Instrument_Host_PDS3".split(),
    *"Instrument_PDS3 Mission_PDS3 Target_PDS3 Volume_PDS3 Volume_Set_PDS3".split(),
    *"Archival_Information_Package SIP_Deep_Archive".split(),
}
_NAME = (
    "name|document_name|data_set_name|instrument_name|instrument_host_name|mission_name"
    "|target_name|volume_name|volume_set_name"
)
_DESCRIPTION = (
    "abstract_desc|description|data_set_desc|instrument_desc|instrument_host_desc|mission_desc"
    "|mission_objectives_summary|target_desc"
)
_TYPE = (
    "type|bundle_type|collection_type|software_type|service_type|instrument_host_type|target_type"
)
_INSTRUMENT_TYPE = "type|instrument_type"
_DETAILS = {
    "subtype": "Subtype",
    "Type_List_Area/Type_List/subtype": "Subtype",
    "naif_host_id|naif_instrument_id": "NAIF identifier",
    "instrument_id|instrument_host_id": "PDS3 identifier",
    "serial_number|instrument_serial_number": "Serial number",
    "model_id": "Model",
    "primary_body_name": "Primary body",
    "address": "Address",
    "country": "Country",
    "institution_name": "Institution",
    "team_name": "Team",
    "aperture": "Aperture",
    "telescope_altitude": "Altitude",
    "coordinate_source": "Source of coordinates",
    "archive_status": "Archive status",
    "data_set_terse_desc": "Summary",
    "revision_id": "Revision",
}
_DRESSED_NAME = re.compile(r"(?:the )?(.+?)(?: spacecraft)?", re.I)


def read(root: Node, record: Record, report: Report) -> None:
    subject = next((node for node in root if node.name in _SUBJECTS), None)
    if subject is None:
        if root.name == "Product_Context":
            report.missing(root, "subject, such as Instrument or Target")
        return
    _read_names(subject, record)
    summaries = root.all("Identification_Area/Citation_Information/description")
    record.description = prose(summaries + subject.all(_DESCRIPTION))
    record.caveats = prose(subject.all("confidence_level_note"))
    record.alternate_ids += texts(subject, "data_set_id|software_id|volume_id|volume_set_id")
    record.spans += coverage.spans(subject, record.kind, report)
    record.footprints += coverage.site(subject, report)
    _read_type(subject, record, report)
    _read_addresses(subject, record)
    record.details += details(subject, _DETAILS)
    status = subject.text("archive_status").upper()
    record.deprecated = status == "SUPERSEDED"
    if status.endswith("ACCUMULATING"):
        record.status = "InWork"
    elif status.endswith("ARCHIVED"):
        record.status = "Complete"


def _read_names(subject: Node, record: Record) -> None:
    """Platforms go by their own name. Other titles say more: "Magnetometer for Voyager 1"."""
    name = text(subject, _NAME)
    if name and (record.kind is Kind.PLATFORM or record.title == record.id):
        if record.title != record.id:
            record.alternate_names.append(record.title)
        record.title = name
    elif name:
        record.alternate_names.append(name)
    # "The Mariner 9 Spacecraft" is Mariner 9 to every other standard.
    if record.kind is Kind.PLATFORM and (plain := _DRESSED_NAME.fullmatch(record.title)):
        record.alternate_names.append(plain[1])


def _read_type(subject: Node, record: Record, report: Report) -> None:
    if record.kind is Kind.INSTRUMENT:
        listed = texts(subject, f"Type_List_Area/Type_List/{_INSTRUMENT_TYPE}")
        record.instrument_types = list(dict.fromkeys(listed + texts(subject, _INSTRUMENT_TYPE)))
        return
    name, types = text(subject, _NAME) or record.title, texts(subject, _TYPE)
    if record.kind is Kind.TARGET:
        record.regions += coverage.regions(name, types)
    elif record.kind is Kind.INVESTIGATION:
        types = report.choices(subject.all("type"), INVESTIGATION_TYPES)
        record.projects.append(name)
    label = subject.name.removesuffix("_PDS3").replace("_", " ").capitalize()
    record.details += [Detail(f"{label} type", value) for value in types]


def _read_addresses(subject: Node, record: Record) -> None:
    for url in texts(subject, "url"):
        if subject.name == "Resource":
            protocol = Protocol.FTP if url.lower().startswith("ftp") else Protocol.HTTP
            record.access.append(AccessPoint(url, protocol, text(subject, "name") or record.title))
        if record.kind is Kind.SERVICE:
            record.access.append(AccessPoint(url, Protocol.WEB_SERVICE, record.title))
        else:
            record.links.append(WebLink(url, record.title))
    if record.kind is Kind.PERSON:
        person = Contact(
            record.title,
            texts(subject, "affiliation_type"),
            organisation=text(subject, "institution_name"),
            email=text(subject, "electronic_mail_address"),
            phone=text(subject, "telephone_number"),
            address=text(subject, "postal_address_text"),
        )
        record.contacts.append(person)
