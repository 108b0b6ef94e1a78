"""Maps for pages. They need css/map.css, and drawing a box needs js/map.js."""

from collections.abc import Sequence
from typing import Any

from django import template

from indexing.record import Footprint
from portal.maps import drawing, paths
from portal.maps.shading import shades
from portal.maps.views import VIEWS, WORLD, View

register = template.Library()


@register.inclusion_tag("maps/footprint.html")
def footprint_map(footprints: Sequence[Footprint]) -> dict[str, Any]:
    if not footprints:
        return {"view": None}
    view = drawing.fitting_view(footprints)
    frame = drawing.fitting_frame(view, footprints)
    return {
        "view": view,
        "frame": str(frame),
        "graticule": paths.graticule(view, 30 if view.pole or frame.width > 120 else 10),
        "drawn": drawing.draw(view, frame, footprints),
        "words": drawing.in_words(footprints),
    }


@register.inclusion_tag("maps/search.html")
def search_map(
    view: View | str = WORLD,
    density: Sequence[Sequence[int]] | None = None,
    footprints: Sequence[tuple[str, Sequence[Footprint]]] = (),
    selection: Footprint | None = None,
) -> dict[str, Any]:
    """`view` may be a name from an address: one that is not known gives the world."""
    view = VIEWS.get(view, WORLD) if isinstance(view, str) else view
    pacific = bool(not view.pole and selection and selection.west > selection.east)
    frame = view.frame._replace(x=0) if pacific else view.frame
    hits = (drawing.draw(view, frame, shapes, title) for title, shapes in footprints)
    return {
        "view": view,
        "frame": str(frame),
        "pacific": pacific,
        "graticule": paths.graticule(view, 30),
        "shades": shades(view, density or []),
        "hits": [hit for hit in hits if hit.areas or hit.dots],
        "selection": selection and drawing.draw(view, frame, [selection]),
        "words": selection and drawing.in_words([selection]),
    }
