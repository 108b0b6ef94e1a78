"""The search engine that the settings choose."""

from functools import cache
from pathlib import Path

from django.conf import settings

from indexing.search.engines.base import Engine


def engine() -> Engine:
    return _engine(
        settings.ELASTICSEARCH_URL, settings.ELASTICSEARCH_INDEX_PREFIX, settings.ORRERY_DATA_DIR
    )


@cache
def _engine(url: str, prefix: str, folder: Path) -> Engine:
    # Imported here so that neither engine pays for the other's client.
    if url:
        from indexing.search.engines.elasticsearch import ElasticsearchEngine

        return ElasticsearchEngine(url, prefix)
    from indexing.search.engines.embedded import EmbeddedEngine

    return EmbeddedEngine(folder / "index")
