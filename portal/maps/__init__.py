"""Maps of footprints and of search results, drawn on the server as SVG."""

from portal.maps.views import VIEWS

__all__ = ["VIEWS"]
