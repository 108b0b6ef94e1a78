"""Naming the standard of a document that no reader takes, for the finding that says so."""

import re
from typing import Any

from indexing.formats.reader import Parsed
from indexing.formats.xml import Node

# A part of the root's namespace.
_NAMESPACES = {
    "datacite.org/": "DataCite",
    "/oai_dc": "Dublin Core",
    "opengis.net/cat/csw": "CSW's Dublin Core",
    "ecoinformatics.org": "EML",
    "ddi:": "DDI",
    "/ncml": "NcML",
    "/thredds/": "a THREDDS catalogue",
    "sensorml": "SensorML",
    "/gfc": "ISO 19110",
    "/votable": "VOTable",
    "/wmdr": "WIGOS",
    "crossref.org/": "Crossref",
    "loc.gov/marc": "MARC",
}
# Standards without a namespace: the root's name, and children that tell.
_ROOTS = {
    "Collection": ("ShortName|DataSetId", "ECHO 10"),
    "Granule": ("GranuleUR", "ECHO 10"),
    "metadata": ("idinfo", "FGDC CSDGM"),
    "resource": ("creators", "DataCite"),
    "RDF": ("Catalog|Dataset|Distribution", "DCAT"),
}
# Members that a JSON object has, all of them.
_MEMBERS = {
    ("stac_version",): "STAC",
    ("GranuleUR",): "UMM-G",
    ("creators", "titles"): "DataCite",
    ("owner_org", "resources"): "CKAN",
    ("conformsTo", "dataset"): "DCAT",
    ("conformsTo", "geometry"): "OGC API Records",
}
_CONTEXTS = {"schema.org": "schema.org", "dcat": "DCAT", "codemeta": "CodeMeta"}
_WRAPPERS = ("items", "umm", "features", "data", "attributes", "result", "results")
_TEXTS = {
    re.compile(r"^\s*(?:PDS_VERSION_ID\s*=|CCSD3Z)", re.M): "PDS3",
    re.compile(r"^\s*@?prefix\s+dcat:", re.I | re.M): "DCAT",
    re.compile(r"^Entry_ID:", re.M): "DIF as plain text",
    re.compile(r"^\s*Identification_Information:", re.M): "FGDC CSDGM",
    re.compile(r"^cff-version:", re.M): "the Citation File Format",
}


def why_skipped(parsed: Parsed) -> str:
    """Empty for a file that does not look like metadata, such as a picture or a read-me."""
    if standard := _standard(parsed):
        return f"skipped, as it is {standard}, which Orrery does not read"
    if parsed.xml is None and parsed.json is None:
        return ""
    subject = "its JSON" if parsed.xml is None else f"<{parsed.xml.name}>"
    return f"skipped, as {subject} holds no record of a standard that Orrery reads"


def _standard(parsed: Parsed) -> str:
    if parsed.xml is not None:
        return _of_xml(parsed.xml)
    if parsed.json is not None:
        return _of_json(parsed.json)
    head = re.sub(r"\n\s+", "\n", parsed.text[:2_000])
    return next((name for sign, name in _TEXTS.items() if sign.search(head)), "")


def _of_xml(root: Node) -> str:
    children, name = _ROOTS.get(root.name, ("", ""))
    if root.all(children):
        return name
    return next((name for part, name in _NAMESPACES.items() if part in root.namespace.lower()), "")


def _of_json(value: Any) -> str:
    if isinstance(value, list):
        return _of_json(value[0]) if value else ""
    if not isinstance(value, dict):
        return ""
    context = str(value.get("@context", "")).lower()
    names = [name for members, name in _MEMBERS.items() if all(m in value for m in members)]
    names += [name for part, name in _CONTEXTS.items() if part in context]
    names += [_of_json(value[key]) for key in _WRAPPERS if key in value]
    return next(filter(None, names), "")
