"""RDF as plain values, so that describing a record needs no RDF library."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias

PREFIXES = {
    "adms": "http://www.w3.org/ns/adms#",
    "dcat": "http://www.w3.org/ns/dcat#",
    "dct": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "geo": "http://www.opengis.net/ont/geosparql#",
    "hydra": "http://www.w3.org/ns/hydra/core#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
}

# None, and empty text of any sort, state nothing.
Value: TypeAlias = "str | Text | Node | Sequence[Value] | None"


@dataclass(frozen=True)
class Text:
    text: str
    datatype: str = ""  # such as xsd:date
    language: str = ""


@dataclass(frozen=True)
class Node:
    """Its type and properties are prefixed names. Without an address, it is a blank node."""

    type: str = ""
    properties: Mapping[str, Value] = field(default_factory=dict)
    address: str = ""


def link(address: str, type: str = "") -> Node | None:
    """DCAT-AP's shapes want the type of whatever is pointed to stated in the same graph."""
    return Node(type, address=address) if address else None


def labelled(type: str, label: str) -> Node | None:
    return Node(type, {"rdfs:label": label}) if label else None
