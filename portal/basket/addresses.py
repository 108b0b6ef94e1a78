"""The rows of a basket's CSV: every address of its datasets' data."""

from collections.abc import Iterator

from indexing.record import AccessPoint, Protocol
from portal.basket.contents import Basket
from portal.landing.selection import Subset
from portal.landing.snippets import hapi
from portal.landing.snippets.addresses import target_of

COLUMNS = ("id", "title", "protocol", "type", "name", "address", "key", "request", "start", "end")


def rows(basket: Basket) -> Iterator[tuple[str, ...]]:
    """One for each key of each access point. A record without any still has a row."""
    yield COLUMNS
    for described in basket.found.values():
        record = described.record
        subset = basket.selection.within(record)
        times = subset.fields.get("start", ""), subset.fields.get("end", "")
        ways: list[tuple[str, ...]] = [
            (point.protocol, target_of(point, record), point.name, point.url, *keyed)
            for point in record.access
            for keyed in _keys(point, subset) or [("", "")]
        ]
        for way in ways or [("",) * 6]:
            yield (record.id, record.title, *way, *times)


def _keys(point: AccessPoint, subset: Subset) -> list[tuple[str, str]]:
    """Each with the address of its data for the chosen time, where a protocol has one."""
    if point.protocol is not Protocol.HAPI:
        return [(key, "") for key in point.keys]
    time = subset.time
    return [(key, hapi.data_address(point, key, time) if time else "") for key in hapi.keys(point)]
