"""A record as a GeoJSON feature of OGC API - Records Part 1."""

import json
from collections.abc import Iterator

import shapely

from indexing import places
from indexing.names import doi_address
from indexing.record import Contact, Licence, Record
from indexing.spans import extent
from indexing.times import iso_duration, iso_time
from indexing.vocab.terms import LICENCES
from portal.export import facts, people
from portal.export.members import Json, without_empty
from portal.export.subject import Subject

_TOPIC_SCHEME = (
    "https://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_TopicCategoryCode"
)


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
        ("cite-as", doi_address(record.doi), ""),
        *(("license", licence.url, licence.name) for licence in facts.licences(record)),
        *(("related", point.url, point.name or point.protocol.value) for point in record.access),
        *(("describedby", link.url, link.name) for link in record.links),
    ]
    for relation, url, title in candidates:
        if address := facts.web_address(url):
            yield without_empty({"rel": relation, "href": address, "title": title})
