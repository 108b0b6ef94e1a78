"""The metadata formats: exports of any record, and records' own XML."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from django.db.models import Q
from django.http import HttpRequest
from lxml import etree

from indexing.catalog.models import Entry, Original, is_public
from indexing.formats import xml
from indexing.formats.iso19139 import iso19115_3
from indexing.record import Kind
from portal.export import datacite, dif, dublin_core, iso19139
from portal.export.harvested import Build, as_gcmd, with_own_ids
from portal.export.subject import Subject, Unfit
from portal.oai import originals, tags
from portal.oai.errors import Code, OaiError
from portal.subjects import subjects

# Makes one record's metadata when it is needed, or raises Unfit.
Maker = Callable[[], xml.Element]

_ROOT_NAME = re.compile(r"<[^\s/>]+")
_DATA = Q(kind__in=(Kind.DATASET, Kind.FILE))
_ISO = Q(standard="iso19139")


@dataclass(frozen=True)
class Format(ABC):
    namespace: str
    schema: str
    candidates: Q = field(default_factory=Q)  # other entries are never available in it
    tag: str = ""  # which candidates fit, where not all do

    @property
    def listed(self) -> Q:
        """Any deleted candidate is listed: a harvester may have had it when it was fit."""
        return self.candidates & (tags.has(self.tag) | ~is_public() if self.tag else Q())

    @abstractmethod
    def makers(self, request: HttpRequest, entries: Sequence[Entry]) -> list[Maker]: ...


@dataclass(frozen=True, kw_only=True)
class Export(Format):
    build: Build

    def makers(self, request: HttpRequest, entries: Sequence[Entry]) -> list[Maker]:
        pairs = zip(entries, subjects(request, entries), strict=True)
        return [partial(self._make, subject, entry.pk) for entry, subject in pairs]

    def _make(self, subject: Subject, number: int) -> xml.Element:
        return with_own_ids(self.build(subject), number)


class OwnXml(Format):
    def makers(self, request: HttpRequest, entries: Sequence[Entry]) -> list[Maker]:
        stored = Original.objects.only("packed_content").in_bulk([e.current_id for e in entries])
        for_registry = self.namespace == originals.NAMESPACES["ivoa"]
        make = partial(originals.payload, for_registry=for_registry)
        return [partial(make, stored[entry.current_id], entry.standard) for entry in entries]


class OwnIso(OwnXml):
    """The two encodings of ISO 19115 are one standard here, and two formats to a harvester."""

    def makers(self, request: HttpRequest, entries: Sequence[Entry]) -> list[Maker]:
        return [partial(self._checked, make) for make in super().makers(request, entries)]

    def _checked(self, make: Maker) -> xml.Element:
        if originals.iso_encoding(root := make()) != self.tag:
            raise Unfit("This format", [f"an original in the namespace {self.namespace}"])
        return root


def _own(standard: str, schema: str) -> OwnXml:
    return OwnXml(originals.NAMESPACES[standard], schema, Q(standard=standard), tags.XML)


FORMATS: dict[str, Format] = {
    "oai_dc": Export(dublin_core.NAMESPACE, dublin_core.SCHEMA, build=dublin_core.build),
    "datacite": Export(
        datacite.NAMESPACE, datacite.SCHEMA, tag=tags.DATACITE, build=datacite.build
    ),
    "iso19139": Export(iso19139.NAMESPACE, iso19139.SCHEMA, _DATA, build=as_gcmd(iso19139.build)),
    "dif": Export(dif.NAMESPACE, dif.SCHEMA, _DATA, build=as_gcmd(dif.build)),
    "spase": _own("spase", "https://spase-group.org/data/schema/spase-2.6.1.xsd"),
    "mmd": _own("mmd", "https://raw.githubusercontent.com/metno/mmd/master/xsd/mmd.xsd"),
    "pds4": _own("pds4", "https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1K00.xsd"),
    "ivo_vor": _own("ivoa", "http://www.ivoa.net/xml/RegistryInterface/v1.0"),
    "original_dif": _own("dif", dif.SCHEMA),
    "original_iso19139": OwnIso(iso19139.NAMESPACE, iso19139.SCHEMA, _ISO, tags.ISO_19139),
    "original_iso19115_3": OwnIso(iso19115_3.NAMESPACE, iso19115_3.SCHEMA, _ISO, tags.ISO_19115_3),
    # The protocol wants a namespace and a schema even for a mixture, so it names XML's own.
    "original": OwnXml(
        "http://www.w3.org/XML/1998/namespace", "http://www.w3.org/2001/xml.xsd", tag=tags.XML
    ),
}


def named(prefix: str) -> Format:
    if prefix not in FORMATS:
        raise OaiError(Code.CANNOT_DISSEMINATE_FORMAT, f"The formats are {', '.join(FORMATS)}.")
    return FORMATS[prefix]


def embeddable(root: xml.Element) -> str:
    """XML whose elements without a namespace do not take on that of the answer around it."""
    text = etree.tostring(root, encoding="unicode")
    return text if None in root.nsmap else _ROOT_NAME.sub(r'\g<0> xmlns=""', text, count=1)
