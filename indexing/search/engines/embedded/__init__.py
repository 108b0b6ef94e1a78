"""Tantivy, in this process, with its index in the data folder."""

from indexing.search.engines.embedded.engine import EmbeddedEngine

__all__ = ["EmbeddedEngine"]
