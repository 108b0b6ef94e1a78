"""Maps from a WMS with OWSLib, and features and coverages from a WFS or WCS."""

from collections.abc import Iterator
from itertools import islice

from indexing.names import slug
from indexing.record import AccessPoint, Footprint, Protocol
from portal.landing.service_requests import ogc
from portal.landing.service_requests.request import Request, Step
from portal.landing.snippets.addresses import split
from portal.landing.snippets.code import Snippet, Wanted, fill, start_and_stop
from portal.landing.snippets.files import download

_PAGES_ABOUT_A_SERVICE = (".html", ".htm", "/services")
_SAVED_AS = {Protocol.WFS: "gml", Protocol.WCS: "tif"}

_OPENING = """\
from pathlib import Path

from owslib.wms import WebMapService

wms = WebMapService($url, version=$version)
"""
_BY_TITLE = """\
names = {layer.title: name for name, layer in wms.contents.items()}
layers = [name if name in wms.contents else names[name] for name in $layers]
"""
_TIME = """\
start, stop = $start, $stop
times = [start if '/' in time else time.strip() for time in wms[layers[0]].timepositions or []]
time = next((time for time in times if start[:10] <= time < stop), None)
"""
_MAP = """\
image = wms.getmap(
    layers=layers,
    srs='EPSG:4326',
    bbox={bbox},{time}
    size=(800, 600),
    format='image/png',
)
data = Path($directory, 'map.png')
data.parent.mkdir(parents=True, exist_ok=True)
data.write_bytes(image.read())
"""


def maps(wanted: Wanted) -> Iterator[Snippet]:
    points = wanted.points(Protocol.WMS)
    served = [p for p in points if p.keys or not split(p).path.endswith(_PAGES_ABOUT_A_SERVICE)]
    # Of several addresses, one that names a layer is about this dataset.
    for point in sorted(served, key=lambda point: not _layers(point))[:1]:
        layers, time = _layers(point), wanted.subset.time
        start, stop = start_and_stop(time) if time else ("", "")
        getting = _MAP.format(
            bbox="$edges" if _plain_box(wanted) else "wms[layers[0]].boundingBoxWGS84",
            time="\n    time=time," if time else "",
        )
        choosing = _BY_TITLE if layers else "layers = list(wms.contents)[:1]\n"
        code = fill(
            _OPENING + choosing + (_TIME if time else "") + getting,
            url=ogc.server_address(point.url),
            # OWSLib speaks these two.
            version="1.1.1" if _version(point).startswith("1.1") else "1.3.0",
            layers=layers,
            edges=wanted.subset.edges,
            start=start,
            stop=stop,
            directory=wanted.directory,
        )
        yield Snippet("Fetch a map through WMS", "OWSLib", code)


def downloads(wanted: Wanted) -> Iterator[Snippet]:
    for protocol, suffix in _SAVED_AS.items():
        for point in islice(filter(_layers, wanted.points(protocol)), 1):
            layer = _layers(point)[0]
            # A WFS filters on time by a property, whose name no record gives.
            time = wanted.subset.time if protocol is Protocol.WCS else None
            request = Request(Step.DATA, (layer,), _plain_box(wanted), time)
            url = ogc.address(point.url, protocol, _version(point), request)
            files = {f"{slug(layer) or 'layer'}.{suffix}": url}
            yield download(f"Download {layer} through {protocol}", files, wanted)


def _layers(point: AccessPoint) -> list[str]:
    return ogc.layers_in(point.url) or point.keys[:1]


def _version(point: AccessPoint) -> str:
    stated = ogc.parameters(point.url).get("version", "")
    return stated if stated in ogc.VERSIONS[point.protocol] else ""


def _plain_box(wanted: Wanted) -> Footprint | None:
    """These services take no box that crosses the antimeridian or has no size."""
    box = wanted.subset.box
    return box if box and box.west < box.east and box.south < box.north else None
