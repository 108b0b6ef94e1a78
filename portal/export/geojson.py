"""A record as a GeoJSON feature of OGC API - Records Part 1."""

import json
import mimetypes
import re
from collections.abc import Iterator

import shapely

from indexing import places
from indexing.formats.geo.crosswalk import SERVICES
from indexing.names import doi_address
from indexing.record import AccessPoint, Contact, Licence, Record
from indexing.spans import extent
from indexing.times import iso_duration, iso_time
from indexing.vocab.terms import LICENCES
from portal.export import facts, people
from portal.export.access_points import FILE_PROTOCOLS
from portal.export.members import Json, without_empty
from portal.export.subject import Subject

_TOPIC_SCHEME = (
    "https://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_TopicCategoryCode"
)
# Python's own table, which is the same on every machine.
_MEDIA_TYPES = mimetypes.MimeTypes()


def build(subject: Subject) -> Json:
    """The API adds the links that name it: `self` and `collection`."""
    record = subject.record
    return {
        "type": "Feature",
        "id": record.id,
        "conformsTo": ["http://www.opengis.net/spec/ogcapi-records-1/1.0/conf/record-core"],
        "time": _time(record),
        "geometry": _geometry(record),
        "properties": _properties(subject),
        "links": list(_links(subject)),
    }


def _time(record: Record) -> Json | None:
    if (span := extent(record.spans)) is None:
        return None
    resolution = iso_duration(record.cadence) if record.cadence else None
    # RFC 3339 has no year before 1, and ".." would say that data of unknown end go on.
    limits = (span.start, span.end or (None if span.ongoing else span.start))
    interval = [iso_time(moment) if moment else ".." for moment in limits]
    return without_empty({"interval": interval, "resolution": resolution})


def _geometry(record: Record) -> Json | None:
    if not record.footprints:
        return None
    # GeoJSON wants outer rings anticlockwise.
    shape = shapely.orient_polygons(places.joint_geometry(record.footprints))
    geometry: Json = json.loads(shapely.to_geojson(shape))
    return geometry


def envelope(record: Record) -> tuple[float, float, float, float]:
    """West, south, east and north of its footprints, on a map that ends at the antimeridian."""
    boxes = record.footprints
    west, east = min(box.west for box in boxes), max(box.east for box in boxes)
    if any(box.west > box.east for box in boxes):
        west, east = -180.0, 180.0
    return west, min(box.south for box in boxes), east, max(box.north for box in boxes)


def rectangle(record: Record) -> Json | None:
    """The envelope as a polygon that starts in the south-west, also where it is a point."""
    if not record.footprints:
        return None
    west, south, east, north = envelope(record)
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return {"type": "Polygon", "coordinates": [ring]}


def _properties(subject: Subject) -> Json:
    record = subject.record
    language = facts.language_tag(record.language)
    topics = [{"id": topic} for topic in record.iso_topics]
    licences = facts.licences(record)
    return without_empty(
        {
            "type": record.kind.value,
            "title": record.title,
            "description": record.description,
            "created": iso_time(record.created) if record.created else None,
            "updated": iso_time(record.modified or subject.changed),
            "keywords": facts.keywords(record),
            "themes": [{"scheme": _TOPIC_SCHEME, "concepts": topics}] if topics else None,
            "resourceLanguages": [{"code": language}] if language else None,
            "externalIds": [
                *([{"scheme": "doi", "value": record.doi}] if record.doi else []),
                *({"value": other} for other in record.alternate_ids),
            ],
            "formats": [{"name": name} for name in record.formats],
            "contacts": [_contact(c) for c in record.contacts if c.name or c.organisation],
            "publisher": people.publisher(record),
            "license": _licence(licences),
            "rights": " ".join(filter(None, [record.access_constraints, record.use_constraints])),
        }
    )


def _licence(licences: list[Licence]) -> str | None:
    """One SPDX identifier, or "other" for anything else."""
    if not licences:
        return None
    first = licences[0].identifier
    return first if len(licences) == 1 and first in LICENCES else "other"


def _contact(contact: Contact) -> Json:
    return without_empty(
        {
            "name": contact.name,
            "organization": contact.organisation,
            "emails": [{"value": contact.email}] if contact.email else None,
            "roles": contact.roles,
        }
    )


def _links(subject: Subject) -> Iterator[Json]:
    record = subject.record
    yield {"rel": "alternate", "href": subject.url, "type": "text/html", "title": "Landing page"}
    candidates = [
        ("cite-as", doi_address(record.doi), "", ""),
        *(("license", licence.url, licence.name, "") for licence in facts.licences(record)),
        *(("related", p.url, p.name or p.protocol.value, _link_type(p)) for p in record.access),
        *(("describedby", link.url, link.name, _media_type(link.url)) for link in record.links),
    ]
    for relation, url, title, kind in candidates:
        if address := facts.web_address(url):
            yield without_empty({"rel": relation, "href": address, "title": title, "type": kind})


def _link_type(point: AccessPoint) -> str:
    """A service has no media type. GIS tools know it by its name in ISO 19139, such as OGC:WMS."""
    is_file = point.protocol in FILE_PROTOCOLS
    return _media_type(point.url) if is_file else SERVICES[point.protocol].iso


def _media_type(url: str) -> str:
    """As far as the name of the file tells."""
    path = "/" + "/".join(re.split("[?#]", url)[0].split("/")[3:])
    media_type, packing = _MEDIA_TYPES.guess_type(path)
    return "" if packing else media_type or ""
