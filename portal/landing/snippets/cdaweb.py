"""Datasets of NASA's CDAWeb, with cdasws."""

from collections.abc import Iterator
from urllib.parse import parse_qs, urlsplit

from indexing.record import AccessPoint, Protocol
from portal.export.facts import web_address
from portal.landing.snippets.code import Snippet, Wanted, fill, start_and_stop

_HOSTS = ("cdaweb.gsfc.nasa.gov", "cdaweb.sci.gsfc.nasa.gov")

_OPENING = """\
from cdasws import CdasWs

cdas = CdasWs()
dataset = $key
variables = cdas.get_variable_names(dataset)
"""
_TICKED = """\
ticked = $ticked
variables = [name for name in variables if name in ticked] or variables
"""
_LAST_INTERVAL = """\
example = cdas.get_example_time_interval(dataset)
start, stop = example.start, example.end
"""
_READING = """\
status, data = cdas.get_data(dataset, variables, start, stop)
if data is None:
    raise RuntimeError(f'CDAWeb sent no data: {status}')
"""


def data(wanted: Wanted) -> Iterator[Snippet]:
    ticked, time = list(wanted.subset.variables), wanted.time
    start, stop = start_and_stop(time) if time else ("", "")
    template = (
        _OPENING
        + (_TICKED if ticked else "")
        + ("start, stop = $start, $stop\n" if time else _LAST_INTERVAL)
        + _READING
    )
    for point in wanted.points(Protocol.HTTP, Protocol.WEB_SERVICE, Protocol.HAPI):
        for key in _keys(point):
            code = fill(template, key=key, ticked=ticked, start=start, stop=stop)
            title = f"Read {key} from CDAWeb"
            yield Snippet(title, "cdasws cdflib xarray", code, key, takes_variables=True)


def _keys(point: AccessPoint) -> list[str]:
    """They are upper case, and HAPI alone splits a dataset into KEY@0, KEY@1 and so on."""
    parts = urlsplit(web_address(point.url))
    if parts.hostname not in _HOSTS or parts.path.startswith("/pub/"):
        return []
    keys = point.keys or parse_qs(parts.query).get("dataset", [])
    return [key.partition("@")[0].upper() for key in keys]
