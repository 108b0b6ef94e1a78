"""Elasticsearch's errors and partial answers, as causes in plain words."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from elasticsearch import ApiError, TransportError, UnsupportedProductError

from indexing.search.engines.base import Unavailable

# An older server rejects the media type in which the client asks for version 9.
_OLDER_SERVER = ("media_type_header_exception", "Content-Type header [application/vnd.elastic")


@contextmanager
def guarded() -> Iterator[None]:
    try:
        yield
    except ApiError as error:
        said = str(error.body)
        if isinstance(error, UnsupportedProductError) or any(s in said for s in _OLDER_SERVER):
            cause = "Orrery needs Elasticsearch 9, and the server at ELASTICSEARCH_URL is older"
            raise Unavailable(f"{cause}, or is another product") from error
        raise refusal("a request", error, said) from error
    except TransportError as error:
        raise Unavailable(f"Elasticsearch does not answer: {error}") from error


def refusal(what: str, cause: object, details: str = "") -> Unavailable:
    if "flood-stage" in f"{cause}{details}":
        cause = "its disk is nearly full (the flood stage), so it takes no writes; free some space"
    return Unavailable(f"Elasticsearch refused {what}: {cause}")


def is_busy(status: object, cause: object) -> bool:
    """A blocked index answers 429 as well, but no pause that is worth making lifts a block."""
    return status == 429 and "cluster_block_exception" not in str(cause)


def is_overloaded(shards: dict[str, Any]) -> bool:
    """Whether shards that did not answer are there, but short of threads or memory."""
    causes = str(shards.get("failures"))
    return "rejected_execution" in causes or "circuit_breaking" in causes


def failure_of(answer: dict[str, Any]) -> object:
    """A partial answer would give wrong totals, so it counts as none."""
    if "error" in answer:
        return answer["error"].get("root_cause") or answer["error"]
    shards = answer["_shards"]
    if answer.get("timed_out") or shards["successful"] < shards["total"]:
        return shards.get("failures") or "not every shard answered"
    return None
