"""Ready-to-paste Python for each way to a record's data. Each leaves what it gets in `data`."""

from collections.abc import Sequence

from indexing.record import Record
from portal.landing.selection import Subset
from portal.landing.snippets import (
    cdaweb,
    earthdata,
    files,
    folders,
    hapi,
    ogc,
    opendap,
    pds4,
    virtual_observatory,
)
from portal.landing.snippets.code import Snippet, Wanted

__all__ = ["Snippet", "best_snippets", "snippets"]

# Those that load just what was chosen come first.
_WRITERS = (
    hapi.data,
    cdaweb.data,
    earthdata.granules,
    earthdata.harmony,
    opendap.datasets,
    virtual_observatory.queries,
    files.downloads,
    folders.downloads,
    ogc.downloads,
    ogc.maps,
    pds4.product,
    hapi.catalogue,
)


def snippets(
    record: Record, subset: Subset | None = None, services: Sequence[Record] = ()
) -> list[Snippet]:
    """`services` are the records of those that serve it."""
    wanted = Wanted(record, subset or Subset(), services)
    return list(dict.fromkeys(snippet for write in _WRITERS for snippet in write(wanted)))


def best_snippets(record: Record, subset: Subset, services: Sequence[Record]) -> list[Snippet]:
    """Enough to get the data once: the first way that the record has, for each of its products."""
    wanted = Wanted(record, subset, services)
    by_product: dict[str, Snippet] = {}
    for write in _WRITERS:
        for snippet in write(wanted):
            by_product.setdefault(snippet.product, snippet)
        if by_product:
            break
    return list(by_product.values())
