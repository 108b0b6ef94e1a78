"""Text to tokens. Both engines index and search exactly these, and analyse nothing themselves."""

from indexing.search.text.analysis import (
    BREAK,
    Analysis,
    Piece,
    T,
    begins_with,
    piece,
    plain_words,
    token_set,
    tokens,
)
from indexing.search.text.english import related_forms
from indexing.search.text.letters import MARKS, WORD, with_digraphs
from indexing.search.text.terms import TERM

__all__ = [
    "BREAK",
    "MARKS",
    "TERM",
    "WORD",
    "Analysis",
    "Piece",
    "T",
    "begins_with",
    "piece",
    "plain_words",
    "related_forms",
    "token_set",
    "tokens",
    "with_digraphs",
]
