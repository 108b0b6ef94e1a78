"""Bulk writes to one index."""

import time
from collections.abc import Sequence
from typing import Any

from elasticsearch import ApiError, Elasticsearch
from elasticsearch.helpers import streaming_bulk

from indexing.search.engines.base import Unavailable, Write
from indexing.search.engines.elasticsearch.errors import guarded, is_busy, refusal


class BulkWriter:
    def __init__(self, client: Elasticsearch, index: str, pauses: Sequence[float]) -> None:
        """`pauses` are the seconds before each further try, while the server is busy."""
        self._client = client
        self._index = index
        self._pauses = pauses

    def write(self, writes: Sequence[Write]) -> None:
        pauses = iter(self._pauses)
        while writes := self._send(writes):
            if (pause := next(pauses, None)) is None:
                raise Unavailable("Elasticsearch is too busy to take writes")
            time.sleep(pause)

    def commit(self) -> None:
        with guarded():
            if self._client.indices.refresh(index=self._index)["_shards"]["failed"]:
                raise Unavailable("Elasticsearch could not refresh every shard")

    def _send(self, writes: Sequence[Write]) -> Sequence[Write]:
        """Gives those that the server was too busy for."""
        failures = streaming_bulk(
            self._client,
            writes,  # type: ignore[arg-type]  # `_action` makes actions of them
            expand_action_callback=self._action,  # type: ignore[arg-type]
            max_chunk_bytes=10 * 2**20,
            raise_on_error=False,
            yield_ok=False,
        )
        with guarded():
            try:
                again = {_entry_to_repeat(item) for _, item in failures}
            except ApiError as error:
                if is_busy(error.status_code, error.body):
                    return writes
                raise
        return [write for write in writes if write.entry in again]

    def _action(self, write: Write) -> tuple[dict[str, Any], bytes | None]:
        target = {"_index": self._index, "_id": write.entry}
        version = {"version": write.serial, "version_type": "external_gte"}
        return {"index" if write.document else "delete": target | version}, write.document


def _entry_to_repeat(item: dict[str, Any]) -> int | None:
    ((operation, outcome),) = item.items()
    if is_busy(outcome.get("status"), outcome.get("error")):
        return int(outcome["_id"])
    newer_is_there = outcome.get("status") == 409
    already_gone = operation == "delete" and outcome.get("result") == "not_found"
    if not (newer_is_there or already_gone):
        raise refusal(f"entry {outcome.get('_id')}", outcome.get("error"))
    return None
