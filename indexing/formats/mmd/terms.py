"""MMD's controlled vocabularies."""

from collections.abc import Mapping

from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import ROLES
from indexing.formats.report import Report
from indexing.names import name_key
from indexing.record import Detail, Protocol, Relation
from indexing.vocab.vocabulary import Term, Vocabulary, table

_TABLE = table("mmd")

LISTS = {
    name: Vocabulary(name, (Term(v, aliases=tuple(_TABLE["aliases"].get(v, ()))) for v in values))
    for name, values in _TABLE["lists"].items()
}
KEYWORD_VOCABULARIES = Vocabulary(
    "keyword vocabulary",
    (Term(name, aliases=tuple(codes)) for name, codes in _TABLE["keyword_vocabularies"].items()),
)
LONG_NAMES = {name_key(short): long for short, long in _TABLE["long_names"].items()}
CONTACT_ROLES = Vocabulary("contact role", (role.mmd for role in ROLES))
PROTOCOLS = {
    "HTTP": Protocol.HTTP,
    "OPeNDAP": Protocol.OPENDAP,
    "OGC WMS": Protocol.WMS,
    "OGC WFS": Protocol.WFS,
    "OGC WCS": Protocol.WCS,
    "FTP": Protocol.FTP,
    "ODATA": Protocol.WEB_SERVICE,
}
ACCESS_TYPES = Vocabulary("data access type", PROTOCOLS)
RELATIONS = {"parent": Relation.PART_OF, "auxiliary": Relation.RELATED}
RELATION_TYPES = Vocabulary("relation type", RELATIONS)
BYTES = {"B": 1, "KB": 10**3, "MB": 10**6, "GB": 10**9, "TB": 10**12}
SIZE_UNITS = Vocabulary("size unit", BYTES)


def listed_details(block: Block, lists: Mapping[str, str], report: Report) -> list[Detail]:
    """`lists` maps a path to the name of the list that its values come from."""
    return [
        Detail(name.capitalize(), value)
        for path, name in lists.items()
        for value in report.choices(block.cells(path), LISTS[name])
    ]


def kept_choices(block: Block, path: str, name: str, report: Report) -> list[str]:
    """For values that matter too much to drop: one outside the list is reported, but stays."""
    values = (report.choice(cell, LISTS[name]) or cell.value for cell in block.cells(path))
    return list(dict.fromkeys(values))
