"""Fields and clauses in Tantivy's terms."""

import re
from collections.abc import Sequence
from typing import assert_never

import tantivy
from tantivy import Occur, Query

from indexing.search import clauses
from indexing.search.clauses import Clause, Signal
from indexing.search.engines.base import BadPattern
from indexing.search.fields import FIELDS, Type


def _schema() -> tantivy.Schema:
    builder = tantivy.SchemaBuilder()
    for name, kind in FIELDS.items():
        match kind:
            case Type.TEXT:
                builder.add_text_field(name, tokenizer_name="whitespace")
            case Type.TOKENS:
                builder.add_text_field(name, tokenizer_name="whitespace", index_option="basic")
            case Type.KEY | Type.FACET | Type.ORDER:
                fast = kind is not Type.KEY
                builder.add_text_field(name, fast=fast, tokenizer_name="raw", index_option="basic")
            case Type.INTEGER:
                builder.add_integer_field(name, indexed=name == "entry", fast=True)
            case Type.FLOAT:
                builder.add_float_field(name, fast=True)
            case Type.STORED:
                builder.add_bytes_field(name, stored=True)
    return builder.build()


SCHEMA = _schema()
_FEW_TERMS = 20  # a set of terms, however small, costs Tantivy as much as this many single ones
_WILDCARDS = {clauses.Wildcard.ANY: ".*", clauses.Wildcard.ONE: "."}


def query(clause: Clause) -> Query:
    match clause:
        case clauses.Term(field, value):
            detail = "freq" if FIELDS[field] is Type.TEXT else "basic"
            return Query.term_query(SCHEMA, field, value, detail)
        case clauses.AnyOf(field, [str(value)]):
            return query(clauses.Term(field, value))
        case clauses.AnyOf(field, values) if 0 < len(values) <= _FEW_TERMS:
            terms = [(Occur.Should, Query.term_query(SCHEMA, field, v, "basic")) for v in values]
            return Query.const_score_query(Query.boolean_query(terms), 1.0)  # as a set scores
        case clauses.AnyOf(field, values):
            return Query.term_set_query(SCHEMA, field, list(values))
        case clauses.Phrase(field, tokens):
            return Query.phrase_query(SCHEMA, field, list(tokens))
        case clauses.Prefix(field, prefix):
            return Query.regex_query(SCHEMA, field, re.escape(prefix) + ".*")
        case clauses.Pattern(field, parts):
            try:
                return Query.regex_query(SCHEMA, field, "".join(map(_regex, parts)))
            except ValueError:
                raise BadPattern from None
        case clauses.KeyRange(field, above, below):
            # The parser is the only way to a range of strings.
            return tantivy.Index(SCHEMA).parse_query(f"{field}:{{{above or 0} TO {below or '*'}}}")
        case clauses.Between(field, low, high):
            whole = FIELDS[field] is Type.INTEGER
            kind = tantivy.FieldType.Integer if whole else tantivy.FieldType.Float
            low, high = (n if n is None or whole else float(n) for n in (low, high))
            return Query.range_query(SCHEMA, field, kind, low, high)
        case clauses.And([only], []) | clauses.Or([only]):
            return query(only)
        case clauses.And([], []):
            return Query.all_query()
        case clauses.And(required, without):
            musts = [(Occur.Must, query(each)) for each in required or [clauses.And()]]
            return Query.boolean_query(musts + [(Occur.MustNot, query(each)) for each in without])
        case clauses.Or(options):
            return Query.boolean_query([(Occur.Should, query(each)) for each in options])
    assert_never(clause)


def _regex(part: str | clauses.Wildcard) -> str:
    if isinstance(part, clauses.Wildcard):
        return _WILDCARDS[part]
    cases = ({c.lower(), c.upper()} if c.isascii() else {c} for c in part)
    return "".join("[" + "".join(f"\\x{{{ord(c):x}}}" for c in each) + "]" for each in cases)


def scored(where: Query, signals: Sequence[Signal]) -> Query:
    shoulds = [(Occur.Should, _signal(signal)) for signal in signals]
    return Query.boolean_query([(Occur.Must, Query.const_score_query(where, 0.0)), *shoulds])


def _signal(signal: Signal) -> Query:
    if isinstance(signal, clauses.Bonus):
        return Query.const_score_query(query(signal.clause), signal.points)
    weighted = [Query.boost_query(query(clause), weight) for clause, weight in signal.weighted]
    return Query.disjunction_max_query(weighted, signal.share)
