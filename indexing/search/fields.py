"""The fields of an index document. Each engine builds its schema from this table."""

import hashlib
from enum import Enum, auto

from indexing.search.facets import FACETS
from indexing.search.facets.documents import CADENCE_SECONDS

# Raise this when the same Record gives another document: the index is then rebuilt.
_DOCUMENT_VERSION = 2


class Type(Enum):
    TEXT = auto()  # tokens in order, separated by spaces
    TOKENS = auto()  # the same, but neither order nor frequency is kept
    KEY = auto()  # whole values to filter by
    FACET = auto()  # whole values to filter by and count
    ORDER = auto()  # one unique value of lower-case letters and digits, to sort by
    INTEGER = auto()
    FLOAT = auto()
    STORED = auto()  # bytes as base64, returned with a hit


# How much a match in each text field counts.
WEIGHTS = {
    "title": 5.0,
    "names": 4.0,
    "observers": 3.0,
    "topics": 1.5,
    "variables": 0.8,
    "description": 1.0,
}
# What the descriptions of a dataset's platforms and instruments say. It is not the record's own
# text, so a literal search neither finds nor excludes by it.
BACKGROUND = "background"

FIELDS = {
    "entry": Type.INTEGER,
    **dict.fromkeys(WEIGHTS, Type.TEXT),
    **dict.fromkeys(("stems", "words", BACKGROUND, "gaps"), Type.TOKENS),
    **dict.fromkeys(("exact", "has", "series"), Type.KEY),
    **{field: Type.FACET for facet in FACETS.values() for field in facet.fields},
    **dict.fromkeys(("filled", "ongoing", "area", "station"), Type.FACET),
    **{f"by_{name}": Type.ORDER for name in ("title", "start", "latest", "updated", "changed")},
    **dict.fromkeys(("by_standing", "by_id", "by_datestamp"), Type.ORDER),
    **dict.fromkeys(("first", "last", "resumes", "open_start", "lag", "expires"), Type.INTEGER),
    **{
        f"{edge}_{unit}": Type.INTEGER
        for edge in ("rise", "fall")
        for unit in ("year", "month", "day")
    },
    **dict.fromkeys(("west", "south", "east", "north", CADENCE_SECONDS), Type.FLOAT),
    **dict.fromkeys(("card", "shape"), Type.STORED),
}

STAMP = hashlib.sha256(repr((_DOCUMENT_VERSION, FIELDS)).encode()).hexdigest()[:8]
