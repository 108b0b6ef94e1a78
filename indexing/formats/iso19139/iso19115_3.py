"""ISO 19115-3 as the tree that ISO 19139 would have, so that one mapping reads both.

Only what the newer encoding renamed or moved is changed, and each element keeps its source line.
Properties that it added keep their own names.
"""

from collections.abc import Iterator
from copy import deepcopy

from lxml import etree
from msgspec.structs import replace

from indexing.findings import Finding
from indexing.formats.iso19139.objects import Object
from indexing.formats.xml import Element, Node

NAMESPACE = "http://standards.iso.org/iso/19115/-3/mdb/2.0"
SCHEMA = "https://schemas.isotc211.org/19115/-3/mdb/2.0/mdb.xsd"

_HREF = "{http://www.w3.org/1999/xlink}href"
_LAST_LINE = 65_535  # that libxml2 lets one set

# Where the older encoding has a property, and the path that leads to it in the newer one.
_OF_METADATA = (
    ("fileIdentifier", "metadataIdentifier/code"),
    ("language", "defaultLocale/language"),
    ("locale", "defaultLocale|otherLocale"),
    ("hierarchyLevel", "metadataScope/resourceScope"),
    ("hierarchyLevelName", "metadataScope/name"),
    ("parentIdentifier", "parentMetadata/identifier/code"),
)
_OF_PARTS = {
    "identificationInfo": (
        ("language", "defaultLocale/language"),
        ("aggregationInfo", "associatedResource"),
    ),
    "identificationInfo/aggregationInfo": (
        ("aggregateDataSetIdentifier", "metadataReference/identifier"),
        ("aggregateDataSetName", "name"),
    ),
    "identificationInfo/graphicOverview": (("fileName", "linkage/linkage"),),
    "locale": (("languageCode", "language"),),
    "contentInfo": (("dimension", "attributeGroup/attribute"),),
    "contentInfo/dimension": (("descriptor", "description"),),
}


def is_used_by(metadata: Node) -> bool:
    return "/19115/-3/" in metadata.namespace or bool(metadata.all("metadataIdentifier"))


def translated(metadata: Node) -> Node:
    root = deepcopy(metadata.element)
    _move(root, _OF_METADATA)
    for path, moves in _OF_PARTS.items():
        for part in _object(root).blocks(path):
            _move(part.node.element, moves)
    for data_format in list(root.iter("{*}MD_Format")):
        _move(data_format, (("name", "formatSpecificationCitation/title"),))
    for telephone in list(root.iter("{*}CI_Telephone")):
        if _object(telephone).text("numberType") in ("", "voice"):
            _move(telephone, (("voice", "number"),))
    for responsibility in list(root.iter("{*}CI_Responsibility")):
        for party in _parties(_object(responsibility)):
            responsibility.addprevious(party)
        _detach(responsibility)
    _add_date_stamp(root)
    for lineage in Node(root).all("resourceLineage"):
        quality = _add(_add(root, "dataQualityInfo", lineage), "DQ_DataQuality", lineage)
        _put(quality, "lineage", lineage.element)
    _spell_out_references(root)
    return Node(root)


def reworded(findings: list[Finding]) -> list[Finding]:
    """Findings name the element that the file has, or should have."""
    return [
        replace(each, element="dateInfo", message=each.message.replace("dateStamp", "dateInfo"))
        if each.element == "dateStamp"
        else each
        for each in findings
    ]


def _object(element: Element) -> Object:
    """A new one each time, since a Node remembers the children that it has seen."""
    return Object(Node(element))


def _move(owner: Element, moves: tuple[tuple[str, str], ...]) -> None:
    for name, path in moves:
        for holder in _object(owner).properties(path):
            _put(owner, name, deepcopy(holder.element) if "/" in path else holder.element)


def _put(owner: Element, name: str, holder: Element) -> None:
    holder.tag = name
    owner.append(holder)


def _add(owner: Element, name: str, at: Node, text: str = "") -> Element:
    element = etree.SubElement(owner, name)
    element.text, element.sourceline = text, min(at.line or 0, _LAST_LINE)  # type: ignore[misc]
    return element


def _detach(element: Element) -> None:
    if (parent := element.getparent()) is not None:
        parent.remove(element)


def _parties(responsibility: Object) -> Iterator[Element]:
    """A CI_ResponsibleParty for each person, and for each organisation that lists none."""
    roles = responsibility.properties("role")
    for holder in responsibility.properties("party"):
        if holder.attribute("title") and not len(holder.element):  # it is described elsewhere
            party = _party(holder, roles)
            _add(party, "organisationName", holder, holder.attribute("title"))
            yield party
    for body in responsibility.blocks("party"):
        is_person = "Individual" in body.node.name
        people = [body] if is_person else body.blocks("individual")
        for person in people or [body]:
            party = _party(person.node, roles)
            if people:
                _describe(party, "individualName", person)
            if not is_person:
                _describe(party, "organisationName", body)
            yield party


def _party(at: Node, roles: list[Node]) -> Element:
    party = _add(etree.Element("parties"), "CI_ResponsibleParty", at)
    party.extend(deepcopy(role.element) for role in roles)
    return party


def _describe(party: Element, name: str, source: Object) -> None:
    """An ORCID or ROR address becomes the anchor of the name, as ISO 19139 records have it."""
    for holder in source.properties("name"):
        _put(party, name, copy := deepcopy(holder.element))
        code = source.address("partyIdentifier/code") or source.text("partyIdentifier/code")
        if code and len(copy) and isinstance(copy[0].tag, str):
            copy[0].set(_HREF, code)
    # A person's own address is not to be mixed with that of the organisation.
    has_own = _object(party).paragraphs("contactInfo")
    for holder in source.properties("positionName" if has_own else "positionName|contactInfo"):
        party.append(deepcopy(holder.element))


def _add_date_stamp(root: Element) -> None:
    """The latest change, else the latest date that does not lie ahead by its nature."""
    dated = [
        ("revis" in kind or "update" in kind, event.text("date"), holder.element)
        for event in _object(root).blocks("dateInfo")
        if not (kind := event.text("dateType").lower()).startswith(("next", "expiry", "validity"))
        for holder in event.properties("date")
        if event.text("date")
    ]
    if dated:
        _put(root, "dateStamp", max(dated, key=lambda each: each[:2])[2])


def _spell_out_references(root: Element) -> None:
    """Other records may be named by an attribute alone."""
    for parent in Node(root).all("parentMetadata"):
        if uuid := parent.attribute("uuidref"):
            _add(root, "parentIdentifier", parent, uuid)
    for association in _object(root).blocks("identificationInfo/aggregationInfo"):
        for other in association.properties("metadataReference"):
            if uuid := other.attribute("uuidref"):
                holder = _add(association.node.element, "aggregateDataSetIdentifier", other)
                _add(_add(holder, "MD_Identifier", other), "code", other, uuid)
