"""Fields, clauses and requests as Elasticsearch's JSON."""

import re
from typing import Any, assert_never

from indexing.search import clauses
from indexing.search.clauses import Clause, Request, Signal
from indexing.search.engines.aggregations import aggregations
from indexing.search.engines.base import BadPosition
from indexing.search.fields import FIELDS, Type

Json = dict[str, Any]

_TYPES: dict[Type, Json] = {
    Type.TEXT: {"type": "text", "analyzer": "whitespace"},
    Type.TOKENS: {
        "type": "text",
        "analyzer": "whitespace",
        "index_options": "docs",
        "norms": False,
    },
    Type.KEY: {"type": "keyword", "doc_values": False},
    Type.FACET: {"type": "keyword", "eager_global_ordinals": True},
    Type.ORDER: {"type": "keyword"},
    Type.INTEGER: {"type": "long"},
    Type.FLOAT: {"type": "double"},
    Type.STORED: {"type": "binary", "store": True},
}
MAPPINGS = {
    "dynamic": "strict",
    "_source": {"enabled": False},  # the database is the truth, and a document can be made again
    "properties": {name: _TYPES[kind] for name, kind in FIELDS.items()},
}

_SPECIAL = re.compile(r"[*?\\]")
_KEY = re.compile(r"[0-9a-z]+")
_SCORE_AND_KEY = re.compile(r"(\d{1,12}\.\d{1,30}(?:e-\d\d)?)_([0-9a-z]+)", re.A)


def body(request: Request) -> Json:
    result: Json = {
        "query": {"bool": {"filter": [query(request.where)]}},
        "size": request.limit or 0,
        "track_total_hits": request.limit is not None,
        "aggs": aggregations(request.counts, "shard_size"),
    }
    if request.limit:
        direction = "desc" if request.order.descending else "asc"
        result["query"]["bool"]["should"] = [_signal(signal) for signal in request.signals]
        result["stored_fields"] = [request.stored] if request.stored else []
        result["sort"] = [{request.order.field or "_score": direction}]
        if request.order.field is None:
            result["sort"].append({"by_standing": direction})
        result |= {"search_after": _after(request)} if request.after else {"from": request.offset}
    return result


def position(sort_values: list[Any]) -> str:
    return "_".join(map(str, sort_values))


def _after(request: Request) -> list[Any]:
    if request.order.field and _KEY.fullmatch(request.after):
        return [request.after]
    if not request.order.field and (match := _SCORE_AND_KEY.fullmatch(request.after)):
        return [float(match[1]), match[2]]
    raise BadPosition


def query(clause: Clause) -> Json:
    match clause:
        case clauses.Term(field, value):
            return {"term": {field: value}}
        case clauses.AnyOf(field, values):
            return {"terms": {field: list(values)}}
        case clauses.Phrase(field, tokens):
            return {"match_phrase": {field: " ".join(tokens)}}
        case clauses.Prefix(field, prefix):
            return {"prefix": {field: prefix}}
        case clauses.Pattern(field, parts):
            texts = (_SPECIAL.sub(r"\\\g<0>", p) if isinstance(p, str) else p.value for p in parts)
            return {"wildcard": {field: {"value": "".join(texts), "case_insensitive": True}}}
        case clauses.KeyRange(field, above, below):
            return {"range": {field: {"gt": above or None, "lt": below or None}}}
        case clauses.Between(field, low, high):
            return {"range": {field: {"gte": low, "lte": high}}}
        case clauses.And(required, without):
            musts = [query(each) for each in required] or [{"match_all": {}}]
            return {"bool": {"filter": musts, "must_not": [query(each) for each in without]}}
        case clauses.Or(options):
            return {"bool": {"should": list(map(query, options)), "minimum_should_match": 1}}
    assert_never(clause)


def _signal(signal: Signal) -> Json:
    if isinstance(signal, clauses.Bonus):
        return {"constant_score": {"filter": query(signal.clause), "boost": signal.points}}
    weighted = [
        {"bool": {"must": query(clause), "boost": weight}} for clause, weight in signal.weighted
    ]
    return {"dis_max": {"queries": weighted, "tie_breaker": signal.share}}
