"""Elasticsearch, with core field types only: no analysis, spatial or scripting module."""

from indexing.search.engines.elasticsearch.engine import ElasticsearchEngine

__all__ = ["ElasticsearchEngine"]
