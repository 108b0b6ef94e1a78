"""A dataset's access points as DCAT distributions, with their services and licences."""

import hashlib
from collections.abc import Iterator, Sequence

from indexing.record import AccessPoint, Licence, Protocol, Record
from portal.export import exchange, facts
from portal.export.access_points import Behind, behind, media_type
from portal.export.dcat.nodes import Node, Value, labelled, link
from portal.export.subject import Subject

_STANDARDS = {
    Protocol.WMS: "http://www.opengis.net/def/serviceType/ogc/wms",
    Protocol.WCS: "http://www.opengis.net/def/serviceType/ogc/wcs",
    Protocol.WFS: "http://www.opengis.net/def/serviceType/ogc/wfs",
}


def distributions(subject: Subject) -> Iterator[Node]:
    """DCAT-AP has the licence here, so a dataset without an address offers its landing page."""
    record = subject.record
    points = {_key(point): point for point in record.access if exchange.address(point.url)}
    page = AccessPoint(subject.url, Protocol.HTTP, "Landing page")
    for key, point in (points or {"page": page}).items():
        properties = _place(point) if points else _page(point)
        yield Node("dcat:Distribution", properties | _terms(record, point), f"{subject.url}#{key}")


def licence(licences: Sequence[Licence]) -> Node | None:
    """DCAT-AP allows one: the first that has an address, else the first."""
    if address := next(filter(None, (facts.web_address(each.url) for each in licences)), ""):
        return link(address, "dct:LicenseDocument")
    return labelled("dct:LicenseDocument", facts.licence_text(licences[0]) if licences else "")


def _key(point: AccessPoint) -> str:
    """CKAN keeps a resource for as long as this stays, whatever happens to the other points."""
    identity = repr((point.url, point.protocol.value, point.keys, point.formats))
    return f"distribution-{hashlib.blake2b(identity.encode(), digest_size=5).hexdigest()}"


def _page(point: AccessPoint) -> dict[str, Value]:
    return {"dct:title": point.name, "dcat:accessURL": link(point.url)}


def _place(point: AccessPoint) -> dict[str, Value]:
    address, name = link(exchange.address(point.url)), point.name or point.protocol.value
    properties: dict[str, Value] = {
        "dct:title": name,
        "dct:description": point.description,
        "dcat:accessURL": address,
        "dct:format": labelled("dct:MediaTypeOrExtent", ", ".join(point.formats)),
    }
    if file_type := media_type(point):
        registered = f"https://www.iana.org/assignments/media-types/{file_type}"
        properties["dcat:downloadURL"] = address
        properties["dcat:mediaType"] = (
            labelled("dct:MediaType", file_type)
            if "/x-" in file_type
            else link(registered, "dct:MediaType")
        )
    if behind(point) is Behind.SERVICE:
        standard = Node(
            "dct:Standard", {"dct:title": point.protocol.value}, _STANDARDS.get(point.protocol, "")
        )
        properties["dcat:accessService"] = Node(
            "dcat:DataService",
            {"dct:title": name, "dcat:endpointURL": address, "dct:conformsTo": standard},
        )
    return properties


def _terms(record: Record, point: AccessPoint) -> dict[str, Value]:
    """Further licences go into the rights, so that none is lost."""
    licences = point.licences or record.licences
    several = map(facts.licence_text, licences if licences[1:] else ())
    rights = "\n".join(filter(None, [point.restrictions, record.use_constraints, *several]))
    return {
        "dct:license": licence(licences),
        "dct:rights": labelled("dct:RightsStatement", rights),
    }
