"""Maps for pages. They need css/map.css, and dragging needs js/map.js."""

from collections.abc import Sequence
from typing import Any

from django import template

from indexing.record import Footprint
from indexing.search.stations import position_of
from portal.discover.map_links import MapLinks
from portal.maps import drawing, paths
from portal.maps.clusters import WIDTH
from portal.maps.coasts import land_files
from portal.maps.shading import NARROWEST_SHADED, shades
from portal.maps.viewport import CLOSEST, Viewport
from portal.maps.views import POLAR_REACH, VIEWS, WORLD, View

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
        "land": land_files(view, frame),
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
    links: MapLinks | None = None,
) -> dict[str, Any]:
    """`view` may be a name from an address: one that is not known gives the world.

    `links` makes it a map that zooms and has stations.
    """
    view = VIEWS.get(view, WORLD) if isinstance(view, str) else view
    viewport = links.viewport if links else Viewport.around(view, [selection] if selection else [])
    frame = viewport.frame
    hits = (
        drawing.draw(view, frame, areas, title)
        for title, shapes in footprints
        if (areas := [s for s in shapes if not (links and position_of(s)) and viewport.holds(s)])
    )
    return {
        "view": view,
        "viewport": viewport,
        "links": links,
        "frame": str(frame),
        "closest": CLOSEST,
        "reach": POLAR_REACH,
        "land": land_files(view, frame),
        "marker_space": f"translate({frame.x:.4f} {frame.y:.4f}) scale({frame.width / WIDTH:.7f})",
        "graticule": paths.graticule(view, 30 if view.pole or frame.width > 120 else 10),
        "shades": shades(view, density or []) if frame.width >= NARROWEST_SHADED else [],
        "hits": [hit for hit in hits if hit.areas or hit.dots],
        "selection": selection and drawing.draw(view, frame, [selection]),
        "words": selection and drawing.in_words([selection]),
    }
