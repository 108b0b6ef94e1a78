"""Where the search map looks, and the addresses that its controls and markers lead to."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from indexing.record import Footprint
from indexing.search.query import Query, parse_box
from indexing.search.stations import STATIONS, Station, parse_position
from portal.discover.address import Address
from portal.discover.links import Link
from portal.maps import VIEWS, drawing
from portal.maps.clusters import WIDTH, Cluster, caption, clusters
from portal.maps.viewport import Viewport
from portal.maps.views import WORLD


class Marker(NamedTuple):
    place: str  # as SVG's translate() takes it
    label: str
    url: str
    stations: int
    current: bool = False
    caption: str = ""  # written beside it


def places_sought(query: Query) -> list[Footprint]:
    """The box of an interpreted query, else the places among its words, else its station."""
    if box := query.box:
        return [box]
    named = [parse_box(term.bbox) for term in query.alternatives if term.bbox]
    return named or ([parse_position(query.station).footprint] if query.station else [])


def toggle_url(address: Address, places: Sequence[Footprint]) -> str:
    """Closes the map, or opens it in the view that suits the places."""
    view = drawing.fitting_view(places) if places else WORLD
    return address.but(map="" if address.map else view.name, centre=None, zoom=None)


class MapLinks:
    def __init__(
        self, address: Address, places: Sequence[Footprint], stations: Sequence[Station]
    ) -> None:
        self._address, self._stations = address, stations
        view = VIEWS[address.map]
        if address.zoom is None:
            self.viewport = Viewport.around(view, places)
        else:
            self.viewport = Viewport.at(view, address.centre, address.zoom)
        self.here = self._showing(self.viewport).url
        self.is_cut = len(stations) >= STATIONS.size

    @property
    def views(self) -> list[Link]:
        address = replace(self._address, centre=None, zoom=None)
        return [
            Link(view.label, address.but(map=name), current=name == address.map)
            for name, view in VIEWS.items()
        ]

    @property
    def controls(self) -> list[Link]:
        """`about` is the sign on each. One that would change nothing has no address."""
        viewport = self.viewport
        targets = (
            ("Zoom in", "+", viewport.zoomed(1)),
            ("Zoom out", "−", viewport.zoomed(-1)),
            ("Move left", "←", viewport.moved(-1, 0)),
            ("Move up", "↑", viewport.moved(0, -1)),
            ("Move down", "↓", viewport.moved(0, 1)),
            ("Move right", "→", viewport.moved(1, 0)),
            ("Show the whole map", "All", Viewport(viewport.view)),
        )
        return [
            Link(label, "" if target == viewport else self._showing(target).url, about=sign)
            for label, sign, target in targets
        ]

    @property
    def area_url(self) -> str:
        """Searches what is in frame, and leaves the frame as it is."""
        box = self.viewport.box
        edges = (f"{round(edge, 2) + 0:g}" for edge in (box.west, box.south, box.east, box.north))
        return self._searching(replace(self._address.query, bbox=",".join(edges)))

    @cached_property
    def markers(self) -> list[Marker]:
        found = clusters(self.viewport, self._stations)
        return [
            self._marker(cluster)._replace(caption=caption(self.viewport, cluster, found))
            for cluster in found
        ]

    @property
    def stations_in_frame(self) -> int:
        return sum(marker.stations for marker in self.markers)

    def _marker(self, cluster: Cluster) -> Marker:
        frame, query, (x, y) = self.viewport.frame, self._address.query, cluster.points[0]
        place = " ".join(f"{n * WIDTH / frame.width:.0f}" for n in (x - frame.x, y - frame.y))
        chosen = query.station and parse_position(query.station)
        current = any(station.position == chosen for station in cluster.stations)
        if (count := len(cluster.stations)) > 1:
            closer = self.viewport.fitting(cluster.extent, self.viewport.zoom + 4)
            closer = closer.zoomed(max(self.viewport.zoom + 1 - closer.zoom, 0))
            return Marker(place, f"{count:,} stations", self._showing(closer).url, count, current)
        ((position, name, records),) = cluster.stations
        label = f"{name or drawing.in_words([position.footprint])}: {records:,} result"
        url = self._searching(replace(query, station="" if current else str(position)))
        return Marker(place, label + "s" * (records > 1), url, 1, current)

    def _showing(self, viewport: Viewport) -> Address:
        return replace(self._address, centre=viewport.position, zoom=viewport.zoom)

    def _searching(self, query: Query) -> str:
        return self._showing(self.viewport).but(query=query, page=1, finds={})
