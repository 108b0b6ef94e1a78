"""A VOResource's coverage of time, sky and spectrum, plain or in STC."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta

from indexing.findings import Code
from indexing.formats.ivoa.services import schema_type
from indexing.formats.report import Cell, Report
from indexing.formats.xml import Node
from indexing.record import Detail, Span
from indexing.times import iso_time

MJD_ZERO = datetime(1858, 11, 17, tzinfo=UTC)
_JD_OF_MJD_ZERO = 2_400_000.5
# An interval must have an end, so those of ongoing data get one far ahead: from 2100 on.
MJD_OF_NO_END = 88_069
_PLANCK_TIMES_LIGHT_SPEED = 1.986_445_857e-25  # joule metres
_LONGEST_MOC = 200
_STC_AREA = "coverage/STCResourceProfile/AstroCoordArea"
_STC_COORDINATES = "coverage/STCResourceProfile/AstroCoords"
_STC_SHAPES = "AllSky|Circle|Box|Polygon|Ellipse|Union|Position2VecInterval"
_STC_FIGURES = {
    "Time/Resolution": "Time resolution",
    "Time/Error": "Timing uncertainty",
    "Position1D|Position2D/Resolution|Resolution2": "Angular resolution",
    "Position1D|Position2D/Error|Error2": "Positional uncertainty",
    "Spectral/Resolution": "Spectral resolution",
    "Spectral/Error": "Spectral uncertainty",
}


def spans(resource: Node, report: Report) -> Iterator[Span]:
    for node in _plain(resource, "coverage/temporal"):
        if limits := _interval(node, report):
            first, last = limits
            end = None if last >= MJD_OF_NO_END else _from_mjd(node, last)
            if span := report.span(_from_mjd(node, first), end):
                yield span
    for node in resource.all(f"{_STC_AREA}/TimeInterval"):
        start, stop = _stc_time(node, "StartTime"), _stc_time(node, "StopTime")
        if span := report.span(start, stop):
            yield span


def details(resource: Node, report: Report) -> Iterator[Detail]:
    """Places on the sky are told in words: a footprint is on Earth."""
    for node in _plain(resource, "coverage/spatial"):
        yield Detail("Sky coverage", _describe_moc(node))
    for node in resource.all(f"{_STC_AREA}/{_STC_SHAPES}") + resource.all(
        "coverage/spatial/region"
    ):
        yield Detail("Sky coverage", _describe_shape(node))
    for text in resource.texts("coverage/footprint"):
        yield Detail("Sky footprint service", text)
    for path in ("coverage/regionOfRegard", "coverage/spatial/regionOfRegard"):
        yield from (Detail("Region of regard", f"{text} deg") for text in resource.texts(path))
    for node in _plain(resource, "coverage/spectral"):
        if energies := _interval(node, report):
            yield Detail("Spectral range", _describe_energies(*energies))
    for node in resource.all(f"{_STC_AREA}/SpectralInterval"):
        limits = " to ".join(node.texts("LoLimit|HiLimit"))
        yield Detail("Spectral range", f"{limits} {_unit(node)}".strip())
    for path, label in _STC_FIGURES.items():
        if figures := [_with_unit(node) for node in resource.all(f"{_STC_COORDINATES}/{path}")]:
            yield Detail(label, ", ".join(figures))


def _plain(resource: Node, path: str) -> list[Node]:
    """Version 0.10 has elements of the same names with children, which the item table reads."""
    return [node for node in resource.all(path) if not any(True for _ in node) and node.value]


def _interval(node: Node, report: Report) -> tuple[float, float] | None:
    if len(words := node.value.split()) != 2:
        report.warn(Code.VALUE, node, f"“{node.value[:100]}” is not an interval; give two numbers")
        return None
    low, high = (report.number(Cell(node.name, word, node.line)) for word in words)
    return None if low is None or high is None else (low, high)


def _from_mjd(node: Node, days: float) -> Cell:
    try:
        text = iso_time(MJD_ZERO + timedelta(seconds=round(days * 86_400)))
    except OverflowError:
        text = f"MJD {days:g}"  # no date, which the report will say
    return Cell(node.name, text, node.line)


def _stc_time(interval: Node, end: str) -> Cell | Node | None:
    node = interval.first(f"{end}/ISOTime|MJDTime|JDTime")
    if node is None or node.name == "ISOTime":
        return node
    if (days := Report().number(node)) is None:
        return node
    return _from_mjd(node, days - (_JD_OF_MJD_ZERO if node.name == "JDTime" else 0))


def _describe_moc(node: Node) -> str:
    cells = node.value
    if cells.split()[0] == "0/0-11":
        return "All sky"
    if len(cells) > _LONGEST_MOC:
        cells = cells[:_LONGEST_MOC] + "…"
    return f"MOC in {node.attribute('frame') or 'ICRS'}: {cells}"


def _describe_shape(shape: Node) -> str:
    name = schema_type(shape) or shape.name
    if name == "AllSky":
        return "All sky"
    parts = ", ".join(f"{part.name.lower()} {_words(part)}" for part in shape)
    return f"{name}: {parts} {_unit(shape)}".strip()


def _describe_energies(low: float, high: float) -> str:
    text = f"{low:g} to {high:g} J"
    if min(low, high) <= 0:
        return text
    shortest, longest = sorted(_PLANCK_TIMES_LIGHT_SPEED / energy for energy in (low, high))
    return f"{text} (wavelengths {shortest:.3g} to {longest:.3g} m)"


def _words(node: Node) -> str:
    return " ".join(" ".join(node.element.itertext()).split())


def _unit(node: Node) -> str:
    return node.attribute("unit") or node.attribute("pos_unit") or node.attribute("spectral_unit")


def _with_unit(node: Node) -> str:
    parent = node.element.getparent()
    unit = _unit(node) or (_unit(Node(parent)) if parent is not None else "")
    return f"{_words(node)} {unit}".strip()
