"""The XML filter with which a WFS chooses features by time. It has no parameter for that."""

from xml.sax.saxutils import escape

from indexing.times import Period, iso_time
from portal.landing.service_requests.request import Request

# The namespaces of filters and of GML, and the element that names a property.
_EARLY = ("http://www.opengis.net/ogc", "http://www.opengis.net/gml", "PropertyName")
_MODERN = ("http://www.opengis.net/fes/2.0", "http://www.opengis.net/gml/3.2", "ValueReference")


def time_filter(release: str, request: Request, time: Period) -> str:
    """It holds the box too, since a request may not have both `filter` and `bbox`."""
    filters, gml, reference = _MODERN if release == "2.0" else _EARLY
    condition = (
        f"<PropertyIsBetween><{reference}>{escape(request.time_name)}</{reference}>"
        f"<LowerBoundary><Literal>{iso_time(time.first)}</Literal></LowerBoundary>"
        f"<UpperBoundary><Literal>{iso_time(time.last)}</Literal></UpperBoundary>"
        "</PropertyIsBetween>"
    )
    if box := request.box:
        if release == "1.0":
            raise ValueError("WFS 1.0 cannot be asked for an area and a time together.")
        condition = (
            f'<And>{condition}<BBOX><Envelope xmlns="{gml}" srsName="urn:ogc:def:crs:EPSG::4326">'
            f"<lowerCorner>{box.south:.9g} {box.west:.9g}</lowerCorner>"
            f"<upperCorner>{box.north:.9g} {box.east:.9g}</upperCorner></Envelope></BBOX></And>"
        )
    one = f'<Filter xmlns="{filters}">{condition}</Filter>'
    return one if len(request.layers) == 1 else f"({one})" * len(request.layers)
