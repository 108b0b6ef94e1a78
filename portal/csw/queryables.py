"""What each property means in a filter: from the filter's tree to the clauses of any search."""

from collections.abc import Callable, Iterator
from functools import partial

from indexing.limits import LIMITS
from indexing.names import bare_doi
from indexing.search import placing, sort_keys
from indexing.search.clauses import And, Clause, KeyRange, Or, Pattern, Term, Wildcard
from indexing.search.engines import engine
from indexing.search.facets import FACETS, counting
from indexing.search.facets.keywords import KEYWORD_STEP
from indexing.search.matching import exact_key
from portal.csw import dates, words
from portal.csw.errors import OwsError, bad_filter, unsupported
from portal.csw.filters import Box, Comparison, Condition, Filter, Like, Logic

Test = Comparison | Like

DUBLIN_CORE = (
    "csw:AnyText dc:identifier dc:title dct:abstract dc:subject dc:type dc:format dc:relation "
    "dct:modified dc:date ows:BoundingBox"
).split()
ISO = (
    "AnyText Identifier Title Abstract Subject Type Format ParentIdentifier TopicCategory "
    "OrganisationName Modified TempExtent_begin TempExtent_end BoundingBox"
).split()

_SYNONYMS = {
    **dict.fromkeys(("the_geom", "geometry", "envelope", "spatial"), "boundingbox"),
    **dict.fromkeys(("relation", "association", "parentidentifier"), "collection"),
    "any": "anytext",
    "description": "abstract",
    "format": "data_format",
    "organisationname": "provider",
    "topiccategory": "iso_topic",
}
_DCMI_TYPES = "http://purl.org/dc/dcmitype/"


def property_key(name: str) -> str:
    """`/csw:Record/dc:title`, `apiso:Title` and `title` are one property."""
    key = name.rpartition("/")[2].rpartition(":")[2].strip().lower()
    return _SYNONYMS.get(key, key)


def clause(tree: Filter) -> Clause:
    texts = (test.value for test in _tests(tree) if property_key(test.name) in words.PROPERTIES)
    if sum(map(len, texts)) > LIMITS.query_length:
        raise bad_filter(f"There are too many words: {LIMITS.describe('query_length')}.")
    return _clause(tree)


def wording(tree: Filter) -> str:
    """The words that are sought in any text, for ranking."""
    sought = (t for t in _tests(tree, skipping="Not") if property_key(t.name) == "anytext")
    return " ".join(map(words.typed, sought)).strip()


def _tests(tree: Filter, skipping: str = "") -> Iterator[Test]:
    if isinstance(tree, Logic) and tree.operator != skipping:
        for part in tree.parts:
            yield from _tests(part, skipping)
    elif isinstance(tree, Comparison | Like):
        yield tree


def _clause(tree: Filter) -> Clause:
    if not isinstance(tree, Logic):
        return _condition(tree)
    parts = [_clause(part) for part in tree.parts]
    if tree.operator == "Not":
        return And(without=parts)
    if tree.operator == "Or":
        return Or(parts)
    compared = {property_key(p.name): p for p in tree.parts if isinstance(p, Comparison)}
    if (begin := compared.get("tempextent_begin")) and (end := compared.get("tempextent_end")):
        parts.append(dates.overlap(begin, end))
    return And(parts)


def _condition(condition: Condition) -> Clause:
    key = property_key(condition.name)
    if isinstance(condition, Box):
        if key != "boundingbox":
            raise _not_with(condition)
        return placing.intersecting(condition.box, engine())
    if meaning := _MEANINGS.get(key):
        return meaning(condition)
    if key in FACETS:
        return _facet(key, condition)
    if key == "boundingbox":
        raise _not_with(condition)
    raise unsupported("Constraint", condition.name, [*DUBLIN_CORE, *ISO, *FACETS])


def _not_with(condition: Condition) -> OwsError:
    operator = "BBOX" if isinstance(condition, Box) else getattr(condition, "operator", "Like")
    return bad_filter(f"{operator} is not supported on {condition.name}.")


def _equality(test: Test) -> Test:
    if isinstance(test, Comparison) and test.operator != "=":
        raise _not_with(test)
    return test


def _comparison(test: Test) -> Comparison:
    if isinstance(test, Like):
        raise _not_with(test)
    return test


def _pattern(test: Test) -> list[str | Wildcard]:
    parts = test.parts() if isinstance(test, Like) else [_equality(test).value]
    return [part.casefold() if isinstance(part, str) else part for part in parts]


def _name(kind: str, sort_value: Callable[[str], str], test: Test) -> Clause:
    """An identifier or a title, as a whole."""
    if isinstance(test, Like):
        return Pattern("exact", [exact_key(kind, ""), *_pattern(test)])
    if test.operator == "=":
        return Term("exact", exact_key(kind, bare_doi(test.value) or test.value))
    value = sort_value(test.value)
    limit = sort_keys.past(value) if test.operator in ("<=", ">") else value
    return KeyRange(f"by_{kind}", *((limit, "") if ">" in test.operator else ("", limit)))


def _facet(name: str, test: Test) -> Clause:
    facet = FACETS[name]
    if isinstance(test, Like):
        return Or([Pattern(field, _pattern(test)) for field in facet.fields])
    return counting.having(facet, facet.values_of(_equality(test).value))


def _subject(test: Test) -> Clause:
    """A keyword, or any step of one; a measurement type; a topic."""
    pattern, keywords = _pattern(test), FACETS["keyword"].fields
    whole = [Pattern(field, pattern) for field in (*keywords, "measurement_type", "iso_topic")]
    return Or([*whole, *(Pattern(f, [Wildcard.ANY, KEYWORD_STEP, *pattern]) for f in keywords)])


def _type(test: Test) -> Clause:
    if isinstance(_equality(test), Like):
        return Pattern("kind", _pattern(test))
    return Term("kind", test.value.lower().removeprefix(_DCMI_TYPES))


_MEANINGS: dict[str, Callable[[Test], Clause]] = {
    "anytext": lambda test: words.in_any_text(_equality(test)),
    "abstract": lambda test: words.in_abstract(_equality(test)),
    "identifier": partial(_name, "id", sort_keys.of_identifier),
    "title": partial(_name, "title", sort_keys.of_title),
    "subject": _subject,
    "type": _type,
    "modified": lambda test: dates.keyed("by_datestamp", _comparison(test)),
    "date": lambda test: dates.keyed("by_updated", _comparison(test)),
    "tempextent_begin": lambda test: dates.begin(_comparison(test)),
    "tempextent_end": lambda test: dates.end(_comparison(test)),
}
