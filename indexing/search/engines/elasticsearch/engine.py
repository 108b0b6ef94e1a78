"""Generations as indices, with an alias on the live one."""

import os
import re
from base64 import b64decode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from elasticsearch import ApiError, Elasticsearch, NotFoundError, TransportError
from elasticsearch.helpers import streaming_bulk

from indexing.limits import LIMITS
from indexing.search.clauses import Hit, Request, Response, Top
from indexing.search.engines.aggregations import counted
from indexing.search.engines.base import Engine, Unavailable, Write, Writer
from indexing.search.engines.elasticsearch import translation

_SEARCH_SECONDS = 8
_WRITE_SECONDS = 120
_GENERATION = re.compile(r"[0-9a-f]{8}-\d{14}-[0-9a-f]{6}")


@contextmanager
def _guarded() -> Iterator[None]:
    try:
        yield
    except ApiError as error:
        raise Unavailable(f"Elasticsearch refused a request: {error}") from error
    except TransportError as error:
        raise Unavailable(f"Elasticsearch does not answer: {error}") from error


class ElasticsearchEngine(Engine):
    name = "elasticsearch"

    def __init__(self, url: str, prefix: str) -> None:
        self.url = url
        self.alias = prefix
        self._clients: dict[int, Elasticsearch] = {}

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
            except (ValueError, TransportError) as error:
                raise Unavailable(f"the ELASTICSEARCH_ settings are wrong: {error}") from error
        return self._clients[os.getpid()]

    @property
    def _patient(self) -> Elasticsearch:
        return self.client.options(request_timeout=_WRITE_SECONDS)

    def search(self, requests: Sequence[Request]) -> list[Response]:
        searches: list[dict[str, Any]] = []
        for request in requests:
            # Scores that are the same on every shard and copy keep pages from overlapping.
            header = {"search_type": "dfs_query_then_fetch", "preference": "ranked"}
            searches += [header if request.signals else {}, translation.body(request)]
        for _ in range(2):  # a swap can drop an index under a search
            with _guarded():
                answers = self.client.msearch(index=self.alias, searches=searches)["responses"]
            if not (failure := next(filter(None, map(_failure, answers)), None)):
                return list(map(_response, requests, answers))
        raise Unavailable(f"Elasticsearch could not search: {failure}")

    def spellings(self, word: str) -> dict[str, int]:
        term = {"field": "words", "suggest_mode": "always", "size": 20, "min_word_length": 3}
        with _guarded():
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
        with _guarded():
            try:
                indices = list(self.client.indices.get_alias(name=self.alias))
            except NotFoundError:
                return None
        return indices[0].removeprefix(f"{self.alias}-") if len(indices) == 1 else None

    def create(self, generation: str) -> None:
        with _guarded():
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
        yield _Writer(self._patient, self._index(generation))

    def count(self, generation: str) -> int:
        with _guarded():
            answer = self._patient.count(index=self._index(generation))
        if failure := _failure(answer.body):
            raise Unavailable(f"Elasticsearch could not count: {failure}")
        return int(answer["count"])

    def is_sound(self, generation: str) -> bool:
        """Elasticsearch checks its own files; an index that it is still recovering is not lost."""
        with _guarded():
            return bool(self.client.indices.exists(index=self._index(generation)))

    def promote(self, generation: str) -> None:
        actions: list[dict[str, Any]] = [
            {"remove": {"index": f"{self.alias}-*", "alias": self.alias, "must_exist": False}},
            {"add": {"index": self._index(generation), "alias": self.alias}},
        ]
        with _guarded():
            self._patient.indices.update_aliases(actions=actions)
            self._drop_all_but(generation)

    def abandon(self, generation: str) -> None:
        if generation != self.live():
            with _guarded():
                self.client.indices.delete(index=self._index(generation), ignore_unavailable=True)

    def _index(self, generation: str) -> str:
        return f"{self.alias}-{generation}"

    def _drop_all_but(self, kept: str | None) -> None:
        for index in self.client.indices.get_alias(index=f"{self.alias}-*"):
            generation = index.removeprefix(f"{self.alias}-")
            # Another site's prefix may begin with ours.
            if generation != kept and _GENERATION.fullmatch(generation):
                self._patient.indices.delete(index=index, ignore_unavailable=True)


class _Writer:
    def __init__(self, client: Elasticsearch, index: str) -> None:
        self._client = client
        self._index = index

    def write(self, writes: Sequence[Write]) -> None:
        with _guarded():
            failures = streaming_bulk(
                self._client,
                writes,  # type: ignore[arg-type]  # `_action` makes actions of them
                expand_action_callback=self._action,  # type: ignore[arg-type]
                max_chunk_bytes=10 * 2**20,
                max_retries=8,  # on 429
                initial_backoff=0.5,
                max_backoff=30,
                raise_on_error=False,
                yield_ok=False,
            )
            for _, item in failures:
                ((operation, outcome),) = item.items()
                newer_is_there = outcome.get("status") == 409
                already_gone = operation == "delete" and outcome.get("result") == "not_found"
                if not (newer_is_there or already_gone):
                    cause = outcome.get("error")
                    raise Unavailable(f"Elasticsearch refused entry {outcome.get('_id')}: {cause}")

    def commit(self) -> None:
        with _guarded():
            if self._client.indices.refresh(index=self._index)["_shards"]["failed"]:
                raise Unavailable("Elasticsearch could not refresh every shard")

    def _action(self, write: Write) -> tuple[dict[str, Any], bytes | None]:
        target = {"_index": self._index, "_id": write.entry}
        version = {"version": write.serial, "version_type": "external_gte"}
        return {"index" if write.document else "delete": target | version}, write.document


def _failure(answer: dict[str, Any]) -> object:
    """A partial answer would give wrong totals, so it counts as none."""
    if "error" in answer:
        return answer["error"].get("root_cause") or answer["error"]
    shards = answer["_shards"]
    if answer.get("timed_out") or shards["successful"] < shards["total"]:
        return shards.get("failures") or "not every shard answered"
    return None


def _response(request: Request, answer: dict[str, Any]) -> Response:
    hits = [
        Hit(
            int(hit["_id"]),
            b64decode(hit["fields"][request.stored][0]),
            translation.position(hit["sort"]),
        )
        for hit in answer["hits"]["hits"]
    ]
    counts = counted(request.counts, answer.get("aggregations", {}))
    counts |= {count: {} for count in counts if isinstance(count, Top) and not count.size}
    return Response(answer["hits"].get("total", {}).get("value", 0), hits, counts)
