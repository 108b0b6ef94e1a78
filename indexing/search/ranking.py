"""What makes one match better than another."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from indexing import places
from indexing.names import bare_doi, name_key
from indexing.search import alternatives
from indexing.search.clauses import (
    And,
    Best,
    Between,
    Bonus,
    Clause,
    Or,
    Phrase,
    Prefix,
    Signal,
    Term,
)
from indexing.search.fields import WEIGHTS
from indexing.search.matching import exact_key, exact_keys, identifier_key, matching, weighted
from indexing.search.query import Alternatives, parse_box
from indexing.search.syntax import Atom, Beginning, Words, parse
from indexing.search.text import tokens
from indexing.vocab.vocabulary import table

__all__ = ["CURRENT", "exact_keys", "identifier_key", "matching", "signals"]

CURRENT = "current"

# Each bonus outweighs all that come after it, and the last outweighs any score of the text.
_IDENTIFIER, _OTHER_IDENTIFIER, _TITLE, _TITLE_WORDS, _CURRENT = 16_000, 8_000, 4_000, 2_000, 1_000
_PLATFORM = 25.0  # about as much as one rare word in the title
_OWN_WORDS, _USUAL_MEANING, _IN_REGION, _LOCAL = 8.0, 100.0, 60.0, 12.0
_MEASURED, _SCIENCE, _WHOLE = 15.0, 20.0, 30.0
# What a mission files beside its measurements, by the word in its title.
_SUPPORT = ("ephemeris", "housekeeping", "schema", "context", "document")
_SYNONYM = 0.6  # what another phrase counts, beside the one that was typed
_RANKED_WORDS = 30
_OTHER_FIELDS = 0.3
_SIDE_BY_SIDE = {
    "title": 1.5,
    "names": 1.5,
    "observers": 1.5,
    "topics": 0.6,
    "variables": 0.6,
    "description": 0.4,
}


def signals(
    typed: str, platform: tuple[str, str] | None = None, terms: Sequence[Alternatives] = ()
) -> list[Signal]:
    """`platform` is a name within the text, and the facet value that it stands for."""
    atoms = list(dict.fromkeys(parse(typed).atoms))[:_RANKED_WORDS]
    if not atoms:
        return []
    pasted = bare_doi(typed) or typed
    found: list[Signal] = [
        Bonus(Term("exact", exact_key("id", pasted)), _IDENTIFIER),
        Bonus(Term("exact", exact_key("alias", pasted)), _OTHER_IDENTIFIER),
        Bonus(Term("exact", exact_key("title", typed)), _TITLE),
        Bonus(Term("has", CURRENT), _CURRENT),
    ]
    if len(atoms) > 2:
        found.append(Bonus(Term("exact", exact_key("words", name_key(typed))), _TITLE_WORDS))
    found += _by_measurement(typed)
    if platform:
        # The name counts as a whole: its "Composition" says nothing about what is measured.
        name, value = platform
        found.append(Bonus(Term("platform", value), _PLATFORM))
        found += map(_signal, parse(f'"{name}"').atoms)
        atoms = [atom for atom in atoms if atom not in parse(name).atoms]
    words = [atom for atom in atoms if isinstance(atom, Words)]
    found += (signal for term in terms for signal in _other_ways(term))
    return [*found, *map(_signal, atoms), *_neighbours(words)]


def _by_measurement(typed: str) -> Iterator[Signal]:
    """Measurements go before support files, and those of the kind asked for before others."""
    measured = _measured(typed)
    if "Ephemeris" not in measured:
        unasked = [Term("title", word) for word in _SUPPORT if word not in tokens(typed)]
        yield Bonus(And(without=unasked), _SCIENCE)
    # Nearly every product carries its craft's position.
    unsought = sorted(table("synonyms")["measurement_types"].keys() - {*measured, "Ephemeris"})
    for kind in measured:
        measures = Term("measurement_type", kind)
        says_so = And([measures, Term("title", tokens(kind)[-1])])  # the plasma of ThermalPlasma
        dedicated = And([measures], without=[Term("measurement_type", k) for k in unsought])
        yield from (Bonus(clause, _MEASURED) for clause in (measures, says_so, dedicated))


def _measured(typed: str) -> list[str]:
    """The measurement types that the words ask for."""
    said = f" {' '.join(tokens(typed.casefold()))} "
    return [
        kind
        for kind, phrases in table("synonyms")["measurement_types"].items()
        if any(f" {' '.join(tokens(phrase))} " in said for phrase in phrases)
    ]


def _other_ways(term: Alternatives) -> Iterator[Signal]:
    """The typed words go before their synonyms, and a local record before a global one."""
    yield Bonus(alternatives.phrase(term.words), _OWN_WORDS)
    own = alternatives.side_by_side(term.words)
    others = [a for p in term.phrases for a in alternatives.side_by_side(p) if a not in own]
    # A phrase scores as the sum of its words, yet it stands for no more than what was typed.
    ways = [
        (clause, weight * _SYNONYM * min(1, len(term.words.split()) / len(atom.spellings[0])))
        for atom in others
        for clause, weight in weighted(atom)
    ]
    if " " in term.words and not term.is_name:
        # The whole of another phrase says more than the typed words scattered over a record.
        yield Bonus(Or([alternatives.phrase(p) for p in (term.words, *term.phrases)]), _WHOLE)
    if ways:
        yield Best(ways, _OTHER_FIELDS)
    if term.usual:
        yield Bonus(alternatives.phrase(term.usual), _USUAL_MEANING)
    if term.region:
        yield Bonus(Term("region", term.region), _IN_REGION)
    if term.bbox:
        yield Bonus(_around(term.bbox), _LOCAL)


def _around(bbox: str) -> Clause:
    """Footprints that reach no farther beyond a box than its own size."""
    box = parse_box(bbox)
    east = places.unrolled_east(box)
    width, height = east - box.west, box.north - box.south
    return And(
        [
            Between("west", low=box.west - width),
            Between("east", high=east + width),
            Between("south", low=box.south - height, high=box.north),
            Between("north", low=box.south, high=box.north + height),
        ]
    )


def _signal(atom: Atom) -> Signal:
    if isinstance(atom, Beginning):
        return Bonus(Prefix("title", atom.prefix), WEIGHTS["title"])
    return Best(weighted(atom), _OTHER_FIELDS)


def _neighbours(atoms: Sequence[Words]) -> Iterator[Signal]:
    """Words that were typed side by side count for more where they stand side by side."""
    for one, other in pairwise(atoms):
        if not (one.literal or other.literal):
            pair = one.spellings[0] + other.spellings[0]
            fields = [(Phrase(field, pair), weight) for field, weight in _SIDE_BY_SIDE.items()]
            yield Best(fields, _OTHER_FIELDS)
