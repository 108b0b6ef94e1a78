"""Time series from a HAPI server, with hapiclient."""

import re
from collections.abc import Iterator
from urllib.parse import parse_qsl, urlencode

from indexing.record import AccessPoint, Protocol
from indexing.times import Period
from portal.landing.snippets.code import Snippet, Wanted, fill, start_and_stop

_ENDPOINT = re.compile(r"/(?:about|capabilities|catalog|info|data)$")

_OPENING = """\
from hapiclient import hapi

server = $server
"""
_EVERY_PARAMETER = "parameters = ''  # all of them\n"
_TICKED = """\
ticked = $ticked
# The server wants its own order. If it knows none of them, it sends all that it has.
offered = [each['name'] for each in hapi(server, dataset)['parameters']]
parameters = ','.join(name for name in offered if name in ticked)
"""
_SAMPLE_TIMES = """\
info = hapi(server, dataset)
start = info.get('sampleStartDate', info['startDate'])
stop = info.get('sampleStopDate', info['stopDate'])
"""


def data(wanted: Wanted) -> Iterator[Snippet]:
    ticked, time = list(wanted.subset.variables), wanted.time
    start, stop = start_and_stop(time) if time else ("", "")
    template = (
        f"{_OPENING}dataset = $key\n"
        + (_TICKED if ticked else _EVERY_PARAMETER)
        + ("start, stop = $start, $stop\n" if time else _SAMPLE_TIMES)
        + "data, meta = hapi(server, dataset, parameters, start, stop)\n"
    )
    for point in wanted.points(Protocol.HAPI):
        for key in keys(point):
            code = fill(
                template, server=_server(point), key=key, ticked=ticked, start=start, stop=stop
            )
            yield Snippet(f"Read {key} through HAPI", "hapiclient", code, key, takes_variables=True)


def catalogue(wanted: Wanted) -> Iterator[Snippet]:
    for point in wanted.points(Protocol.HAPI):
        if not keys(point):
            code = fill(f"{_OPENING}data = hapi(server)\nprint(data)\n", server=_server(point))
            yield Snippet("List the HAPI server's datasets", "hapiclient", code)


def keys(point: AccessPoint) -> list[str]:
    query = dict(parse_qsl(point.url.partition("#")[0].partition("?")[2]))
    return point.keys or [query[name] for name in ("dataset", "id") if name in query]


def data_address(point: AccessPoint, key: str, time: Period) -> str:
    """In the words of HAPI 2, which servers of version 3 must take too."""
    start, stop = start_and_stop(time)
    query = urlencode({"id": key, "time.min": start, "time.max": stop}, safe=":")
    return f"{_server(point)}/data?{query}"


def _server(point: AccessPoint) -> str:
    return _ENDPOINT.sub("", re.split("[?#]", point.url.strip())[0].rstrip("/"))
