"""Key-value requests to OGC map, coverage and feature services, in each version's spelling."""

from collections.abc import Iterable
from urllib.parse import parse_qsl, quote, unquote, urlencode, urlsplit

from indexing.names import name_key
from indexing.record import Footprint, Protocol
from indexing.times import Period, iso_time
from portal.landing.service_requests import projections
from portal.landing.service_requests.feature_filters import time_filter
from portal.landing.service_requests.projections import GEOGRAPHIC, WORLD, Bounds
from portal.landing.service_requests.request import Request, Step

Pairs = list[tuple[str, str]]

OPERATIONS = {
    Protocol.WMS: {Step.OVERVIEW: "GetCapabilities", Step.DATA: "GetMap"},
    Protocol.WCS: {
        Step.OVERVIEW: "GetCapabilities",
        Step.DESCRIPTION: "DescribeCoverage",
        Step.DATA: "GetCoverage",
    },
    Protocol.WFS: {
        Step.OVERVIEW: "GetCapabilities",
        Step.DESCRIPTION: "DescribeFeatureType",
        Step.DATA: "GetFeature",
    },
}
# The first of each is used where a service states none; most servers answer it.
VERSIONS = {
    Protocol.WMS: ("1.3.0", "1.1.1", "1.1.0"),
    Protocol.WCS: ("1.0.0", "1.1.0", "1.1.1", "1.1.2", "2.0.0", "2.0.1", "2.1.0"),
    Protocol.WFS: ("2.0.0", "2.0.2", "1.1.0", "1.0.0"),
}
LAYER_KEYS = "layers coverage coverageid identifier identifiers typename typenames".split()
# Left over from the request that a record happens to give. Others, such as `map`, are kept.
_REQUEST_KEYS = {
    *LAYER_KEYS,
    *"service request version acceptversions styles crs srs srsname response_crs outputcrs".split(),
    *"gridbasecrs subsettingcrs bbox boundingbox subset width height resx resy time".split(),
    *"timesequence format outputformat transparent".split(),
}
_MEDIA_TYPES = {
    "png": "image/png",
    "png24": "image/png",
    "jpeg": "image/jpeg",
    "gif": "image/gif",
    "bmp": "image/bmp",
    "tiff": "image/tiff",
    "geotiff": "image/tiff",
    "geotiffint16": "image/tiff",
    "geotifffloat32": "image/tiff",
    "kml": "application/vnd.google-earth.kml+xml",
    "netcdf": "application/x-netcdf",
    "netcdf3": "application/x-netcdf",
    "netcdf4": "application/x-netcdf",
    "json": "application/json",
    "geojson": "application/json",
    "csv": "text/csv",
}
_LONGER_SIDE = 1024


def parameters(url: str) -> dict[str, str]:
    """The query of an address. OGC keys compare without case."""
    return {key.lower(): value for key, value in parse_qsl(url.partition("?")[2].partition("#")[0])}


def layers_in(url: str) -> list[str]:
    query = parameters(url)
    return [name for key in LAYER_KEYS for name in query.get(key, "").split(",") if name]


def server_address(url: str) -> str:
    """Without what is left of a request."""
    parts = urlsplit(url.strip())
    kept = [
        item
        for item in parts.query.split("&")
        if item and unquote(item.partition("=")[0]).lower() not in _REQUEST_KEYS
    ]
    return parts._replace(query="&".join(kept), fragment="").geturl()


def media_type(name: str) -> str:
    """Empty for a format that has no well-known one."""
    return name if "/" in name else _MEDIA_TYPES.get(name_key(name), "")


def address(url: str, protocol: Protocol, version: str, request: Request) -> str:
    """`version` may be empty. A ValueError says why the request cannot be made."""
    pairs = [("service", protocol.value), ("request", OPERATIONS[protocol][request.step])]
    if request.step is Step.OVERVIEW:
        negotiates = protocol is not Protocol.WMS and version != "1.0.0"
        pairs.append(("acceptVersions" if negotiates else "version", version))
    else:
        version = version or VERSIONS[protocol][0]
        pairs += [("version", version), *_BUILDERS[protocol](version.rpartition(".")[0], request)]
    # WMS demands `styles`, even when empty.
    given = [(key, value) for key, value in pairs if value or key == "styles"]
    server = server_address(url)
    return (
        server + ("&" if "?" in server else "?") + urlencode(given, safe=",:/()", quote_via=quote)
    )


def _map(release: str, request: Request) -> Pairs:
    code = request.projection or GEOGRAPHIC
    edges = projections.bounds(request.box, code)
    modern = release == "1.3"
    return [
        ("layers", ",".join(request.layers)),
        ("styles", ""),
        ("crs" if modern else "srs", code),
        ("bbox", _numbers(projections.in_axis_order(edges, code) if modern else edges)),
        *_size(edges),
        ("format", media_type(request.format) or "image/png"),
        ("time", _interval(request.time)),
    ]


def _coverage(release: str, request: Request) -> Pairs:
    names = ",".join(request.layers)
    if request.step is Step.DESCRIPTION:
        return [({"1.0": "coverage", "1.1": "identifiers"}.get(release, "coverageId"), names)]
    if len(request.layers) > 1:
        raise ValueError("GetCoverage takes one coverage at a time.")
    build = {"1.0": _coverage_1_0, "1.1": _coverage_1_1}.get(release, _coverage_2)
    return build(names, request)


def _coverage_1_0(name: str, request: Request) -> Pairs:
    edges = _edges(request.box or WORLD)
    return [
        ("coverage", name),
        ("crs", GEOGRAPHIC),
        ("bbox", _numbers(edges)),
        *_size(edges),
        ("time", _interval(request.time)),
        ("response_crs", request.projection),
        # In 1.0 a format goes by the server's own name for it.
        ("format", request.format or "GeoTIFF"),
    ]


def _coverage_1_1(name: str, request: Request) -> Pairs:
    return [
        ("identifier", name),
        ("boundingBox", _latitude_first(request.box or WORLD)),
        ("timeSequence", _interval(request.time)),
        ("gridBaseCRS", _urn(request.projection)),
        ("format", media_type(request.format) or request.format or "image/tiff"),
    ]


def _coverage_2(name: str, request: Request) -> Pairs:
    pairs = [("coverageId", name)]
    if box := request.box:
        pairs += [
            ("subset", f"Lat({_numbers((box.south, box.north))})"),
            ("subset", f"Long({_numbers((box.west, box.east))})"),
            ("subsettingCrs", _uri(GEOGRAPHIC)),
        ]
    if request.time:
        instants = ",".join(f'"{instant}"' for instant in _instants(request.time))
        pairs.append(("subset", f"time({instants})"))
    return [
        *pairs,
        ("outputCrs", _uri(request.projection)),
        ("format", media_type(request.format) or request.format),
    ]


def _features(release: str, request: Request) -> Pairs:
    # In 2.0 only GetFeature spells it as a plural.
    plural = release == "2.0" and request.step is Step.DATA
    pairs = [("typeNames" if plural else "typeName", ",".join(request.layers))]
    if request.step is Step.DESCRIPTION:
        return pairs
    early = release == "1.0"
    if request.time:
        pairs.append(("filter", time_filter(release, request, request.time)))
    elif box := request.box:
        pairs.append(
            ("bbox", f"{_numbers(_edges(box))},{GEOGRAPHIC}" if early else _latitude_first(box))
        )
    return [
        *pairs,
        ("srsName", request.projection if early else _urn(request.projection)),
        ("outputFormat", media_type(request.format) or request.format),
    ]


_BUILDERS = {Protocol.WMS: _map, Protocol.WCS: _coverage, Protocol.WFS: _features}


def _edges(box: Footprint) -> Bounds:
    return box.west, box.south, box.east, box.north


def _latitude_first(box: Footprint) -> str:
    return f"{_numbers((box.south, box.west, box.north, box.east))},{_urn(GEOGRAPHIC)}"


def _numbers(values: Iterable[float]) -> str:
    return ",".join(f"{value:z.6f}".rstrip("0").rstrip(".") for value in values)


def _size(edges: Bounds) -> Pairs:
    left, bottom, right, top = edges
    sides = {"width": right - left, "height": top - bottom}
    scale = _LONGER_SIDE / max(sides.values())
    return [(key, str(max(1, round(length * scale)))) for key, length in sides.items()]


def _instants(time: Period) -> list[str]:
    return list(dict.fromkeys(map(iso_time, time)))


def _interval(time: Period | None) -> str:
    return "/".join(_instants(time)) if time else ""


def _urn(code: str) -> str:
    return code and f"urn:ogc:def:crs:{code.replace(':', '::')}"


def _uri(code: str) -> str:
    return code and f"http://www.opengis.net/def/crs/{code.replace(':', '/0/')}"
