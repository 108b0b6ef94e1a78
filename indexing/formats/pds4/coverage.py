"""When and where a product applies."""

import math
import re
from collections.abc import Sequence

from indexing.findings import Code
from indexing.formats.pds4.values import text
from indexing.formats.placeholders import stated
from indexing.formats.report import Cell, Report, Value
from indexing.formats.xml import Node
from indexing.record import Detail, Footprint, Kind, Record, Span
from indexing.vocab.targets import region_of_target

_START = "start_date_time|start_date|mission_start_date"
_STOP = "stop_date_time|stop_date|mission_stop_date"
# Negative years, years up to 1000, and years from 2099.
_PLACEHOLDER_DATE = re.compile(r"-\d|(?:0\d{3}|1000|2099|2[1-9]\d\d|[3-9]\d{3})(?:[-/TZ]|$)")
_FAR_AHEAD = re.compile(r"[2-9]\d{3}")  # among the placeholders
_EARTH_MODEL = re.compile(r"earth|wgs|grs|world geodetic|clarke", re.I)
_EDGES = ("west", "south", "east", "north")
_DEGREES = {"": 1, "deg": 1, "arcmin": 1 / 60, "arcsec": 1 / 3600, "rad": 180 / math.pi, "hr": 15}


def spans(parent: Node, kind: Kind, report: Report) -> list[Span]:
    """Without a stop, all but a single file is ongoing; a stop far ahead means the same of any."""
    start, written = _date(parent.first(_START), report), parent.first(_STOP)
    stop: Value | None = _date(written, report)
    if stop is None and not (written and _FAR_AHEAD.match(written.value)):
        if kind is Kind.FILE:
            stop = start
        # The stop of a mission that goes on is not known either.
        elif written and kind is Kind.DATASET and written.attribute("nilReason") == "unknown":
            stop = Cell(written.name, "unknown", written.line)
    span = report.span(start, stop)
    return [span] if span else []


def _date(node: Node | None, report: Report) -> Node | None:
    if node is None or not stated(node.value):
        return None
    if _PLACEHOLDER_DATE.match(node.value):
        message = f"“{node.value[:64]}” is taken as a placeholder; give the date or mark it nil"
        report.warn(Code.DATE, node, message)
        return None
    return node


def regions(name: str, target_types: Sequence[str]) -> list[str]:
    region = region_of_target(name, target_types[0] if target_types else "") if name else None
    return [region] if region else []


def site(telescope: Node, report: Report) -> list[Footprint]:
    longitude = _degrees(telescope.first("telescope_longitude"), report)
    latitude = _degrees(telescope.first("telescope_latitude"), report)
    point = report.box(telescope, [longitude, latitude, longitude, latitude])
    return [point] if point else []


def read_bounds(cartography: Node, targets: set[str], record: Record, report: Report) -> None:
    """Map bounds are a footprint on Earth, and only a detail on any other body."""
    model = next(cartography.descendants("Geodetic_Model"), cartography)
    if spheroid := text(model, "spheroid_name"):
        on_earth = _EARTH_MODEL.search(spheroid) is not None
    else:
        on_earth = targets == {"earth"}
    direction = text(model, "longitude_direction")
    for bounds in cartography.descendants("Bounding_Coordinates"):
        nodes = [bounds.first(f"{edge}_bounding_coordinate") for edge in _EDGES]
        if on_earth:
            east = -1 if "west" in direction.lower() else 1
            signs = (east, 1, east, 1)
            edges = [_degrees(node, report, sign) for node, sign in zip(nodes, signs, strict=True)]
            record.footprints += filter(None, [report.box(bounds, edges)])
        else:
            parts = [f"{edge} {n.value}" for edge, n in zip(_EDGES, nodes, strict=True) if n]
            parts += filter(None, (spheroid, direction.lower()))
            record.details.append(Detail("Map bounds", ", ".join(parts)))


def _degrees(node: Node | None, report: Report, sign: int = 1) -> Cell | None:
    number = report.number(node, Code.COORDINATE)
    if node is None or number is None:
        return None
    if (factor := _DEGREES.get(node.attribute("unit").lower())) is None:
        report.warn(Code.COORDINATE, node, "its unit is no known angle; give it in deg")
        return None
    degrees = sign * number * factor
    # Counted westwards, longitudes run on to 360.
    return Cell(
        node.name, str(degrees + 360 if sign < 0 and degrees < -180 else degrees), node.line
    )
