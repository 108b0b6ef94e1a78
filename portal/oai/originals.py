"""Records' own XML, as the payload of an answer."""

from lxml import etree

from indexing.catalog.models import Original
from indexing.findings import Refusal
from indexing.formats import xml
from indexing.formats.iso19139 import iso19115_3
from indexing.formats.text import decode
from portal.export import dif, iso19139
from portal.export.subject import Unfit
from portal.oai import tags

NAMESPACES = {
    "spase": "http://www.spase-group.org/data/schema",
    "mmd": "http://www.met.no/schema/mmd",
    "pds4": "http://pds.nasa.gov/pds4/pds/v1",
    "ivoa": "http://www.ivoa.net/xml/RegistryInterface/v1.0",
    "dif": dif.NAMESPACE,
    "iso19139": iso19139.NAMESPACE,
}

_OAI = "http://www.openarchives.org/OAI/2.0/"
_REGISTRY_ROOT = f"{{{NAMESPACES['ivoa']}}}Resource"


def is_xml(original: Original) -> bool:
    try:
        return decode(original.content).text.lstrip().startswith("<")
    except Refusal:  # a workbook
        return False


def iso_encoding(root: xml.Element) -> str:
    return tags.ISO_19115_3 if iso19115_3.is_used_by(xml.Node(root)) else tags.ISO_19139


def payload(original: Original, standard: str, *, for_registry: bool = False) -> xml.Element:
    """The protocol wants a root in a namespace other than its own, and the IVOA `ri:Resource`."""
    try:
        root = xml.parse(decode(original.content).text)
    except Refusal:
        raise Unfit("This format", ["an original in XML"]) from None
    lacks_namespace = etree.QName(root).namespace in (None, _OAI)
    if standard == "ivoa" and (lacks_namespace or for_registry):
        return _as_registry_resource(root)
    if lacks_namespace and standard in NAMESPACES:
        for element in list(root.iter("{}*", f"{{{_OAI}}}*")):
            element.tag = f"{{{NAMESPACES[standard]}}}{etree.QName(element).localname}"
    return root


def _as_registry_resource(root: xml.Element) -> xml.Element:
    if root.tag == _REGISTRY_ROOT:
        return root
    # Prefixes stay declared, since `xsi:type` values use them.
    prefixes = {"ri": NAMESPACES["ivoa"]} | {k: v for k, v in root.nsmap.items() if v != _OAI}
    resource = etree.Element(_REGISTRY_ROOT, dict(root.attrib), prefixes)
    resource.text = root.text
    for element in list(root.iter(f"{{{_OAI}}}*")):  # it came in an answer, and took on that one
        element.tag = etree.QName(element).localname
    resource.extend(list(root))
    return resource
