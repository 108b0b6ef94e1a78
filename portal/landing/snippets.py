"""Ready-to-paste Python for the access that a record has.

Text from the record enters the code only through `!r`, as a string literal, and never a comment.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import islice
from urllib.parse import parse_qsl, urlencode

from indexing.record import AccessPoint, Protocol, Record
from indexing.times import HOUR, iso_time
from portal.export.facts import web_address

_MOST_PER_PROTOCOL = 3
_SAMPLES_IN_A_SHORT_RANGE = 60
_HAPI_ENDPOINT = re.compile(r"/(?:about|capabilities|catalog|info|data)$")
_DAP_RESPONSE = re.compile(r"(?:\.dmr)?\.(?:html|dds|das|dmr|info)$")
_ADQL_NAME = r'(?:[A-Za-z]\w*|"[^"]+")'
_ADQL_TABLE = re.compile(rf"{_ADQL_NAME}(?:\.{_ADQL_NAME})*", re.A)


@dataclass(frozen=True)
class Snippet:
    title: str
    library: str  # as pip knows it
    code: str


def snippets(record: Record) -> list[Snippet]:
    """A few for each protocol, as a record may list dozens of products or mirrors."""
    found: list[Snippet] = []
    for protocol, write in _WRITERS.items():
        points = (p for p in record.access if p.protocol is protocol and web_address(p.url))
        written = dict.fromkeys(snippet for point in points for snippet in write(record, point))
        found += islice(written, _MOST_PER_PROTOCOL if protocol is Protocol.HAPI else 1)
    return [*found, *_pds4(record)]


def _snippet(title: str, library: str, *lines: str) -> Snippet:
    return Snippet(title, library, "\n".join(lines) + "\n")


def _split(point: AccessPoint) -> tuple[str, dict[str, str]]:
    """The address without its query, and the query's parameters."""
    base, _, query = point.url.strip().partition("#")[0].partition("?")
    return base, dict(parse_qsl(query))


def _hapi(record: Record, point: AccessPoint) -> Iterator[Snippet]:
    base, query = _split(point)
    server = _HAPI_ENDPOINT.sub("", base.rstrip("/"))
    opening = ("from hapiclient import hapi", "", f"server = {server!r}")
    keys = point.keys or [query[name] for name in ("dataset", "id") if name in query]
    if not keys:
        yield _snippet(
            "List the HAPI server's datasets", "hapiclient", *opening, "print(hapi(server))"
        )
    if times := _short_range(record):
        choose_times = [f"start, stop = {times[0]!r}, {times[1]!r}"]
    else:
        choose_times = [
            "info = hapi(server, dataset)",
            "start = info.get('sampleStartDate', info['startDate'])",
            "stop = info.get('sampleStopDate', info['stopDate'])",
        ]
    for key in keys:
        yield _snippet(
            f"Read {key} through HAPI",
            "hapiclient",
            *opening,
            f"dataset = {key!r}",
            "parameters = ''  # all of them",
            *choose_times,
            "data, meta = hapi(server, dataset, parameters, start, stop)",
        )


def _short_range(record: Record) -> tuple[str, str] | None:
    """The first hour of the coverage, or more where samples are far apart."""
    seconds = max(HOUR, round((record.cadence or 0) * _SAMPLES_IN_A_SHORT_RANGE))
    now = datetime.now(UTC)
    for span in record.spans:
        if span.start and (room := (span.end_at(now) - span.start).total_seconds()) >= 1:
            stop = span.start + timedelta(seconds=min(seconds, room))
            return iso_time(span.start), iso_time(stop)
    return None


def _opendap(record: Record, point: AccessPoint) -> Iterator[Snippet]:
    base, _ = _split(point)
    folder, _, name = base.rpartition("/")
    if name.startswith("catalog."):
        return  # a THREDDS catalogue does not give the addresses of its files away
    if name in ("", "contents.html"):
        address = [f"folder = {folder + '/'!r}", "url = folder + 'FILE'  # a file that it lists"]
    else:
        address = [f"url = {_DAP_RESPONSE.sub('', base)!r}"]
    yield _snippet(
        "Open through OPeNDAP",
        "xarray netCDF4",
        "import xarray as xr",
        "",
        *address,
        "dataset = xr.open_dataset(url)",
        "print(dataset)",
    )


def _wms(record: Record, point: AccessPoint) -> Iterator[Snippet]:
    base, query = _split(point)
    own = {k: v for k, v in query.items() if k.lower() not in ("service", "request", "version")}
    url = f"{base}?{urlencode(own)}" if own else base
    yield _snippet(
        "Fetch a map through WMS",
        "OWSLib",
        "from pathlib import Path",
        "",
        "from owslib.wms import WebMapService",
        "",
        f"wms = WebMapService({url!r}, version='1.3.0')",
        f"layer = {point.keys[0]!r}" if point.keys else "layer = list(wms.contents)[0]",
        "image = wms.getmap(",
        "    layers=[layer],",
        "    srs='EPSG:4326',",
        "    bbox=wms[layer].boundingBoxWGS84,",
        "    size=(800, 600),",
        "    format='image/png',",
        ")",
        "Path('map.png').write_bytes(image.read())",
    )


def _tap(record: Record, point: AccessPoint) -> Iterator[Snippet]:
    table = point.keys[0] if point.keys else "TAP_SCHEMA.tables"
    if not _ADQL_TABLE.fullmatch(table):
        table = '"' + table.replace('"', '""') + '"'
    query = f"SELECT TOP 10 * FROM {table}"
    yield _snippet(
        "Query through TAP",
        "pyvo",
        "import pyvo",
        "",
        f"service = pyvo.dal.TAPService({point.url!r})",
        f"print(service.search({query!r}).to_table())",
    )


def _cone_search(record: Record, point: AccessPoint) -> Iterator[Snippet]:
    yield _snippet(
        "Search around a position",
        "pyvo",
        "import pyvo",
        "",
        f"service = pyvo.dal.SCSService({point.url!r})",
        "ra, dec, radius = 83.82, -5.39, 0.1  # degrees; put your own position here",
        "print(service.search(pos=(ra, dec), radius=radius).to_table())",
    )


def _pds4(record: Record) -> Iterator[Snippet]:
    """pds4_tools reads tables and arrays; a collection's inventory is a table too."""
    is_readable = record.variables or record.type == "Product_Collection"
    if record.standard == "pds4" and record.files and is_readable:
        yield _snippet(
            "Read the PDS4 product",
            "pds4_tools",
            "from pathlib import Path",
            "",
            "import pds4_tools",
            "",
            "# Run this in the folder that holds the label and its data files.",
            f"data_file = {record.files[0].name!r}",
            "labels = [*Path().glob('*.xml'), *Path().glob('*.lblx')]",
            "label = next(path for path in labels if data_file.encode() in path.read_bytes())",
            "structures = pds4_tools.read(str(label))",
            "structures.info()",
        )


_WRITERS: dict[Protocol, Callable[[Record, AccessPoint], Iterator[Snippet]]] = {
    Protocol.HAPI: _hapi,
    Protocol.OPENDAP: _opendap,
    Protocol.WMS: _wms,
    Protocol.TAP: _tap,
    Protocol.CONE_SEARCH: _cone_search,
}
