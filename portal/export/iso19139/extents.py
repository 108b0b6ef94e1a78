"""Time spans and footprints."""

from datetime import datetime

from lxml import etree

from indexing.formats.geo.crosswalk import ISO_EDGES
from indexing.formats.xml import Element
from indexing.record import Footprint, Record, Span
from portal.export import exchange
from portal.export.iso19139.encoding import Elements, gml_object, nested, tag

_LATITUDE_FIRST = "http://www.opengis.net/def/crs/EPSG/0/4326"


def extents(record: Record) -> Elements:
    """One for each footprint, so that a polygon stays with its box. The first has the times."""
    periods = [_period(span, f"period-{n}") for n, span in enumerate(record.spans, 1)]
    first, *others = [_area(f, f"area-{n}") for n, f in enumerate(record.footprints, 1)] or [[]]
    yield nested("extent/EX_Extent", *first, *periods)
    yield from (nested("extent/EX_Extent", *area) for area in others)


def _area(footprint: Footprint, identifier: str) -> list[Element | None]:
    edges = zip(ISO_EDGES, exchange.edges(footprint), strict=True)
    west, south, east, north = (nested(f"{name}/gco:Decimal", value) for name, value in edges)
    positions = " ".join(exchange.degrees(n) for point in footprint.polygon for n in point[::-1])
    return [
        nested("geographicElement/EX_GeographicBoundingBox", west, east, south, north),
        gml_object(
            "geographicElement/EX_BoundingPolygon/polygon/gml:Polygon",
            identifier,
            nested("gml:exterior/gml:LinearRing/gml:posList", positions),
            srsName=_LATITUDE_FIRST,
        ),
    ]


def _period(span: Span, identifier: str) -> Element | None:
    return gml_object(
        "temporalElement/EX_TemporalExtent/extent/gml:TimePeriod",
        identifier,
        _position("gml:beginPosition", span.start, "unknown"),
        _position("gml:endPosition", span.end, "now"),
    )


def _position(name: str, moment: datetime | None, when_open: str) -> Element | None:
    if moment is None:
        return etree.Element(tag(name), indeterminatePosition=when_open)
    return nested(name, exchange.exact_time(moment))
