"""Time spans and footprints."""

from collections.abc import Sequence

from lxml import etree

from indexing.formats.geo.crosswalk import ISO_EDGES
from indexing.formats.geo.parts import release_date
from indexing.formats.xml import Element
from indexing.places import Point
from indexing.record import Footprint, Qualifier, Record, Span
from indexing.spans import End, ends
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
    return [
        nested("geographicElement/EX_GeographicBoundingBox", west, east, south, north),
        gml_object(
            "geographicElement/EX_BoundingPolygon/polygon/gml:Polygon",
            identifier,
            _ring("gml:exterior", footprint.polygon),
            *(_ring("gml:interior", hole) for hole in footprint.holes),
            srsName=_LATITUDE_FIRST,
        ),
    ]


def _ring(name: str, points: Sequence[Point]) -> Element | None:
    positions = " ".join(exchange.degrees(n) for point in points for n in point[::-1])
    return nested(f"{name}/gml:LinearRing/gml:posList", positions)


def _period(span: Span, identifier: str) -> Element | None:
    start, end = ends(span)
    return gml_object(
        "temporalElement/EX_TemporalExtent/extent/gml:TimePeriod",
        identifier,
        _position("gml:beginPosition", start, "unknown"),
        _position("gml:endPosition", end, "now" if span.ongoing else "unknown"),
    )


def _position(name: str, end: End, when_open: str) -> Element:
    if end.moment is None:
        return etree.Element(tag(name), indeterminatePosition=when_open)
    position = etree.Element(tag(name))
    position.text = end.iso(exchange.exact_time)
    if end.qualifier in (Qualifier.BEFORE, Qualifier.AFTER):
        position.set("indeterminatePosition", end.qualifier.value)
        position.text = release_date(end.written) or position.text
    return position
