"""What typed text must match: its syntax as clauses, and the keys of what is pasted whole."""

from collections.abc import Sequence

from indexing.formats.text import one_line
from indexing.names import bare_doi, loose_key, name_key
from indexing.record import Record
from indexing.search.clauses import And, AnyOf, Clause, Or, Phrase, Prefix, Term
from indexing.search.fields import BACKGROUND, WEIGHTS
from indexing.search.syntax import Atom, Beginning, Option, Text, Words, parse

# Another form of a word scores the same however rare it is: about as a very common word does.
_RELATED = 1.0


def matching(typed: str) -> Clause:
    text = parse(typed)
    pasted = [exact_key(kind, bare_doi(typed) or typed) for kind in ("id", "alias", "title")]
    return Or([clause_of(text), AnyOf("exact", pasted)]) if text.required else clause_of(text)


def clause_of(part: Atom | Text) -> Clause:
    """The records that say it themselves."""
    if isinstance(part, Text):
        return And(
            [Or([all_of(option) for option in choice]) for choice in part.required],
            without=[all_of(option) for option in part.excluded],
        )
    if isinstance(part, Beginning):
        return Prefix("words", part.prefix)
    if part.acronym:
        return Term("words", part.acronym)
    words = [tokens[0] for tokens in part.spellings if len(tokens) == 1]
    phrases = [tokens for tokens in part.spellings if len(tokens) > 1]
    return Or(
        [
            *(Term("stems", word) for word in words),
            *([AnyOf("stems", part.related)] if part.related else []),
            *(Phrase(field, tokens) for tokens in phrases for field in WEIGHTS),
        ]
    )


def all_of(option: Option) -> Clause:
    return And([clause_of(part) for part in option])


def in_background(atom: Words) -> Clause:
    """The datasets whose platforms' or instruments' descriptions have the word.

    The field keeps no order, so for a phrase, or a name like O+, only the record's own text counts.
    """
    words = [tokens[0] for tokens in atom.spellings if len(tokens) == 1]
    if atom.acronym or not words:
        return clause_of(atom)
    return AnyOf(BACKGROUND, [*words, *atom.related])


def weighted(atom: Words) -> list[tuple[Clause, float]]:
    """Each way in which a record can have the words, with how much that counts."""
    ways = [(_in_field(f, tokens), WEIGHTS[f]) for tokens in atom.spellings for f in WEIGHTS]
    if atom.related:
        ways += [(AnyOf(f, atom.related), WEIGHTS[f] * _RELATED) for f in WEIGHTS]
    return ways


def exact_keys(record: Record) -> list[str]:
    """What a record is found by when one is pasted whole."""
    keys = [key for point in record.access for key in point.keys]
    others = [*record.earlier_ids, *record.alternate_ids, *filter(_is_code, keys)]
    return [
        *(exact_key("id", identifier) for identifier in (record.id, record.doi) if identifier),
        *(exact_key("alias", identifier) for identifier in others),
        exact_key("title", record.title),
        exact_key("words", name_key(record.title)),
    ]


def identifier_key(identifier: str) -> str:
    return exact_key("id", identifier)


def exact_key(kind: str, text: str) -> str:
    return f"{kind}:{loose_key(one_line(text))}"


def _is_code(key: str) -> bool:
    """AC_H0_MFI names one product; a layer called "temperature" does not."""
    return not key.isalpha() and " " not in key


def _in_field(field: str, tokens: Sequence[str]) -> Clause:
    return Term(field, tokens[0]) if len(tokens) == 1 else Phrase(field, tokens)
