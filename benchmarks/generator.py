"""Seeded synthetic records with the spread of a real catalogue: a few popular values, a long tail.

Seven in ten datasets are SPASE, with instruments, platforms, groups and variables. The rest are
MMD, with boxes, polygons and gaps in time.
"""

import io
import random
import tarfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import date, timedelta
from functools import cache, partial
from itertools import accumulate
from math import ceil
from pathlib import Path

from indexing.vocab.terms import ISO_TOPICS, MEASUREMENT_TYPES, REGIONS

_FIELD_WORDS = """
    data field magnetic solar wind plasma electron ion energy flux level proton density particle
    instrument spacecraft resolution time temperature velocity survey image spectrum wave
    average vector radio burst orbit surface ocean ice atmosphere aurora corona shock voyager
    jupiter sea radiation helium oxygen electric pressure cloud ozone cosmic ray flare storm
    index
""".split()
_SYLLABLES = [a + b for a in "bdfgklmnprstvz" for b in ("a", "e", "i", "o", "u", "ar", "en", "on")]
_UNITS = ["nT", "km/s", "K", "eV", "cm^-3", "mV/m", "degrees", "Hz"]
_CADENCES = ["PT1M", "PT1S", "PT1H", "P1D", "PT4S", "PT16S", "PT5M", "PT0.125S", "PT12S", "PT3H"]
_FORMATS = ["CDF", "CSV", "NetCDF", "FITS", "HDF5", "Text.ASCII", "PNG"]
_POPULAR_MEASUREMENTS = ["EnergeticParticles", "MagneticField", "ThermalPlasma", "Waves"]
_POPULAR_REGIONS = ["Earth.Magnetosphere", "Heliosphere.NearEarth", "Earth.Surface", "Sun"]
_PLATFORMS, _GROUPS, _INSTRUMENTS_EACH = 1_900, 100, 2
_ARCHIVE = 10_000

POPULAR_PLATFORM = "spase://Synthetic/Observatory/P1"  # and every SPASE record's contact
RARE_PLATFORM = "spase://Synthetic/Observatory/P150"


class _Zipf:
    def __init__(self, rng: random.Random, values: Sequence[str], flatness: int = 2) -> None:
        self._rng, self._values = rng, list(dict.fromkeys(values))
        self._weights = list(accumulate(1 / (n + flatness) for n in range(len(self._values))))

    def some(self, count: int) -> list[str]:
        return self._rng.choices(self._values, cum_weights=self._weights, k=count)

    def one(self) -> str:
        return self.some(1)[0]

    def text(self, count: int) -> str:
        return " ".join(self.some(count))


def _tags(name: str, *values: object) -> str:
    return "".join(f"<{name}>{value}</{name}>" for value in dict.fromkeys(values))


class Generator:
    def __init__(self) -> None:
        rng = self._rng = random.Random(1)
        invented = ["".join(rng.choices(_SYLLABLES, k=rng.randint(2, 4))) for _ in range(60_000)]
        self._words = _Zipf(rng, _FIELD_WORDS + invented, flatness=8)
        self._platforms = _Zipf(rng, [f"P{number}" for number in range(_PLATFORMS)], flatness=5)
        self._measurements = _Zipf(rng, [*_POPULAR_MEASUREMENTS, *MEASUREMENT_TYPES])
        self._regions = _Zipf(rng, [*_POPULAR_REGIONS, *REGIONS])
        self._topics = _Zipf(rng, ["oceans", *ISO_TOPICS])
        self._cadences, self._formats = _Zipf(rng, _CADENCES), _Zipf(rng, _FORMATS)

    def records(self, part: int, count: int) -> Iterator[str]:
        """One archive's share. Platforms come last, so that the links to them resolve late."""
        self._rng.seed(part)
        context = []
        first, last = part * _ARCHIVE, min((part + 1) * _ARCHIVE, count)
        if last == count:
            context = [record for number in range(_PLATFORMS) for record in self._platform(number)]
        for number in range(first, last - len(context)):
            yield self._spase(number) if self._rng.random() < 0.7 else self._mmd(number)
        yield from context[: last - first]

    def _resource(self, kind: str, name: str, title: str, body: str) -> str:
        description = self._words.text(min(int(self._rng.lognormvariate(3.2, 0.8)), 1_500) + 5)
        header = _tags("ResourceName", title) + _tags("ReleaseDate", self._day(2010))
        header += _tags("Description", description)
        header += _tags(
            "Contact", _tags("PersonID", POPULAR_PLATFORM) + "<Role>GeneralContact</Role>"
        )
        identifier = _tags("ResourceID", f"spase://Synthetic/{kind}/{name}")
        resource = _tags(kind, identifier + _tags("ResourceHeader", header) + body)
        return f'<Spase xmlns="http://www.spase-group.org/data/schema"><Version>2.6.1</Version>{resource}</Spase>'

    def _platform(self, number: int) -> Iterator[str]:
        rng, body = self._rng, ""
        if number < _PLATFORMS - _GROUPS and rng.random() < 0.7:
            group = _PLATFORMS - 1 - rng.randrange(_GROUPS)
            body = _tags("ObservatoryGroupID", f"spase://Synthetic/Observatory/P{group}")
        location = "<ObservatoryRegion>Earth.Magnetosphere</ObservatoryRegion>"
        if number > 200:  # most platforms are ground stations, but spacecraft have most data
            location = "<ObservatoryRegion>Earth.Surface</ObservatoryRegion>"
            location += _tags("Latitude", f"{rng.uniform(-80, 85):.2f}")
            location += _tags("Longitude", f"{rng.uniform(0, 360):.2f}")
        title = f"{rng.choice(_SYLLABLES).title()}sat {number}"
        yield self._resource("Observatory", f"P{number}", title, body + _tags("Location", location))
        for slot in range(_INSTRUMENTS_EACH):
            body = "<InstrumentType>Magnetometer</InstrumentType>" + _tags(
                "InvestigationName", title
            )
            body += _tags("ObservatoryID", f"spase://Synthetic/Observatory/P{number}")
            yield self._resource("Instrument", f"P{number}/{slot}", self._words.text(3), body)

    def _spase(self, number: int) -> str:
        rng = self._rng
        url = rng.choice(
            ["https://example.org/hapi", "https://example.org/data", "ftp://example.org"]
        )
        access = _tags("RepositoryID", POPULAR_PLATFORM) + _tags("AccessURL", _tags("URL", url))
        body = _tags("AccessInformation", access + _tags("Format", self._formats.one()))
        platforms = self._platforms.some(1 if rng.random() < 0.97 else 3)
        slot = rng.randrange(_INSTRUMENTS_EACH)
        body += _tags(
            "InstrumentID", *(f"spase://Synthetic/Instrument/{p}/{slot}" for p in platforms)
        )
        body += _tags("MeasurementType", *self._measurements.some(rng.randint(1, 2)))
        start = self._day(1960)
        end = _tags("StopDate", start + timedelta(rng.expovariate(1 / 1_500)))
        end = (
            _tags("RelativeStopDate", f"-P{rng.choice([1, 7, 30])}D") if rng.random() < 0.3 else end
        )
        span = _tags("TimeSpan", _tags("StartDate", start) + end)
        body += _tags("TemporalDescription", span + _tags("Cadence", self._cadences.one()))
        body += _tags("ObservedRegion", *self._regions.some(rng.randint(1, 3)))
        body += _tags("Keyword", *self._words.some(rng.randrange(3)))
        for _ in range(min(int(rng.paretovariate(1.3)), 500)):
            variable = _tags("Name", self._words.text(2)) + _tags(
                "Description", self._words.text(8)
            )
            body += _tags("Parameter", variable + _tags("Units", rng.choice(_UNITS)))
        return self._resource(
            "NumericalData", f"D{number}", self._words.text(rng.randint(5, 12)), body
        )

    def _mmd(self, number: int) -> str:
        rng = self._rng
        body = _tags("metadata_identifier", f"synthetic:{number}") + _tags(
            "title", self._words.text(7)
        )
        body += _tags("abstract", self._words.text(rng.randint(10, 50)))
        body += "<metadata_status>Active</metadata_status><collection>ADC</collection>"
        body += "<dataset_production_status>Complete</dataset_production_status>"
        body += _tags("last_metadata_update", self._day(2015))
        for _ in range(1 if rng.random() < 0.97 else 4):
            start = self._day(1990)
            end = start + timedelta(rng.choice([0, 0, 30, 365]))
            body += _tags("temporal_extent", _tags("start_date", start) + _tags("end_date", end))
        body += _tags("iso_topic_category", self._topics.one())
        path = " > ".join(["EARTH SCIENCE", *rng.sample(_FIELD_WORDS[28:40], 2)])
        body += f'<keywords vocabulary="GCMDSK">{_tags("keyword", path)}</keywords>'
        body += _tags("geographic_extent", self._extent())
        body += _tags("platform", _tags("short_name", f"Orbiter-{rng.randrange(12)}"))
        return f'<mmd xmlns="http://www.met.no/schema/mmd">{body}</mmd>'

    def _extent(self) -> str:
        rng = self._rng
        size = rng.choice([0, 1, 1, 2, 10, 40])
        west, south = round(rng.uniform(-180, 139), 2), round(rng.triangular(-89, 49, 45), 2)
        east, north = round(west + size, 2), round(south + size, 2)
        edges = (
            _tags("north", north)
            + _tags("south", south)
            + _tags("east", east)
            + _tags("west", west)
        )
        extent = _tags("rectangle", edges)
        if size in (1, 2) and rng.random() < 0.5:
            ring = [(south, west), (south, east), (north, west), (south, west)]
            shape = _tags(
                "exterior", _tags("LinearRing", "".join(f"<pos>{y} {x}</pos>" for y, x in ring))
            )
            extent += (
                f'<polygon><Polygon xmlns="http://www.opengis.net/gml">{shape}</Polygon></polygon>'
            )
        return extent

    def _day(self, since: int) -> date:
        days = (2025 - since) * 365
        return date(since, 1, 1) + timedelta(self._rng.triangular(0, days, 0.8 * days))


def write_archives(folder: Path, count: int) -> Path:
    """A file for each record, in tar archives, since a million loose files tax any disk."""
    folder.mkdir(parents=True)
    with ProcessPoolExecutor() as pool:
        list(pool.map(partial(_write_archive, folder, count), range(ceil(count / _ARCHIVE))))
    return folder


def _write_archive(folder: Path, count: int, part: int) -> None:
    with tarfile.open(folder / f"{part:04}.tar", "w", format=tarfile.USTAR_FORMAT) as tar:
        for number, record in enumerate(_generator().records(part, count)):
            info = tarfile.TarInfo(f"{number}.xml")
            info.size = len(data := record.encode())
            tar.addfile(info, io.BytesIO(data))


_generator = cache(Generator)
