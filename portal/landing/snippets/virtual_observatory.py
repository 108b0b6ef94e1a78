"""Queries to the services of the Virtual Observatory, with pyvo."""

import re
from collections.abc import Iterator

from indexing.record import Protocol
from portal.landing.snippets.code import Snippet, Wanted, fill

_ADQL_NAME = r'(?:[A-Za-z]\w*|"[^"]+")'
_ADQL_TABLE = re.compile(rf"{_ADQL_NAME}(?:\.{_ADQL_NAME})*", re.A)

_TAP = """\
import pyvo

service = pyvo.dal.TAPService($url)
data = service.search($query).to_table()
print(data)
"""
_AROUND = """\
import pyvo

service = pyvo.dal.{service}($url)
ra, dec, {extent} = 83.82, -5.39, 0.1  # degrees; put your own position here
data = service.search(pos=(ra, dec), {extent}={extent}).to_table()
print(data)
"""
_BY_POSITION = {
    Protocol.CONE_SEARCH: ("Search around a position", "SCSService", "radius"),
    Protocol.SIA: ("Find images of a position", "SIAService", "size"),
    Protocol.SSA: ("Find spectra of a position", "SSAService", "diameter"),
}


def queries(wanted: Wanted) -> Iterator[Snippet]:
    for point in wanted.points(Protocol.TAP)[:1]:
        table = point.keys[0] if point.keys else "TAP_SCHEMA.tables"
        if not _ADQL_TABLE.fullmatch(table):
            table = '"' + table.replace('"', '""') + '"'
        code = fill(_TAP, url=point.url, query=f"SELECT TOP 10 * FROM {table}")
        yield Snippet("Query through TAP", "pyvo", code)
    for protocol, (title, service, extent) in _BY_POSITION.items():
        for point in wanted.points(protocol)[:1]:
            template = _AROUND.format(service=service, extent=extent)
            yield Snippet(title, "pyvo", fill(template, url=point.url))
