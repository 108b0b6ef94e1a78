"""Generations as indices, with an alias on the live one."""

import os
import re
from base64 import b64decode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from typing import Any, Self

from django.conf import settings
from elasticsearch import ApiError, Elasticsearch, NotFoundError, TransportError

from indexing.limits import LIMITS
from indexing.search.clauses import Hit, Request, Response, Top
from indexing.search.engines.aggregations import TooManyBuckets, counted, within_bucket_limit
from indexing.search.engines.base import BadPattern, Engine, Unavailable, Writer
from indexing.search.engines.elasticsearch import translation
from indexing.search.engines.elasticsearch.errors import failure_of, guarded, is_overloaded
from indexing.search.engines.elasticsearch.writer import BulkWriter

_SEARCH_SECONDS = 8
_WRITE_SECONDS = 120
_HURRIED_SECONDS = 2
_PAUSES = (0.5, 1, 2, 4, 8, 16, 30, 30)
_GONE = ("index_closed_exception", "index_not_found_exception")
_GENERATION = re.compile(r"[0-9a-f]{8}-\d{14}-[0-9a-f]{6}")


class ElasticsearchEngine(Engine):
    name = "elasticsearch"

    def __init__(self, url: str, prefix: str) -> None:
        self.url = url
        self.alias = prefix
        self._clients: dict[int, Elasticsearch] = {}
        self._hurried = False

    def hurried(self) -> Self:
        twin = copy(self)
        twin._hurried = True
        return twin

    @property
    def client(self) -> Elasticsearch:
        """One for each process, since a fork must not share sockets."""
        if os.getpid() not in self._clients:
            options: dict[str, Any] = {"request_timeout": _SEARCH_SECONDS, "max_retries": 1}
            if settings.ELASTICSEARCH_API_KEY:
                options["api_key"] = settings.ELASTICSEARCH_API_KEY
            elif user := settings.ELASTICSEARCH_USER:
                options["basic_auth"] = (user, settings.ELASTICSEARCH_PASSWORD)
            if settings.ELASTICSEARCH_CA_FILE:
                options["ca_certs"] = settings.ELASTICSEARCH_CA_FILE
            try:
                self._clients[os.getpid()] = Elasticsearch(self.url.split(","), **options)
            except (ValueError, TransportError):  # its words can repeat a password
                raise Unavailable(
                    "the ELASTICSEARCH_ settings are wrong: each address must look like "
                    "https://host:9200, and a CA file must exist and needs https"
                ) from None
        client = self._clients[os.getpid()]
        if self._hurried:
            return client.options(request_timeout=_HURRIED_SECONDS, max_retries=0)
        return client

    @property
    def _patient(self) -> Elasticsearch:
        return self.client if self._hurried else self.client.options(request_timeout=_WRITE_SECONDS)

    def search(self, requests: Sequence[Request]) -> list[Response]:
        return within_bucket_limit(self._search, requests)

    def _search(self, requests: Sequence[Request]) -> list[Response]:
        searches: list[dict[str, Any]] = []
        for request in requests:
            # Scores that are the same on every shard and copy keep pages from overlapping.
            header = {"search_type": "dfs_query_then_fetch", "preference": "ranked"}
            searches += [header if request.signals else {}, translation.body(request)]
        for _ in range(2):  # a swap can drop an index under a search
            with guarded():
                answers = self.client.msearch(index=self.alias, searches=searches)["responses"]
            if not (failure := next(filter(None, map(failure_of, answers)), None)):
                return list(map(_response, requests, answers))
            if "too_many_buckets_exception" in str(failure):
                raise TooManyBuckets(f"Elasticsearch could not count: {failure}")
            if "Determinizing automaton" in str(failure):
                raise BadPattern
        raise Unavailable(f"Elasticsearch could not search: {failure}")

    def spellings(self, word: str) -> dict[str, int]:
        term = {"field": "words", "suggest_mode": "always", "size": 20, "min_word_length": 3}
        with guarded():
            answer = self.client.search(
                index=self.alias,
                size=0,
                query={"term": {"words": word}},
                suggest={"near": {"text": word, "term": term}},
            )
        options = [option for entry in answer["suggest"]["near"] for option in entry["options"]]
        found = {option["text"]: option["freq"] for option in options}
        return found | ({word: own} if (own := answer["hits"]["total"]["value"]) else {})

    def live(self) -> str | None:
        with guarded():
            try:
                indices = list(self.client.indices.get_alias(name=self.alias))
            except NotFoundError:
                return None
        return indices[0].removeprefix(f"{self.alias}-") if len(indices) == 1 else None

    def create(self, generation: str) -> None:
        with guarded():
            self._drop_all_but(self.live())
            self._patient.indices.create(
                index=self._index(generation),
                mappings=translation.MAPPINGS,
                settings={
                    "number_of_shards": settings.ELASTICSEARCH_SHARDS,
                    "number_of_replicas": settings.ELASTICSEARCH_REPLICAS,
                    "refresh_interval": "30s",  # a commit refreshes at once
                    "max_result_window": max(LIMITS.page_depth + 1_000, 10_000),
                    "max_terms_count": 10_000_000,
                },
            )

    @contextmanager
    def writer(self, generation: str) -> Iterator[Writer]:
        yield BulkWriter(self._patient, self._index(generation), () if self._hurried else _PAUSES)

    def count(self, generation: str) -> int:
        with guarded():
            answer = self._patient.count(index=self._index(generation))
        if failure := failure_of(answer.body):
            raise Unavailable(f"Elasticsearch could not count: {failure}")
        return int(answer["count"])

    def is_sound(self, generation: str) -> bool:
        """Elasticsearch checks its own files; an index that it is still recovering is not lost."""
        index = self._index(generation)
        with guarded():
            try:
                shards = self._patient.count(index=index)["_shards"]
            except ApiError as error:
                if error.error in _GONE:
                    return False
                if (error.status_code, error.error) != (503, "search_phase_execution_exception"):
                    raise  # else no shard at all has answered
            else:
                if shards["successful"] == shards["total"] or is_overloaded(shards):
                    return True
            recovering = self.client.indices.recovery(index=index, active_only=True)
        return any(each["shards"] for each in recovering.values())

    def promote(self, generation: str) -> None:
        actions: list[dict[str, Any]] = [
            {"remove": {"index": f"{self.alias}-*", "alias": self.alias, "must_exist": False}},
            {"add": {"index": self._index(generation), "alias": self.alias}},
        ]
        with guarded():
            self._patient.indices.update_aliases(actions=actions)
            self._drop_all_but(generation)

    def abandon(self, generation: str) -> None:
        if generation != self.live():
            with guarded():
                self.client.indices.delete(index=self._index(generation), ignore_unavailable=True)

    def _index(self, generation: str) -> str:
        return f"{self.alias}-{generation}"

    def _drop_all_but(self, kept: str | None) -> None:
        for index in self.client.indices.get_alias(index=f"{self.alias}-*"):
            generation = index.removeprefix(f"{self.alias}-")
            # Another site's prefix may begin with ours.
            if generation != kept and _GENERATION.fullmatch(generation):
                self._patient.indices.delete(index=index, ignore_unavailable=True)


def _response(request: Request, answer: dict[str, Any]) -> Response:
    hits = [
        Hit(
            int(hit["_id"]),
            b64decode(hit["fields"][request.stored][0]) if request.stored else b"",
            translation.position(hit["sort"]),
        )
        for hit in answer["hits"]["hits"]
    ]
    counts = counted(request.counts, answer.get("aggregations", {}))
    counts |= {count: {} for count in counts if isinstance(count, Top) and not count.size}
    return Response(answer["hits"].get("total", {}).get("value", 0), hits, counts)
