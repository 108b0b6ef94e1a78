"""A record as ISO 19139, with the equivalents that the MMD specification states."""

from portal.export.exchange import missing
from portal.export.iso19139.encoding import NAMESPACE, SCHEMA
from portal.export.iso19139.metadata import build, build_any

__all__ = ["NAMESPACE", "SCHEMA", "build", "build_any", "missing"]
