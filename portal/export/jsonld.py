"""A record as schema.org JSON-LD, following Science-on-Schema.org."""

import math
from collections.abc import Iterator
from urllib.parse import urljoin

from indexing.names import doi_address
from indexing.record import AccessPoint, Footprint, Funding, Record, Relation, Variable
from indexing.spans import extent
from indexing.times import iso_time
from portal.export import facts, required
from portal.export.access_points import Behind, behind, media_type
from portal.export.kinds import TYPE_NAMES
from portal.export.members import Json, without_empty
from portal.export.names import Name
from portal.export.subject import Subject

# The document is embedded in a page, and a table can have thousands of columns.
MOST_VARIABLES = 200
# Science-on-Schema.org's shapes take no other spelling. Given inline, it is never fetched.
_CONTEXT = {"@vocab": "http://schema.org/"}
_SHORTEST, _LONGEST = 50, 5_000  # descriptions that Google Dataset Search takes
_CREATIVE_WORKS = {"Dataset", "DigitalDocument", "SoftwareApplication", "CreativeWork", "Comment"}
_RELATIONS = {
    "isPartOf": (Relation.PART_OF,),
    "hasPart": (Relation.HAS_PART,),
    "isBasedOn": (Relation.DERIVED_FROM, Relation.REVISION_OF, Relation.COPY_OF),
}


def build(subject: Subject) -> Json:
    """Texts are as the record has them: escape the JSON before it goes into a page."""
    record = subject.record
    schema_type = TYPE_NAMES[record.kind].schema_org
    document = {
        "@context": _CONTEXT,
        "@type": schema_type,
        "@id": facts.permalink(subject),
        "url": subject.url,
        "name": record.title,
        "alternateName": record.alternate_names,
        "description": record.description,
        "identifier": list(_identifiers(record)),
        "sameAs": doi_address(record.doi),
    }
    if schema_type in _CREATIVE_WORKS:
        document |= _creative_work(subject)
    if schema_type == "Dataset":
        document |= _dataset(subject)
    if schema_type == "WebAPI":
        document["provider"] = _organisation(subject.credit.publisher)
    return without_empty(document)


def catalogue(name: str, home: str, description: str, publisher: str) -> Json:
    """The DataCatalog that each dataset says it is included in."""
    search = {"@type": "EntryPoint", "urlTemplate": f"{home}?q={{search_term_string}}"}
    return {
        "@context": _CONTEXT,
        **_catalogue(name, home),
        "description": description,
        "publisher": _organisation(publisher),
        "potentialAction": {
            "@type": "SearchAction",
            "target": search,
            "query-input": "required name=search_term_string",
        },
    }


def _catalogue(name: str, home: str) -> Json:
    return {"@type": "DataCatalog", "@id": f"{home}#catalog", "name": name, "url": home}


def _identifiers(record: Record) -> Iterator[Json]:
    if record.doi:
        yield {
            "@type": "PropertyValue",
            "propertyID": "https://registry.identifiers.org/registry/doi",
            "value": f"doi:{record.doi}",
            "url": doi_address(record.doi),
        }
    yield {"@type": "PropertyValue", "propertyID": record.standard, "value": record.id}


def _creative_work(subject: Subject) -> Json:
    record = subject.record
    creators = list(map(_party, subject.credit.creators))
    span = extent(record.spans)
    places = [{"@type": "Place", "geo": _shape(footprint)} for footprint in record.footprints]
    places += [{"@type": "Place", "name": region} for region in record.regions]
    return {
        "version": facts.cited_version(record),
        "creator": creators,
        "publisher": _organisation(subject.credit.publisher),
        "provider": list(map(_organisation, record.providers)),
        "datePublished": "-".join(subject.credit.date),
        "dateModified": iso_time(record.modified) if record.modified else None,
        "expires": iso_time(record.expires) if record.expires else None,
        "inLanguage": facts.language_tag(record.language),
        "keywords": facts.keywords(record),
        "license": [
            facts.web_address(licence.url) or {"@type": "CreativeWork", "name": text}
            for licence in facts.licences(record)
            if (text := facts.licence_text(licence))
        ],
        "conditionsOfAccess": record.access_constraints,
        "funding": list(map(_grant, record.funding)),
        "temporalCoverage": "/".join(facts.bounds(span)).removesuffix("/unknown") if span else None,
        "spatialCoverage": places,
    } | {
        name: [url for r in record.related(*relations) if (url := facts.reference_address(r))]
        for name, relations in _RELATIONS.items()
    }


def _dataset(subject: Subject) -> Json:
    record = subject.record
    instruments = (reference.name for reference in record.related(Relation.INSTRUMENT))
    points = [point for point in record.access if facts.web_address(point.url)]
    downloads = [point for point in points if behind(point) in (Behind.FILE, Behind.FOLDER)]
    return {
        "description": _shortened(required.description(subject, _SHORTEST)),
        "version": required.version(subject),
        "keywords": required.keywords(record),
        "isAccessibleForFree": required.is_open(record) or None,
        "includedInDataCatalog": _catalogue(subject.site_name, urljoin(subject.url, "/")),
        "measurementTechnique": list(dict.fromkeys(filter(None, instruments))),
        "variableMeasured": list(map(_variable, record.variables[:MOST_VARIABLES])),
        "distribution": list(map(_download, downloads)),
        "potentialAction": [_action(point) for point in points if point not in downloads],
    }


def _shortened(text: str) -> str:
    if len(text) <= _LONGEST:
        return text
    cut = text[: _LONGEST - 1]
    return f"{cut[: max(cut.rfind(' '), _LONGEST - 100)]}…"


def _party(name: Name) -> Json:
    if name.is_organisation:
        return _organisation(name.literal)
    return without_empty(
        {
            "@type": "Person",
            "@id": facts.orcid_address(name.orcid),
            "name": name.in_reading_order,
            "givenName": name.given,
            "familyName": name.family,
            "honorificSuffix": name.suffix,
            "affiliation": _organisation(name.affiliation),
        }
    )


def _organisation(name: str) -> Json:
    return {"@type": "Organization", "name": name} if name else {}


def _grant(funding: Funding) -> Json:
    return without_empty(
        {
            "@type": "MonetaryGrant",
            "name": funding.project,
            "identifier": funding.award,
            "funder": _organisation(funding.agency),
        }
    )


def _shape(footprint: Footprint) -> Json:
    """Latitude comes first. A box across the antimeridian has its west above its east."""
    west, south, east, north = footprint.west, footprint.south, footprint.east, footprint.north
    if footprint.polygon:
        ring = " ".join(f"{latitude} {longitude}" for longitude, latitude in footprint.polygon)
        return {"@type": "GeoShape", "polygon": ring}
    if (west, south) == (east, north):
        return {"@type": "GeoCoordinates", "latitude": south, "longitude": west}
    return {"@type": "GeoShape", "box": f"{south} {west} {north} {east}"}


def _variable(variable: Variable) -> Json:
    return without_empty(
        {
            "@type": "PropertyValue",
            "name": variable.name,
            "alternateName": variable.key if variable.key != variable.name else "",
            "description": variable.description,
            "unitText": variable.units,
            "propertyID": list(variable.quantities),
            "minValue": _number(variable.valid_min),
            "maxValue": _number(variable.valid_max),
        }
    )


def _number(text: str) -> float | None:
    try:
        number = float(text)
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def _download(point: AccessPoint) -> Json:
    formats = filter(None, [media_type(point), *point.formats])
    return without_empty(
        {
            "@type": "DataDownload",
            "name": point.name or point.protocol.value,
            "contentUrl": facts.web_address(point.url),
            "encodingFormat": list(dict.fromkeys(formats)),
            "description": point.description,
        }
    )


def _action(point: AccessPoint) -> Json:
    """A service is asked for data; on a page, a person chooses what to download."""
    is_service = behind(point) is Behind.SERVICE
    entry = {
        "@type": "EntryPoint",
        "urlTemplate": facts.web_address(point.url),
        "name": point.protocol.value if is_service else "",
        "contentType": "" if is_service else "text/html",
    }
    return without_empty(
        {
            "@type": "SearchAction" if is_service else "DownloadAction",
            "name": point.name or point.protocol.value,
            "description": point.description,
            "target": without_empty(entry),
            "result": point.formats and {"@type": "DataDownload", "encodingFormat": point.formats},
        }
    )
