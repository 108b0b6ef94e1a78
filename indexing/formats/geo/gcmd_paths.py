"""GCMD paths of platforms and instruments: which terms are categories, and which are names."""

import re

from msgspec.structs import replace

from indexing.formats.geo.parts import keyword, terms
from indexing.names import name_key
from indexing.record import Record, Relation

# GCMD's top terms tell what a path is, even where its type says "theme".
CATEGORIES = {
    name_key(category): kind
    for kind, categories in {
        "platform": (
            "Aircraft",
            "Balloons/Rockets",
            "Earth Observation Satellites",
            "In Situ Land-based Platforms",
            "In Situ Ocean-based Platforms",
            "Space-based Platforms",
            "Air-based Platforms",
            "Land-based Platforms",
            "Water-based Platforms",
        ),
        "instrument": ("Earth Remote Sensing Instruments", "In Situ/Laboratory Instruments"),
        "place": ("Continent", "Geographic Region", "Vertical Location"),
    }.items()
    for category in categories
}
_CLASS = re.compile(
    r"\b(satellites|platforms|aircraft|ships|vessels|stations|balloons|rockets|jet|propeller)$",
    re.I,
)
_MEMBER = re.compile(r"[\s_-]*(?:[a-z]|[a-z]{0,2}-?\d[\w/-]*)")
# Unlike "Ships" and "Aircraft", GCMD never offers these in place of a craft's name.
_ONLY_A_CATEGORY = re.compile(r".*(?:based platforms|observation satellites)", re.I)


def drop_platform_categories(record: Record) -> None:
    """Any standard's name of a platform may be a whole path. A category alone is a keyword."""
    references = []
    for reference in record.references:
        if reference.relation is Relation.PLATFORM and not reference.target:
            if ">" in reference.name and (path := terms(reference.name)):
                is_gcmd = len(path) > 1 and name_key(path[0]) in CATEGORIES
                name, *aliases = names_in(path[1:] if is_gcmd else path, "platform", is_gcmd)
                reference = replace(reference, name=name, aliases=[*aliases, *reference.aliases])
            if _ONLY_A_CATEGORY.fullmatch(reference.name):
                if (category := keyword([reference.name])) not in record.keywords:
                    record.keywords = [*record.keywords, category]
                continue
        references.append(reference)
    record.references = references


def names_in(path: tuple[str, ...], kind: str, is_gcmd: bool) -> tuple[str, ...]:
    """A path ends in a short name, or in a short and a long one."""
    if len(path) < 2 or (kind == "platform" and _stands_above(*path[-2:])):
        return path[-1:]
    has_long_name = " " in path[-1] and len(path[-1]) > len(path[-2])
    return path[-2:] if has_long_name or not is_gcmd else path[-1:]


def _stands_above(term: str, last: str) -> bool:
    """As "Ships" stands above a ship, and "Landsat" above "Landsat 8"."""
    member = last.casefold().removeprefix(term.casefold())
    return bool(_CLASS.search(term) or (len(member) < len(last) and _MEMBER.fullmatch(member)))
