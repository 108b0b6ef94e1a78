"""Sets: a record is in that of its standard, that of its source, and those of its collections."""

import re

from django.db.models import Exists, OuterRef, Q

from indexing.catalog.models import Entry, Source
from indexing.names import slug
from indexing.record import Record
from indexing.search.query import Query
from indexing.search.searching import EVERY_VALUE, Search
from indexing.vocab.terms import STANDARDS
from portal.oai import tags

_GROUPS = {"standard": "By standard", "source": "By source", "collection": "By collection"}
_WITH_COLLECTIONS = ("mmd", "dif")
_NOT_IN_A_SPEC = re.compile(r"[^a-z\d-]", re.A)


def of(entry: Entry) -> list[str]:
    return [f"standard:{entry.standard}", f"source:{entry.source.name}", *collections_of(entry)]


def collections_of(entry: Entry) -> list[str]:
    """Unpacks only a record that can have any."""
    return collections(entry.record) if entry.standard in _WITH_COLLECTIONS else []


def collections(record: Record) -> list[str]:
    names = record.collections if record.standard in _WITH_COLLECTIONS else []
    return list(dict.fromkeys(_collection(name) for name in names if slug(name)))


def candidates(spec: str) -> Q:
    """The entries in a set."""
    match spec.split(":"):
        case [""] | ["standard"] | ["source"]:
            return Q()
        case ["standard", standard]:
            return Q(standard=standard)
        case ["source", name]:
            return Q(source__name=name)
        case ["collection"]:
            return tags.has_any_below("collection")
        case ["collection", _]:
            return tags.has(spec.lower())
    return Q(pk__in=[])


def holds(spec: str, entry: Entry) -> bool:
    return Entry.objects.filter(candidates(spec), pk=entry.pk).exists()


def names() -> dict[str, str]:
    """The name of each set that has records, by its spec."""
    citable = Entry.objects.citable()
    standards = sorted(citable.values_list("standard", flat=True).distinct())
    sources = Source.objects.filter(Exists(citable.filter(source=OuterRef("pk"))))
    if not standards:
        return {}
    query = Query(selections={"standard": _WITH_COLLECTIONS})
    values = Search(query).results(0, facets={"collection": EVERY_VALUE}).facets["collection"]
    found = {
        **{f"standard:{standard}": STANDARDS.label(standard) for standard in standards},
        **{f"source:{source.name}": source.name for source in sources},
        # The facet also holds parent records, under their identifiers.
        **{_collection(v.label): v.label for v in values if v.value and v.value == slug(v.label)},
    }
    groups = {group: _GROUPS[group] for group in {spec.partition(":")[0] for spec in found}}
    return dict(sorted((groups | found).items()))


def _collection(name: str) -> str:
    return "collection:" + _NOT_IN_A_SPEC.sub(lambda letter: f"~{ord(letter[0]):x}", slug(name))
