"""A random catalogue, and a slow, plain matcher for it that shares no code with the product."""

from collections import Counter
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from itertools import pairwise

from tests import documents

# Each word of a title, and what else finds it. The others are near misses of one another.
FOUND_BY = {
    "aurora": ["aurorae", "auro*"],
    "protons": ["proton", "PROTON"],
    "organ": ["orga*"],
    "organization": ["organisations", "orga*"],
    "He++": ["He", "He2+"],
    "He+": ["He"],
    "2.5km": ["2.5"],
    "5km": [],
    "Hα": ["H-alpha"],
    "Gewässer": ["Gewaesser", "gewasser"],
    "北极海冰": ["海冰"],
}
WORDS = list(FOUND_BY)
MEASUREMENTS = ["MagneticField", "Waves", "Ephemeris", "ThermalPlasma"]
REGIONS = ["Earth", "Earth.Magnetosphere", "Earth.Magnetosphere.Polar", "Sun.Corona", "Mars"]
STATIONS = [f"spase://T/Observatory/O{number}" for number in range(12)]
FACETS = ["kind", "standard", "measurement_type", "platform", "region"]
DAY = timedelta(days=1)


@dataclass
class Thing:
    id: str
    words: list
    values: dict
    spans: list  # pairs of moments
    shapes: list  # boxes as (west, south, east, north), triangles as lists of three points
    document: str


def random_box(rng):
    west, south = rng.randrange(-180, 181, 10), rng.randrange(-90, 91, 10)
    east = west + rng.choice([0, 10, 30, 90, 200])
    return west, south, east - 360 if east > 180 else east, min(south + rng.choice([0, 20, 70]), 90)


def random_day(rng):
    return datetime(2000, 1, 1, tzinfo=UTC) + DAY * rng.randrange(0, 3_000, 50)


def catalogue(rng, now):
    groups = {station: rng.sample(STATIONS, rng.choice([0, 0, 1, 2])) for station in STATIONS}
    places = {
        station: (rng.randrange(0, 360, 10), rng.randrange(-80, 81, 10)) for station in STATIONS[:8]
    }

    def above(stations):
        found = set(stations)
        while more := {group for station in found for group in groups[station]} - found:
            found |= more
        return found

    def at(stations):
        points = (places[station] for station in stations if station in places)
        return [(x - 360 * (x > 180), y, x - 360 * (x > 180), y) for x, y in points]

    things = []
    for station in STATIONS:
        device = station.replace("Observatory", "Instrument")
        for kind, identifier, document in (
            (
                "platform",
                station,
                documents.observatory(station, None, groups[station], places.get(station)),
            ),
            ("instrument", device, documents.instrument(device, station)),
        ):
            values = {"kind": {kind}, "standard": {"spase"}, "platform": above([station])}
            if kind == "platform" and station in places:
                values["region"] = {"Earth", "Earth.Surface"}
            things.append(Thing(identifier, [], values, [], at([station]), document))
    things += [_spase_dataset(rng, now, number, above, at) for number in range(70)]
    things += [_mmd_dataset(rng, now, number) for number in range(70)]
    rng.shuffle(things)
    return things


def _spase_dataset(rng, now, number, above, at):
    words, stations = rng.sample(WORDS, 3), rng.sample(STATIONS, rng.randrange(4))
    measurements, regions = rng.sample(MEASUREMENTS, 2), rng.sample(REGIONS, rng.randrange(3))
    start, lag = random_day(rng), rng.choice([None, None, 30, 7_000])
    end = start + DAY * rng.randrange(0, 900, 50) if lag is None else now - DAY * lag
    span = documents.time_span(
        start.isoformat(), None if lag else end.isoformat(), lag and f"-P{lag}D"
    )
    document = documents.spase(
        identifier := f"spase://T/NumericalData/D{number}",
        title=" ".join(words),
        InstrumentID=[station.replace("Observatory", "Instrument") for station in stations],
        MeasurementType=measurements,
        TemporalDescription=span,
        ObservedRegion=regions,
    )
    values = {"kind": {"dataset"}, "standard": {"spase"}, "platform": above(stations)}
    values["measurement_type"] = set(measurements)
    values["region"] = {region.rsplit(".", up)[0] for region in regions for up in range(3)}
    return Thing(identifier, words, values, [(start, end)], at(stations), document)


def _mmd_dataset(rng, now, number):
    words = rng.sample(WORDS, 3)
    starts = [random_day(rng) for _ in range(rng.randrange(5))]
    spans = [
        (s, None if rng.random() < 0.1 else s + DAY * rng.randrange(0, 400, 50)) for s in starts
    ]
    box, triangle = random_box(rng), ()
    if rng.random() < 0.4:
        west, south = rng.randrange(-173, 100, 10), rng.randrange(-83, 20, 10)
        box = (west, south, west + 71, south + 59)
        triangle = [(west, south), (west + 71, south), (west, south + 59)]
    document = documents.mmd(
        identifier := f"mmd-{number}",
        " ".join(words),
        spans=[(start.isoformat(), end and end.isoformat()) for start, end in spans],
        box=box,
        polygon=triangle,
    )
    values = {"kind": {"dataset"}, "standard": {"mmd"}, "region": {"Earth"}}
    return Thing(
        identifier, words, values, [(s, e or now) for s, e in spans], [triangle or box], document
    )


class Typed(str):
    """A text for the search box. It is made along with its meaning, so nothing here parses it."""

    def __new__(cls, text, holds=None):
        typed = super().__new__(cls, text)
        typed.holds = holds
        return typed


def random_text(rng, depth=3):
    """Every one of some choices, each between one or two terms."""
    choices = [
        [_random_term(rng, depth) for _ in range(rng.choice([1, 1, 2]))]
        for _ in range(rng.choice([1, 1, 2]))
    ]
    text = rng.choice([" ", " AND "]).join(" OR ".join(choice) for choice in choices)
    return Typed(text, lambda words: all(any(t.holds(words) for t in c) for c in choices))


def _random_term(rng, depth):
    chance, pair = rng.random(), rng.sample(WORDS, 2)
    if chance < 0.25 and depth:
        inner = random_text(rng, depth - 1)
        term = Typed(rng.choice(["({})", "( {} )"]).format(inner), inner.holds)
    elif chance < 0.35:
        term = Typed('"{} {}"'.format(*pair), lambda words: tuple(pair) in pairwise(words))
    else:
        word = rng.choice([pair[0], *FOUND_BY[pair[0]]])
        term = Typed(word, lambda words: any(word in (w, *FOUND_BY[w]) for w in words))
    if rng.random() < 0.25:
        return Typed(rng.choice(["-", "NOT "]) + term, lambda words: not term.holds(words))
    return term


def random_search(rng):
    choices = {
        "kind": ["dataset", "platform", "instrument"],
        "standard": ["spase", "mmd"],
        "measurement_type": MEASUREMENTS,
        "platform": STATIONS,
        "region": [*REGIONS, "Sun"],
    }
    search = {
        n: rng.sample(v, rng.choice([1, 2])) for n, v in choices.items() if rng.random() < 0.2
    }
    if rng.random() < 0.4:
        search["q"] = random_text(rng)
    if rng.random() < 0.5:
        start = random_day(rng) + DAY * rng.choice([-1, 0, 1, 20])
        end = start + DAY * rng.choice([0, 1, 30, 400])
        both = {"start": start.date().isoformat(), "end": end.date().isoformat()}
        search |= {name: text for name, text in both.items() if rng.random() < 0.85}
    if rng.random() < 0.5:
        search["bbox"] = ",".join(map(str, random_box(rng)))
    return search


def hits(things, search, ignoring=None):
    return [
        thing
        for thing in things
        if all(
            thing.values.get(n, set()) & set(search[n])
            for n in FACETS
            if n in search and n != ignoring
        )
        and ("q" not in search or search["q"].holds(thing.words))
        and _in_time(thing.spans, search.get("start"), search.get("end"))
        and ("bbox" not in search or any(_meets(shape, search["bbox"]) for shape in thing.shapes))
    ]


def counts(things, search, facet):
    return Counter(v for thing in hits(things, search, facet) for v in thing.values.get(facet, ()))


def _in_time(spans, start, end):
    return not (start or end) or any(
        (not start or last.date().isoformat() >= start)
        and (not end or first.date().isoformat() <= end)
        for first, last in spans
    )


def _longitudes(west, east):
    return {x % 360 for x in range(west, east + 1 + 360 * (west > east))}


def _meets(shape, bbox):
    west, south, east, north = map(int, bbox.split(","))
    if isinstance(shape, tuple):
        shared = _longitudes(west, east) & _longitudes(shape[0], shape[2])
        return bool(shared) and shape[1] <= north and shape[3] >= south
    (x0, y0), (x1, _), (_, y1) = shape
    y = max(south, y0)
    return y <= north and any(
        x % 360 in _longitudes(west, east) and (x - x0) / (x1 - x0) + (y - y0) / (y1 - y0) <= 1
        for x in range(x0, x1 + 1)
    )
