"""What typed text must match, and what makes one match better than another."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from indexing.formats.text import one_line
from indexing.names import bare_doi, loose_key, name_key
from indexing.record import Record
from indexing.search.clauses import (
    And,
    AnyOf,
    Best,
    Bonus,
    Clause,
    Or,
    Phrase,
    Prefix,
    Signal,
    Term,
)
from indexing.search.fields import WEIGHTS
from indexing.search.syntax import Atom, Beginning, Words, parse

CURRENT = "current"

# Each bonus outweighs all that come after it, and the last outweighs any score of the text.
_IDENTIFIER, _OTHER_IDENTIFIER, _TITLE, _TITLE_WORDS, _CURRENT = 16_000, 8_000, 4_000, 2_000, 1_000
_PLATFORM = 25.0  # about as much as one rare word in the title
_RANKED_WORDS = 30
_OTHER_FIELDS = 0.3
_SIDE_BY_SIDE = {"title": 1.5, "names": 1.5, "observers": 1.5, "description": 0.4}


def exact_keys(record: Record) -> list[str]:
    """What a record is found by when one is pasted whole."""
    keys = [key for point in record.access for key in point.keys]
    others = [*record.earlier_ids, *record.alternate_ids, *filter(_is_code, keys)]
    return [
        *(_key("id", identifier) for identifier in (record.id, record.doi) if identifier),
        *(_key("alias", identifier) for identifier in others),
        _key("title", record.title),
        _key("words", name_key(record.title)),
    ]


def identifier_key(identifier: str) -> str:
    return _key("id", identifier)


def matching(typed: str) -> Clause:
    text = parse(typed)
    clause = And(
        [Or([_all(option) for option in choice]) for choice in text.required],
        without=[_all(atoms) for atoms in text.excluded],
    )
    pasted = [_key(kind, bare_doi(typed) or typed) for kind in ("id", "alias", "title")]
    return Or([clause, AnyOf("exact", pasted)]) if text.required else clause


def signals(typed: str, platform: tuple[str, str] | None = None) -> list[Signal]:
    """`platform` is a name within the text, and the facet value that it stands for."""
    atoms = list(dict.fromkeys(parse(typed).atoms))[:_RANKED_WORDS]
    if not atoms:
        return []
    pasted = bare_doi(typed) or typed
    found: list[Signal] = [
        Bonus(Term("exact", _key("id", pasted)), _IDENTIFIER),
        Bonus(Term("exact", _key("alias", pasted)), _OTHER_IDENTIFIER),
        Bonus(Term("exact", _key("title", typed)), _TITLE),
        Bonus(Term("has", CURRENT), _CURRENT),
    ]
    if len(atoms) > 2:
        found.append(Bonus(Term("exact", _key("words", name_key(typed))), _TITLE_WORDS))
    if platform:
        # The name counts as a whole: its "Composition" says nothing about what is measured.
        name, value = platform
        found.append(Bonus(Term("platform", value), _PLATFORM))
        found += map(_signal, parse(f'"{name}"').atoms)
        atoms = [atom for atom in atoms if atom not in parse(name).atoms]
    words = [atom for atom in atoms if isinstance(atom, Words)]
    return [*found, *map(_signal, atoms), *_neighbours(words)]


def _is_code(key: str) -> bool:
    """AC_H0_MFI names one product; a layer called "temperature" does not."""
    return not key.isalpha() and " " not in key


def _key(kind: str, text: str) -> str:
    return f"{kind}:{loose_key(one_line(text))}"


def _all(atoms: Sequence[Atom]) -> Clause:
    return And([_clause(atom) for atom in atoms])


def _clause(atom: Atom) -> Clause:
    if isinstance(atom, Beginning):
        return Prefix("words", atom.prefix)
    return Or(
        [
            Term("stems", tokens[0])
            if len(tokens) == 1
            else Or([Phrase(field, tokens) for field in WEIGHTS])
            for tokens in atom.spellings
        ]
    )


def _in_field(field: str, tokens: Sequence[str]) -> Clause:
    return Term(field, tokens[0]) if len(tokens) == 1 else Phrase(field, tokens)


def _signal(atom: Atom) -> Signal:
    if isinstance(atom, Beginning):
        return Bonus(Prefix("title", atom.prefix), WEIGHTS["title"])
    weighted = [
        (_in_field(field, tokens), weight)
        for tokens in atom.spellings
        for field, weight in WEIGHTS.items()
    ]
    return Best(weighted, _OTHER_FIELDS)


def _neighbours(atoms: Sequence[Words]) -> Iterator[Signal]:
    """Words that were typed side by side count for more where they stand side by side."""
    for one, other in pairwise(atoms):
        if not (one.literal or other.literal):
            tokens = one.spellings[0] + other.spellings[0]
            weighted = [(Phrase(field, tokens), weight) for field, weight in _SIDE_BY_SIDE.items()]
            yield Best(weighted, _OTHER_FIELDS)
