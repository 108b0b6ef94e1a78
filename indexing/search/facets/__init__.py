"""The facets. Index fields, parameters, the API's schema and the sidebar follow from one table."""

from indexing.search.facets.facet import Facet
from indexing.search.facets.keywords import KEYWORD_STEP
from indexing.search.facets.table import FACETS, KINDS, PROTOCOLS

__all__ = ["FACETS", "KEYWORD_STEP", "KINDS", "PROTOCOLS", "Facet"]
