"""The items of the discovery and provenance table, and the values that they allow."""

from collections.abc import Sequence

import msgspec

from indexing.formats.report import Cell
from indexing.names import name_key
from indexing.vocab.vocabulary import Term, Vocabulary, table


class Item(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    name: str
    meaning: str
    example: str = ""
    required: bool = False
    several: bool = False  # one text may list several values
    unit: str | None = None  # set, if only to "", for numbers
    label: str = ""  # set for the items that become details
    aliases: tuple[str, ...] = ()
    paths: tuple[str, ...] = ()  # in VOResource, with an attribute after "@"


ITEMS = {
    name: msgspec.convert({"name": name, **row}, Item) for name, row in table("ivoa_items").items()
}
ITEM_NAMES = Vocabulary("item", [Term(item.name, aliases=item.aliases) for item in ITEMS.values()])
REQUIRED = [item.name for item in ITEMS.values() if item.required]

OBJECT_TYPES = (
    "Observation Object Image Mosaic Cube Spectrum LightCurve EventList Catalog Table Value "
    "ValuePair Library Simulation Survey Animation Artwork Facsimile Historical Other"
).split()
_RESOURCE_TYPES = (
    "Archive Bibliography Journal Transformation Education Outreach EPOResource Background "
    "BasicData Photographic Press Organisation Project Registry"
).split()
TYPES = Vocabulary(
    "type", [*OBJECT_TYPES, *_RESOURCE_TYPES, Term("Catalog", aliases=("Catalogue",))]
)
RELATIONSHIPS = Vocabulary(
    "relationship",
    [
        Term("primary"),
        Term("mirror-of", aliases=("IsIdenticalTo",)),
        Term("service-for", aliases=("IsServiceFor",)),
        Term("derived-from", aliases=("IsDerivedFrom",)),
        Term("copy-of"),
        Term("served-by", aliases=("IsServedBy",)),
        *(
            "related-to Cites IsCitedBy IsSupplementTo IsSupplementedBy IsContinuedBy Continues "
            "IsNewVersionOf IsPreviousVersionOf IsPartOf HasPart IsSourceOf"
        ).split(),
    ],
)
QUALITIES = Vocabulary(
    "data quality",
    [
        Term("A", definition="Fully calibrated and documented; fit for professional research."),
        Term("B", definition="Calibrated and documented, but unevenly: check the calibration."),
        Term("C", definition="Not calibrated."),
        Term("U", definition="The quality is not known.", aliases=("unknown",)),
    ],
)
VALIDATION_LEVELS = Vocabulary("validation level", [Term(n, aliases=(f"{n}.0",)) for n in "01234"])

_PLACEHOLDERS = set("na tbd tbc none null unknown notprovided nodescriptionavailable".split())
# Lists of books and web pages have Dublin Core's names too; these tell our table from them.
_TELLING = {"Relationship", "PublisherID", "ReferenceURL", "DataQuality", "Facility", "UCD"} | {
    name for name in ITEMS if name.startswith(("Coverage.", "Resolution.", "Uncertainty."))
}


def item_name(key: str) -> str | None:
    """The item that a key or column heading names. A note in brackets, as in "(R)", is ignored."""
    key = key[:100]
    return ITEM_NAMES.match(key) or ITEM_NAMES.match(key.partition("(")[0])


def is_placeholder(text: str) -> bool:
    return len(text) < 40 and (name_key(text) in _PLACEHOLDERS or not text.strip("-–—? "))


def describes_an_object(cells: Sequence[Cell]) -> bool:
    """Whether the names are this table's, and not some others that happen to share a few."""
    named = [(item_name(cell.name), cell) for cell in cells if cell.name]
    items = {item for item, _ in named if item}
    identifiers = (cell.value for item, cell in named if item == "Identifier")
    if len(items) > 1 and any(
        text.strip(" \"'").lower().startswith("ivo://") for text in identifiers
    ):
        return True
    if items & _TELLING:
        identity = len(items & {"Title", "Identifier"})
        return identity == 2 or (identity == 1 and len(items.intersection(REQUIRED)) >= 3)
    others = {cell.name for item, cell in named if not item}
    return items >= {"Title", "Identifier", "Publisher"} and len(items) > 2 * len(others)
