"""Where a resource can be had, and on what terms."""

import re

from indexing.formats.geo.crosswalk import protocol_of
from indexing.formats.geo.parts import licences_in
from indexing.formats.iso19139.objects import Object
from indexing.formats.placeholders import stated
from indexing.names import name_key
from indexing.record import AccessPoint, Licence, Protocol, Record, WebLink

_ONLINE = (
    "distributionInfo/transferOptions/onLine",
    "distributionInfo/distributor/distributorTransferOptions/onLine",
)
_FORMATS = (
    "distributionInfo/distributionFormat/name",
    "distributionInfo/distributor/distributorFormat/name",
    "identificationInfo/resourceFormat/name",
)
# NASA packs several values into one text, each after its label.
_LABEL = re.compile(
    r"\b(URLContentType|Description|Type|Subtype|Format|FormatType|FormatDescription|MimeType"
    r"|Media|Checksum|Size):"
)
_CONSTRAINT_LABELS = {
    "accessconstraints": "access",
    "accessconstraintsdescription": "access",
    "restrictioncomment": "access",
    "useconstraints": "use",
    "licensetext": "use",
    "licenseurl": "licence",
    "accessconstraintsvalue": "internal",
    "restrictionflag": "internal",
    "eulaidentifier": "internal",
}
_LICENCE_ADDRESS = re.compile(r"spdx\.org/licenses/|creativecommons\.org/|/licen[cs]es?\b", re.I)


def add(record: Record, metadata: Object, identifications: list[Object]) -> None:
    for path in _ONLINE:
        for resource in metadata.blocks(path):
            _add_resource(record, resource)
    for block in identifications:
        service_type = block.label("serviceType")
        for resource in block.blocks("containsOperations/connectPoint"):
            _add_resource(record, resource, f"{service_type} API")
        for graphic in block.blocks("graphicOverview"):
            if url := graphic.address("fileName") or graphic.text("fileName"):
                caption = _unpacked(graphic.text("fileDescription"), "Description")
                record.links.append(WebLink(url, description=caption, type="Preview"))
    names = (_unpacked(name, "Format") for path in _FORMATS for name in metadata.texts(path))
    record.formats = list(dict.fromkeys(filter(None, names)))
    _add_constraints(record, [c for b in identifications for c in b.blocks("resourceConstraints")])


def _add_resource(record: Record, resource: Object, service_type: str = "") -> None:
    if not (url := resource.text("linkage")):
        return
    packed, name = resource.text("description"), resource.text("name")
    function, description = resource.text("function"), _unpacked(packed, "Description")
    kinds = [_labelled(packed).get(label, "") for label in ("Type", "Subtype")]
    protocol = protocol_of(url, resource.text("protocol"), function, service_type, *kinds)
    is_a_document = function.lower() == "information" or kinds[0].upper().startswith("VIEW")
    if protocol is None or (is_a_document and protocol in (Protocol.HTTP, Protocol.FTP)):
        record.links.append(WebLink(url, name, description, (kinds[0] or function).capitalize()))
    else:
        record.access.append(AccessPoint(url, protocol, name, description))


def _labelled(text: str) -> dict[str, str]:
    before, *pieces = _LABEL.split(text)
    return {} if before else dict(zip(pieces[::2], map(str.strip, pieces[1::2]), strict=True))


def _unpacked(text: str, label: str) -> str:
    values = _labelled(text)
    return stated(values.get(label, "")) if values else text


def _add_constraints(record: Record, blocks: list[Object]) -> None:
    found: dict[str, list[str]] = {"access": [], "use": []}
    for block in blocks:
        for subject, texts in found.items():
            codes = block.texts(f"{subject}Constraints")
            texts.extend(code for code in codes if code.lower() != "otherrestrictions")
        on_access = block.node.all("accessConstraints") and not block.node.all("useConstraints")
        subjects = {"useLimitation": "use", "otherConstraints": "access" if on_access else "use"}
        for path, default in subjects.items():
            for holder in block.properties(path):
                value = next(iter(holder), holder)
                subject, text = _subject_of(value.prose, default)
                address = value.attribute("href")
                if subject == "licence" or _LICENCE_ADDRESS.search(address):
                    record.licences.append(
                        Licence(name=text if address else "", url=address or text)
                    )
                elif subject in found:
                    found[subject].append(text)
    record.access_constraints = "\n\n".join(dict.fromkeys(filter(stated, found["access"])))
    record.use_constraints = "\n\n".join(dict.fromkeys(filter(stated, found["use"])))
    record.licences = list(dict.fromkeys(record.licences)) or licences_in(record.use_constraints)


def _subject_of(constraint: str, default: str) -> tuple[str, str]:
    """What a constraint is about, and its text without the label that says so."""
    label, colon, text = constraint.partition(":")
    subject = _CONSTRAINT_LABELS.get(name_key(label[:100])) if colon else None
    return (subject, text.strip()) if subject else (default, constraint)
